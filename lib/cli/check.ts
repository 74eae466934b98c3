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
    strict: { type: "boolean" },
  });
  const format = choice("--format", values.format, ["text", "jsonl", "html"]) ?? "text";
  const counts = noCounts();
  const paint = paintFor(process.stdout);
  const reported: { label: string; verdict: Verdict }[] = [];

  await inspectAll(positionals, values, false, ({ label }, { verdict }) => {
    counts[verdict.status] += 1;
    if (format === "html") reported.push({ label, verdict });
    return format === "jsonl" ? `${jsonLine(verdict)}\n` : format === "text" ? verdictText(label, verdict, paint) : "";
  });
  if (format === "text") process.stdout.write(totalsText(counts, paint));
  if (format === "html") process.stdout.write((await import("../report/html/report.tsx")).htmlReport(reported, counts));
  return exitCode(counts, values.strict ?? false);
}
