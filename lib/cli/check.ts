import type { Verdict } from "../engine/schemas.ts";
import { noCounts } from "../engine/statuses.ts";
import { UsageError } from "../util/errors.ts";
import { jsonLine } from "../util/words.ts";
import type { Output } from "./check-output.ts";
import { EXIT, exitCode } from "./exit.ts";
import { FILE_OPTIONS } from "./file-options.ts";
import { inspectAll } from "./inspect-all.ts";
import { choice, parseOptions } from "./options.ts";

const JSONL: Output = { add: (_, verdict) => `${jsonLine(verdict)}\n`, end: () => [] };

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("check", args, {
    ...FILE_OPTIONS,
    format: { type: "string" },
    by: { type: "string" },
    quiet: { type: "boolean" },
    dataset: { type: "boolean" },
    strict: { type: "boolean" },
    "require-files": { type: "boolean" },
  });
  const format = choice("--format", values.format, ["text", "jsonl", "html", "junit"]) ?? "text";
  const by = choice("--by", values.by, ["file", "rule"]);
  if (by === "rule" && (format === "jsonl" || format === "junit"))
    throw new UsageError(`--by rule is for text and html. ${format} goes by file.`);
  const { quiet = false, strict = false } = values;
  const output =
    format === "jsonl" ? JSONL : await (await import("./check-output.ts")).outputOf(format, { by, strict });

  const counts = noCounts();
  const { isEmpty } = await inspectAll(positionals, values, false, ({ label }, { verdict }) => {
    counts[verdict.status] += 1;
    if (!quiet) return output.add(label, verdict);
    return verdict.status === "pass" ? (output.pass?.(label, verdict) ?? "") : output.add(label, withoutNotes(verdict));
  });
  for (const text of output.end()) process.stdout.write(text);
  return isEmpty && values["require-files"] ? EXIT.fail : exitCode(counts, strict);
}

function withoutNotes(verdict: Verdict): Verdict {
  return { ...verdict, findings: verdict.findings.filter(({ severity }) => severity !== "info") };
}
