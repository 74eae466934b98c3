// Large documents of headgate's own are JSON in gzip, whose checksum shows any damage.
import { createHash } from "node:crypto";
import { gunzipSync, gzipSync } from "node:zlib";
import { LARGEST_DOCUMENT, type Stored } from "./store.ts";

const LEVEL = { level: 3 };
const endingFor = (start: string | Buffer) => `,"sha256":"${createHash("sha256").update(start).digest("hex")}"}`;
const ENDING_LENGTH = endingFor("").length;

export function packed(value: unknown): Buffer {
  return gzipSync(JSON.stringify(value), LEVEL);
}

/** Its last member is the digest of all before, which shows an edit too, and is much quicker to check than a schema. */
export function packedWithDigest(value: object): Buffer {
  const start = JSON.stringify(value).slice(0, -1);
  return gzipSync(start + endingFor(start), LEVEL);
}

/** Undefined if it is absent or damaged. */
export function unpacked<T>(stored: Stored | undefined): T | undefined {
  return opened<T>(stored)?.value;
}

/** `isAsWritten` is false for a document that has been edited, or has no digest. */
export function unpackedWithDigest<T>(stored: Stored | undefined): { value?: T; isAsWritten: boolean } {
  const { value, bytes } = opened<T>(stored) ?? {};
  const isAsWritten =
    bytes?.subarray(-ENDING_LENGTH).toString() === endingFor(bytes?.subarray(0, -ENDING_LENGTH) ?? "");
  return { value, isAsWritten };
}

function opened<T>(stored: Stored | undefined): { value: T; bytes: Buffer } | undefined {
  try {
    const bytes = stored && gunzipSync(stored.body, { maxOutputLength: LARGEST_DOCUMENT });
    return bytes && { value: JSON.parse(bytes.toString()), bytes };
  } catch {
    return undefined;
  }
}
