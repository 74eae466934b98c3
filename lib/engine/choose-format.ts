import { CheckError } from "../bytes/errors.ts";
import type { OpenObject } from "../bytes/open.ts";
import { KiB } from "../bytes/source.ts";
import { COMPRESSIONS, type Compression } from "../bytes/wrapper.ts";
import { listed } from "../util/words.ts";
import type { Companions } from "./companions.ts";
import { requiredForChoice } from "./conventions.ts";
import type { Probe, Signature } from "./format.ts";
import type { Settings } from "./settings.ts";

const PROBE_LENGTH = 60 * KiB;
const OTHER_WRAPPERS: readonly (readonly [magic: RegExp, name: string])[] = [
  [/^\x1f\x9d/, "Unix compress (.Z)"],
  [/^\xfd7zXZ\0/, "xz"],
];

/** The compression that a name's ending promises. */
export function compressionNamedBy(name: string): Compression | undefined {
  return COMPRESSIONS.find(({ ending }) => name.slice(-ending.length).toLowerCase() === ending);
}

export function withoutWrapperEnding(name: string): string {
  return name.slice(0, name.length - (compressionNamedBy(name)?.ending.length ?? 0));
}

export function hasEnding(name: string, endings: readonly string[]): boolean {
  const plain = withoutWrapperEnding(name).toLowerCase();
  return endings.some((ending) => plain.endsWith(ending));
}

/** Content decides. A required profile decides where the content is not plain, and the name where nothing else does. */
export function chooseFormat<F extends Signature>(formats: readonly F[], probe: Probe, require: readonly string[]): F {
  const required = require.flatMap((id) => formats.filter(({ profiles }) => profiles.includes(id)));
  const byContent =
    required.find((format) => format.recognise(probe)) ??
    formats.find((format) => format.recognise(probe) === "certain");
  if (byContent) return byContent;

  const start = probe.head.toString("latin1", 0, 8);
  const wrapper = OTHER_WRAPPERS.find(([magic]) => magic.test(start));
  if (wrapper) {
    const advice = "Send the file uncompressed, or compressed with gzip, bzip2 or Zstandard.";
    throw new CheckError(
      "unknown-format",
      `The file is compressed with ${wrapper[1]}, which is not supported. ${advice}`,
    );
  }
  const chosen =
    required.find((format) => hasEnding(probe.name, format.endings)) ??
    required[0] ??
    formats.find((format) => format.recognise(probe)) ??
    formats.find(
      (format) => hasEnding(probe.name, format.endings) || format.claimsName?.(withoutWrapperEnding(probe.name)),
    );
  if (chosen) return chosen;
  if (probe.wrapper?.fault) {
    const { compression, fault } = probe.wrapper;
    const message = `The ${compression.name} stream round the file ${fault.message}. What it holds is of no known format.`;
    throw new CheckError("unknown-format", message);
  }
  const known = listed(
    formats.map(({ title }) => title).sort((one, other) => (one.toLowerCase() < other.toLowerCase() ? -1 : 1)),
    "or",
  );
  const subject =
    probe.head.length === 0 ? "The file is empty, and its name is not" : "Neither the content nor the name is";
  throw new CheckError("unknown-format", `${subject} that of a known format (${known}).`);
}

export async function probeOf({ bytes, wrapper, object }: OpenObject, name: string): Promise<Probe> {
  return { name, head: await bytes.read(0, PROBE_LENGTH), size: wrapper ? undefined : object.size, wrapper };
}

/** Where neither content nor name tells the format, a file beside this one may. */
export async function formatOf<F extends Signature>(
  formats: readonly F[],
  probe: Probe,
  settings: Settings,
  companions: Companions,
): Promise<F> {
  try {
    return chooseFormat(formats, probe, requiredForChoice(settings));
  } catch (error) {
    for (const format of error instanceof CheckError ? formats : []) {
      const name = format.companion?.nameFor(probe.name);
      const file = name && (await companions.open(name));
      if (file && format.companion?.vouches(await probeOf(file, name))) return format;
    }
    throw error;
  }
}
