import { image, numbers, patched, SUMS, summed } from "../formats/fits/build.ts";

export const GOOD = image({
  OBJECT: "Sun",
  TELESCOP: "SOHO",
  "DATE-OBS": "2026-03-01T12:00:00",
  EXPTIME: 7200,
  RA_OBJ: 10,
  DEC_OBJ: 20,
});
export const BAD = image({ BITPIX: -32, BLANK: -32768 });
export const DOUBTFUL = image({ EPOCH: 2000 });
export const SUMMED = summed(image(SUMS, numbers("I", [1, 2, 3, 4])));
/** SUMMED with one bit of its data flipped. */
export const ROTTEN = patched(SUMMED, 2881, "\x03");
