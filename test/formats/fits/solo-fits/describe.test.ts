import { expect, test } from "vitest";
import { faultsOf, judge } from "../../../support/judge.ts";
import { image } from "../build.ts";
import { sample } from "./samples.ts";

const near = (position) => position.map((value) => expect.closeTo(value, 6));
const profilesOf = async (file, name) => (await judge(file, { name })).verdict.profiles.map(({ id }) => id);

test("the sidecar gives the mission, the instrument, the time span and the field of view", async () => {
  const { file, name } = sample({ WAVELNTH: 304 });
  const { verdict, metadata } = await judge(file, { name });
  expect(faultsOf(verdict).filter((rule) => rule.startsWith("solo-fits."))).toEqual([]);
  expect(metadata.summary).toMatchObject({
    title: "solo_L2_eui-fsi304_20220331T085922_V04",
    mission: "Solar Orbiter",
    instrument: "EUI/FSI",
    time: { start: "2022-03-31T08:59:22.500", end: "2022-03-31T08:59:32.500", scale: "UTC" },
    extent: {
      system: "helioprojective",
      center: near([0.1, 0]),
      corners: [
        [0.09, -0.01],
        [0.11, -0.01],
        [0.11, 0.01],
        [0.09, 0.01],
      ].map(near),
    },
  });
  expect(metadata.conventions["solo-fits"]).toMatchObject({
    level: "L2",
    descriptor: "eui-fsi304",
    version: "04",
    wavelengthAngstrom: { characteristic: 304 },
    campaign: { types: ["LS4"] },
    observer: { longitude: 100, latitude: 2, distanceMetres: 6e10 },
  });
});

test("a file claims the profile by its name, its observatory or its telescope", async () => {
  for (const name of ["SOLO_l2_x.fits", "solo_eui-fsi304.fits", "solo_x_y_20220331T085922_V01.fits"])
    expect(await profilesOf(image(), name)).toContain("solo-fits");
  expect(await profilesOf(image({ OBSRVTRY: "SOLAR ORBITER" }), "a.fits")).toContain("solo-fits");
  expect(await profilesOf(image({ FILENAME: "solo_L2_x.fits" }), "a.fits")).toContain("solo-fits");
  expect(await profilesOf(image(), "solo_m31_light_001.fits")).not.toContain("solo-fits");
  expect(await profilesOf(image({ OBSRVTRY: "Solar Orbiter" }), "a.fits")).toContain("solo-fits");
  expect(await profilesOf(image({ TELESCOP: "SOLO/PHI" }), "a.fits")).toContain("solo-fits");
  expect(await profilesOf(image({ TELESCOP: "SOLOMON" }), "solomon.fits")).not.toContain("solo-fits");
});
