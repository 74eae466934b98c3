// Where a machine has room, V8 spends memory on garbage: up to three times what is in use, and on Node.js 24 over 100 MB of
// young objects. The commands and the functions hold it back. The library leaves that to its host.
import { setFlagsFromString } from "node:v8";

/** Garbage as a percentage of what is in use. A data set is held whole, and may have 100,000 files. */
const MOST_GARBAGE = { usual: 100, "data sets": 10 };

let allowed = Number.POSITIVE_INFINITY;

/** It stops the young generation from growing too. The strictest call counts. */
export function limitGarbage(work: keyof typeof MOST_GARBAGE = "usual"): void {
  if (MOST_GARBAGE[work] >= allowed) return;
  allowed = MOST_GARBAGE[work];
  setFlagsFromString(`--heap-growing-percent=${allowed}`);
  setFlagsFromString("--semi-space-growth-factor=1");
  // The quicker of V8's two optimising compilers holds up to 60 MB while it works.
  if (work === "data sets") setFlagsFromString("--no-maglev");
}
