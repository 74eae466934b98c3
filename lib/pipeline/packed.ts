// Large documents of headgate's own are JSON in gzip, whose checksum shows any damage.
import { gunzipSync, gzipSync } from "node:zlib";
import { LARGEST_DOCUMENT, type Stored } from "./store.ts";

export function packed(value: unknown): Buffer {
  return gzipSync(JSON.stringify(value), { level: 3 });
}

/** Undefined if it is absent or damaged. */
export function unpacked<T>(stored: Stored | undefined): T | undefined {
  try {
    return stored && JSON.parse(gunzipSync(stored.body, { maxOutputLength: LARGEST_DOCUMENT }).toString());
  } catch {
    return undefined;
  }
}
