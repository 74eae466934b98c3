import { isIP } from "node:net";
import { hostname } from "node:os";
import type { MiddlewareHandler } from "hono";

const HEADERS = {
  "content-security-policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
  "x-content-type-options": "nosniff",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "same-origin",
  "cache-control": "no-store",
};

export const safeHeaders: MiddlewareHandler = (c, next) => {
  for (const [name, value] of Object.entries(HEADERS)) c.header(name, value);
  return next();
};

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(host);
}

/** Another site must not reach the page: neither by a name of its own that resolves here, nor from its own origin. */
export function guards(listeningOn: string): MiddlewareHandler {
  function isOwn(name: string): boolean {
    if (isLoopback(name) || name === listeningOn.toLowerCase()) return true;
    return !isLoopback(listeningOn) && (isIP(name.replace(/^\[|\]$/g, "")) !== 0 || name === hostname().toLowerCase());
  }
  return async (c, next) => {
    const [host = "", origin] = [c.req.header("host")?.toLowerCase(), c.req.header("origin")];
    if (!isOwn(host.replace(/:\d+$/, "")))
      return c.text(
        "This server does not answer to that host name. Use its address, or give the name with --host.",
        403,
      );
    if (origin !== undefined && origin.replace(/^https?:\/\//, "") !== host)
      return c.text("Requests from another site are refused.", 403);
    return next();
  };
}
