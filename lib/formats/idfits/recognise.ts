import type { Probe, Signature } from "../../engine/format.ts";

/** A record of 80 characters, and CR LF. */
const LONGEST_LINE = 82;

function recognise({ name, head }: Probe): "certain" | undefined {
  const start = head.toString("latin1", 0, LONGEST_LINE).replace(/^"/, "");
  if (!start.startsWith("SIMPLE") || !start.includes("\n")) return undefined;
  return /\.hea(\.gz|\.bz2|\.zst)?$/i.test(name) || /^SIMPLE *= *F\b/.test(start) ? "certain" : undefined;
}

/** The name of the header that would go with a data file of this name. */
export function headerNameOf(name: string): string | undefined {
  return /\.(DAT|dat)$/.test(name) ? name.slice(0, -3) + (name.endsWith("T") ? "HEA" : "hea") : undefined;
}

/** Whether a file is a header that declares data. */
export function vouches(header: Probe): boolean {
  return recognise(header) !== undefined && !/^"?NAXIS\d* *= *0+\b/m.test(header.head.toString("latin1"));
}

/** It must be tried before FITS, whose signature it shares. */
export const idfits: Signature = {
  id: "idfits",
  title: "IDFITS",
  profiles: ["idfits"],
  // Other fields use .hea and .dat too, so an ending alone is no claim.
  endings: [],
  recognise,
  companion: { nameFor: headerNameOf, vouches },
};
