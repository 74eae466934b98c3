import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { createAdaptorServer } from "@hono/node-server";
import type { LiveArchive } from "../pipeline/service/live-archive.ts";
import { routes } from "./routes/index.tsx";
import type { Site } from "./site.ts";

/** Serves the page, and gives its URL. */
export async function listen(service: LiveArchive, site: Site, port: number): Promise<string> {
  const server = createAdaptorServer({ fetch: routes(service, site).fetch }) as Server;
  // A large upload on a slow line takes longer than Node's five minutes. One that has gone silent is still dropped.
  server.requestTimeout = 0;
  server.timeout = 120_000;
  await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, site.host, resolve));
  const address = server.address() as AddressInfo;
  return `http://${site.host.includes(":") ? `[${site.host}]` : site.host}:${address.port}/`;
}
