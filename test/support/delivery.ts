// A series of monthly netCDF files, and manifests for any files.
import { createHash } from "node:crypto";
import { cdf1 } from "../formats/netcdf/build.ts";

export const nameOf = (month) => `tas_2001${String(month).padStart(2, "0")}.nc`;

/** Its last bytes are data, which no rule reads. */
export const monthly = (month, ...amendments) =>
  cdf1(
    `/ Conventions="CF-1.8" title="Air" history="made"; time = 1; bounds = 2; lat = 2
    double time(time) standard_name="time" units="days since 2001-01-01" calendar="360_day" bounds="edges" : ${month * 30 - 15}
    double edges(time, bounds) : ${month * 30 - 30} ${month * 30}
    double lat(lat) standard_name="latitude" units="degrees_north" axis="Y" : 10 20
    float tas(time, lat) standard_name="air_temperature" units="K" : 280 281`,
    ...amendments,
  );

/** The files of these months, by name. */
export const months = (...all) => Object.fromEntries(all.map((month) => [nameOf(month), monthly(month)]));

export const digestOf = (bytes, algorithm = "sha256") => createHash(algorithm).update(bytes).digest("hex");

export const manifestOf = (files, algorithm) =>
  Object.entries(files)
    .map(([name, bytes]) => `${digestOf(bytes, algorithm)}  ${name}\n`)
    .join("");

export const flipped = (bytes) => Buffer.from(bytes.map((byte, at) => (at === bytes.length - 1 ? byte ^ 1 : byte)));

export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [folder + name, bytes]));

/** The errors and warnings of a set's verdict, as "RULE FILE". */
export const faultsOf = ({ findings }) =>
  findings.filter(({ severity }) => severity !== "info").map(({ rule, where }) => `${rule} ${where.file ?? ""}`.trim());
