// What `check` prints for a person, or for a CI system.
import type { Verdict } from "../engine/schemas.ts";
import { noCounts, totalOf } from "../engine/statuses.ts";
import { itemOf } from "../pipeline/archive/item.ts";
import { type Overview, Tally } from "../pipeline/archive/tally.ts";
import { NO_POLICY } from "../policy/policy.ts";
import type { Labelled } from "../report/html/report.tsx";
import { commonestText, sectionsText } from "../report/overview-text.ts";
import { paintFor } from "../report/paint.ts";
import { totalsText, verdictText } from "../report/text.ts";
import { plural } from "../util/words.ts";

export interface Output {
  /** Returns what is to be printed at once. */
  add(label: string, verdict: Verdict): string;
  /** Counts a passing file that is not to be shown. */
  pass?(label: string, verdict: Verdict): undefined;
  end(): Iterable<string>;
}

interface Choices {
  readonly by: "file" | "rule" | undefined;
  readonly strict: boolean;
}

export async function outputOf(format: "text" | "html" | "junit", { by, strict }: Choices): Promise<Output> {
  if (format === "junit") {
    const { Junit, testCaseOf } = await import("../report/junit.ts");
    const junit = new Junit(strict);
    const pass = (label: string, verdict: Verdict) => void junit.add(testCaseOf(label, bare(verdict)));
    return { add: (label, verdict) => junit.add(testCaseOf(label, verdict)) ?? "", pass, end: () => junit.parts() };
  }
  const isFull = (by ?? (format === "html" ? "rule" : "file")) === "rule";
  const tally = new Tally({ policy: NO_POLICY, mostFiles: isFull ? Number.POSITIVE_INFINITY : 0, isFull });
  const count = (label: string, verdict: Verdict) => tally.add(itemOf(label, verdict));
  const pass = (label: string, verdict: Verdict) => void count(label, bare(verdict));
  const paint = paintFor(process.stdout);
  if (format === "text") {
    return {
      add(label, verdict) {
        count(label, verdict);
        return isFull ? "" : verdictText(label, verdict, paint);
      },
      pass,
      *end() {
        const overview = tally.overview();
        const sets = noCounts();
        for (const { status } of overview.sets) sets[status] += 1;
        yield isFull ? sectionsText(overview, paint).replace(/\n$/, "\n\n") : commonestText(overview, paint);
        yield totalsText(overview.counts, paint) + (totalOf(sets) > 0 ? totalsText(sets, paint, "data set") : "");
      },
    };
  }
  const { htmlByFile, htmlByRule } = await import("../report/html/report.tsx");
  const files: Labelled[] = [];
  return {
    add(label, verdict) {
      count(label, verdict);
      files.push({ label, verdict });
      return "";
    },
    pass,
    *end() {
      const overview = tally.overview();
      // The faults of one file are its verdict.
      const isByRule = isFull && (by === "rule" || files.length > 1);
      yield (isByRule ? htmlByRule : htmlByFile)(files, overview, subjectOf(overview));
    },
  };
}

function bare(verdict: Verdict): Verdict {
  return { ...verdict, findings: [], skipped: [] };
}

function subjectOf({ counts, sets }: Overview): string {
  return plural(totalOf(counts), "file") + (sets.length > 0 ? ` and ${plural(sets.length, "data set")}` : "");
}
