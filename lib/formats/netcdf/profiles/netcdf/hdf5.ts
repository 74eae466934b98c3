import { at } from "../../../../engine/place.ts";
import { quoted } from "../../../../util/words.ts";
import { filterName, isUniversal } from "../../hdf5/filters.ts";
import type { Omission } from "../../hdf5/protocol.ts";
import { about, named, rule } from "../../rule.ts";

const SUPERBLOCK = "HDF5 File Format Specification 3.0, section II.A";
const NETCDF_4 = "NetCDF Users Guide 4.1.1, appendix C.3";
const DAMAGED = "The file is damaged. Compare its checksum with the original's, and send or write it again.";

const placeOf = ({ path, attribute }: Omission) => ({ where: { path, attribute } });
const objectOf = ({ path, attribute }: Omission) =>
  attribute === undefined ? `\`${path}\`` : `the attribute \`${attribute}\` of \`${path}\``;

export const superblock = rule({
  id: "netcdf.hdf5-superblock",
  severity: "error",
  summary: "The HDF5 superblock has a known version, possible sizes and the right checksum.",
  cites: SUPERBLOCK,
  fix: DAMAGED,
  check: ({ parseFaults }) => parseFaults.of("netcdf.hdf5-superblock"),
});

export const openFlag = rule({
  id: "netcdf.hdf5-open-flag",
  severity: "warning",
  summary: "The HDF5 superblock does not mark the file as open for writing.",
  cites: SUPERBLOCK,
  fix: "Let the writer close the file, and copy it then. If the writer crashed, check the data and run `h5clear -s`.",
  *check({ hdf5 }) {
    if (!hdf5?.superblock.isOpenForWriting) return;
    yield {
      message:
        "The file is marked as open for writing: it was copied while open, or its writer crashed. HDF5 refuses to open it as it is.",
    };
  },
});

export const structure = rule({
  id: "netcdf.hdf5-structure",
  severity: "error",
  summary: "HDF5 can open every group, dataset and attribute, and the groups form a tree.",
  cites: NETCDF_4,
  fix: DAMAGED,
  *check({ hdf5, parseFaults }) {
    yield* parseFaults.of("netcdf.hdf5-structure");
    for (const each of hdf5?.omissions ?? []) {
      const [place, object, { kind, detail }] = [placeOf(each), objectOf(each), each];
      if (kind === "unreadable") yield at(place, `HDF5 cannot open ${object}: ${detail}.`);
      if (kind === "cycle")
        yield at(place, `The group ${object} is a link back to \`${detail}\`, so the groups form a cycle.`);
    }
  },
});

export const model = rule({
  id: "netcdf.hdf5-model",
  severity: "warning",
  summary:
    "The file uses only what netCDF can show: no external links, no references, and a dimension scale on every axis.",
  cites: NETCDF_4,
  fix: "Write the file with a netCDF library, or attach dimension scales and store the data in the file itself.",
  *check({ hdf5, variables }) {
    if (!hdf5) return;
    for (const each of hdf5.omissions) {
      const [place, object, { kind, detail = "" }] = [placeOf(each), objectOf(each), each];
      if (kind === "external")
        yield at(place, `${object} is a link to another file, ${quoted(detail)}. It was not followed.`);
      if (kind === "dangling") yield at(place, `${object} is a link that leads to nothing.`);
      if (kind === "reference") yield at(place, `There are HDF5 references in ${object}, which netCDF cannot show.`);
    }
    const unscaled = variables.filter(({ dimensions }) => dimensions.some((each) => hdf5.phonyDimensions?.has(each)));
    const message = `There are no dimension scales on ${named(unscaled, 10)}, so netCDF makes up dimensions named phony_dim_N.`;
    if (unscaled[0]) yield at(unscaled[0], message, { count: unscaled.length });
  },
});

export const filter = rule({
  id: "netcdf.hdf5-filter",
  severity: "warning",
  summary: "Data are filtered only with deflate, shuffle and Fletcher-32, which every reader has.",
  cites: NETCDF_4,
  fix: "Compress with deflate, as `nccopy -F none -d 4 -s` does.",
  *check({ variables }) {
    for (const variable of variables) {
      for (const each of variable.filters ?? []) {
        if (!isUniversal(each))
          yield about(
            variable,
            `is stored with the filter ${filterName(each)} (id ${each.id}), which many readers lack.`,
          );
      }
    }
  },
});

export const data = rule({
  id: "netcdf.hdf5-data",
  severity: "error",
  tier: "deep",
  partial: true,
  summary: "Every chunk inflates and passes its checksum.",
  cites: NETCDF_4,
  fix: DAMAGED,
  applies: ({ hdf5 }) => hdf5 !== undefined,
  check: ({ parseFaults }) => parseFaults.of("netcdf.hdf5-data"),
});
