import { NetCDFReader } from "netcdfjs";
import { MiB } from "../../../../bytes/source.ts";
import { at } from "../../../../engine/place.ts";
import { messageOf } from "../../../../util/errors.ts";
import { hex, plural } from "../../../../util/words.ts";
import { CLASSIC_TYPES, type Header } from "../../classic/header.ts";
import type { Classic } from "../../model.ts";
import { about, named, rule, wrongType, wrongValue } from "../../rule.ts";
import { ATOMIC_TYPES, isSameType, isText } from "../../types.ts";
import { CLASSIC_HEADER, FILE_FORMAT, WRITE_AGAIN } from "./citations.ts";

const lastTypeCode = ({ version }: Header) => (version === 5 ? ATOMIC_TYPES.length : CLASSIC_TYPES);
const wrongTypeCodes = (header: Header) =>
  header.otherTypeCodes.filter(({ value }) => value < 1 || value > lastTypeCode(header));

export const signature = rule({
  id: "netcdf.signature",
  ...CLASSIC_HEADER,
  summary: "The file starts with the signature of CDF-1, CDF-2, CDF-5 or HDF5.",
  fix: "Send the netCDF file itself, in binary mode. If this is another format, give it that format's ending.",
  check: ({ parseFaults }) => parseFaults.of("netcdf.signature"),
});

export const headerTruncated = rule({
  id: "netcdf.header-truncated",
  ...CLASSIC_HEADER,
  summary: "The header ends inside the file, and no count asks for more than the file holds.",
  fix: "Compare the size with the original's, and send the whole file again.",
  check: ({ parseFaults, wrapper }) => (wrapper?.fault ? [] : parseFaults.of("netcdf.header-truncated")),
});

export const listTag = rule({
  id: "netcdf.list-tag",
  ...CLASSIC_HEADER,
  summary: "The lists of dimensions, attributes and variables have their own tags.",
  fix: WRITE_AGAIN,
  check: ({ parseFaults }) => parseFaults.of("netcdf.list-tag"),
});

export const count = rule({
  id: "netcdf.count",
  ...CLASSIC_HEADER,
  summary: "No count or length in the header is negative.",
  fix: WRITE_AGAIN,
  check: ({ parseFaults }) => parseFaults.of("netcdf.count"),
});

export const type = rule({
  id: "netcdf.type",
  ...CLASSIC_HEADER,
  summary: "Every type code is one that the file's version has.",
  fix: "Use byte, char, short, int, float or double. Unsigned and 64-bit integers need CDF-5 or netCDF-4.",
  *check({ classic }) {
    if (!classic) return;
    const { header } = classic;
    for (const code of wrongTypeCodes(header)) {
      const type = ATOMIC_TYPES[code.value - 1];
      const found = `The type code of ${code.part} is ${code.value}${type ? ` (${type}), which came with CDF-5` : ""}`;
      yield at(code, `${found}, but CDF-${header.version} has the codes 1 to ${lastTypeCode(header)}.`);
    }
  },
});

export const dimensionId = rule({
  id: "netcdf.dimension-id",
  ...CLASSIC_HEADER,
  summary: "A variable uses only dimensions that the file defines.",
  fix: WRITE_AGAIN,
  check: ({ parseFaults }) => parseFaults.of("netcdf.dimension-id"),
});

export const unlimitedCount = rule({
  id: "netcdf.unlimited-count",
  severity: "error",
  summary: "A classic file has at most one unlimited dimension.",
  cites: "NetCDF Users Guide 4.1.1, section 2.2",
  fix: "Give all but one of the dimensions a length above 0, or write netCDF-4.",
  *check({ classic }) {
    const unlimited = classic?.header.dimensions.filter((dimension) => dimension.unlimited) ?? [];
    if (unlimited.length < 2) return;
    const message = `The dimensions ${named(unlimited)} all have length 0, which marks the record dimension, but a classic file may have only one.`;
    yield { message, where: { dimension: unlimited[1]?.name } };
  },
});

export const recordFirst = rule({
  id: "netcdf.record-first",
  severity: "error",
  summary: "In a classic file the record dimension comes first in every variable that uses it.",
  cites: "NetCDF Users Guide 4.1.1, section 2.2",
  fix: "Make the unlimited dimension the variable's first, or write netCDF-4.",
  *check({ classic, variables }) {
    const [record, another] = classic?.header.dimensions.filter((dimension) => dimension.unlimited) ?? [];
    if (!record || another) return;
    for (const variable of variables) {
      if (variable.dimensions.includes(record, 1)) {
        yield about(
          variable,
          `is declared as ${variable.declaration}, but the record dimension \`${record.name}\` may only come first.`,
        );
      }
    }
  },
});

export const headerPadding = rule({
  id: "netcdf.header-padding",
  severity: "warning",
  summary: "Names and attribute values are padded with NUL bytes.",
  cites: FILE_FORMAT,
  fix: "Copy the file with `nccopy`. Most readers accept it as it is, but strict ones do not.",
  *check({ classic }) {
    for (const byte of classic?.header.paddingBytes ?? [])
      yield at(byte, `The header is padded with ${hex(byte.value)} where the format has NUL bytes.`);
  },
});

export const fillValue = rule({
  id: "netcdf.fill-value",
  severity: "warning",
  summary: "_FillValue is one value of the variable's type.",
  cites: "NetCDF Users Guide 4.1.1, appendix B",
  fix: "Write _FillValue as a single value of the variable's own type.",
  *check({ variables }) {
    for (const variable of variables) {
      const fill = variable.attributes.get("_FillValue");
      if (!fill) continue;
      if (!isSameType(fill.type, variable.type)) yield wrongType(variable, fill);
      else if (fill.length !== 1 && !(isText(variable.type) && (fill.length === 0 || fill.type !== variable.type))) {
        yield wrongValue(variable.attr(fill.name), `it must be one value, not ${plural(fill.length, "value")}.`);
      }
    }
  },
});

export const netcdfjs = rule({
  id: "netcdf.netcdfjs",
  severity: "info",
  summary: "The library netcdfjs, on which web viewers are built, can open a classic header.",
  cites: "netcdfjs 4.0.0",
  fix: "Nothing, unless the file is meant for such a viewer: then write CDF-1 or CDF-2, and keep it under 4 GiB.",
  *check({ classic }) {
    if (classic?.layout?.overlaps.length !== 0 || wrongTypeCodes(classic.header).length > 0) return;
    const words = refusalOf(classic);
    if (words === undefined) return;
    yield {
      message: `This CDF-${classic.header.version} header is valid, but netcdfjs cannot open it (${words}), so web viewers built on it will fail.`,
    };
  },
});

/** The library needs 40 bytes of memory for each byte of text, so of a large header we test the one thing that it would refuse. */
function refusalOf({ header, headerBytes }: Classic): string | undefined {
  if (headerBytes.length > MiB && header.version < 5)
    return header.entries.some(({ begin }) => begin >= 2 ** 32) ? "offsets larger than 4GB not supported" : undefined;
  try {
    new NetCDFReader(headerBytes);
    return undefined;
  } catch (error) {
    return messageOf(error).replace(/^Not a valid NetCDF v3\.x file: /, "");
  }
}
