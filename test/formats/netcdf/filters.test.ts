import { describe, expect, test } from "vitest";
import { FILTERS, withPlugins } from "../../support/compressed.ts";
import { faultsOf, judge } from "../../support/judge.ts";
import { netcdf4, patched } from "./build.ts";

const hours = Array.from({ length: 200 }, (_, hour) => hour).join(" ");

describe.each(Object.entries(FILTERS))("chunks in %s", (_, { id, magic }) => {
  async function made() {
    await withPlugins();
    const storage = { time: { chunks: [200], compression: id, compression_opts: [1] } };
    return netcdf4(`time = 200; double time(time) units="hours since 2024-01-01" : ${hours}`, { storage });
  }

  test.each(["header", "deep"])("are read at %s depth", async (depth) => {
    const { verdict, metadata } = await judge(await made(), { name: "a.nc", depth });
    expect(faultsOf(verdict)).toEqual(["netcdf.hdf5-filter"]);
    expect(metadata.summary.time).toMatchObject({ start: "2024-01-01T00:00:00", end: "2024-01-09T07:00:00" });
  });

  test("that are damaged are an error, and give no time", async () => {
    const file = await made();
    const { verdict, metadata } = await judge(patched(file, file.indexOf(magic) + 7, Array(12).fill(255)), {
      name: "a.nc",
    });
    expect(verdict.findings[0]).toMatchObject({ rule: "netcdf.hdf5-data", where: { variable: "time" } });
    expect(metadata.summary.time).toBeNull();
  });
});
