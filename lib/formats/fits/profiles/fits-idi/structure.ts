import { at, WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { groupedBy } from "../../../../util/lists.ts";
import { listed } from "../../../../util/words.ts";
import { type Card, numberOf } from "../../card.ts";
import {
  codeOf,
  isClose,
  noKeyword,
  unlessCode,
  unlessCutShort,
  unlessInOrder,
  valued,
  wrong,
  wrongOrAbsent,
} from "../../conventions/faults.ts";
import { tablesNamed } from "../../conventions/table.ts";
import type { FitsFile } from "../../model.ts";
import { eachOf, rule } from "../../rule.ts";
import { IDI_COMMON, IDI_TABLES } from "../../table-definitions/fits-idi.ts";
import { definedIn, MEMO, SOURCE_OF_ROW, uvDataOf } from "./model.ts";

const PRIMARY = { NAXIS: 0, EXTEND: true, GROUPS: true, GCOUNT: 0, PCOUNT: 0 };
const LEADING = ["ARRAY_GEOMETRY", "SOURCE", "FREQUENCY"];
const RESERVED = [
  "CALC",
  "GATEDUTY",
  "GATEMODL",
  "SPACECRAFT_ORBIT",
  "TAPE_STATISTICS",
  "VLBA_EPHEMERIS",
  "VLBA_SAMPLER",
];
const SECOND_REVISION = ["UV_DATA", "INTERFEROMETER_MODEL", "PHASE-CAL", "FLAG", "WEATHER"];

export const primary = rule({
  id: "fits-idi.primary",
  severity: "error",
  summary: "The primary header has NAXIS = 0, EXTEND = T, GROUPS = T, GCOUNT = 0 and PCOUNT = 0.",
  cites: `${MEMO}, section 3.1 and table 7`,
  fix: "Write these five keywords exactly so. astropy turns NAXIS = 0 into NAXIS = 1 and NAXIS1 = 0 when it saves such a file.",
  *check({ primary: hdu }) {
    if (!hdu) return;
    for (const [keyword, value] of Object.entries(PRIMARY)) {
      if (hdu.card(keyword)?.value === value) continue;
      yield wrongOrAbsent(hdu, keyword, `but FITS-IDI requires ${keyword} = ${value === true ? "T" : value}`);
    }
    yield* unlessCode(hdu, "BITPIX", [8], WARNING);
    if (hdu.has("FXCORVER") && !valued(hdu, "CORRELAT")) {
      yield noKeyword(hdu, "CORRELAT", "which names the correlator whose version FXCORVER gives", {
        ...WARNING,
        fix: "Add CORRELAT.",
      });
    }
  },
});

export const tableMissing = rule({
  id: "fits-idi.table-missing",
  severity: "error",
  summary:
    "The file has UV_DATA, ARRAY_GEOMETRY and ANTENNA, and FREQUENCY and SOURCE where the visibilities refer to them.",
  cites: `${MEMO}, sections 2.1 to 2.4 and 5 to 8`,
  fix: "Write the file again with that table.",
  check: (file) => unlessCutShort(file, missingTables(file)),
});

export const tableRepeated = rule({
  id: "fits-idi.table-repeated",
  severity: "error",
  summary: "There is at most one FREQUENCY and one SOURCE, and the ARRAY_GEOMETRY tables are numbered from 1.",
  cites: `${MEMO}, sections 2.2, 5.1, 7 and 8`,
  fix: "Merge the repeated tables. Give each ARRAY_GEOMETRY the number of its array as EXTVER: 1, 2 and so on.",
  *check(file) {
    for (const name of ["FREQUENCY", "SOURCE"]) {
      const [first, ...rest] = tablesNamed(file, name);
      for (const { hdu } of rest)
        yield at(hdu, `${hdu.label} repeats ${first?.hdu.label}, but a file may have only one ${name} table.`);
    }
    const arrays = tablesNamed(file, "ARRAY_GEOMETRY");
    const seen = new Set<number>();
    for (const { hdu, version } of arrays) {
      const due = `the ARRAY_GEOMETRY tables must be numbered ${arrays.length > 1 ? `1 to ${arrays.length}, once each` : "from 1"}`;
      const fault = () =>
        wrongOrAbsent(hdu, "EXTVER", `which makes it array ${version}, but ${due}`, { topic: "value of EXTVER" });
      if (seen.has(version) || version < 1 || !Number.isInteger(version)) yield fault();
      else if (version > arrays.length) yield* unlessCutShort(file, [fault()]);
      seen.add(version);
    }
  },
});

export const tableOrder = rule({
  id: "fits-idi.table-order",
  severity: "info",
  summary: "ARRAY_GEOMETRY, SOURCE and FREQUENCY come first, and UV_DATA last.",
  cites: `${MEMO}, section 3.2`,
  fix: "Write the tables in that order, so that a reader needs only one pass.",
  *check(file) {
    const tables = definedIn(file).map(({ table }) => table);
    yield* unlessInOrder(tables, (name) => (LEADING.includes(name) ? 0 : name === "UV_DATA" ? 2 : 1));
  },
});

export const reservedName = rule({
  id: "fits-idi.reserved-name",
  severity: "warning",
  summary: "Only binary tables bear the names that the convention reserves.",
  cites: `${MEMO}, section 3.2 and table 10`,
  fix: "Give the HDU another EXTNAME, or write it as the binary table of that name.",
  *check({ hdus }) {
    for (const hdu of hdus) {
      const name = hdu.name?.toUpperCase() ?? "";
      if (hdu.kind === "binary-table" || !(IDI_TABLES[name] || RESERVED.includes(name))) continue;
      yield at(hdu, `${hdu.label} is not a binary table, but its EXTNAME is reserved for one.`);
    }
  },
});

export const commonKeywords = rule({
  id: "fits-idi.common-keywords",
  severity: "error",
  summary: "Every table has TABREV, OBSCODE, NO_STKD, STK_1, NO_BAND, NO_CHAN, REF_FREQ, CHAN_BW and REF_PIXL.",
  cites: `${MEMO}, section 3.2 and table 11`,
  fix: "Add the keyword. All but TABREV have the same value in every table.",
  check: eachOf(definedIn, function* ({ hdu }) {
    for (const keyword of Object.keys(IDI_COMMON))
      if (!valued(hdu, keyword)) yield noKeyword(hdu, keyword, "which every FITS-IDI table must have");
  }),
});

export const commonDiffers = rule({
  id: "fits-idi.common-differs",
  severity: "error",
  summary: "OBSCODE, NO_STKD, STK_1, NO_BAND, NO_CHAN, REF_FREQ, CHAN_BW and REF_PIXL are the same in all tables.",
  cites: `${MEMO}, section 3.2 and table 11`,
  fix: "Give the keyword one value throughout. Data with another setup belong in a file of their own.",
  *check(file) {
    for (const [keyword, type] of Object.entries(IDI_COMMON)) {
      const read = (card: Card | undefined) => (type === "text" ? codeOf(card) : numberOf(card));
      const found = definedIn(file).flatMap(({ hdu }) => {
        const card = hdu.card(keyword);
        const value = read(card);
        return card && value !== undefined && keyword !== "TABREV" ? { hdu, card, value } : [];
      });
      // The value that most tables have is taken to be right, so that one stray table gives one finding.
      const usual = [...groupedBy(found, ({ value }) => value).values()].sort(
        (one, other) => other.length - one.length,
      )[0]?.[0];
      for (const { hdu, card, value } of found) {
        if (!usual || value === usual.value || (type === "real" && isClose(Number(value), Number(usual.value))))
          continue;
        yield wrong(hdu, card, `but ${usual.hdu.label} has ${usual.card.quote}`);
      }
    }
  },
});

export const revision = rule({
  id: "fits-idi.revision",
  severity: "info",
  summary: `TABREV is 2 in ${listed(SECOND_REVISION)}, and 1 in the other tables.`,
  cites: `${MEMO}, tables 14 to 47`,
  fix: "Nothing, if the table really is of that revision. Otherwise correct TABREV.",
  *check(file) {
    for (const { hdu, table } of definedIn(file))
      yield* unlessCode(hdu, "TABREV", [SECOND_REVISION.includes(table.name) ? 2 : 1]);
  },
});

function* missingTables(file: FitsFile): Generator<Fault> {
  const data = uvDataOf(file);
  const has = (name: string) => data.some(({ table }) => table.filled(name));
  const hasBands = data.some(({ hdu }) => (hdu.number("NO_BAND") ?? 1) > 1);
  const needs = {
    UV_DATA: "which holds the visibilities",
    ARRAY_GEOMETRY: "which gives the positions of the antennas",
    ANTENNA: "which describes the feeds",
    FREQUENCY:
      (has("FREQID") && "which the column FREQID of UV_DATA refers to") || (hasBands && "which NO_BAND above 1 needs"),
    SOURCE: has(SOURCE_OF_ROW) && "which the source numbers of UV_DATA refer to",
  };
  for (const [name, why] of Object.entries(needs)) {
    if (!why || tablesNamed(file, name).length > 0) continue;
    yield {
      message: `The file has no binary table ${name}, ${why}.`,
      missing: name,
      ...(name === "ANTENNA" && WARNING),
    };
  }
}
