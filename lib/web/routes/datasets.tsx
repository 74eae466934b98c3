import type { Context } from "hono";
import { DATASET } from "../../dataset/settings.ts";
import { compareKeys } from "../../pipeline/keys.ts";
import type { LiveArchive } from "../../pipeline/service/live-archive.ts";
import { readKept } from "../../pipeline/sets/records.ts";
import { Sidecars } from "../../pipeline/sidecars.ts";
import { filterOf } from "../filter.ts";
import { pageOf } from "../paging.ts";
import { Refusal } from "../refusal.ts";
import { setsOf } from "../sets.ts";
import { isPlainKey } from "../upload.ts";
import { SetPage } from "../views/dataset.tsx";
import { SetsPage } from "../views/datasets.tsx";
import { type App, within } from "./context.tsx";

export function setRoutes(app: App, service: LiveArchive): void {
  const { store, policy } = service.pipeline;
  async function setOf(c: Context) {
    const folder = within(service, (c.req.query("folder") ?? "").replace(/[^/]$/, "$&/"));
    const mayBeSet = isPlainKey(folder + DATASET) || service.sets.records.has(folder);
    const settings = mayBeSet ? policy.datasetIn(folder) : undefined;
    const verdict = settings && (await Sidecars.ofSet(service.pipeline, folder)).verdict;
    if (!settings || verdict?.key !== folder + DATASET)
      throw new Refusal(404, "There is no verdict for this folder. It may be no data set, or not yet quiet.");
    return { folder, settings, verdict };
  }

  app.get("/datasets", async (c) => {
    const filter = filterOf(c.req.query(), service.list.files());
    const sets = pageOf(await setsOf(service, filter), c.req.query("page"));
    return c.render(<SetsPage filter={filter} sets={sets} />, "Data sets");
  });
  app.get("/dataset", async (c) => {
    const { folder, settings, verdict } = await setOf(c);
    const { members } = await readKept(store, folder, verdict.validator.ruleset);
    const sorted = [...members.values()].sort((one, other) => compareKeys(one.name, other.name));
    const set = { folder, settings, verdict, members: sorted, isDue: service.sets.isDue(folder) };
    return c.render(<SetPage {...set} files={service.list.countIn(folder)} />, folder || "Data set");
  });
  app.get("/api/dataset", async (c) => c.json((await setOf(c)).verdict));
}
