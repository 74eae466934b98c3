// The views of the archive as a whole: the overview, the report, a rule, and the last sweep.
import { withSamples } from "../../pipeline/archive/overview.ts";
import type { Ranked } from "../../pipeline/archive/ranking.ts";
import type { LiveArchive } from "../../pipeline/service/live-archive.ts";
import { lastReport } from "../../pipeline/sweep/report.ts";
import { type SectionName, sectionsOf } from "../../report/sections.ts";
import { quoted } from "../../util/words.ts";
import { filterOf, matcherOf, SCOPE } from "../filter.ts";
import { pageOf, pageWith } from "../paging.ts";
import { Refusal } from "../refusal.ts";
import { faultsOf, setsOf } from "../sets.ts";
import type { Site } from "../site.ts";
import { choicesOf, sumsOf } from "../sums.ts";
import { OverviewPage } from "../views/overview.tsx";
import { ReportPage } from "../views/report.tsx";
import { RulePage } from "../views/rule.tsx";
import { SweepPage } from "../views/sweep.tsx";
import type { App } from "./context.tsx";

export function archiveRoutes(app: App, service: LiveArchive, site: Site): void {
  const { list, prefix } = service;
  const { store } = service.pipeline;
  let profiles: ReturnType<Site["profiles"]> | undefined;

  app.get("/", async (c) => {
    const [sets, sweep] = await Promise.all([setsOf(service, {}), lastReport(store)]);
    const [files, filter] = [list.files(), { folder: prefix }];
    const archive = { files, filter, sums: sumsOf(files, filter), sets, sweep };
    const target = site.uploads && { prefix, largest: site.uploads.largest };
    return c.render(<OverviewPage {...archive} target={target} />, "Overview");
  });

  app.get("/report", async (c) => {
    const files = list.files();
    const filter = filterOf(c.req.query(), files, SCOPE);
    const sets = await setsOf(service, filter);
    const sums = { ...sumsOf(files, filter), setFaults: faultsOf(sets) };
    const all = sectionsOf(sums).flatMap(([section, entries]) => entries.map((entry) => ({ section, entry })));
    const cards = pageOf(all, c.req.query("page"));
    const starts = sectionsOf(sums).map(
      ([name]) => [name, pageWith(all.findIndex(({ section }) => section === name))] as const,
    );
    // Only the cards on this page cost a read.
    const shown = (name: SectionName): Ranked[] =>
      cards.items.flatMap(({ section, entry }) => (section === name ? entry : []));
    await withSamples(store, {
      ...sums,
      faults: shown("faults"),
      reasons: shown("reasons"),
      accepted: shown("accepted"),
    });
    return c.render(<ReportPage {...{ filter, sums, sets, cards, starts }} choices={choicesOf(files)} />, "Report");
  });

  app.get("/rule", async (c) => {
    const id = (c.req.query("id") ?? "").trim();
    profiles ??= site.profiles();
    const profile = (await profiles).find(({ rules }) => rules.some((rule) => rule.id === id));
    const files = id ? list.files().filter(matcherOf({ rule: id })) : [];
    const sets = id ? await setsOf(service, { rule: id }) : [];
    if (!profile && files.length + sets.length === 0)
      throw new Refusal(404, `There is no rule ${quoted(id)}. \`headgate rules\` lists them all.`);
    return c.render(<RulePage {...{ id, profile, files, sets }} />, id);
  });

  app.get("/sweep", async (c) => {
    const sweep = await lastReport(store);
    if (!sweep) throw new Refusal(404, "No sweep has ended yet, or the report of the last one is damaged.");
    return c.render(<SweepPage sweep={sweep} changes={pageOf(sweep.changes, c.req.query("page"))} />, "The last sweep");
  });
}
