import type { Verdict } from "../engine/schemas.ts";
import { noCounts } from "../engine/statuses.ts";
import { paintFor } from "../report/paint.ts";
import { totalsText, verdictText } from "../report/text.ts";
import { jsonLine } from "../util/words.ts";
import { exitCode } from "./exit.ts";
import { FILE_OPTIONS, inspectAll } from "./inspect-all.ts";
import { choice, parseOptions } from "./options.ts";

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("check", args, {
    ...FILE_OPTIONS,
    format: { type: "string" },
    dataset: { type: "boolean" },
    strict: { type: "boolean" },
  });
  const format = choice("--format", values.format, ["text", "jsonl", "html"]) ?? "text";
  const [counts, files, sets] = [noCounts(), noCounts(), noCounts()];
  const paint = paintFor(process.stdout);
  const reported: { label: string; verdict: Verdict }[] = [];

  await inspectAll(positionals, values, false, ({ label }, { verdict }) => {
    for (const each of [counts, verdict.kind ? sets : files]) each[verdict.status] += 1;
    if (format === "html") reported.push({ label, verdict });
    return format === "jsonl" ? `${jsonLine(verdict)}\n` : format === "text" ? verdictText(label, verdict, paint) : "";
  });
  const hasSets = Object.values(sets).some((count) => count > 0);
  if (format === "text")
    process.stdout.write(totalsText(files, paint) + (hasSets ? totalsText(sets, paint, "data set") : ""));
  if (format === "html") process.stdout.write((await import("../report/html/report.tsx")).htmlReport(reported, counts));
  return exitCode(counts, values.strict ?? false);
}
