import { at, INFO, unlessOneOf } from "../../../../engine/place.ts";
import { single } from "../../../shared/single.ts";
import { MINI_HEADER, type XasFile } from "../../model.ts";
import { DECODERS } from "../../numbers.ts";
import { about, ofKind, REPORT, rule, should } from "./rule.ts";

const AXIS_UNITS = ["PIXELS", "ARCSEC", "ENERGY", "RISETIME", "PHOTON INDEX", "N H"];

const isImage = ofKind("INT", "FLO", "MAT");
/** By the magic number, so that a wrong BITPIX is one finding. */
const pixelBytes = ({ kind }: XasFile) => (kind === "INT" ? 2 : 4);
const isHistogram = ({ keywords }: XasFile) => keywords.get("ASSOCMAT") !== undefined;

export const imageGeometry = rule({
  id: "xas.image-geometry",
  severity: "error",
  summary: "A record is one row of the image, and there is one for each row of each plane.",
  cites: `${REPORT}, sections 3.2.1 and 5.2`,
  fix: "Make NAXIS1, NAXIS2 and NAXIS3 describe the data records.",
  applies: isImage,
  *check(file) {
    const { keywords, layout, system } = file;
    const width = keywords.integer("NAXIS1");
    const row = (width ?? 0) * pixelBytes(file);
    // Issue 1.0 had no record shorter than the mini-header.
    const isPadded = system === "   " && row > 0 && row < MINI_HEADER && layout.reclen === MINI_HEADER;
    if (width !== undefined && row !== layout.reclen && !isPadded)
      yield about(
        keywords,
        "NAXIS1",
        `NAXIS1 = ${width} pixels of ${pixelBytes(file)} bytes make a row of ${row}, but RECLEN = ${layout.reclen}.`,
      );
    const [rows, planes] = ["NAXIS2", "NAXIS3"].map((name) => (keywords.get(name) ? keywords.integer(name) : 1));
    if (rows === undefined || planes === undefined || (file.kind === "MAT" && !keywords.get("NAXIS2"))) return;
    if (rows * planes !== layout.datasize || rows < 0)
      yield about(
        keywords,
        "NAXIS2",
        `NAXIS2 = ${rows} and NAXIS3 = ${planes} (each 1 if absent) do not give the ${layout.datasize} records of DATASIZE.`,
      );
  },
});

export const imageDiscouraged = rule({
  id: "xas.image-discouraged",
  severity: "warning",
  summary: "An image is one plane of REAL*4 pixels.",
  cites: `${REPORT}, section 5.2`,
  fix: "Write REAL*4 pixels, one image to a file, and leave NAXIS3 out.",
  applies: isImage,
  *check({ kind, keywords }) {
    const planes = keywords.integer("NAXIS3");
    if (kind === "INT")
      yield { message: "The image has INTEGER*2 pixels, which XAS programs need not support.", where: { offset: 8 } };
    if (planes === 1) yield about(keywords, "NAXIS3", "NAXIS3 = 1, but the keyword is only for a stack of images.");
    else if (planes)
      yield about(
        keywords,
        "NAXIS3",
        `NAXIS3 = ${planes} makes a stack of images, which is allowed but not encouraged.`,
        INFO,
      );
  },
});

export const imageUnits = rule({
  id: "xas.image-units",
  severity: "info",
  summary: "The units of an image are listed ones.",
  cites: `${REPORT}, table 3.5`,
  fix: "Nothing if no listed unit fits: the list is open.",
  applies: (file) => ofKind("INT", "FLO")(file) && !isHistogram(file),
  *check({ keywords }) {
    for (const [name, known] of [
      ["BUNIT", ["COUNTS", "COUNTS/S", "CTS/S", "CHISQUARE"]],
      ["CTYPE1", AXIS_UNITS],
      ["CTYPE2", AXIS_UNITS],
    ] as const) {
      const [each, word] = [keywords.get(name), keywords.word(name)];
      if (each && word && !known.some((one) => one === word))
        yield at(each, `${each.quote} is none of the listed ${known.join(", ")}.`);
    }
  },
});

export const imageRange = rule({
  id: "xas.image-range",
  severity: "warning",
  tier: "deep",
  summary: "DATAMIN and DATAMAX bound the pixels.",
  cites: `${REPORT}, table 3.3`,
  fix: "Work both out again from the pixels.",
  applies: (file) =>
    isImage(file) && (file.keywords.number("DATAMIN") ?? file.keywords.number("DATAMAX")) !== undefined,
  *watch(file, report) {
    const { keywords, layout } = file;
    const [length, width] = [pixelBytes(file), keywords.integer("NAXIS1") ?? 0];
    if (layout.reclen % length !== 0) return;
    const perRecord = layout.reclen / length;
    const decode = DECODERS[file.encoding][length === 2 ? "I*2" : "R*4"];
    const range = { least: Number.POSITIVE_INFINITY, most: Number.NEGATIVE_INFINITY };
    yield {
      length,
      piece(bytes, offset, index) {
        const value = decode(bytes, offset);
        if (value < range.least && index % perRecord < width) range.least = value;
        if (value > range.most && index % perRecord < width) range.most = value;
      },
      end() {
        const [least, most] = [keywords.number("DATAMIN"), keywords.number("DATAMAX")];
        if (least !== undefined && range.least < Math.fround(least))
          report(about(keywords, "DATAMIN", `DATAMIN = ${least}, but the least pixel is ${single(range.least)}.`));
        if (most !== undefined && range.most > Math.fround(most))
          report(about(keywords, "DATAMAX", `DATAMAX = ${most}, but the greatest pixel is ${single(range.most)}.`));
      },
    };
  },
});

export const matrixKeywords = rule({
  id: "xas.matrix-keywords",
  severity: "warning",
  summary: "A response matrix has its listed units and axes, and names its histogram if its energies are uneven.",
  cites: `${REPORT}, table 3.6`,
  fix: "Write the listed value, and REFHISTO if CDELT1 is 0.",
  applies: ofKind("MAT"),
  *check({ keywords }) {
    const listed = {
      BUNIT: ["CM2*KEV"],
      CTYPE1: ["ENERGY"],
      CTYPE2: ["PHA CHANNELS", "BINS"],
      CRPIX1: [1],
      CRPIX2: [1],
    };
    for (const [name, values] of Object.entries(listed))
      yield* unlessOneOf(keywords.choice(name), values, should(" in a response matrix"));
    if (keywords.number("CDELT1") === 0 && !keywords.text("REFHISTO"))
      yield about(
        keywords,
        "REFHISTO",
        "CDELT1 = 0 marks an uneven energy grid, but no REFHISTO names the histogram that holds it.",
      );
  },
});

export const matrixHistogram = rule({
  id: "xas.matrix-histogram",
  severity: "warning",
  summary: "The histogram of a matrix is one row of REAL*4 energies in keV.",
  cites: `${REPORT}, table 5.7`,
  fix: "Write a FLO image with NAXIS2 = 1, BUNIT = KEV and CTYPE1 = ENERGY BINS.",
  applies: isHistogram,
  *check({ keywords, type }) {
    if (type !== "FLO")
      yield about(
        keywords,
        "ASSOCMAT",
        `ASSOCMAT marks the histogram of a matrix, which should be of the data type FLO, not ${type}.`,
      );
    const listed = { NAXIS2: [1], BUNIT: ["KEV"], CTYPE1: ["ENERGY BINS"] };
    for (const [name, values] of Object.entries(listed))
      yield* unlessOneOf(keywords.choice(name), values, should(" in the histogram of a matrix"));
  },
});
