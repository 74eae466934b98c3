import { FileTransport } from "../bytes/file-transport.ts";
import { inspect } from "../engine/inspect.ts";
import { DEFAULT_SETTINGS } from "../engine/settings.ts";
import { assertProfile } from "../formats/catalogue.ts";
import { formats } from "../formats/index.ts";
import { paintFor } from "../report/paint.ts";
import { totalsText, verdictText } from "../report/text.ts";
import { jsonLine } from "../util/words.ts";
import { exitCode } from "./exit.ts";
import { choice, depthOption, parseOptions } from "./options.ts";

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("check", args, {
    format: { type: "string" },
    profile: { type: "string", multiple: true },
    depth: { type: "string" },
    strict: { type: "boolean" },
  });
  const format = choice("--format", values.format, ["text", "jsonl"]) ?? "text";
  const settings = { ...DEFAULT_SETTINGS, depth: depthOption(values.depth) ?? "auto", require: values.profile ?? [] };
  for (const id of settings.require) assertProfile(id);
  const counts = { pass: 0, warn: 0, fail: 0, unchecked: 0 };
  const paint = paintFor(process.stdout);
  for (const key of positionals) {
    const { verdict } = await inspect({ key, connect: () => new FileTransport(key) }, formats, settings);
    counts[verdict.status]++;
    process.stdout.write(format === "jsonl" ? `${jsonLine(verdict)}\n` : verdictText(key, verdict, paint));
  }
  if (format === "text") process.stdout.write(totalsText(counts, paint));
  return exitCode(counts, values.strict ?? false);
}
