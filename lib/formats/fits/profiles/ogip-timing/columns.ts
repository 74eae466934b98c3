import { at, WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { listed, plural } from "../../../../util/words.ts";
import {
  inColumn,
  noColumn,
  noKeyword,
  quotedForm,
  unlessCutShort,
  valued,
  wrong,
  wrongOrAbsent,
} from "../../conventions/faults.ts";
import { classOf, type Table, tablesNamed } from "../../conventions/table.ts";
import type { Hdu } from "../../hdu.ts";
import type { FitsFile } from "../../model.ts";
import { eachOf, rule } from "../../rule.ts";
import { columnTypes, missingColumns } from "../../table-definitions/checker.ts";
import { DefinedTable } from "../../table-definitions/defined-table.ts";
import type { TableDefinition } from "../../table-definitions/definition.ts";
import { ENEBAND_BY_CHANNEL, ENEBAND_BY_ENERGY, EXPOSURE, GTI, TIMEREF } from "../../table-definitions/ogip-timing.ts";
import { timeUnitOf } from "../../time-units.ts";
import { gtiTablesOf, MEMO, timingTablesOf } from "./model.ts";

/** Each column of times in another frame, with the first letter of its own START and STOP keywords. */
const OTHER_FRAMES = Object.entries({ REFEARTH: "E", REFSUN: "S", REFBSOLS: "B" });

export const timeColumn = rule({
  id: "ogip-timing.time-column",
  severity: "error",
  summary: "An event list has a column TIME, and a TIME column holds numbers and has a unit.",
  cites: `${MEMO}, sections 4.3 and 5.1`,
  fix: "Write the times as a column TIME of type D, with 's' or 'd' in its TUNITn.",
  check: eachOf(timingTablesOf, function* ({ table, hdu, kind }) {
    const time = table.column("TIME");
    if (!time && kind === "events") yield noColumn(hdu, "TIME", "which gives the time of each event");
    if (time?.form && classOf(time.form.type) !== "number")
      yield inColumn(time, `has ${quotedForm(time)}, but must hold numbers`);
    else if (time && !time.unit) yield noKeyword(hdu, `TUNIT${time.n}`, `to give the unit of ${time.label}`, WARNING);
  }),
});

export const timeUnit = rule({
  id: "ogip-timing.time-unit",
  severity: "error",
  summary: "The column TIME is in TIMEUNIT, so that TIMEZERO can be added to it.",
  cites: `${MEMO}, section 5.1`,
  fix: "Give TIMEZERO, TSTART, TSTOP and the column TIME in the same unit.",
  check: eachOf(timingTablesOf, function* (timing) {
    const [time, card] = [timing.table.column("TIME"), timing.card("TIMEUNIT")];
    const units = [timeUnitOf(time?.unit), timeUnitOf(timing.code("TIMEUNIT"))];
    if (!time || !card || units.includes(undefined) || units[0]?.toUpperCase() === units[1]?.toUpperCase()) return;
    const isAdded =
      timing.kind === "events" && Boolean(timing.time("TIMEZERO")) && units.includes("s") && units.includes("d");
    const rest = `for ${time.label}, but ${card.quote}${isAdded ? ", so TIMEZERO cannot be added to its times" : ""}`;
    yield wrongOrAbsent(timing.hdu, `TUNIT${time.n}`, rest, isAdded ? undefined : WARNING);
  }),
});

export const intensity = rule({
  id: "ogip-timing.intensity",
  severity: "error",
  summary:
    "A light curve has a column COUNTS, or a floating-point column RATE with its ERROR, unless it holds packets.",
  cites: `${MEMO}, sections 4.6 and 5.2`,
  fix: "Write the counts in each bin as COUNTS, or the counts per second as RATE with their errors as ERROR.",
  check: eachOf(timingTablesOf, function* ({ table, hdu, kind, intensity: column, hasPackets }) {
    if (kind !== "rate" || hasPackets || (!column && constantIn(hdu, "RATE", "COUNTS"))) return;
    const name = column?.name?.toUpperCase();
    if (!column) yield noColumn(hdu, "RATE", "nor COUNTS, to hold the light curve");
    else if (name !== "RATE" && name !== "COUNTS")
      yield inColumn(column, "was taken as the intensity, but should be named RATE or COUNTS", WARNING);
    else if (name === "RATE") {
      if (column.form && !"ED".includes(column.form.type))
        yield inColumn(column, `has ${quotedForm(column)}, but a rate should be of type E or D`, WARNING);
      if (!table.column("ERROR") && !constantIn(hdu, "ERROR"))
        yield noColumn(hdu, "ERROR", "which goes with RATE", WARNING);
    }
  }),
});

export const binWidth = rule({
  id: "ogip-timing.bin-width",
  severity: "error",
  summary:
    "A light curve gives the width of its bins in TIMEDEL, and without a column TIME also their start in TIMEZERO.",
  cites: `${MEMO}, section 5.2`,
  fix: "Give the width of a bin as TIMEDEL, and the middle of the first bin as TIMEZERO; or add a column TIME.",
  check: eachOf(timingTablesOf, function* (timing) {
    const { table, hdu } = timing;
    if (timing.kind !== "rate") return;
    const card = timing.card("TIMEDEL");
    if (table.column("TIME")) {
      if (!card && !table.column("TIMEDEL"))
        yield noKeyword(hdu, "TIMEDEL", "nor a column of that name, to give the width of the bins", WARNING);
      return;
    }
    if (!card) yield noKeyword(hdu, "TIMEDEL", "and no column TIME, so the times of its bins are unknown");
    else if ((timing.number("TIMEDEL") ?? 1) <= 0)
      yield wrong(timing.holder("TIMEDEL"), card, "but without a column TIME it must be the width of a bin, above 0");
    if (timing.time("TIMEZERO") === undefined)
      yield noKeyword(hdu, "TIMEZERO", "and no column TIME, to give the time of the first bin", WARNING);
  }),
});

export const bands = rule({
  id: "ogip-timing.bands",
  severity: "error",
  summary:
    "NUMBAND, ERROR, BACKV and BACKE agree with the intensity on the number of energy bands, and the bands are defined.",
  cites: `${MEMO}, sections 4.6, 4.7 and 6.2`,
  fix: "Give each of these columns one value for each band, set NUMBAND to that number, and give the limits of the bands.",
  *check(file) {
    const hasLimitsTable = tablesNamed(file, "ENEBAND").length > 0;
    for (const timing of timingTablesOf(file)) {
      const { table, hdu, intensity: column, bands: count } = timing;
      if (!column || count === undefined) continue;
      const has = `${column.label} has ${plural(count, "band")} (${quotedForm(column)})`;
      const card = timing.card("NUMBAND");
      if (card && (timing.number("NUMBAND") ?? count) !== count)
        yield wrong(timing.holder("NUMBAND"), card, `but ${has}`);
      for (const other of ["ERROR", "BACKV", "BACKE"].flatMap((name) => table.column(name) ?? [])) {
        if (other.form && !other.form.heap && other.form.repeat !== count)
          yield inColumn(other, `has ${quotedForm(other)}, but ${has}`);
      }
      if (count < 2) continue;
      if (!card) yield noKeyword(hdu, "NUMBAND", `although ${has}`, WARNING);
      const hasLimits =
        (timing.card("E_MIN1") && timing.card("E_MAX1")) || (timing.card("MINCHAN1") && timing.card("MAXCHAN1"));
      if (hasLimits || hasLimitsTable) continue;
      yield* unlessCutShort(file, [
        at(
          hdu,
          `In ${hdu.label}, ${has}, but neither E_MINn and E_MAXn, nor MINCHANn and MAXCHANn, nor a table ENEBAND gives their limits.`,
          WARNING,
        ),
      ]);
    }
  },
});

export const gtiColumns = rule({
  id: "ogip-timing.gti-columns",
  severity: "error",
  summary: "A table of good time intervals has the number columns START and STOP.",
  cites: `${MEMO}, section 6.3`,
  fix: "Write the start and the end of each interval as the columns START and STOP, of type D.",
  check: eachOf(gtiTablesOf, function* (table) {
    const defined = against(table, GTI);
    yield* missingColumns(defined);
    // The checker warns of another precision, which the memo leaves free.
    yield* [...columnTypes(defined)].filter(({ severity }) => severity === undefined);
  }),
});

export const ancillary = rule({
  id: "ogip-timing.ancillary",
  severity: "warning",
  summary: "Events come with good time intervals or an exposure table, and each ancillary table has its columns.",
  cites: `${MEMO}, sections 4.4.1, 6 and 7`,
  fix: "Add what the message names.",
  *check(file) {
    const exposures = tablesNamed(file, "EXPOSURE");
    for (const timing of timingTablesOf(file)) {
      const { table, hdu, kind } = timing;
      if (kind === "events" && gtiTablesOf(file).length + exposures.length === 0) {
        yield* unlessCutShort(file, [
          at(hdu, `${hdu.label} lists events, but no GTI or EXPOSURE table says when the instrument was recording.`),
        ]);
      }
      for (const [name, letter] of OTHER_FRAMES) {
        for (const keyword of table.column(name) ? [`${letter}START`, `${letter}STOP`] : [])
          if (!timing.card(keyword)) yield noKeyword(hdu, keyword, `which goes with the column ${name}`);
      }
    }
    for (const table of exposures) yield* missingParameters(table, EXPOSURE);
    yield* energyBands(file);
    for (const table of tablesNamed(file, "TIMEREF", "TIME-REF", "TIMEFRAM")) {
      yield* missingParameters(table, TIMEREF);
      for (const name of ["RA", "DEC"]) {
        if (!table.column(name) && !valued(table.hdu, name, `${name}_OBJ`))
          yield noKeyword(table.hdu, name, "to give the position that its corrections are for");
      }
      const names = OTHER_FRAMES.map(([name]) => name);
      if (!table.column(names.join("|")) && !constantIn(table.hdu, ...names))
        yield at(
          table.hdu,
          `${table.hdu.label} has none of the columns ${listed(names)}, which hold the corrected times.`,
        );
    }
  },
});

function against(table: Table, definition: TableDefinition): DefinedTable {
  return new DefinedTable(table, definition, `${MEMO}, section ${definition.section},`);
}

/** What is the same in every row may be a keyword of the column's name (section 3). */
function constantIn(hdu: Hdu, ...names: string[]): boolean {
  return names.some((name) => hdu.number(name) !== undefined);
}

function missingParameters(table: Table, definition: TableDefinition): Fault[] {
  return [...missingColumns(against(table, definition))].filter(({ missing = "" }) => !constantIn(table.hdu, missing));
}

function* energyBands(file: FitsFile): Generator<Fault> {
  const count = timingTablesOf(file)
    .map((timing) => timing.number("NUMBAND"))
    .find(Boolean);
  for (const table of tablesNamed(file, "ENEBAND")) {
    const { hdu } = table;
    const [byChannel = [], byEnergy = []] = [ENEBAND_BY_CHANNEL, ENEBAND_BY_ENERGY].map((definition) =>
      missingParameters(table, definition),
    );
    yield* byChannel.length < byEnergy.length ? byChannel : byEnergy;
    const due = hdu.number("NUMBAND") ?? count ?? hdu.rowCount;
    if (hdu.size && due !== hdu.rowCount)
      yield at(hdu, `${hdu.label} has ${plural(hdu.rowCount, "row")}, but NUMBAND = ${due}.`);
  }
}
