import { createServer, request as httpRequest } from "node:http";

/** An HTTP server on a free port of 127.0.0.1. `handle` gets the request with its whole `body`. */
export async function startServer(handle) {
  const server = createServer(async (request, response) => {
    request.body = Buffer.concat(await request.toArray());
    await handle(request, response);
  });
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return new Promise((done) => server.close(done));
    },
  };
}

/** A webhook endpoint. `answer` gives `[status, headers]` for a request, or nothing to leave it hanging. */
export async function startEndpoint(answer = () => [204]) {
  const received = [];
  const server = await startServer((request, response) => {
    const message = {
      at: Date.now(),
      path: request.url,
      headers: request.headers,
      text: request.body.toString(),
      body: JSON.parse(request.body.toString()),
    };
    received.push(message);
    const reply = answer(message, received.length);
    if (reply) response.writeHead(...reply).end();
  });
  return { ...server, received };
}

/** Unlike `fetch`, it lets a test set any header. */
export function answerTo(url, { body, ...options } = {}) {
  return new Promise((done, fail) => {
    const outgoing = httpRequest(url, options, async (reply) =>
      done({ status: reply.statusCode, text: Buffer.concat(await reply.toArray()).toString() }),
    );
    outgoing.on("error", fail).end(body);
  });
}

export const SECRET = `whsec_${Buffer.alloc(32, "headgate test").toString("base64")}`;

export function awsEnvironment(endpoint) {
  return {
    AWS_ACCESS_KEY_ID: "test",
    AWS_SECRET_ACCESS_KEY: "test",
    AWS_REGION: "us-east-1",
    AWS_ENDPOINT_URL: endpoint,
    AWS_EC2_METADATA_DISABLED: "true",
  };
}

/** Waits until `probe` gives something, and returns it. */
export async function until(probe, seconds = 60) {
  for (
    const deadline = Date.now() + seconds * 1000;
    Date.now() < deadline;
    await new Promise((done) => setTimeout(done, 25))
  ) {
    const found = await probe();
    if (found) return found;
  }
  throw new Error(`Still waiting for ${probe}`);
}
