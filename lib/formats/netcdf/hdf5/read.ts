import { MiB } from "../../../bytes/source.ts";
import type { Input } from "../../../engine/format.ts";
import { plural } from "../../../util/words.ts";
import { FaultLog } from "../../shared/fault-log.ts";
import { type Contents, type Hdf5, withoutHeader } from "../model.ts";
import { blockAllBut, type ParseFaultId } from "../parse-faults.ts";
import { fetchMetadata } from "./fetch-metadata.ts";
import type { Tree } from "./protocol.ts";
import { Session } from "./session.ts";
import { Hdf5Store } from "./store.ts";
import { structureOf } from "./structure.ts";
import { LONGEST_SUPERBLOCK, parseSuperblock } from "./superblock.ts";
import { Hdf5Failure } from "./thread.ts";

const FETCHED_WHOLE = 2 * MiB;
const CONTAINER_RULES = ["signature", "truncated", "hdf5-superblock", "hdf5-open-flag", "hdf5-structure"];

export async function readHdf5(input: Input, offset: number): Promise<Contents> {
  const parseFaults = new FaultLog<ParseFaultId>();
  const giveUp = (hdf5?: Hdf5): Contents => {
    blockAllBut(input, CONTAINER_RULES, "HDF5 cannot open the file, so nothing in it was judged.");
    return { ...withoutHeader(parseFaults), hdf5 };
  };

  const superblock = parseSuperblock(await input.bytes.read(offset, LONGEST_SUPERBLOCK), offset);
  if (typeof superblock === "string") {
    parseFaults.add("netcdf.hdf5-superblock", { message: `The HDF5 superblock ${superblock}.`, where: { offset } });
    return giveUp();
  }
  const size = await input.bytes.size();
  if (!superblock) {
    const message = `The HDF5 superblock is incomplete, since the file ends after ${plural(size, "byte")}: the upload was probably cut short.`;
    parseFaults.add("netcdf.truncated", { message });
    return giveUp();
  }
  if (superblock.end > size) return giveUp({ superblock, size, omissions: [] });

  const space = superblock.isWide && input.bytes.seekable ? { bytes: input.bytes, size, base: offset } : undefined;
  // Files then wait for their bytes side by side, and not one after another in the one thread.
  if (size <= FETCHED_WHOLE) await input.bytes.prefetch([{ start: 0, end: size }]);
  else if (space && !input.bytes.has(0, size)) await fetchMetadata(space, offset + superblock.root);
  const session = new Session(input, size, superblock.closed && { offset, bytes: superblock.closed });
  let tree: Tree;
  try {
    tree = await session.run({ kind: "walk" });
  } catch (error) {
    if (!(error instanceof Hdf5Failure)) throw error;
    parseFaults.add("netcdf.hdf5-structure", { message: `HDF5 cannot open the file: ${error.message}.` });
    return giveUp({ superblock, size, omissions: [] });
  }
  const hdf5 = { superblock, size, omissions: tree.omissions };
  if (tree.omissions.some(({ kind }) => kind === "unreadable")) {
    // What could not be opened would look absent to every other rule.
    blockAllBut(input, CONTAINER_RULES, "HDF5 cannot open all of the file, so its content was not judged.");
  }
  if (tree.nodes.length === 0) return { ...withoutHeader(parseFaults), hdf5 };

  const { datasets, phonyDimensions, ...structure } = structureOf(tree.nodes);
  const store = new Hdf5Store(input, session, datasets, parseFaults, space);
  return { ...structure, parseFaults, store, hdf5: { ...hdf5, phonyDimensions } };
}
