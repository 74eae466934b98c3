// Large documents of headgate's own are JSON in gzip, whose checksum shows any damage.
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import { LARGEST_DOCUMENT, type Stored } from "./store.ts";

export function packed(value: unknown): Promise<Buffer> {
  return promisify(gzip)(JSON.stringify(value), { level: 3 });
}

/** Undefined if it is absent or damaged. */
export async function unpacked<T>(stored: Stored | undefined): Promise<T | undefined> {
  try {
    return (
      stored && JSON.parse((await promisify(gunzip)(stored.body, { maxOutputLength: LARGEST_DOCUMENT })).toString())
    );
  } catch {
    return undefined;
  }
}
