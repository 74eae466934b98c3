// The files that a policy names. They are read with it, and travel with it to another thread or into a bundle.
import { createHash } from "node:crypto";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { PolicyFiles } from "../engine/format.ts";
import { once } from "../util/once.ts";
import type { LoadedConvention } from "./conventions/compile.ts";
import type { PolicyDocument } from "./schema.ts";

/** One file, or those of a folder. It is plain data, so that JSON carries it. */
export interface PackedFiles {
  /** Of the names and the contents. */
  readonly digest: string;
  readonly sizes: readonly (readonly [name: string, size: number])[];
  /** The contents one after another, deflated, in base64. */
  readonly packed: string;
}

export interface LoadedPolicy extends PolicyDocument {
  readonly loadedConventions?: readonly LoadedConvention[];
  /** By option, and then by the path that the policy gives. */
  readonly files?: Readonly<Record<string, Readonly<Record<string, PackedFiles>>>>;
}

export function pack(files: PolicyFiles): PackedFiles {
  const sizes = [...files].map(([name, { length }]) => [name, length] as const);
  const all = Buffer.concat([...files.values()]);
  const digest = createHash("sha256").update(JSON.stringify(sizes)).update(all).digest("hex");
  return { digest, sizes, packed: deflateRawSync(all, { level: 1 }).toString("base64") };
}

export const unpack = once(({ sizes, packed }: PackedFiles): PolicyFiles => {
  const all = inflateRawSync(Buffer.from(packed, "base64"));
  let end = 0;
  return new Map(
    sizes.map(([name, size]) => {
      end += size;
      return [name, all.subarray(end - size, end)];
    }),
  );
});
