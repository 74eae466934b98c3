import { WARNING } from "../../../../engine/place.ts";
import { listed } from "../../../../util/words.ts";
import { wrongOrAbsent } from "../../conventions/faults.ts";
import {
  missingAxis,
  REQUIRED_AXES,
  stokesCodes,
  stokesName,
  unlessAxis,
  unlessComplexFirst,
  unlessCounting,
  unlessStokesShape,
} from "../../conventions/interferometry.ts";
import { tablesNamed } from "../../conventions/table.ts";
import { eachOf, rule } from "../../rule.ts";
import { MEMO, visibilitiesOf } from "./model.ts";

const cites = `${MEMO}, section 3.1.1`;

export const axisMissing = rule({
  id: "aips.axis-missing",
  severity: "error",
  summary: "The visibilities have the axes COMPLEX, STOKES, FREQ, RA and DEC, once each, and may have IF.",
  cites: `${cites} and table 3`,
  fix: "Give the visibilities each of these axes, with length 1 if need be, and name it in CTYPEn (mCTYPn in a table).",
  check: eachOf(visibilitiesOf, function* ({ hdu, axes, axis }) {
    if (!axes) return;
    for (const name of REQUIRED_AXES) if (!axis(name)) yield missingAxis(hdu, name, axes);
    for (const each of axes) {
      const { name, keywords, position } = each;
      if (name !== "IF" && !REQUIRED_AXES.includes(name)) {
        const rest = `so axis ${position} of the visibilities is none of ${listed([...REQUIRED_AXES, "IF"])}`;
        yield wrongOrAbsent(hdu, keywords.type, rest, WARNING);
      } else if (axis(name) !== each) {
        yield wrongOrAbsent(
          hdu,
          keywords.type,
          `but ${axis(name)?.keywords.type} already names the ${name} axis`,
          name === "IF" ? WARNING : undefined,
        );
      }
    }
  }),
});

export const axisComplex = rule({
  id: "aips.axis-complex",
  severity: "error",
  summary: "COMPLEX is the first axis, and has length 2 or 3.",
  cites,
  fix: "Store the real part, the imaginary part and the weight of each value side by side, as the first axis.",
  *check(file) {
    for (const { axis } of visibilitiesOf(file)) yield* unlessComplexFirst(axis("COMPLEX"));
  },
});

export const axisStokes = rule({
  id: "aips.axis-stokes",
  severity: "error",
  summary: "The STOKES axis has 1 to 4 Stokes codes, and reference pixel 1.",
  cites,
  fix: "Give the first product's code at pixel 1: 1 to 4 for I, Q, U, V; -1 to -4 for RR, LL, RL, LR; -5 to -8 for XX, YY, XY, YX.",
  check: eachOf(visibilitiesOf, function* ({ hdu, axis }) {
    const stokes = axis("STOKES");
    yield* unlessStokesShape(stokes);
    const codes = stokesCodes(stokes);
    if (stokes && !codes.every(stokesName)) {
      const rest = `and with ${stokes.keywords.step} the STOKES axis holds ${listed(codes)}, but the codes are 1 to 4 and -1 to -8`;
      yield wrongOrAbsent(hdu, stokes.keywords.value, rest, WARNING);
    }
  }),
});

export const axisUnitValues = rule({
  id: "aips.axis-unit-values",
  severity: "warning",
  summary: "The reference value, the reference pixel and the increment of COMPLEX and IF are 1.",
  cites,
  fix: "Set the keyword to 1.0.",
  *check(file) {
    for (const { axis } of visibilitiesOf(file))
      for (const name of ["COMPLEX", "IF"]) yield* unlessCounting(axis(name));
  },
});

export const axisFreq = rule({
  id: "aips.axis-freq",
  severity: "warning",
  summary: "The FREQ axis has a positive reference value and an increment other than 0.",
  cites,
  fix: "Give the reference frequency and the channel spacing, in Hz.",
  check: eachOf(visibilitiesOf, function* ({ axis }) {
    yield* unlessAxis(axis("FREQ"), "value", "a frequency above 0", (value) => value > 0);
    yield* unlessAxis(axis("FREQ"), "step", "the spacing of the channels", (step) => step !== 0);
  }),
});

export const axisPosition = rule({
  id: "aips.axis-position",
  severity: "error",
  summary: "RA and DEC have length 1, and hold the position of the one source, or 0 if there are several.",
  cites,
  fix: "Give the phase centre in degrees for one source. For several, give 0 here and their positions in AIPS SU.",
  *check(file) {
    const sources = tablesNamed(file, "AIPS SU")[0]?.hdu.rowCount ?? 0;
    for (const { table, axis } of visibilitiesOf(file)) {
      const hasSeveral = table.column("SOURCE") && sources > 1;
      for (const name of ["RA", "DEC"]) {
        yield* unlessAxis(axis(name), "length", "1", 1);
        if (hasSeveral) yield* unlessAxis(axis(name), "value", `0 (for the ${sources} sources of AIPS SU)`, 0);
      }
      if (!hasSeveral) yield* unlessAxis(axis("DEC"), "value", "-90 to 90 degrees", (value) => Math.abs(value) <= 90);
    }
  },
});
