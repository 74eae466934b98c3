import { FileTransport } from "../bytes/file-transport.ts";
import { inspect } from "../engine/inspect.ts";
import { DEFAULT_SETTINGS } from "../engine/settings.ts";
import { formats } from "../formats/index.ts";
import { jsonLine } from "../util/words.ts";
import { EXIT } from "./exit.ts";
import { depthOption, parseOptions } from "./options.ts";

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("describe", args, {
    profile: { type: "string", multiple: true },
    depth: { type: "string" },
  });
  const settings = { ...DEFAULT_SETTINGS, depth: depthOption(values.depth) ?? "auto", require: values.profile ?? [] };
  let code: number = EXIT.ok;
  for (const key of positionals) {
    const { verdict, metadata } = await inspect({ key, connect: () => new FileTransport(key) }, formats, settings, {
      describe: true,
    });
    if (!metadata) code = EXIT.unchecked;
    process.stdout.write(`${jsonLine(metadata ?? { object: verdict.object, error: verdict.reason })}\n`);
  }
  return code;
}
