import { setFlagsFromString } from "node:v8";

/**
 * Where the machine has room, V8 lets garbage grow to three times what is in use, and its young generation to 48 MB. A
 * data set is held whole, so with one of 100,000 files that would double the memory.
 */
export function collectGarbageSooner(): void {
  setFlagsFromString("--heap-growing-percent=10");
  setFlagsFromString("--semi-space-growth-factor=1");
}
