import type { Reason, Verdict } from "../engine/schemas.ts";
import { jsonLine } from "../util/words.ts";
import { EXIT } from "./exit.ts";
import { FILE_OPTIONS } from "./file-options.ts";
import { inspectAll } from "./inspect-all.ts";
import { parseOptions } from "./options.ts";

/** Why a file has no metadata. */
export function whyNoMetadata({ reason, findings }: Verdict): { code: Reason["code"] | "no-header"; message: string } {
  return reason ?? { code: "no-header", message: `No header could be read. ${findings[0]?.message ?? ""}`.trim() };
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("describe", args, FILE_OPTIONS);
  let code: number = EXIT.ok;
  await inspectAll(positionals, values, true, (_, { verdict, metadata }) => {
    if (!metadata) code = EXIT.unchecked;
    const { schemaVersion, object, format } = verdict;
    return `${jsonLine(metadata ?? { schemaVersion, object, format, error: whyNoMetadata(verdict) })}\n`;
  });
  return code;
}
