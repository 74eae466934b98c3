// The pool of connections that all requests for bytes, and all clients of AWS, share.
import http, { type ClientRequest } from "node:http";
import https from "node:https";
import type { Socket } from "node:net";

/** Less than the time for which S3 keeps an idle connection. */
const IDLE_MS = 15_000;
const SETTINGS = { keepAlive: true, maxSockets: 256 };

/**
 * Idle connections die together, as when Lambda has frozen the process or a gateway has forgotten them. So when one that was
 * kept fails, all that wait are dropped, and the next attempt makes a new one.
 */
function wary<Agent extends http.Agent>(agent: Agent): Agent {
  const { keepSocketAlive, reuseSocket } = agent;
  const dropIdle = () => {
    for (const sockets of Object.values(agent.freeSockets)) for (const socket of [...(sockets ?? [])]) socket.destroy();
  };
  return Object.assign(agent, {
    keepSocketAlive(socket: Socket) {
      const isKept = keepSocketAlive.call(agent, socket);
      socket.setTimeout(Math.min(socket.timeout || IDLE_MS, IDLE_MS));
      return isKept;
    },
    reuseSocket(socket: Socket, request: ClientRequest) {
      socket.setTimeout(0);
      request.once("error", dropIdle);
      reuseSocket.call(agent, socket, request);
    },
  });
}

export const httpAgent = wary(new http.Agent(SETTINGS));
export const httpsAgent = wary(new https.Agent(SETTINGS));
