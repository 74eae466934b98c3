import { once } from "../../../../util/once.ts";
import { grouped, plural } from "../../../../util/words.ts";
import { anomaliesOf } from "../../cf/anomalies.ts";
import { cfOf } from "../../cf/model.ts";
import { padded } from "../../classic/layout.ts";
import { encodingOf } from "../../data/encoding.ts";
import { streaming } from "../../data/watcher.ts";
import type { Variable } from "../../data-model.ts";
import type { NetcdfFile } from "../../model.ts";
import { about, named, rule } from "../../rule.ts";
import { CLASSIC_HEADER, FILE_FORMAT, WRITE_AGAIN } from "./citations.ts";

const LARGEST = { 1: 2n ** 31n - 4n, 2: 2n ** 32n - 4n };

export const begin = rule({
  id: "netcdf.begin",
  ...CLASSIC_HEADER,
  summary: "Data follow the header without overlapping: the fixed variables in order, and then the records.",
  fix: WRITE_AGAIN,
  *check({ classic }) {
    for (const { placement, before, free } of classic?.layout?.overlaps ?? []) {
      const obstacle = before
        ? `the ${placement.isRecord && !before.isRecord ? "fixed " : ""}variable \`${before.variable.id}\`, which must come before it,`
        : "the header";
      yield about(
        placement.variable,
        `starts at byte ${grouped(placement.begin)}, but ${obstacle} runs up to byte ${grouped(free)}.`,
      );
    }
  },
});

export const variableSize = rule({
  id: "netcdf.variable-size",
  severity: "error",
  summary: "Only the last variable is larger than 2 GiB in CDF-1, or 4 GiB in CDF-2.",
  cites: "NetCDF Users Guide 4.1.1, sections 4.5 and 4.6",
  fix: "Write the file as netCDF-4 or CDF-5, which have no such limit.",
  *check({ classic }) {
    if (!classic?.layout || classic.header.version === 5) return;
    const most = LARGEST[classic.header.version];
    for (const { variable, bytes, isRecord } of [...classic.layout.fixed, ...classic.layout.records].slice(0, -1)) {
      if (bytes <= most) continue;
      const size = `${plural(bytes, "byte")}${isRecord ? " a record" : ""}`;
      yield about(
        variable,
        `takes ${size}, but in CDF-${classic.header.version} only the last variable may take more than ${grouped(most)}.`,
      );
    }
  },
});

export const truncated = rule({
  id: "netcdf.truncated",
  ...CLASSIC_HEADER,
  summary: "The file is as long as its header says.",
  fix: "Compare the size with the original's, and send the whole file again. If its writer was stopped, run it again.",
  *check({ classic, hdf5, wrapper, parseFaults }) {
    // The engine reports a broken wrapper, of which an early end only follows.
    if (wrapper?.fault) return;
    yield* parseFaults.of("netcdf.truncated");
    if (hdf5 && hdf5.superblock.end > hdf5.size) {
      const [{ end }, size] = [hdf5.superblock, BigInt(hdf5.size)];
      const message = `The HDF5 superblock declares ${plural(end, "byte")}, but the file ends after ${plural(size, "byte")}, ${grouped(end - size)} too few: the upload was probably cut short.`;
      yield { message, where: { offset: hdf5.size } };
    }
    const { layout, size } = classic ?? {};
    if (!layout || size === undefined || layout.end <= size || layout.overlaps.length > 0) return;
    const { fixed, records, recordCount, recordSize, end } = layout;
    const cut = [...fixed, ...records].filter((placement) => placement.end > size).map(({ variable }) => variable);
    const lack = end - BigInt(size);
    const lost = records.length > 0 && recordCount > 0n ? (lack + recordSize - 1n) / recordSize : 0n;
    const share =
      lost > 0n
        ? `, in ${grouped(lost < recordCount ? lost : recordCount)} of its ${plural(recordCount, "record")}`
        : "";
    const message =
      `The header describes ${plural(end, "byte")}, but the file ends after ${grouped(size)}, ${grouped(lack)} too few: ` +
      `it lacks values of ${named(cut)}${share}. The netCDF library reads zeros there and gives no error.`;
    yield { message, where: { variable: cut[0]?.id, offset: size } };
  },
});

export const vsize = rule({
  id: "netcdf.vsize",
  severity: "warning",
  summary: "A variable's vsize field is its padded size.",
  cites: "NetCDF Users Guide 4.1.1, appendix C.1, note on vsize",
  fix: "Copy the file with `nccopy`. The netCDF library works the size out again, but other readers trust the field.",
  *check({ classic }) {
    const { fixed = [], records = [] } = classic?.layout ?? {};
    for (const { variable, vsize, bytes, isRecord } of [...fixed, ...records]) {
      const isHuge = classic?.header.version !== 5 && bytes > LARGEST[2] && vsize === 2n ** 32n - 1n;
      if (vsize === padded(bytes) || isHuge || (isRecord && records.length === 1 && vsize === bytes)) continue;
      yield about(
        variable,
        `has vsize = ${grouped(vsize)}, but its dimensions and type make ${plural(padded(bytes), "byte")}.`,
      );
    }
  },
});

export const trailingBytes = rule({
  id: "netcdf.trailing-bytes",
  severity: "warning",
  summary: "Nothing but padding follows the data.",
  cites: FILE_FORMAT,
  fix: "If records are missing, the writer did not close the file: write it again. Otherwise copy it with `nccopy`.",
  *check({ classic }) {
    const { layout, size } = classic ?? {};
    if (!layout || size === undefined || size <= layout.paddedEnd) return;
    const { paddedEnd, recordSize, recordCount } = layout;
    const extra = BigInt(size) - paddedEnd;
    const stale =
      recordSize > 0n && extra % recordSize === 0n
        ? ` They make ${plural(extra / recordSize, "whole record")}, so the record count (numrecs = ${grouped(recordCount)}) may be stale.`
        : "";
    const message = `The data end at byte ${grouped(paddedEnd)}, but the file goes on for ${plural(extra, "byte")}.${stale}`;
    yield { message, where: { offset: Number(paddedEnd) } };
  },
});

export const streamingMarker = rule({
  id: "netcdf.streaming",
  severity: "info",
  summary: "The header states the number of records.",
  cites: "NetCDF Users Guide 4.1.1, appendix C.1, note on streaming",
  fix: "Write the true number of records, so that every reader agrees on it and a short upload can be noticed.",
  *check({ classic }) {
    if (classic?.header.numrecs !== "streaming") return;
    const counted =
      classic.layout && classic.size ? ` The file's length makes ${plural(classic.layout.recordCount, "record")}.` : "";
    yield {
      message: `The record count is the streaming marker, which leaves it open.${counted}`,
      where: { offset: 4 },
    };
  },
});

/** Marks a variable that is there for its attributes, and whose values mean nothing. */
const CONTAINER_ATTRIBUTES = ["grid_mapping_name", "geometry_type", "topology_dimension", "aggregated_dimensions"];

const arraysOf = once((file: NetcdfFile) => {
  const cf = cfOf(file);
  const dummies = new Set([
    ...anomaliesOf(cf).flatMap(({ norm, selector }) => (selector || norm?.size === 1 ? [norm] : [])),
    // NCEI's templates describe a platform or an instrument in a variable.
    ...[file.root, ...cf.having("platform"), ...cf.having("instrument")]
      .flatMap((owner) => `${owner.text("platform")} ${owner.text("instrument")}`.split(/[\s,]+/))
      .map((name) => file.root.variables.get(name)),
  ]);
  const isContainer = (variable: Variable) =>
    dummies.has(variable) ||
    cf.plays(variable, "grid_mapping", "geometry", "mesh", "quantization", "interpolation") ||
    CONTAINER_ATTRIBUTES.some((name) => variable.attributes.has(name));
  return file.variables.filter(
    (each) => each.isNumeric && each.dimensions.length > 0 && each.size > 0 && !isContainer(each),
  );
});

export const neverWritten = rule({
  id: "netcdf.never-written",
  severity: "warning",
  tier: "deep",
  summary:
    "A numeric variable with dimensions holds something other than fill values, unless it is a container such as a grid mapping or a mesh.",
  cites: "NetCDF Users Guide 4.1.1, appendix C.1, note on fill values",
  fix: "Check that the program wrote this variable before it closed the file. If there are no data for it, leave it out.",
  applies: (file) => arraysOf(file).length > 0,
  *watch(file, report) {
    for (const variable of arraysOf(file)) {
      const { fill } = encodingOf(variable);
      const isFill = Number.isNaN(fill) ? Number.isNaN : (value: number) => value === fill;
      let isWritten = false;
      yield streaming(variable, report, {
        block(values) {
          for (let index = 0; index < values.length && !isWritten; index++)
            isWritten = !isFill(values[index] as number);
          return isWritten;
        },
        *end() {
          if (!isWritten) yield about(variable, "holds nothing but its fill value.", { topic: "missing values" });
        },
      });
    }
  },
});
