import type { Signature } from "../../engine/format.ts";

/** A record of 80 characters, and CR LF. */
const LONGEST_LINE = 82;

/** It must be tried before FITS, whose signature it shares. */
export const idfits: Signature = {
  id: "idfits",
  title: "IDFITS",
  profiles: ["idfits"],
  // Other fields use .hea too, so the ending alone is no claim.
  endings: [],
  recognise({ name, head }) {
    const start = head.toString("latin1", 0, LONGEST_LINE);
    if (!start.startsWith("SIMPLE") || !start.includes("\n")) return undefined;
    return /\.hea(\.gz|\.bz2|\.zst)?$/i.test(name) || /^SIMPLE *= *F\b/.test(start) ? "certain" : undefined;
  },
};
