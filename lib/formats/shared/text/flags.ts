/** What ICARTT and IceBridge write for a value that is missing, below the limit of detection, and above it. */
export const [MISSING, BELOW_LIMIT, ABOVE_LIMIT] = ["-9999", "-8888", "-7777"];
/** No flag is larger, so one comparison passes over nearly all data. */
export const LARGEST_FLAG = -7777;

const FLAGS = new Map<number, string>();
for (const flag of [MISSING, BELOW_LIMIT, ABOVE_LIMIT]) {
  for (let run = flag; run.length <= 16; run += flag.at(-1)) FLAGS.set(Number(run), flag);
}

/** The flag that a value is, in its shortest form: a longer run of the digit means the same. */
export function flagOf(value: number): string | undefined {
  return value <= LARGEST_FLAG ? FLAGS.get(value) : undefined;
}
