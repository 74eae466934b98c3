import { expect, test } from "vitest";
import { judgedSet } from "../../support/sets.ts";
import { image } from "./build.ts";

const MATRIX = image(
  { BUNIT: "CM2*KEV", CTYPE1: "ENERGY", CTYPE2: "BINS", CDELT1: 0, REFHISTO: "GRID" },
  { type: "MAT" },
);
const histogram = (NAXIS1) => image({ NAXIS1, NAXIS2: 1 });

test.each([
  [{ "grid.histo": histogram(8) }, undefined],
  [{ "grid.txt": "not checked" }, undefined],
  [{}, "the folder has no file of that name"],
  [{ "grid.histo": histogram(7) }, "grid.histo has 7 energies, and the matrix 8"],
  [{ "grid.image": image() }, "grid.image is no histogram"],
])("the histogram of a matrix is there and fits: %#", async (files, says) => {
  const { messages } = await judgedSet({ "mecs.mat": MATRIX, ...files });
  expect(messages.filter((each) => each.includes("REFHISTO"))).toEqual(says ? [expect.stringContaining(says)] : []);
});
