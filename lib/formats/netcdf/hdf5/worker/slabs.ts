import { decoded, withoutTrailingNuls } from "../../attribute.ts";
import { atomsOf, isAtomic, type Values } from "../../types.ts";
import { volumeOf } from "../boxes.ts";
import type { Slab, SlabResult } from "../protocol.ts";
import { copied, h5, type Metadata, outOfMemory, quietly, reasonIn, withMemory } from "./library.ts";
import { installPlugin } from "./plugins.ts";
import { gathered } from "./remote-file.ts";
import { stringsAt, typeOf } from "./values.ts";

export function readSlabs(file: bigint, slabs: readonly Slab[], rounds: number | undefined): SlabResult[] {
  for (const { filters } of slabs) filters.forEach(installPlugin);
  const described = slabs.map((slab) => ({ slab, metadata: h5.get_dataset_metadata(file, slab.path) }));
  const read = ({ slab, metadata }: (typeof described)[number]) => readSlab(file, slab, metadata);
  return rounds === undefined
    ? described.map(read)
    : gathered(described, rounds, read).map((result) => result ?? "absent");
}

function readSlab(file: bigint, { path, start, count, isWanted }: Slab, metadata: Metadata): SlabResult {
  const length = volumeOf(count);
  const type = typeOf(metadata);
  const listOf = (numbers: readonly number[]) => (numbers.length > 0 ? numbers.map(BigInt) : null);
  return withMemory(length * metadata.size, (pointer) => {
    let status = 0;
    const printed = quietly(() => {
      status = h5.get_dataset_data(
        file,
        path,
        listOf(count),
        listOf(start),
        listOf(count.map(() => 1)),
        BigInt(pointer),
      );
    });
    const limit = status < 0 && outOfMemory();
    if (limit) throw limit;
    if (status < 0) return { error: reasonIn(printed) };

    let values: Values | undefined;
    if (isWanted && isAtomic(type)) values = atomsOf(type, copied(pointer, length * metadata.size));
    else if (isWanted && type === "string") {
      values = stringsAt(pointer, length, metadata).map((bytes) => decoded(withoutTrailingNuls(bytes)));
    }
    if (!isAtomic(type)) h5.reclaim_vlen_memory_count(file, path, "", BigInt(pointer), count.map(BigInt));
    return { values };
  });
}

export function buffersIn(results: readonly SlabResult[]): ArrayBuffer[] {
  return results.flatMap((result) => {
    const values = result !== "absent" && "values" in result ? result.values : undefined;
    return values && !Array.isArray(values) ? [values.buffer as ArrayBuffer] : [];
  });
}
