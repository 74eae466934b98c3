import { at, WARNING } from "../../../../engine/place.ts";
import { listed } from "../../../../util/words.ts";
import { noColumn } from "../../conventions/faults.ts";
import { missingUvw, mixedProjections, projectionOf, uvwColumns } from "../../conventions/interferometry.ts";
import { eachOf, rule } from "../../rule.ts";
import { dateParameters, MEMO, visibilitiesOf } from "./model.ts";

const cites = `${MEMO}, section 3.1.2 and table 4`;
const KNOWN =
  /^(UU|VV|WW|(_?DATE|BASELINE|ANTENNA[12]|SUBARRAY|SOURCE|FREQSEL|INTTIM|CORR-ID|GATEID|FILTER|WEIGHT|SCALE|VISIBILITIES)$)/i;

export const parameterMissing = rule({
  id: "aips.parameter-missing",
  severity: "error",
  summary: "Each visibility has UU, VV, WW, DATE, and either BASELINE or ANTENNA1 and ANTENNA2.",
  cites,
  fix: "Write the parameter with each visibility, and name it in PTYPEn (TTYPEn in a table).",
  check: eachOf(visibilitiesOf, function* ({ hdu, table }) {
    if (!hdu.size) return;
    yield* missingUvw(hdu);
    if (!table.column("DATE")) yield noColumn(hdu, "DATE", "which gives the Julian date of each visibility");
    if (!table.column("ANTENNA1") || !table.column("ANTENNA2")) {
      if (!table.column("BASELINE"))
        yield noColumn(hdu, "BASELINE", "nor both ANTENNA1 and ANTENNA2, to name the antennas");
    } else if (!table.column("SUBARRAY"))
      yield noColumn(hdu, "SUBARRAY", "which goes with ANTENNA1 and ANTENNA2", WARNING);
  }),
});

export const uvwSuffix = rule({
  id: "aips.uvw-suffix",
  severity: "error",
  summary: "UU, VV and WW name the same projection, SIN or NCP.",
  cites,
  fix: "Give all three the same suffix: none, ---SIN or ---NCP.",
  check: eachOf(visibilitiesOf, function* ({ hdu }) {
    const columns = uvwColumns(hdu);
    const mixed = mixedProjections(hdu, columns);
    if (mixed) yield mixed;
    else if (columns[0] && !["SIN", "NCP"].includes(projectionOf(columns[0]))) {
      yield at(hdu, `In ${hdu.label}, ${columns[0].label} names a projection that is neither SIN nor NCP.`, WARNING);
    }
  }),
});

export const datePair = rule({
  id: "aips.date-pair",
  severity: "warning",
  summary: "Random groups have two DATE parameters, which add up to the Julian date.",
  cites,
  fix: "Write the Julian date as two parameters named DATE: the day, and the fraction of the day.",
  check: eachOf(visibilitiesOf, function* (data) {
    const { hdu } = data;
    const { length } = dateParameters(data);
    if (hdu.kind !== "groups" || length === 0 || length === 2) return;
    yield at(
      hdu,
      `${hdu.label} has ${length === 1 ? "one DATE parameter" : `${length} DATE parameters`}, where AIPS adds up two to keep the precision of the time.`,
    );
  }),
});

export const baselineForms = rule({
  id: "aips.baseline-forms",
  severity: "warning",
  summary: "Antennas are named by BASELINE or by ANTENNA1 and ANTENNA2, and not by both.",
  cites,
  fix: "Keep one form. ANTENNA1, ANTENNA2 and SUBARRAY also serve for more than 255 antennas.",
  check: eachOf(visibilitiesOf, function* ({ hdu, table }) {
    if (!["BASELINE", "ANTENNA1", "ANTENNA2"].every((name) => table.column(name))) return;
    yield at(hdu, `${hdu.label} has BASELINE as well as ANTENNA1 and ANTENNA2. Only the latter two were checked.`);
  }),
});

export const parameterExtra = rule({
  id: "aips.parameter-extra",
  severity: "info",
  summary: "The visibilities have only the parameters that the memo defines.",
  cites,
  fix: "Nothing, if they are meant: readers may ignore them. Otherwise correct the spelling.",
  check: eachOf(visibilitiesOf, function* ({ hdu }) {
    const extra = hdu.columns.filter(({ name }) => !KNOWN.test(name ?? "")).map(({ label }) => label);
    if (extra.length > 0) yield at(hdu, `${hdu.label} has ${listed(extra)}, which AIPS Memo 117 does not define.`);
  }),
});
