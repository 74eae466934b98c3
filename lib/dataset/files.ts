// The two things that a set reads for itself: its manifests, and the files that they list.
import type { Algorithm, Digests } from "../bytes/digests.ts";
import { deepBudget, HEADER_BUDGET, Meter } from "../bytes/meter.ts";
import { openObject } from "../bytes/open.ts";
import { collected } from "../bytes/ranged-source.ts";
import type { Transport } from "../bytes/transport.ts";
import { reasonOf } from "../engine/results.ts";
import {
  type Known,
  LARGEST_MANIFEST,
  type ListedFile,
  type Manifest,
  parseManifest,
  tooLarge,
  unreadManifest,
} from "./manifest.ts";

/** It throws only if the manifest changes meanwhile. */
export async function readManifest(
  name: string,
  transport: Transport,
  deadline?: number,
  known?: Known,
): Promise<Manifest> {
  try {
    const { object, stored, close } = await openObject(transport, new Meter(HEADER_BUDGET, deadline));
    try {
      return object.size > LARGEST_MANIFEST
        ? tooLarge(name)
        : parseManifest(name, await collected(stored.stream()), known);
    } finally {
      await close();
    }
  } catch (error) {
    const { code, message } = reasonOf(error);
    return unreadManifest(name, { code, message });
  }
}

/** Reads a file once for all the algorithms. It throws a `CheckError`. */
export async function digestsOf(
  transport: Transport,
  algorithms: readonly Algorithm[],
  deadline?: number,
): Promise<{ readonly size: number; readonly etag: string | null; readonly digests: Digests }> {
  const meter = new Meter(HEADER_BUDGET, deadline);
  const { object, digests, close } = await openObject(transport, meter, () => algorithms);
  try {
    meter.budget = deepBudget(object.size);
    return { size: object.size, etag: object.etag, digests: (await digests?.()) ?? {} };
  } finally {
    await close();
  }
}

/** The algorithms by which each path is listed, but for the digests that `isKnown`. */
export function algorithmsIn(
  manifests: readonly Manifest[],
  isKnown?: (listed: ListedFile) => boolean,
): Map<string, readonly Algorithm[]> {
  const alone = new Map<Algorithm, readonly Algorithm[]>();
  const all = new Map<string, readonly Algorithm[]>();
  for (const { name, files } of manifests) {
    for (const listed of files) {
      if (isKnown?.(listed)) continue;
      const { path, algorithm } = listed;
      const known = all.get(path);
      alone.set(algorithm, alone.get(algorithm) ?? [algorithm]);
      if (path !== name && !known?.includes(algorithm))
        all.set(path, known ? [...known, algorithm] : (alone.get(algorithm) ?? []));
    }
  }
  return all;
}
