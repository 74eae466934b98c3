import { MiB } from "../../../bytes/source.ts";
import type { Input } from "../../../engine/format.ts";
import type { Fault } from "../../../engine/rule.ts";
import { grouped, plural, quoted } from "../../../util/words.ts";
import { FaultLog } from "../../shared/fault-log.ts";
import { blockAllBut } from "../gaps.ts";
import { type Contents, type Logged, withoutHeader } from "../model.ts";
import type { Oddity, Tree } from "./protocol.ts";
import { Session } from "./session.ts";
import { Hdf5Store } from "./store.ts";
import { structureOf } from "./structure.ts";
import { LONGEST_SUPERBLOCK, parseSuperblock, type Superblock } from "./superblock.ts";
import { Hdf5Failure } from "./thread.ts";

export interface Hdf5 {
  readonly superblock: Superblock;
}

/** For fetching the headers of many objects at once. What does not fit is read piece by piece. */
const HEADER_ALLOWANCE = 32 * MiB;
const CONTAINER_RULES = ["signature", "truncated", "hdf5-superblock", "hdf5-open-flag", "hdf5-structure"];
const CUT_SHORT = "the upload was probably cut short";

export async function readHdf5(input: Input, offset: number): Promise<Contents> {
  const log = new FaultLog<Logged>();
  const giveUp = (id: Logged, fault: Fault, superblock?: Superblock): Contents => {
    log.add(id, fault);
    blockAllBut(input, CONTAINER_RULES, "HDF5 cannot open the file, so nothing in it was judged.");
    return { ...withoutHeader(log), hdf5: superblock && { superblock } };
  };

  const superblock = parseSuperblock(await input.bytes.read(offset, LONGEST_SUPERBLOCK), offset);
  if (typeof superblock === "string") {
    return giveUp("netcdf.hdf5-superblock", { message: `The HDF5 superblock ${superblock}.`, where: { offset } });
  }
  const size = await input.bytes.size();
  const ends = `the file ends after ${plural(size, "byte")}`;
  if (!superblock)
    return giveUp("netcdf.truncated", { message: `The HDF5 superblock is incomplete, since ${ends}: ${CUT_SHORT}.` });
  if (superblock.end > size) {
    const lack = `${grouped(superblock.end - BigInt(size))} too few`;
    const message = `The HDF5 superblock declares ${plural(superblock.end, "byte")}, but ${ends}, ${lack}: ${CUT_SHORT}.`;
    return giveUp("netcdf.truncated", { message, where: { offset: size } }, superblock);
  }

  const session = new Session(input, size, superblock.closed && { offset, bytes: superblock.closed });
  let tree: Tree;
  try {
    const isRemote = input.bytes.seekable && !input.bytes.has(0, size);
    tree = await session.run({ kind: "walk", isRemote }, HEADER_ALLOWANCE);
  } catch (error) {
    if (!(error instanceof Hdf5Failure)) throw error;
    return giveUp("netcdf.hdf5-structure", { message: `HDF5 cannot open the file: ${error.message}.` }, superblock);
  }
  for (const oddity of tree.oddities) log.add(...faultOf(oddity));
  if (tree.oddities.some(({ kind }) => kind === "unreadable")) {
    // What could not be opened would look absent to every other rule.
    blockAllBut(input, CONTAINER_RULES, "HDF5 cannot open all of the file, so its content was not judged.");
  }
  if (tree.nodes.length === 0) return { ...withoutHeader(log), hdf5: { superblock } };

  const { datasets, ...structure } = structureOf(tree.nodes, log);
  return { ...structure, log, store: new Hdf5Store(input, session, datasets, log), hdf5: { superblock } };
}

function faultOf({ kind, path, attribute, detail = "" }: Oddity): [Logged, Fault] {
  const where = { path, attribute };
  const object = attribute === undefined ? `\`${path}\`` : `the attribute \`${attribute}\` of \`${path}\``;
  switch (kind) {
    case "unreadable":
      return ["netcdf.hdf5-structure", { message: `HDF5 cannot open ${object}: ${detail}.`, where }];
    case "cycle":
      return [
        "netcdf.hdf5-structure",
        { message: `The group ${object} is a link back to \`${detail}\`, so the groups form a cycle.`, where },
      ];
    case "external":
      return [
        "netcdf.hdf5-model",
        { message: `${object} is a link to another file, ${quoted(detail)}. It was not followed.`, where },
      ];
    case "dangling":
      return ["netcdf.hdf5-model", { message: `${object} is a link that leads to nothing.`, where }];
    case "reference":
      return [
        "netcdf.hdf5-model",
        { message: `There are HDF5 references in ${object}, which netCDF cannot show.`, where },
      ];
  }
}
