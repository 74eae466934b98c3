// The routes for the store and for a monitor. They show nothing of the archive, so they are answered under any Host.
import { createHash, timingSafeEqual } from "node:crypto";
import { bodyLimit } from "hono/body-limit";
import { MiB } from "../../bytes/source.ts";
import { byteSize } from "../../util/words.ts";
import type { Site } from "../site.ts";
import type { App } from "./context.tsx";

const LARGEST_BODY = MiB;
const OFF = "Events are off. They need a bucket, and HEADGATE_EVENTS_TOKEN in the environment of `headgate serve`.";
const WRONG_TOKEN = "Give HEADGATE_EVENTS_TOKEN as a bearer token, or as the password of basic authentication.";

export function machineRoutes(app: App, { health, events }: Site): void {
  app.get("/healthz", async (c) => {
    const reason = await health.check();
    return reason ? c.json({ ok: false, reason }, 503) : c.json({ ok: true });
  });

  app.post(
    "/events",
    async (c, next) => {
      if (!events) return c.json({ error: OFF }, 404);
      if (isSame(tokenIn(c.req.header("authorization")), Buffer.from(events.token))) return next();
      events.onWrongToken();
      return c.json({ error: WRONG_TOKEN }, 401, { "www-authenticate": 'Basic realm="headgate events"' });
    },
    bodyLimit({
      maxSize: LARGEST_BODY,
      onError: (c) => c.json({ error: `The body is larger than ${byteSize(LARGEST_BODY)}.` }, 413),
    }),
    // It answers before any work is done, since Ceph holds up the upload until then.
    async (c) =>
      events?.take(await c.req.json().catch(() => undefined))
        ? c.json({ ok: true })
        : c.json({ error: "The body must be an S3 notification: JSON, with a list of Records." }, 400),
  );
}

function tokenIn(authorization = ""): Buffer {
  const [, scheme = "", value = ""] = /^(bearer|basic) +(.*)$/i.exec(authorization) ?? [];
  // Node.js gives each byte of a header as one character.
  if (scheme.toLowerCase() !== "basic") return Buffer.from(value, "latin1");
  const pair = Buffer.from(value, "base64");
  return pair.subarray(pair.includes(":") ? pair.indexOf(":") + 1 : pair.length);
}

/** Digests have one length, so the time tells nothing of the token's either. */
function isSame(one: Buffer, other: Buffer): boolean {
  const digestOf = (bytes: Buffer) => createHash("sha256").update(bytes).digest();
  return timingSafeEqual(digestOf(one), digestOf(other));
}
