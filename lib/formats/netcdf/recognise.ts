import type { Signature } from "../../engine/format.ts";

export const HDF5_SIGNATURE = "\x89HDF\r\n\x1a\n";

export const netcdf: Signature = {
  id: "netcdf",
  title: "netCDF",
  profiles: ["netcdf", "cf", "acdd", "oco", "obs4mips"],
  // An HDF5 signature behind a user block is left to the reader, which looks for it once the name has chosen the format.
  endings: [".nc", ".nc3", ".nc4", ".netcdf"],
  fileOptions: { "cf.standard-name-table": "file" },
  recognise({ head }) {
    const start = head.toString("latin1", 0, HDF5_SIGNATURE.length);
    if (start === HDF5_SIGNATURE || /^CDF[\x01\x02\x05]/.test(start)) return "certain";
    return /^CDF[\x00-\x08]/.test(start) ? "probable" : undefined;
  },
};
