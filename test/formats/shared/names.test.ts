import { expect, test } from "vitest";
import { meantName } from "../../../lib/formats/shared/meant-name.ts";
import { axisNamed } from "../../../lib/formats/shared/text/names.ts";

test.each([
  ["latitude", "LAT GLAT GGLAT Lat_deg LAT527 aircraftLatitude GPS_LATITUDE Latitude(N)"],
  ["longitude", "lon TLON G_LONG LONGITUDE_LOW gpslon"],
  [undefined, "LATENCY flat relative LAT_ERROR MLAT Mag_Lat along LONG_WAVE jClONO2 lat_lon"],
])("the names of a %s", (axis, names) => {
  for (const name of names.split(" ")) expect(axisNamed(name), name).toBe(axis);
});

test.each([
  ["Epoch", "EPOCH", true],
  ["Epoc", "Epoch", true],
  ["ion_enregy", "ion_energy", true],
  ["B_x", "B_y", false],
  ["Epoch_1", "Epoch_2", false],
  ["flux_H", "flux_He", false],
  ["fluxx", "fluxy", false],
])("%s and %s", (written, known, isMeant) => {
  expect(meantName(written, [known])).toBe(isMeant ? ` Did you mean "${known}"?` : "");
});
