import { readFileSync } from "node:fs";
import { type Context, Hono } from "hono";
import { errorFacts } from "../../pipeline/log.ts";
import type { LiveArchive } from "../../pipeline/service/live-archive.ts";
import { STYLE } from "../../report/html/style.ts";
import { withCode } from "../../report/html/verdict.tsx";
import { builtUrl } from "../../util/build-info.ts";
import { guards, safeHeaders } from "../guards.ts";
import { Refusal } from "../refusal.ts";
import type { Site } from "../site.ts";
import { archiveRoutes } from "./archive.tsx";
import { type App, renderInLayout, versionOf } from "./context.tsx";
import { setRoutes } from "./datasets.tsx";
import { exportRoutes } from "./export.ts";
import { fileRoutes } from "./files.tsx";
import { machineRoutes } from "./machines.ts";
import { uploadRoutes } from "./uploads.ts";

export function routes(service: LiveArchive, site: Site): App {
  const app: App = new Hono();
  app.use(safeHeaders);
  machineRoutes(app, site);
  if (!site.hasPage)
    return app.notFound((c) => c.json({ error: "Only POST /events and GET /healthz are served." }, 404));

  const script = readFileSync(builtUrl("page.js"), "utf8");
  app.use(guards(site.host));
  renderInLayout(app, service);
  app.get("/page.css", (c) => c.body(STYLE, 200, { "content-type": "text/css; charset=utf-8" }));
  app.get("/page.js", (c) => c.body(script, 200, { "content-type": "text/javascript; charset=utf-8" }));
  app.get("/api/version", (c) => c.json({ version: versionOf(service) }));
  for (const add of [archiveRoutes, fileRoutes, setRoutes, exportRoutes, uploadRoutes]) add(app, service, site);

  app.notFound((c) => refuse(c, 404, "There is no such page."));
  app.onError(async (error, c) => {
    if (error instanceof Refusal) return refuse(c, error.status, error.message);
    if (!c.env.incoming.destroyed || c.env.incoming.complete)
      service.pipeline.log("error", "A request failed.", { path: c.req.path, ...errorFacts(error) });
    const problem = await site.health.check();
    return problem ? refuse(c, 503, problem) : refuse(c, 500, "The request failed. The server's log says why.");
  });
  return app;
}

function refuse(c: Context, status: Refusal["status"] | 500, message: string) {
  if (c.req.path.startsWith("/api/") || c.req.path === "/events") return c.json({ error: message }, status);
  const title = status === 404 ? "Not found" : "This cannot be shown";
  const view = (
    <div class="live">
      <h1>{title}</h1>
      <p class="card unchecked">{withCode(message)}</p>
    </div>
  );
  return c.render(view, title, status);
}
