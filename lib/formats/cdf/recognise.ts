import type { Probe, Signature } from "../../engine/format.ts";

/** The first word: version 3, versions 2.6 and 2.7, and all before them. */
export const MAGIC = { v3: 0xcdf30001, v26: 0xcdf26002, old: 0x0000ffff };
/** The second word. */
export const STORAGE = { plain: 0x0000ffff, compressed: 0xcccc0001 };

function recognise({ head }: Probe): "certain" | undefined {
  const word = (index: number) => (head.length >= 4 * index + 4 ? head.readUInt32BE(4 * index) : undefined);
  if (word(0) === MAGIC.v3 || word(0) === MAGIC.v26) return "certain";
  // Any array of small integers may start with the oldest magic number, so what follows it must agree.
  const opensWell = word(1) === STORAGE.compressed || (word(1) === STORAGE.plain && word(3) === 1);
  return word(0) === MAGIC.old && opensWell ? "certain" : undefined;
}

export const cdf: Signature = {
  id: "cdf",
  title: "CDF",
  profiles: ["cdf", "istp", "solo-cdf"],
  endings: [".cdf"],
  recognise,
};
