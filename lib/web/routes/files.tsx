// The list of files, and one file.
import type { Context } from "hono";
import { folderOf, isSetKey } from "../../pipeline/keys.ts";
import type { LiveArchive } from "../../pipeline/service/live-archive.ts";
import { fileAt } from "../../pipeline/state.ts";
import { filterOf, matcherOf } from "../filter.ts";
import { pageOf } from "../paging.ts";
import { Refusal } from "../refusal.ts";
import type { Site } from "../site.ts";
import { choicesOf } from "../sums.ts";
import { setUrl } from "../urls.ts";
import { FilePage } from "../views/file.tsx";
import { FilesPage } from "../views/files.tsx";
import { type App, keyOf, mayLookAt } from "./context.tsx";

const NO_VERDICT = "There is no verdict for this file. It may be on its way, or the file may have gone.";

export function fileRoutes(app: App, service: LiveArchive, { uploads }: Site): void {
  function listingOf(c: Context) {
    const files = service.list.files();
    const filter = filterOf(c.req.query(), files);
    return { filter, listing: pageOf(files.filter(matcherOf(filter)), c.req.query("page")) };
  }
  const sidecarsAt = async (key: string) => (mayLookAt(service, key) ? service.sidecarsOf(key) : undefined);
  async function sidecarsOf(c: Context) {
    const sidecars = await sidecarsAt(keyOf(service, c));
    if (!sidecars) throw new Refusal(404, NO_VERDICT);
    return sidecars;
  }

  app.get("/files", (c) =>
    c.render(<FilesPage {...listingOf(c)} choices={choicesOf(service.list.files())} />, "Files"),
  );
  app.get("/file", async (c) => {
    const key = keyOf(service, c);
    const sidecars = await sidecarsAt(key);
    // A webhook's link names a data set by its key.
    if (!sidecars && isSetKey(key) && service.sets.records.has(folderOf(key))) return c.redirect(setUrl(folderOf(key)));
    if (!sidecars && !(mayLookAt(service, key) && (await fileAt(service.pipeline, key))))
      throw new Refusal(404, NO_VERDICT);
    const target = uploads && { key, prefix: service.prefix, largest: uploads.largest };
    const view = (
      <FilePage fileKey={key} target={target} sidecars={sidecars} isInSet={service.sets.records.has(folderOf(key))} />
    );
    return c.render(view, key, sidecars ? undefined : 404);
  });

  app.get("/api/files", (c) => {
    const { items, ...paging } = listingOf(c).listing;
    return c.json({ ...paging, files: items });
  });
  app.get("/api/verdict", async (c) => c.json((await sidecarsOf(c)).verdict));
  app.get("/api/metadata", async (c) => {
    const { metadata, row } = await sidecarsOf(c);
    if (row.lacksMetadata) throw new Refusal(404, "This file's metadata is lost. The next sweep writes it again.");
    if (!metadata) throw new Refusal(404, "This file has no metadata, since no header could be read.");
    return c.json(metadata);
  });
}
