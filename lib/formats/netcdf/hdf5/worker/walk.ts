import { isLimit } from "../../../../bytes/errors.ts";
import { messageOf } from "../../../../util/errors.ts";
import { type Attribute, numericAttribute, textAttribute } from "../../attribute.ts";
import { Census, checkLimit } from "../../limits.ts";
import { atomsOf, isAtomic, isText } from "../../types.ts";
import type { Dataset, Node, Omission, Tree } from "../protocol.ts";
import { copied, h5, type Metadata, outOfMemory, reasonIn, state, withMemory } from "./library.ts";
import { post } from "./remote-file.ts";
import { holdsReferences, integerType, stringsAt, typeOf } from "./values.ts";

/** The links between datasets and their dimension scales, which are not attributes to netCDF. */
const SCALE_LINKS = ["DIMENSION_LIST", "REFERENCE_LIST"];
const ADDRESS = 8;
const UNLIMITED = 2 ** 64;
/** Each failure leaks some of the library's stack. */
const MOST_FAILURES = 20;
const SIGN_OF_LIFE_MS = 500;

/** Lists the groups and datasets of a file, with their attributes. */
export function walk(file: bigint): Tree {
  const walker = new Walker(file);
  walker.attempt("/", undefined, () => walker.group("/", "", undefined, new Map()));
  return { nodes: walker.nodes, omissions: walker.omissions };
}

class Walker {
  readonly nodes: Node[] = [];
  readonly omissions: Omission[] = [];
  readonly #census = new Census();
  #failures = 0;
  #lastSign = Date.now();

  constructor(private readonly file: bigint) {}

  attempt(path: string, attribute: string | undefined, work: () => void): void {
    if (this.#failures >= MOST_FAILURES) return;
    if (Date.now() - this.#lastSign > SIGN_OF_LIFE_MS) {
      post({ is: "busy" });
      this.#lastSign = Date.now();
    }
    try {
      work();
    } catch (error) {
      // After a trap the library's memory cannot be trusted.
      if (isLimit(error) || outOfMemory() || (error as Error).name === "RuntimeError") throw error;
      state.hasLeaked = true;
      this.#failures++;
      this.omissions.push({ kind: "unreadable", path, attribute, detail: reasonIn(messageOf(error)) });
    }
  }

  /** `ancestors` gives the path of each group above this one, by its address. */
  group(path: string, name: string, parent: string | undefined, ancestors: ReadonlyMap<string, string>): void {
    const { file } = this;
    const address = this.#addressOf(path);
    if (ancestors.has(address)) {
      this.omissions.push({ kind: "cycle", path, detail: ancestors.get(address) });
      return;
    }
    this.#census.add("groups", 1);
    checkLimit("levels of groups", ancestors.size);
    this.nodes.push({
      path,
      name,
      parent,
      address,
      attributes: this.#attributes(path, h5.get_attribute_names(file, path)),
    });

    const names = h5.get_names(file, path, false);
    this.#census.add("variables", names.length);
    const children: { name: string; path: string }[] = [];
    for (const child of names.map((each) => ({ name: each, path: `${parent ? path : ""}/${each}` }))) {
      this.attempt(child.path, undefined, () => {
        const { filename } = h5.get_external_link(file, child.path);
        if (filename === undefined) children.push(child);
        else this.omissions.push({ kind: "external", path: child.path, detail: filename });
      });
    }

    const lineage = new Map(ancestors).set(address, path);
    const groups: typeof children = [];
    for (const child of children) {
      this.attempt(child.path, undefined, () => {
        const type = h5.get_type(file, child.path);
        if (type === h5.H5G_GROUP) groups.push(child);
        else if (type === h5.H5G_DATASET) this.#dataset(child.path, child.name, path);
        else if (type !== h5.H5G_TYPE) this.omissions.push({ kind: "dangling", path: child.path });
      });
    }
    for (const child of groups)
      this.attempt(child.path, undefined, () => this.group(child.path, child.name, path, lineage));
  }

  #dataset(path: string, name: string, parent: string): void {
    const metadata = h5.get_dataset_metadata(this.file, path);
    if (holdsReferences(metadata)) {
      this.omissions.push({ kind: "reference", path });
      return;
    }
    const names = h5.get_attribute_names(this.file, path);
    const filters = metadata.chunks ? h5.get_dataset_filters(this.file, path) : [];
    const dataset: Dataset = {
      type: typeOf(metadata),
      width: metadata.size,
      shape: metadata.shape ?? [],
      unlimited: (metadata.maxshape ?? []).map((length) => length === UNLIMITED),
      chunks: metadata.chunks ?? undefined,
      filters: filters.map(({ id, name, cd_values }) => ({ id, name, parameters: cd_values })),
      scales: names.includes("DIMENSION_LIST") ? this.#scalesOf(path) : [],
      isVirtual: metadata.virtual_sources !== undefined,
    };
    this.nodes.push({
      path,
      name,
      parent,
      address: this.#addressOf(path),
      attributes: this.#attributes(path, names),
      dataset,
    });
  }

  #addressOf(path: string): string {
    return Buffer.from(h5.create_object_reference(this.file, path)).toString("hex", 0, ADDRESS);
  }

  /** By address, because asking the library for a scale's name makes it search the whole file each time. */
  #scalesOf(path: string): (string | undefined)[] {
    const metadata = h5.get_attribute_metadata(this.file, path, "DIMENSION_LIST");
    if (metadata.vlen_type?.ref_type !== "object") return [];
    return this.#withValue(path, "DIMENSION_LIST", metadata, (pointer) => {
      const lists = new Uint32Array(copied(pointer, metadata.size * metadata.total_size));
      return Array.from({ length: metadata.total_size }, (_, index) =>
        lists[2 * index] ? Buffer.from(copied(lists[2 * index + 1] as number, ADDRESS)).toString("hex") : undefined,
      );
    });
  }

  #attributes(path: string, names: readonly string[]): Attribute[] {
    this.#census.add("attributes", names.length);
    const attributes: Attribute[] = [];
    for (const name of names.filter((each) => !SCALE_LINKS.includes(each))) {
      this.attempt(path, name, () => {
        const metadata = h5.get_attribute_metadata(this.file, path, name);
        if (holdsReferences(metadata)) this.omissions.push({ kind: "reference", path, attribute: name });
        else attributes.push(this.#attribute(path, name, metadata));
      });
    }
    return attributes;
  }

  #attribute(path: string, name: string, metadata: Metadata): Attribute {
    const { total_size: count, size, vlen, shape } = metadata;
    const type = typeOf(metadata);
    this.#census.add("bytes of header", size * count);
    if (isText(type)) {
      return this.#withValue(path, name, metadata, (pointer) => {
        const parts = stringsAt(pointer, count, metadata);
        if (vlen)
          this.#census.add(
            "bytes of header",
            parts.reduce((sum, { length }) => sum + length, 0),
          );
        return vlen || shape?.length
          ? textAttribute(name, "string", parts)
          : textAttribute(name, "char", [parts[0] ?? Buffer.alloc(0)]);
      });
    }
    const base = type === "enum" ? integerType(metadata) : type;
    if (!isAtomic(base)) return numericAttribute(name, type);
    this.#census.add("numbers in attributes", count);
    return this.#withValue(path, name, metadata, (pointer) =>
      numericAttribute(name, type, atomsOf(base, copied(pointer, size * count))),
    );
  }

  #withValue<T>(path: string, name: string, metadata: Metadata, use: (pointer: number) => T): T {
    return withMemory(metadata.size * metadata.total_size, (pointer) => {
      if (metadata.total_size === 0) return use(pointer);
      h5.get_attribute_data(this.file, path, name, BigInt(pointer));
      const value = use(pointer);
      if (metadata.vlen || metadata.vlen_type) h5.reclaim_vlen_memory(this.file, path, name, BigInt(pointer));
      return value;
    });
  }
}
