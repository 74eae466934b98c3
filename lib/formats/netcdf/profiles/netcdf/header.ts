import { NetCDFReader } from "netcdfjs";
import { messageOf } from "../../../../util/errors.ts";
import { plural } from "../../../../util/words.ts";
import { about, but, named, rule } from "../../rule.ts";
import { isText } from "../../types.ts";
import { FILE_FORMAT, logged, WRITE_AGAIN } from "./rule.ts";

const NAMES = "NetCDF Users Guide 4.1.1, appendix C.1, note on names";

export const signature = logged({
  id: "netcdf.signature",
  severity: "error",
  tier: "header",
  summary: "The file starts with the signature of CDF-1, CDF-2, CDF-5 or HDF5.",
  cites: FILE_FORMAT,
  fix: "Send the netCDF file itself, in binary mode. If this is another format, give it that format's ending.",
});

export const headerTruncated = logged({
  id: "netcdf.header-truncated",
  severity: "error",
  tier: "header",
  summary: "The header ends inside the file, and no count asks for more than the file holds.",
  cites: FILE_FORMAT,
  fix: "Compare the size with the original's, and send the whole file again.",
});

export const listTag = logged({
  id: "netcdf.list-tag",
  severity: "error",
  tier: "header",
  summary: "The lists of dimensions, attributes and variables have their own tags.",
  cites: FILE_FORMAT,
  fix: WRITE_AGAIN,
});

export const count = logged({
  id: "netcdf.count",
  severity: "error",
  tier: "header",
  summary: "No count or length in the header is negative.",
  cites: FILE_FORMAT,
  fix: WRITE_AGAIN,
});

export const type = logged({
  id: "netcdf.type",
  severity: "error",
  tier: "header",
  summary: "Every type code is one that the file's version has.",
  cites: FILE_FORMAT,
  fix: "Use byte, char, short, int, float or double. Unsigned and 64-bit integers need CDF-5 or netCDF-4.",
});

export const dimensionId = logged({
  id: "netcdf.dimension-id",
  severity: "error",
  tier: "header",
  summary: "A variable uses only dimensions that the file defines.",
  cites: FILE_FORMAT,
  fix: WRITE_AGAIN,
});

export const unlimitedCount = rule({
  id: "netcdf.unlimited-count",
  severity: "error",
  tier: "header",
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
  tier: "header",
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

export const nameSyntax = logged({
  id: "netcdf.name-syntax",
  severity: "error",
  tier: "header",
  summary:
    'Names are UTF-8, start with a letter, a digit or "_", hold no "/" or control character, and do not end in a blank.',
  cites: NAMES,
  fix: "Rename it, using letters, digits and underscores.",
});

export const nameDuplicate = logged({
  id: "netcdf.name-duplicate",
  severity: "error",
  tier: "header",
  summary: "No two dimensions, variables, or attributes of one owner share a name.",
  cites: "NetCDF Users Guide 4.1.1, section 2.1.2",
  fix: "Rename or remove one of the two: readers see only one of them.",
});

export const nameForm = logged({
  id: "netcdf.name-form",
  severity: "warning",
  tier: "header",
  summary: "Names are in Unicode form NFC, have at most 256 bytes, and hold no NUL.",
  cites: NAMES,
  fix: "Shorten the name if need be, and copy the file with `nccopy`, which writes names in the usual form.",
});

export const headerPadding = logged({
  id: "netcdf.header-padding",
  severity: "warning",
  tier: "header",
  summary: "Names and attribute values are padded with NUL bytes.",
  cites: FILE_FORMAT,
  fix: "Copy the file with `nccopy`. Most readers accept it as it is, but strict ones do not.",
});

export const fillValue = rule({
  id: "netcdf.fill-value",
  severity: "warning",
  tier: "header",
  summary: "_FillValue is one value of the variable's type.",
  cites: "NetCDF Users Guide 4.1.1, appendix B",
  fix: "Write _FillValue as a single value of the variable's own type.",
  *check({ variables }) {
    for (const variable of variables) {
      const fill = variable.attributes.get("_FillValue");
      if (!fill) continue;
      if (fill.type !== variable.type && !(isText(fill.type) && isText(variable.type))) {
        yield but(variable, fill.name, `it is of type ${fill.type} and the variable of type ${variable.type}.`);
      } else if (fill.length !== 1 && !(isText(variable.type) && (fill.length === 0 || fill.type !== variable.type))) {
        yield but(variable, fill.name, `it must be one value, not ${plural(fill.length, "value")}.`);
      }
    }
  },
});

export const netcdfjs = rule({
  id: "netcdf.netcdfjs",
  severity: "info",
  tier: "header",
  summary: "The library netcdfjs, on which web viewers are built, can open a classic header.",
  cites: "netcdfjs 4.0.0",
  fix: "Nothing, unless the file is meant for such a viewer: then write CDF-1 or CDF-2, and keep it under 4 GiB.",
  *check({ classic, log }) {
    if (classic?.layout?.overlaps.length !== 0 || log.has("netcdf.type")) return;
    try {
      new NetCDFReader(classic.headerBytes);
    } catch (error) {
      const words = messageOf(error).replace(/^Not a valid NetCDF v3\.x file: /, "");
      yield {
        message: `This CDF-${classic.version} header is valid, but netcdfjs cannot open it (${words}), so web viewers built on it will fail.`,
      };
    }
  },
});
