// Where a machine has room, V8 spends memory on garbage. The commands and the functions hold it back; the library leaves
// that to its host.
import { setFlagsFromString } from "node:v8";

/** On Node.js 24 the young generation grows to over 100 MB. That makes a batch of small files a tenth quicker, and little else. */
export function keepYoungGenerationSmall(): void {
  setFlagsFromString("--semi-space-growth-factor=1");
}

/** Garbage may grow to three times what is in use. A data set is held whole, so one of 100,000 files would double the memory. */
export function collectGarbageSooner(): void {
  keepYoungGenerationSmall();
  setFlagsFromString("--heap-growing-percent=10");
}
