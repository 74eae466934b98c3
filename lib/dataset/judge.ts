// The second stage: one verdict on the files of a folder, from their own verdicts, their metadata and its manifests.
import type { SetRule } from "../engine/dataset.ts";
import type { FormatEntry } from "../engine/format.ts";
import { Results } from "../engine/results.ts";
import { type Rule, skip } from "../engine/rule.ts";
import type { StoredObject, Verdict } from "../engine/schemas.ts";
import { DEFAULT_SETTINGS } from "../engine/settings.ts";
import { noCounts } from "../engine/statuses.ts";
import { Step } from "../engine/step.ts";
import { CODE_DIGESTS, VERSION } from "../util/build-info.ts";
import { digest } from "../util/digest.ts";
import { groupedBy } from "../util/lists.ts";
import { listed, plural } from "../util/words.ts";
import * as likeness from "./likeness-rules.ts";
import { pathOf } from "./manifest.ts";
import * as manifests from "./manifest-rules.ts";
import { seriesOf } from "./members.ts";
import { CITES, type FullSet, rule } from "./model.ts";
import type { SetSettings } from "./settings.ts";
import * as times from "./time-rules.ts";

const member = rule({
  id: "dataset.member",
  severity: "error",
  summary: "No file of the set fails.",
  cites: CITES,
  fix: "Mend each file as its own verdict says, and send it again.",
  *check({ members }) {
    for (const { name, status, why } of members)
      if (status === "fail")
        yield { message: `${name} fails its own check, first under ${why}.`, where: { file: name } };
    const unchecked = members.filter(({ status }) => status === "unchecked");
    const why = unchecked[0]?.why;
    if (typeof why !== "object") return;
    const names = listed(
      unchecked.map(({ name }) => name),
      "and",
      5,
    );
    const advice =
      why.code === "unknown-format" ? " The policy's `ignore` takes a file that is no data out of the set." : "";
    const message = `${plural(unchecked.length, "file")} of the set could not be checked: ${names}.${advice}`;
    yield skip(message, { code: why.code, message });
  },
});

export const DATASET_PROFILE = {
  id: "dataset",
  title: "Data sets",
  about:
    "The rules on the files of one folder as a whole. They hold in every format, and run where the policy has `dataset`, or with `check --dataset`. [Data sets](../datasets.md) explains them.",
  rules: [
    ...[times.timeGap, times.timeOverlap],
    ...[likeness.variables, likeness.units, likeness.grid, likeness.calendar, likeness.attribute],
    ...[manifests.manifest, manifests.missing, manifests.unlisted, manifests.digest],
    member,
  ].map((each) => ({ ...each, isForSets: true })),
};

export function setRulesetOf(settings: SetSettings): string {
  return digest([CODE_DIGESTS.dataset, settings.digest], 8);
}

export async function judgeSet(
  given: Omit<FullSet, "series">,
  { key, object, formats }: { key: string; object: StoredObject; formats: readonly FormatEntry[] },
): Promise<Verdict> {
  const { members, settings } = given;
  const sizeOf = async (written: string) => {
    const path = pathOf(written);
    return path === undefined ? undefined : given.sizeOf(path);
  };
  const set: FullSet = { ...given, series: seriesOf(members), sizeOf };
  const results = new Results({ ...DEFAULT_SETTINGS, override: settings.override });
  const profiles: [string, readonly Rule<FullSet>[]][] = [
    [DATASET_PROFILE.id, DATASET_PROFILE.rules],
    ...(await ownRulesOf(set, formats)),
  ];
  for (const [id, rules] of profiles) {
    if (rules.every((each) => each.applies?.(set) === false)) continue;
    results.addProfile(id, id === DATASET_PROFILE.id ? "required" : "claim", rules);
    for (const each of rules)
      if (results.allows(each) && (each.applies?.(set) ?? true)) await new Step(each).check(set, results);
  }

  const { status, reason, ...found } = results.close();
  const files = noCounts();
  for (const each of members) files[each.status] += 1;
  return {
    schemaVersion: 1,
    kind: "dataset",
    object,
    key,
    status,
    ...(reason && { reason }),
    format: null,
    depth: given.manifests.length > 0 ? "deep" : "header",
    ...found,
    files,
    checkedAt: new Date().toISOString(),
    validator: { name: "headgate", version: VERSION, ruleset: setRulesetOf(settings) },
    io: { requests: 0, bytes: 0 },
  };
}

/** What the specifications of the members' profiles ask across files. */
async function ownRulesOf({ members }: FullSet, formats: readonly FormatEntry[]): Promise<Map<string, SetRule[]>> {
  const present = new Set([...new Set(members.map(({ profiles }) => profiles))].flat());
  // Data that have lost the file that vouches for them have no format.
  const unknown = members.filter(({ format }) => format === null);
  for (const { id, companion } of formats) if (unknown.some(({ name }) => companion?.nameFor(name))) present.add(id);
  const loading = formats.filter(({ id }) => present.has(id)).map((format) => format.loadSetRules?.());
  const rules = (await Promise.all(loading)).flatMap((loaded) => loaded?.setRules ?? []);
  const profileOf = ({ id }: SetRule) => id.slice(0, id.indexOf("."));
  return groupedBy(
    rules.filter((each) => present.has(profileOf(each))),
    profileOf,
  );
}
