import { at, INFO } from "../../../../engine/place.ts";
import { gathered } from "../../../../util/lists.ts";
import { listed } from "../../../../util/words.ts";
import { type Card, numberOf } from "../../card.ts";
import { rule } from "../../rule.ts";
import { type Description, descriptionsOf } from "../../wcs/description.ts";
import { axesOf } from "../../wcs/keywords.ts";
import { withRoot } from "./prefilters.ts";

const cites = "FITS Standard 4.0, section 8.2";
/** For a matrix whose rows have been scaled to a greatest element of 1. */
const LEAST_DETERMINANT = 1e-12;

export const pcAndCd = rule({
  id: "fits-wcs.pc-and-cd",
  severity: "error",
  summary: "A description has a PC matrix or a CD matrix, and not both.",
  cites,
  fix: "Keep the one that is right. Readers differ on which of the two they use.",
  prefilter: withRoot("PC"),
  *check(file) {
    for (const description of descriptionsOf(file)) {
      const [pc, cd] = [description.modern("PC"), description.modern("CD")];
      if (pc && cd)
        yield at(
          cd,
          `${cd.keyword} and ${pc.keyword} are both present, but a description may have only one of the two matrices.`,
        );
    }
  },
});

export const crotaWithPc = rule({
  id: "fits-wcs.crota-with-pc",
  severity: "error",
  summary: "CROTA2 does not stand beside a PC matrix.",
  cites: "FITS Standard 4.0, section 8.1",
  fix: "Remove the CROTA card: the PC matrix holds the rotation.",
  prefilter: withRoot("PC"),
  *check(file) {
    for (const description of descriptionsOf(file)) {
      for (const card of rotationsBesidePc(description))
        yield at(card, `${card.quote} is not allowed beside ${description.modern("PC")?.keyword}, even when it is 0.`);
    }
  },
});

export const crota = rule({
  id: "fits-wcs.crota",
  severity: "warning",
  summary: "CROTAi, which is deprecated, is used only on the latitude axis, and without CD, PV and PS.",
  cites: `${cites} and table 22`,
  fix: "Express the rotation in a PC or CD matrix, and remove CROTAi.",
  prefilter: withRoot("CROTA"),
  *check(file) {
    for (const description of descriptionsOf(file)) {
      const rotations = description.indexed.filter(
        ({ root, card }) => root === "CROTA" && numberOf(card) !== undefined,
      );
      const first = rotations[0]?.card;
      if (!first || rotationsBesidePc(description).length > 0) continue;
      const turning =
        description.pair?.latitude.i ?? description.axes.find(({ name }) => /^(DEC|.LAT)$/.test(name))?.i ?? 2;
      const stray = rotations.find(({ i, card }) => i !== turning && card.value !== 0)?.card;
      const newer = description.indexed.find(({ root }) => root === "CD" || root === "PV" || root === "PS")?.card;
      if (stray) yield at(stray, `${stray.quote} is ignored: only CROTA${turning} rotates the image.`);
      else if (newer)
        yield at(
          first,
          `${first.keyword} stands beside ${newer.keyword}, which mixes the old way to describe coordinates with the new.`,
        );
      else yield at(first, `${first.keyword} is deprecated.`, INFO);
    }
  },
});

export const singular = rule({
  id: "fits-wcs.singular",
  severity: "error",
  summary: "The PC or CD matrix has an inverse.",
  cites,
  fix: "Correct the elements. Once one CDi_j is given, the absent ones are 0.",
  prefilter: withRoot("PC CD"),
  *check(file) {
    for (const description of descriptionsOf(file)) {
      const card = description.matrix[0]?.card;
      if (!card || !isReadable(description)) continue;
      const assumed = new Set(unscaledAxes(description));
      const used = gathered(description.matrix, axesOf).concat(
        description.hasCd ? description.celestial.map(({ i }) => i) : [],
      );
      const axes = [...new Set(used)]
        .filter((i) => !assumed.has(i) && i <= description.axisCount)
        .sort((one, other) => one - other);
      const rows = axes.map((i) => axes.map((j) => description.element(i, j)));
      const empty = axes[rows.findIndex((row) => row.every((element) => element === 0))];
      if (!empty && !(Math.abs(scaledDeterminant(rows)) < LEAST_DETERMINANT)) continue;
      const root = description.hasCd ? "CD" : "PC";
      const cause = empty
        ? `${listed(axes.map((j) => description.keyword(root, empty, j)))} ${axes.length > 1 ? "are all" : "is"} 0 or absent`
        : `its rows depend on one another (${listed(
            description.matrix.map((entry) => entry.card.quote),
            "and",
            9,
          )})`;
      yield at(card, `The ${root} matrix of ${description.label} has no inverse: ${cause}.`);
    }
  },
});

export const cdMissingAxis = rule({
  id: "fits-wcs.cd-missing-axis",
  severity: "warning",
  summary: "A CD matrix has an element for every axis.",
  cites,
  fix: "Add the diagonal element, with the step along that axis. CDELTi is ignored beside a CD matrix.",
  prefilter: withRoot("CD"),
  *check(file) {
    for (const description of descriptionsOf(file)) {
      const keywords = isReadable(description)
        ? unscaledAxes(description).map((i) => description.keyword("CD", i, i))
        : [];
      if (keywords.length === 0) continue;
      const message = `The CD matrix of ${description.label} has no value other than 0 for ${listed(keywords)}, so readers must guess a step of 1.`;
      yield { message, where: { hdu: description.hdu.index, keyword: keywords[0] } };
    }
  },
});

export const matrixForm = rule({
  id: "fits-wcs.matrix-form",
  severity: "info",
  summary: "The PC matrix is close to the identity: it neither swaps nor flips axes.",
  cites: "Greisen & Calabretta (1996), section 2.1",
  fix: "Nothing is wrong with the coordinates. For old readers, put signs in CDELTi and order the axes so that the diagonal dominates.",
  prefilter: withRoot("PC"),
  *check(file) {
    for (const description of descriptionsOf(file)) {
      for (const { card, i = 0, j } of description.hasCd ? [] : description.matrix) {
        const value = numberOf(card) ?? 0;
        if (i === j ? value >= 0 : !(Math.abs(value) > Math.abs(description.element(i, i)))) continue;
        yield at(
          card,
          `${card.quote} ${i === j ? "is negative, so the matrix flips" : "outweighs the diagonal, so the matrix turns or swaps"} axes.`,
        );
        break;
      }
    }
  },
});

function rotationsBesidePc(description: Description): Card[] {
  if (!description.modern("PC")) return [];
  return [...new Set([2, description.pair?.latitude.i ?? 2])].flatMap((i) => description.card("CROTA", i) ?? []);
}

function isReadable({ matrix, hasPcAndCd }: Description): boolean {
  return !hasPcAndCd && matrix.every(({ card }) => numberOf(card) !== undefined);
}

/** The axes, other than celestial ones, of which a CD matrix says nothing. */
function unscaledAxes({ hasCd, matrix, celestial, axisCount, hdu }: Description): number[] {
  if (!hasCd) return [];
  const isScaled = (axis: number) =>
    celestial.some(({ i }) => i === axis) ||
    matrix.some(({ i, j, card }) => (i === axis || j === axis) && card.value !== 0);
  const axes: number[] = [];
  for (let i = hdu.kind === "groups" ? 2 : 1; i <= axisCount; i++) if (!isScaled(i)) axes.push(i);
  return axes;
}

/** By elimination, after each row has been divided by its greatest element. The sign is not kept. */
function scaledDeterminant(matrix: readonly (readonly number[])[]): number {
  let rows = matrix.map((row) => {
    const greatest = Math.max(...row.map(Math.abs));
    return row.map((element) => element / greatest);
  });
  let determinant = 1;
  for (let column = 0; column < matrix.length && determinant !== 0; column++) {
    const lead = (row: readonly number[]) => row[column] as number;
    const pivot = rows.reduce((best, row) => (Math.abs(lead(row)) > Math.abs(lead(best)) ? row : best));
    determinant *= lead(pivot);
    rows = rows
      .filter((row) => row !== pivot)
      .map((row) =>
        lead(row) === 0 ? row : row.map((element, at) => element - (lead(row) / lead(pivot)) * (pivot[at] as number)),
      );
  }
  return determinant;
}
