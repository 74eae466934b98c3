import { readFileSync } from "node:fs";
import type { HttpBindings } from "@hono/node-server";
import { type Context, Hono } from "hono";
import type { Child } from "hono/jsx";
import { DATASET } from "../dataset/settings.ts";
import { compareKeys, folderOf } from "../pipeline/keys.ts";
import { errorFacts } from "../pipeline/log.ts";
import type { Service } from "../pipeline/service/service.ts";
import { readKept } from "../pipeline/sets/records.ts";
import { Sidecars } from "../pipeline/sidecars.ts";
import { lastReport } from "../pipeline/sweep/report.ts";
import { STYLE } from "../report/html/style.ts";
import { builtUrl } from "../util/build-info.ts";
import { guards } from "./guards.ts";
import { listingOf, overviewOf } from "./queries.ts";
import { isPlainKey, Refusal, type Upload } from "./upload.ts";
import { SetPage, SetTable } from "./views/dataset.tsx";
import { FilePage } from "./views/file.tsx";
import { FilesPage } from "./views/files.tsx";
import { Layout } from "./views/layout.tsx";
import { OverviewPage } from "./views/overview.tsx";

export interface Site {
  readonly host: string;
  /** In bytes. */
  readonly largestUpload: number;
  /** Puts an upload into the store, or throws a `Refusal`. */
  receive(upload: Upload): Promise<void>;
}

export function routes(service: Service, { host, largestUpload, receive }: Site) {
  const { list } = service;
  const { store, policy, log, formats } = service.pipeline;
  const app = new Hono<{ Bindings: HttpBindings }>();
  const script = readFileSync(builtUrl("page.js"), "utf8");
  const started = Date.now();
  const version = () => `${started}-${list.version}`;

  function page(c: Context, title: string, content: Child, status: Refusal["status"] | 200 | 500 = 200) {
    const layout = (
      <Layout title={title} path={c.req.path} version={version()} isLoading={list.isLoading}>
        {content}
      </Layout>
    );
    return c.html(`<!doctype html>${layout}`, status);
  }
  /** Keys are from the archive's root. Where only a folder of it is served, one from that folder is taken too. */
  function keyOf(c: Context): string {
    const key = c.req.query("key") ?? "";
    return key.startsWith(service.prefix) ? key : service.prefix + key;
  }
  async function sidecarsOf(c: Context) {
    const key = keyOf(c);
    const sidecars = isPlainKey(key) ? await service.sidecarsOf(key) : undefined;
    if (!sidecars)
      throw new Refusal(404, "There is no verdict for this file. It may be on its way, or the file may have gone.");
    return { key, ...sidecars };
  }

  async function setOf(c: Context) {
    const given = (c.req.query("folder") ?? "").replace(/[^/]$/, "$&/");
    const folder = given.startsWith(service.prefix) ? given : service.prefix + given;
    const settings = isPlainKey(folder + DATASET) ? policy.datasetIn(folder) : undefined;
    const verdict = settings && (await Sidecars.ofSet(service.pipeline, folder)).verdict;
    if (!settings || verdict?.key !== folder + DATASET)
      throw new Refusal(404, "There is no verdict for this folder. It may be no data set, or not yet quiet.");
    return { folder, settings, verdict };
  }

  app.use(guards(host));
  app.get("/page.css", (c) => c.body(STYLE, 200, { "content-type": "text/css; charset=utf-8" }));
  app.get("/page.js", (c) => c.body(script, 200, { "content-type": "text/javascript; charset=utf-8" }));
  app.get("/", async (c) =>
    page(
      c,
      "Overview",
      <OverviewPage
        rows={list.files()}
        sets={[...service.sets.records.values()]}
        report={await lastReport(store)}
        largestUpload={largestUpload}
      />,
    ),
  );
  app.get("/files", (c) => {
    const [filter, rows] = [c.req.query(), list.files()];
    const choices = { formats: [...formats.map(({ id }) => id).sort(), "unknown"], rules: overviewOf(rows).rules };
    return page(c, "Files", <FilesPage filter={filter} listing={listingOf(rows, filter)} {...choices} />);
  });
  app.get("/file", async (c) => {
    const { key, verdict, metadata } = await sidecarsOf(c);
    return page(
      c,
      key,
      <FilePage name={key} verdict={verdict} metadata={metadata} isInSet={service.sets.records.has(folderOf(key))} />,
    );
  });
  app.get("/datasets", (c) => {
    const records = [...service.sets.records.values()];
    return page(
      c,
      "Data sets",
      <div id="live">
        <h1>Data sets</h1>
        <SetTable records={records} most={records.length} />
      </div>,
    );
  });
  app.get("/dataset", async (c) => {
    const { folder, settings, verdict } = await setOf(c);
    const { members } = await readKept(store, folder, verdict.validator.ruleset);
    const sorted = [...members.values()].sort((one, other) => compareKeys(one.name, other.name));
    const set = { folder, settings, verdict, members: sorted, isDue: service.sets.isDue(folder) };
    return page(c, folder || "Data set", <SetPage {...set} />);
  });

  app.get("/api/version", (c) => c.json({ version: version() }));
  app.get("/api/files", (c) => c.json(listingOf(list.files(), c.req.query())));
  app.get("/api/verdict", async (c) => c.json((await sidecarsOf(c)).verdict));
  app.get("/api/dataset", async (c) => c.json((await setOf(c)).verdict));
  app.get("/api/metadata", async (c) => {
    const { metadata } = await sidecarsOf(c);
    if (!metadata) throw new Refusal(404, "This file has no metadata, since no header could be read.");
    return c.json(metadata);
  });
  app.put("/api/files", async (c) => {
    const key = keyOf(c);
    // The request must outlive a refusal in mid-stream, or the refusal could not be sent.
    const body = c.env.incoming.iterator({ destroyOnReturn: false });
    await receive({
      key,
      body,
      length: Number(c.req.header("content-length")),
      overwrite: c.req.query("overwrite") === "true",
    });
    const file = await store.head(key);
    service.check(key, true);
    return c.json({ key, etag: file?.etag, ignored: policy.ignores(key) }, 201);
  });

  function refuse(c: Context, status: Refusal["status"] | 500, message: string) {
    if (c.req.path.startsWith("/api/")) return c.json({ error: message }, status);
    return page(
      c,
      "Not found",
      <p class="card unchecked" id="live">
        {message}
      </p>,
      status,
    );
  }
  app.notFound((c) => refuse(c, 404, "There is no such page."));
  app.onError((error, c) => {
    if (error instanceof Refusal) return refuse(c, error.status, error.message);
    if (!c.env.incoming.destroyed || c.env.incoming.complete)
      log("error", "A request failed.", { path: c.req.path, ...errorFacts(error) });
    return refuse(c, 500, "The request failed. The server's log says why.");
  });
  return app;
}
