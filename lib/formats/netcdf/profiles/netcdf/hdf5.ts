import { filterName, isUniversal } from "../../hdf5/filters.ts";
import { about, rule } from "../../rule.ts";
import { logged } from "./rule.ts";

const SUPERBLOCK = "HDF5 File Format Specification 3.0, section II.A";
const NETCDF_4 = "NetCDF Users Guide 4.1.1, appendix C.3";
const DAMAGED = "The file is damaged. Compare its checksum with the original's, and send or write it again.";

export const superblock = logged({
  id: "netcdf.hdf5-superblock",
  severity: "error",
  tier: "header",
  summary: "The HDF5 superblock has a known version, possible sizes and the right checksum.",
  cites: SUPERBLOCK,
  fix: DAMAGED,
});

export const openFlag = rule({
  id: "netcdf.hdf5-open-flag",
  severity: "warning",
  tier: "header",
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

export const structure = logged({
  id: "netcdf.hdf5-structure",
  severity: "error",
  tier: "header",
  summary: "HDF5 can open every group, dataset and attribute, and the groups form a tree.",
  cites: NETCDF_4,
  fix: DAMAGED,
});

export const model = logged({
  id: "netcdf.hdf5-model",
  severity: "warning",
  tier: "header",
  summary:
    "The file uses only what netCDF can show: no external links, no references, and a dimension scale on every axis.",
  cites: NETCDF_4,
  fix: "Write the file with a netCDF library, or attach dimension scales and store the data in the file itself.",
});

export const filter = rule({
  id: "netcdf.hdf5-filter",
  severity: "warning",
  tier: "header",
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

export const data = logged({
  id: "netcdf.hdf5-data",
  severity: "error",
  tier: "deep",
  partial: true,
  summary: "Every chunk inflates and passes its checksum.",
  cites: NETCDF_4,
  fix: DAMAGED,
  applies: ({ hdf5 }) => hdf5 !== undefined,
});
