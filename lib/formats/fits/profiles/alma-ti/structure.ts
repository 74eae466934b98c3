import { at, INFO, WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { groupedBy } from "../../../../util/lists.ts";
import { listed, plural } from "../../../../util/words.ts";
import { numberOf } from "../../card.ts";
import {
  codeOf,
  noColumn,
  noKeyword,
  unlessCode,
  unlessCutShort,
  unlessInOrder,
  valued,
  wrong,
  wrongOrAbsent,
} from "../../conventions/faults.ts";
import { parseDate } from "../../dates.ts";
import { eachOf, rule } from "../../rule.ts";
import { ALMA_COMMON } from "../../table-definitions/alma-ti.ts";
import { DATA_KINDS, DOCUMENT, definedIn, KINDS, type Observation, observationsOf, SUFFIX } from "./model.ts";

const TELESCOPES = ["VTXEIE", "VTX", "EIE", "MSB"].map((name) => name + SUFFIX);
const SHARED = ["SCAN-NUM", "DATE-OBS", "NO_ANT", "NO_BAND", "NO_FEED", "NO_POL", "NO_SIDE"];

export const structure = rule({
  id: "alma-ti.structure",
  severity: "error",
  summary:
    "Each observation has one DATAPAR, one CALIBR and one MONITOR table, and each table belongs to an observation.",
  cites: `${DOCUMENT}, section 3`,
  fix: "Write each observation with these tables, and the same OBS-NUM in all of them.",
  *check(file) {
    const { observations, orphans } = observationsOf(file);
    if (observations.length === 0) {
      yield* unlessCutShort(file, [
        { message: "The file has no binary table DATAPAR-ALMATI, and so no observation.", missing: "DATAPAR-ALMATI" },
      ]);
      return;
    }
    yield* unlessCutShort(
      file,
      orphans.map(({ hdu }) => wrongOrAbsent(hdu, "OBS-NUM", "but no DATAPAR-ALMATI table has that number")),
    );
    for (const observation of observations) {
      const { hdu } = observation.datapar;
      for (const kind of ["CALIBR", "MONITOR"] as const) {
        const { length } = observation.tables(kind);
        if (length === 1) continue;
        const fault = at(
          hdu,
          `The observation of ${hdu.label} has ${length === 0 ? `no ${kind}${SUFFIX} table` : `${length} ${kind}${SUFFIX} tables`}, where one is expected.`,
          kind === "MONITOR" ? WARNING : undefined,
        );
        yield* length === 0 ? unlessCutShort(file, [fault]) : [fault];
      }
    }
  },
});

export const primary = rule({
  id: "alma-ti.primary",
  severity: "warning",
  summary: "The primary HDU has no data, and names the origin, the creator and one of the test telescopes.",
  cites: `${DOCUMENT}, section 4`,
  fix: "Write a primary header without data, with ORIGIN, CREATOR and TELESCOP.",
  *check({ primary: hdu }) {
    if (!hdu) return;
    if (hdu.size?.bytes) yield at(hdu, "The primary HDU holds data, but all data belong in the tables.");
    for (const keyword of ["ORIGIN", "CREATOR", "TELESCOP"])
      if (!valued(hdu, keyword)) yield noKeyword(hdu, keyword, "which the primary header should have");
    yield* unlessCode(hdu, "TELESCOP", TELESCOPES);
  },
});

export const tableOrder = rule({
  id: "alma-ti.table-order",
  severity: "info",
  summary: `The tables of an observation come in the order ${KINDS.join(", ")}.`,
  cites: `${DOCUMENT}, section 3`,
  fix: "Write the tables in that order.",
  *check(file) {
    for (const { datapar, others } of observationsOf(file).observations) {
      const tables = [datapar, ...others].sort((one, other) => one.hdu.index - other.hdu.index);
      yield* unlessInOrder(tables, (name) => KINDS.findIndex((kind) => name === kind + SUFFIX));
    }
  },
});

export const commonKeywords = rule({
  id: "alma-ti.common-keywords",
  severity: "error",
  summary: "Every table has TABLEREV, SCAN-NUM, OBS-NUM and DATE-OBS.",
  cites: `${DOCUMENT}, section 3`,
  fix: "Add the keyword. SCAN-NUM, OBS-NUM and DATE-OBS are those of the observation's DATAPAR table.",
  check: eachOf(definedIn, function* ({ hdu }) {
    for (const keyword of Object.keys(ALMA_COMMON))
      if (!valued(hdu, keyword)) yield noKeyword(hdu, keyword, "which every ALMA-TI table must have");
  }),
});

export const observationDiffers = rule({
  id: "alma-ti.observation-differs",
  severity: "error",
  summary: "SCAN-NUM, DATE-OBS and the counts are the same in all tables of an observation.",
  cites: `${DOCUMENT}, section 3`,
  fix: "Copy the value from the observation's DATAPAR table. Write DATE-OBS as 'YYYY-MM-DDThh:mm:ss'.",
  *check(file) {
    for (const { datapar, others } of observationsOf(file).observations) {
      const date = datapar.hdu.text("DATE-OBS");
      if (date && (date.includes("/") || !parseDate(date)))
        yield wrongOrAbsent(datapar.hdu, "DATE-OBS", "where an ISO 8601 date is expected", WARNING);
      for (const due of datapar.hdu.present(SHARED)) {
        const read = due.keyword === "DATE-OBS" ? codeOf : numberOf;
        for (const { hdu } of read(due) === undefined ? [] : others) {
          const card = hdu.card(due.keyword);
          if (!card || (read(card) ?? read(due)) === read(due)) continue;
          yield wrong(
            hdu,
            card,
            `but its observation, ${datapar.hdu.label}, has ${due.quote}`,
            due.keyword.startsWith("NO_") ? WARNING : undefined,
          );
        }
      }
    }
  },
});

export const observationNumber = rule({
  id: "alma-ti.observation-number",
  severity: "error",
  summary: "OBS-NUM starts at 1, and rises from each observation to the next.",
  cites: `${DOCUMENT}, section 5.2`,
  fix: "Number the observations through the whole file. Do not start again with each scan.",
  *check(file) {
    const hdus = observationsOf(file).observations.map(({ datapar }) => datapar.hdu);
    for (const [n, hdu] of hdus.entries()) {
      const [number, before] = [hdu.number("OBS-NUM"), hdus[n - 1]?.number("OBS-NUM")];
      if (number === undefined) continue;
      if (n === 0 && number !== 1)
        yield wrongOrAbsent(hdu, "OBS-NUM", "but by convention the first observation of a file is 1", INFO);
      if (before !== undefined && number <= before)
        yield wrongOrAbsent(hdu, "OBS-NUM", `but it must be above the ${before} of ${hdus[n - 1]?.label}`);
    }
  },
});

export const tableCount = rule({
  id: "alma-ti.table-count",
  severity: "warning",
  summary: "An observation has as many data tables as DATAPAR says, each for its own baseband and TABLEID.",
  cites: `${DOCUMENT}, sections 5.1 and 5.2`,
  fix: "Make NO_CORR, NO_AUTO, NO_HOLO and NO_BAND agree with the tables, and give DATAPAR the columns that they call for.",
  *check(file) {
    for (const observation of observationsOf(file).observations) {
      const { datapar } = observation;
      const { hdu } = datapar;
      for (const { kind, count, flags } of DATA_KINDS) {
        const tables = observation.tables(kind);
        const [each = Number.NaN, bands = Number.NaN] = [
          hdu.number(count),
          kind === "HOLODATA" ? 1 : hdu.number("NO_BAND"),
        ];
        if (each * bands >= 0 && each * bands !== tables.length) {
          const times = kind === "HOLODATA" ? "" : `for each of NO_BAND = ${bands} basebands, `;
          yield* unlessCutShort(file, [
            wrongOrAbsent(
              hdu,
              count,
              `${times}but the observation has ${plural(tables.length, `${kind}${SUFFIX} table`)}`,
            ),
          ]);
        }
        if (each > 0 && !datapar.filled(flags)) yield noColumn(hdu, flags, `although ${count} = ${each}`);
        yield* basebands(observation, kind);
      }
      // NO_SWITCH is one letter too long for a keyword.
      const phases = hdu.number("NO_SWITC") ?? 1;
      for (const name of phases > 1 ? ["ISWITCH", "WSWITCH"] : [])
        if (!datapar.column(name)) yield noColumn(hdu, name, `although NO_SWITC = ${phases}`);
    }
  },
});

export const antennaCount = rule({
  id: "alma-ti.antenna-count",
  severity: "error",
  summary: "CALIBR has a row for each of the NO_ANT antennas, and holography is done with one.",
  cites: `${DOCUMENT}, sections 7.2 and 10.1`,
  fix: "Write one CALIBR row for each antenna, or correct NO_ANT in DATAPAR.",
  *check(file) {
    for (const observation of observationsOf(file).observations) {
      const { hdu } = observation.datapar;
      const count = hdu.number("NO_ANT") ?? -1;
      if (count < 0 || !Number.isInteger(count)) continue;
      for (const { hdu: calibration } of observation.tables("CALIBR")) {
        if (calibration.size && calibration.rowCount !== count)
          yield wrongOrAbsent(
            hdu,
            "NO_ANT",
            `but ${calibration.label} has ${plural(calibration.rowCount, "row")} (NAXIS2)`,
          );
      }
      const [holography] = observation.tables("HOLODATA");
      if (holography && count !== 1)
        yield wrongOrAbsent(hdu, "NO_ANT", `but with ${holography.hdu.label} it must be 1`);
    }
  },
});

function* basebands(observation: Observation, kind: (typeof DATA_KINDS)[number]["kind"]): Generator<Fault> {
  const bands = observation.datapar.hdu.number("NO_BAND");
  const hdus = observation
    .tables(kind)
    .map(({ hdu }) => hdu)
    .filter((hdu) => hdu.number("BASEBAND") !== undefined);
  for (const hdu of hdus) {
    const band = hdu.number("BASEBAND") as number;
    if (bands !== undefined && (band < 1 || band > bands))
      yield wrongOrAbsent(hdu, "BASEBAND", `where 1 to NO_BAND = ${bands} is expected`);
  }
  for (const same of groupedBy(hdus, (hdu) => `${hdu.number("BASEBAND")} ${hdu.number("TABLEID")}`).values()) {
    if (same[1]) yield at(same[1], `${listed(same.map(({ label }) => label))} have the same BASEBAND and TABLEID.`);
  }
}
