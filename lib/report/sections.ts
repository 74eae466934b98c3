// The parts of an overview, in the words that the terminal, the page and the HTML report share.
import type { Finding, Severity } from "../engine/schemas.ts";
import type { Ranked, Remark } from "../pipeline/archive/ranking.ts";
import { NO_VERDICT, type Overview } from "../pipeline/archive/tally.ts";
import { grouped, plural } from "../util/words.ts";
import { placeOf } from "./phrases.ts";

export type SectionName = "faults" | "setFaults" | "reasons" | "accepted" | "notes" | "skipped";

export const SECTIONS: Readonly<Record<SectionName, string>> = {
  faults: "Faults",
  setFaults: "Faults of data sets",
  reasons: "Could not be checked",
  accepted: "Accepted findings",
  notes: "Notes",
  skipped: "Rules that did not run",
};

/** One entry of a section, ready to show. */
interface Shown {
  readonly tone: Severity | "unchecked";
  /** The rule, or the reason's code. */
  readonly id: string | undefined;
  /** "300 files", and in how many it is an error if that is not all or none. */
  readonly count: string;
  /** Undefined if the sample's verdict has gone since it was listed. */
  readonly message: string | undefined;
  readonly finding: Finding | undefined;
  /** Whose words those are, where there are several files, and the place in it. */
  readonly origin: readonly [label: "as in" | "at", text: string];
}

export function sectionsOf(overview: Overview): (readonly [SectionName, readonly Ranked[]])[] {
  const names = Object.keys(SECTIONS) as SectionName[];
  return names.map((name) => [name, overview[name]] as const).filter(([, entries]) => entries.length > 0);
}

export function isFinding(remark: Remark | undefined): remark is Finding {
  return remark !== undefined && "rule" in remark;
}

export function shownOf(section: SectionName, { id, files, errors, sample }: Ranked): Shown {
  const [remark] = sample.remarks ?? [];
  const finding = isFinding(remark) ? remark : undefined;
  const isFault = section === "faults" || section === "setFaults";
  const mixed = errors > 0 && errors < files ? `, an error in ${grouped(errors)} of them` : "";
  const place = finding ? placeOf(finding) : "";
  const isOneOfMany = files > 1 && remark !== undefined && section !== "skipped";
  const gravest = errors > 0 || finding?.severity === "error" ? "error" : "warning";
  return {
    tone: isFault ? gravest : section === "reasons" || section === "skipped" ? "unchecked" : "info",
    id: section === "skipped" || id === "" ? undefined : id,
    count: plural(files, section === "setFaults" ? "data set" : "file") + mixed,
    message:
      id === NO_VERDICT
        ? "There is no verdict on the file as it is now. `headgate sweep` gives it one. If the policy ignores the file, name the policy with --policy."
        : remark?.message,
    finding,
    origin: isOneOfMany ? ["as in", place ? `${sample.key}, at ${place}` : sample.key] : ["at", place],
  };
}

/** What a reader must know before believing the numbers. */
export function caveatsOf({ gaps, outdated, withAccepted, reasons }: Overview): string[] {
  const more = gaps.length > 5 ? [`${plural(gaps.length - 5, "more part")} of the archive could not be read.`] : [];
  const unjudged = reasons.find(({ id }) => id === NO_VERDICT)?.files ?? 0;
  const stale = `${plural(outdated, "verdict")} came from another policy or release, and may change at the next sweep.`;
  return [
    ...gaps.slice(0, 5).map(({ key, why }) => `The report is incomplete at ${key || "the root"}: ${why}`),
    ...more,
    ...(unjudged > 0 ? [`No verdict yet: ${plural(unjudged, "file")}, counted as unchecked.`] : []),
    ...(outdated > 0 ? [stale] : []),
    ...(withAccepted > 0
      ? [`The baseline accepts findings in ${plural(withAccepted, "file")}, which do not count in a status.`]
      : []),
  ];
}

export const IN_NO_COLLECTION = "(in no collection)";
