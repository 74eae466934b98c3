import { withoutWrapperEnding } from "../../engine/choose-format.ts";
import type { Input } from "../../engine/format.ts";
import { FaultLog } from "../shared/fault-log.ts";
import { looksLike } from "../shared/looks-like.ts";
import { readClassic } from "./classic/read.ts";
import { readHdf5 } from "./hdf5/read.ts";
import { findSuperblock } from "./hdf5/superblock.ts";
import { type Contents, type NetcdfFile, withoutHeader } from "./model.ts";
import { blockAllBut, type ParseFaultId } from "./parse-faults.ts";
import { standardNamesFor } from "./vocabulary/cf-names.ts";

export async function read(input: Input): Promise<NetcdfFile> {
  return {
    ...(await readContents(input)),
    name: withoutWrapperEnding(input.name),
    key: input.key,
    wrapper: input.wrapper,
    storedSize: input.object.size,
    standardNames: standardNamesFor(input),
    spreads: new Map(),
  };
}

async function readContents(input: Input): Promise<Contents> {
  const head = await input.bytes.read(0, 512);
  const version = head.toString("latin1", 0, 3) === "CDF" ? head[3] : undefined;
  if (version === 1 || version === 2 || version === 5) return readClassic(input, version);
  const offset = await findSuperblock(input);
  if (offset !== undefined) return readHdf5(input, offset);

  const parseFaults = new FaultLog<ParseFaultId>();
  const message = `The file does not start with a netCDF signature ("CDF" and 1, 2 or 5, or that of HDF5): it is ${insteadOfNetcdf(head)}.`;
  if (!input.wrapper?.fault || head.length >= 8) parseFaults.add("netcdf.signature", { message, where: { offset: 0 } });
  blockAllBut(input, ["signature", "truncated"], "The file has no netCDF header.");
  return withoutHeader(parseFaults);
}

function insteadOfNetcdf(head: Buffer): string {
  const start = head.toString("latin1");
  if (/^CDF[\x00-\x1f]/.test(start)) return `marked "CDF" with the unknown version ${head[3]}`;
  if (/^.{1,3}HDF[\r\n]/s.test(start)) return "HDF5 with a damaged signature, as after a transfer in text mode";
  if (start.startsWith("GRIB")) return "GRIB, which is another format";
  if (/^netcdf\s.*\{/.test(start)) return "CDL text, which `ncgen` turns into netCDF";
  return looksLike(head);
}
