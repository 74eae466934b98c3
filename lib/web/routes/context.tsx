// What all the routes share.
import type { HttpBindings } from "@hono/node-server";
import type { Context, Hono } from "hono";
import type { Child } from "hono/jsx";
import type { LiveArchive } from "../../pipeline/service/live-archive.ts";
import type { Refusal } from "../refusal.ts";
import { isPlainKey } from "../upload.ts";
import { Layout } from "../views/layout.tsx";

export type App = Hono<{ Bindings: HttpBindings }>;

const STARTED = Date.now();

export function versionOf({ list }: LiveArchive): string {
  return `${STARTED}-${list.version}`;
}

declare module "hono" {
  interface ContextRenderer {
    // biome-ignore lint/style/useShorthandFunctionType: only an interface merges with Hono's.
    (content: Child, title: string, status?: Refusal["status"] | 500): Response | Promise<Response>;
  }
}

/** Has `c.render` put a view into the layout. Its version is that from before the view was made, which may take a while. */
export function renderInLayout(app: App, service: LiveArchive): void {
  app.use((c, next) => {
    const state = { path: c.req.path, version: versionOf(service), isLoading: service.list.isLoading };
    c.setRenderer((content, title, status) => {
      const page = (
        <Layout title={title} hasSets={service.pipeline.policy.hasDatasets} {...state}>
          {content}
        </Layout>
      );
      return c.html(`<!doctype html>${page}`, status ?? 200);
    });
    return next();
  });
}

/** Keys are from the archive's root. Where only a folder of it is served, one from that folder is taken too. */
export function within({ prefix }: LiveArchive, key: string): string {
  return key.startsWith(prefix) ? key : prefix + key;
}

/** Whether a key from a request may go to the store. In a bucket, a file with a verdict can have a name that is not plain. */
export function mayLookAt({ list }: LiveArchive, key: string): boolean {
  return isPlainKey(key) || list.lastVerdict(key) !== undefined;
}

export function keyOf(service: LiveArchive, c: Context): string {
  return within(service, c.req.query("key") ?? "");
}
