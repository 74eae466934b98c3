import { at, WARNING } from "../../../../engine/place.ts";
import { listed, quoted } from "../../../../util/words.ts";
import { isClose, shown, unlessCode, valued, wrong, wrongOrAbsent } from "../../conventions/faults.ts";
import {
  checkFeeds,
  checkMounts,
  checkSidebands,
  FEEDS,
  POLARISATION_MODELS,
  polarMotion,
} from "../../conventions/interferometry-tables.ts";
import { identifiers } from "../../conventions/references.ts";
import { checkRows, inRow, type RowScan } from "../../conventions/row-scan.ts";
import { named, type Table, tablesNamed } from "../../conventions/table.ts";
import type { Hdu } from "../../hdu.ts";
import { eachOf, rule } from "../../rule.ts";
import { definedIn, EQUINOXES, MEMO, SOURCE_ID } from "./model.ts";

const VELOCITY_CODES = { VELTYP: ["LSR", "BARYCENT", "GEOCENTR", "TOPOCENT"], VELDEF: ["RADIO", "OPTICAL"] };

export const headerCodes = rule({
  id: "fits-idi.header-codes",
  severity: "error",
  summary: "WEIGHTYP, NUMORB, NOPCAL and the time system have one of the values that the convention allows.",
  cites: `${MEMO}, sections 4.2, 5.1 and 6.1`,
  fix: "Write one of the allowed values.",
  *check(file) {
    for (const { hdu } of tablesNamed(file, "UV_DATA"))
      yield* unlessCode(hdu, "WEIGHTYP", ["NORMAL", "CORRELAT", "CORRTIME"]);
    for (const { hdu } of tablesNamed(file, "ARRAY_GEOMETRY")) {
      if (isSize(hdu, "NUMORB")) yield* unlessCode(hdu, "NUMORB", [0, 6]);
      for (const keyword of ["TIMESYS", "TIMSYS"]) yield* unlessCode(hdu, keyword, ["IAT", "UTC"]);
    }
    for (const { hdu } of tablesNamed(file, "ANTENNA"))
      if (isSize(hdu, "NOPCAL")) yield* unlessCode(hdu, "NOPCAL", [0, 2]);
  },
});

export const headerValues = rule({
  id: "fits-idi.header-values",
  severity: "warning",
  summary: "The keywords of the tables have the values and lengths that the convention gives.",
  cites: `${MEMO}, sections 4.2, 5.1, 6.1, 9.1, 11.1, 12.1 and 18.1`,
  fix: "Correct the keyword. POLARX and POLARY are in arcseconds.",
  check: eachOf(definedIn, function* ({ hdu, table, definition }) {
    for (const card of hdu.present(["NPOLY", "NO_TABS", "NO_TONES"])) {
      if (card.value === 0 && definition.keywords?.[card.keyword])
        yield wrong(hdu, card, "where 1 or more is expected");
    }
    if (table.name === "MODEL_COMPS") yield* unlessCode(hdu, "TAPER_FN", ["HANNING", "UNIFORM"]);
    if (table.name === "UV_DATA" && (hdu.text("SORT")?.length ?? 0) > 2)
      yield wrongOrAbsent(hdu, "SORT", "but it names at most two sort keys, with a letter each");
    if (table.name === "ANTENNA" && hdu.number("NOPCAL") === 2) {
      if (valued(hdu, "POLTYPE")) yield* unlessCode(hdu, "POLTYPE", POLARISATION_MODELS);
      else yield wrongOrAbsent(hdu, "POLTYPE", `which with NOPCAL = 2 should be ${listed(POLARISATION_MODELS, "or")}`);
    }
    if (table.name !== "ARRAY_GEOMETRY") return;
    yield* unlessCode(hdu, "FRAME", ["GEOCENTRIC"]);
    yield* polarMotion(hdu);
    const [frequency, reference] = [hdu.number("FREQ"), hdu.number("REF_FREQ")];
    if (table.version === 1 && frequency !== undefined && reference !== undefined && !isClose(frequency, reference)) {
      yield wrongOrAbsent(hdu, "FREQ", `but for array 1 it should equal REF_FREQ = ${reference}`);
    }
    if ((hdu.text("ARRNAM")?.length ?? 0) > 8)
      yield wrongOrAbsent(hdu, "ARRNAM", "but it should have at most 8 characters");
    if (!Number.isInteger(hdu.number("IATUTC") ?? 0))
      yield wrongOrAbsent(hdu, "IATUTC", "but IAT less UTC is a whole number of seconds");
  }),
});

export const bandpassRange = rule({
  id: "fits-idi.bandpass-range",
  severity: "error",
  summary: "The channels of a BANDPASS table lie within those of the data.",
  cites: `${MEMO}, section 16.1`,
  fix: "Set STRT_CHN to the first channel of the bandpass, from 1, and NO_BACH to the number of its channels.",
  check: eachOf(named("BANDPASS"), function* ({ hdu }) {
    const [first = Number.NaN, count = Number.NaN, all = Number.NaN] = ["STRT_CHN", "NO_BACH", "NO_CHAN"].map(
      (keyword) => hdu.number(keyword),
    );
    if (count === 0) yield wrongOrAbsent(hdu, "NO_BACH", "but a bandpass has at least one channel");
    if (first < 1) yield wrongOrAbsent(hdu, "STRT_CHN", "but channels count from 1");
    else if (first + count - 1 > all) {
      yield wrongOrAbsent(
        hdu,
        "STRT_CHN",
        `and with NO_BACH = ${count} the bandpass ends at channel ${first + count - 1}, but NO_CHAN = ${all}`,
      );
    }
  }),
});

export const identifier = rule({
  id: "fits-idi.identifier",
  severity: "error",
  tier: "sample",
  summary: "Antennas, frequency setups and sources are numbered from 1, and no number stands for two of them.",
  cites: `${MEMO}, sections 5.2, 7.2 and 8.2`,
  fix: "Give each row its own number, from 1, and use the same numbers in UV_DATA.",
  ...checkRows((file, scan) => {
    for (const [name, column] of [
      ["ARRAY_GEOMETRY", "NOSTA"],
      ["FREQUENCY", "FREQID"],
      ["SOURCE", SOURCE_ID],
    ] as const) {
      for (const table of tablesNamed(file, name)) {
        const field = table.field(column);
        scan.numbers(field, "a number from 1", (value) => value >= 1);
        if (name === "SOURCE") scan.unique([field, table.field("FREQID")], WARNING);
        else scan.unique([field]);
      }
    }
    for (const table of tablesNamed(file, "FREQUENCY")) {
      const setups = identifiers(scan, [table], "FREQID");
      const message = `${table.hdu.label} has no row with FREQID 1, the setup that the keywords of the tables describe.`;
      scan.after(() => (setups && !setups.values.has(1) ? [at(table.hdu, message, WARNING)] : []));
    }
  }),
});

export const frequencyRows = rule({
  id: "fits-idi.frequency-rows",
  severity: "error",
  tier: "sample",
  summary: "Each CH_WIDTH is positive and each SIDEBAND +1 or -1; the first band of setup 1 has CHAN_BW and no offset.",
  cites: `${MEMO}, section 7.2`,
  fix: "Write positive widths, and SIDEBAND -1 for a lower sideband. BANDFREQ is the offset from the reference frequency.",
  ...checkRows((file, scan) => {
    for (const table of tablesNamed(file, "FREQUENCY")) {
      scan.numbers(table.field("CH_WIDTH"), "a width above 0", (value) => value > 0);
      checkSidebands(scan, table);
      const width = table.hdu.number("CHAN_BW");
      if (width !== undefined)
        firstBand(scan, table, "CH_WIDTH", `CHAN_BW = ${width}`, (value) => value <= 0 || isClose(value, width));
      firstBand(scan, table, "BANDFREQ", "0", (value) => value === 0);
    }
  }),
});

export const sourceCodes = rule({
  id: "fits-idi.source-codes",
  severity: "error",
  tier: "sample",
  summary: "VELTYP, VELDEF and EQUINOX of each source hold the convention's codes, and a moving source has an EPOCH.",
  cites: `${MEMO}, section 8.2`,
  fix: "Write one of the allowed codes. For a source with proper motion or parallax, add the column EPOCH.",
  ...checkRows((file, scan) => {
    for (const table of tablesNamed(file, "SOURCE")) {
      for (const [name, allowed] of Object.entries(VELOCITY_CODES)) {
        scan.texts(table.field(name, "text"), listed(allowed, "or"), (code) => code === "" || allowed.includes(code));
        scan.texts(table.field(name, "text"), listed(allowed, "or"), (code) => code !== "", WARNING);
      }
      scan.texts(table.field("EQUINOX", "text"), listed(EQUINOXES, "or"), (code) => EQUINOXES.includes(code), WARNING);
      for (const name of table.filled("EPOCH") ? [] : ["PMRA", "PMDEC", "PARALLAX"]) {
        scan.numbers(table.field(name), "0, in a table without the column EPOCH,", (value) => value === 0, WARNING);
      }
    }
  }),
});

export const feeds = rule({
  ...FEEDS,
  id: "fits-idi.feeds",
  cites: `${MEMO}, section 6.2`,
  ...checkRows((file, scan) => {
    for (const table of tablesNamed(file, "ANTENNA")) checkFeeds(scan, table);
  }),
});

export const antennaRows = rule({
  id: "fits-idi.antenna-rows",
  severity: "warning",
  tier: "sample",
  summary: "Each antenna has a known mount, 2 or 4 digitiser levels, and the same name in ARRAY_GEOMETRY and ANTENNA.",
  cites: `${MEMO}, sections 5.2 and 6.2`,
  fix: "Correct the value. ORBPARM is NaN for an antenna on the ground.",
  ...checkRows((file, scan) => {
    const names = new Map<string, string>();
    for (const table of tablesNamed(file, "ARRAY_GEOMETRY")) {
      checkMounts(scan, table);
      const [name, number] = [table.field("ANNAME", "text"), table.field("NOSTA")];
      if (!name || !number) continue;
      scan.each([name, number], (rows, row) => {
        names.set(scan.keep(`${table.version} ${rows.number(number, row)}`), quoted(rows.text(name, row).trim()));
      });
    }
    for (const table of tablesNamed(file, "ANTENNA")) {
      scan.numbers(table.field("NO_LEVELS"), "2 or 4", (value) => value === 2 || value === 4);
      sameNames(scan, table, names);
    }
  }),
});

/** A value that is no count at all has a rule of its own. */
function isSize(hdu: Hdu, keyword: string): boolean {
  const value = hdu.number(keyword) ?? -1;
  return Number.isInteger(value) && value >= 0;
}

function firstBand(scan: RowScan, table: Table, name: string, wanted: string, holds: (value: number) => boolean): void {
  const [field, setup] = [table.field(name), table.field("FREQID")];
  if (!field || !setup) return;
  const flag = scan.flag(field, WARNING);
  scan.each([field, setup], (rows, row) => {
    const value = rows.number(field, row);
    if (rows.number(setup, row) !== 1 || Number.isNaN(value) || holds(value)) return;
    flag(rows, row, () => `is ${shown(value)} for the first band of setup 1, where ${wanted} is expected`);
  });
}

/** `names` has the quoted name for each array and antenna number. */
function sameNames(scan: RowScan, table: Table, names: ReadonlyMap<string, string>): void {
  const [name, number, array] = [table.field("ANNAME", "text"), table.field("ANTENNA_NO"), table.field("ARRAY")];
  if (!name || !number) return;
  const seen = new Map<string, { antenna: string; text: string; row: number }>();
  scan.each([name, number, array], (rows, row) => {
    const antenna = `${array ? rows.number(array, row) : 1} ${rows.number(number, row)}`;
    const text = quoted(rows.text(name, row).trim());
    if (!seen.has(antenna + text)) seen.set(scan.keep(antenna + text), { antenna, text, row: rows.rowNumber(row) });
  });
  scan.after(function* () {
    const odd = [...seen.values()].filter(
      ({ antenna, text }) => (names.get(antenna) ?? text).toUpperCase() !== text.toUpperCase(),
    );
    const [first] = odd;
    if (first)
      yield {
        ...inRow(
          name,
          first.row,
          `is ${first.text}, but ARRAY_GEOMETRY calls that antenna ${names.get(first.antenna)}`,
        ),
        count: odd.length,
      };
  });
}
