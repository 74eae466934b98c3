// A broken wrapper is reported here, for every format. A reader sees only that the content ends early.
import type { AnyFormat, Gap, Input } from "./format.ts";
import type { AnyProfile } from "./profile.ts";
import type { Results } from "./results.ts";
import type { Rule } from "./rule.ts";

const compressAgain = (command: string) =>
  `Compress the original again, test it with \`${command} -t\`, and send it again.`;

/** For a format that gives the wrapper a rule of its own. */
export function wrapperRule(id: string): Rule<Pick<Input, "wrapper">> {
  return {
    id,
    severity: "error",
    tier: "deep",
    partial: true,
    summary: "A wrapper of gzip, bzip2 or Zstandard inflates to its end, with the right checksum.",
    cites: "RFC 1952, section 2.3 (gzip); RFC 8878, section 3.1 (Zstandard); the bzip2 manual",
    fix: compressAgain("gzip"),
    applies: ({ wrapper }) => wrapper !== undefined,
  };
}

/** Where a wrapper breaks at its very start, rules would only find that the file is empty. */
export async function gapOfBrokenStart({ wrapper, bytes }: Input): Promise<Gap | undefined> {
  if (!wrapper?.fault || (await bytes.read(0, 1)).length > 0) return undefined;
  return { reason: `Nothing could be read from the ${wrapper.compression.name} stream.`, blocks: true };
}

export function reportBrokenWrapper(format: AnyFormat, model: unknown, { wrapper }: Input, results: Results): void {
  if (!wrapper?.fault) return;
  const id = format.wrapperRule(model);
  const rule = (format.profiles[0] as AnyProfile).rules.find((each) => each.id === id);
  const { name, command } = wrapper.compression;
  const message = `The ${name} stream round the file ${wrapper.fault.message}.`;
  if (rule && results.allows(rule)) results.record(rule, { message, fix: compressAgain(command), severity: "error" });
}
