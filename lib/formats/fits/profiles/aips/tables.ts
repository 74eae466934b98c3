import { at, WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { groupedBy } from "../../../../util/lists.ts";
import { listed } from "../../../../util/words.ts";
import { codeOf, isClose, noKeyword, shown, unlessCode, valued, wrong } from "../../conventions/faults.ts";
import {
  checkFeeds,
  checkGainCodes,
  checkMounts,
  checkSidebands,
  FEEDS,
  POLARISATION_MODELS,
  polarMotion,
} from "../../conventions/interferometry-tables.ts";
import { checkHeadersAndRows, checkRows, type RowScan } from "../../conventions/row-scan.ts";
import { named, type Table, tablesNamed } from "../../conventions/table.ts";
import { eachOf, rule } from "../../rule.ts";
import { definedIn, MEMO, visibilitiesOf } from "./model.ts";

const MOST_NODES = 25;
/** TAI is today's name for IAT. */
const NEAR_ENOUGH = ["", "TAI"];
const IDENTIFIERS = [
  ["AIPS AN", "NOSTA"],
  ["AIPS FQ", "FRQSEL"],
  ["AIPS SU", "ID. NO."],
] as const;
const GAUSSIAN_COLUMNS = ["MAJOR AX", "MINOR AX", "POSANGLE", "TYPE OBJ"];
const CODES = [
  ["AIPS SU", "VELDEF", ["RADIO", "OPTICAL"]],
  ["AIPS MC", "TAPER_FN", ["HANNING", "UNIFORM"]],
  ["AIPS BS", "MODE", ["INDE", "VLBA", "MK3", "RATE"]],
] as const;

export const timeSystem = rule({
  id: "aips.time-system",
  severity: "error",
  summary: "The time system of AIPS AN is IAT or UTC.",
  cites: `${MEMO}, section 4.1`,
  fix: "Give the times in IAT or UTC, and say which in TIMSYS.",
  check: eachOf(named("AIPS AN"), function* ({ hdu }) {
    const cards = hdu.present(["TIMSYS", "TIMESYS"]);
    for (const card of cards) {
      const extras = NEAR_ENOUGH.includes(codeOf(card) ?? "") ? WARNING : undefined;
      yield* unlessCode(hdu, card.keyword, ["IAT", "UTC"], extras);
    }
    const [one, other] = cards;
    if (one && other && cards.map(codeOf).sort().join() === "IAT,UTC")
      yield wrong(hdu, one, `but ${other.quote}`, WARNING);
  }),
});

export const anValues = rule({
  id: "aips.an-values",
  severity: "warning",
  summary: "The keywords of AIPS AN have the values that the memo gives, and each such table has its own EXTVER.",
  cites: `${MEMO}, section 4.1`,
  fix: "Correct the keyword. POLARX and POLARY are in arcseconds, and EXTVER is the number of the subarray.",
  *check(file) {
    const tables = tablesNamed(file, "AIPS AN");
    for (const { hdu } of tables) {
      yield* unlessCode(hdu, "NOPCAL", [0, 2]);
      yield* unlessCode(hdu, "NUMORB", [0, 6]);
      yield* unlessCode(hdu, "XYZHAND", ["RIGHT", "LEFT"]);
      if (!/^\?+$/.test(hdu.text("FRAME") ?? "")) yield* unlessCode(hdu, "FRAME", ["ITRF"]);
      if (hdu.text("POLTYPE")) yield* unlessCode(hdu, "POLTYPE", [...POLARISATION_MODELS, "VLBI"]);
      const [system, offset] = [valued(hdu, "TIMSYS", "TIMESYS"), hdu.card("DATUTC")];
      if (system && offset && codeOf(system) === "UTC" && hdu.number("DATUTC")) {
        yield wrong(hdu, offset, `but with ${system.quote} the data's time less UTC is 0`);
      }
      yield* polarMotion(hdu);
    }
    for (const [version, [first, second]] of groupedBy(tables, (table) => table.version)) {
      if (second)
        yield at(
          second.hdu,
          `${second.hdu.label} and ${first.hdu.label} both describe subarray ${version}: they have the same EXTVER.`,
          { topic: "value of EXTVER" },
        );
    }
  },
});

export const identifier = rule({
  id: "aips.identifier",
  severity: "error",
  tier: "sample",
  summary: "Antennas, frequency setups and sources have positive numbers that do not repeat within their table.",
  cites: `${MEMO}, sections 4.1, 4.7 and 4.17`,
  fix: "Give each row its own number, from 1, and use the same numbers in the visibilities.",
  ...checkRows((file, scan) => {
    for (const [name, column] of IDENTIFIERS) {
      for (const table of tablesNamed(file, name)) {
        const field = table.field(column);
        scan.numbers(field, "a number from 1", (value) => value >= 0);
        scan.numbers(field, "a number from 1", (value) => value !== 0, WARNING);
        scan.unique([field]);
      }
    }
  }),
});

export const feeds = rule({
  ...FEEDS,
  id: "aips.feeds",
  cites: `${MEMO}, section 4.1`,
  ...checkRows((file, scan) => {
    for (const table of tablesNamed(file, "AIPS AN")) checkFeeds(scan, table);
  }),
});

export const anRows = rule({
  id: "aips.an-rows",
  severity: "warning",
  tier: "sample",
  summary: "Each antenna has a name and a known type of mount, and only one in orbit has orbital parameters.",
  cites: `${MEMO}, section 4.1`,
  fix: "Name the antenna, give MNTSTA from 0 to 6, and write NaN in ORBPARM for an antenna on the ground.",
  ...checkRows((file, scan) => {
    for (const table of tablesNamed(file, "AIPS AN")) {
      scan.texts(table.field("ANNAME", "text"), "the antenna's name", (name) => name !== "");
      checkMounts(scan, table);
    }
  }),
});

export const sideband = rule({
  id: "aips.sideband",
  severity: "error",
  tier: "sample",
  summary: "Each SIDEBAND is +1 or -1, with the sign of CH WIDTH, and TOTAL BANDWIDTH is that of all channels.",
  cites: `${MEMO}, section 4.7`,
  fix: "Write +1 for an upper sideband and -1 for a lower one, CH WIDTH with that sign, and TOTAL BANDWIDTH as channels times width.",
  ...checkRows((file, scan) => {
    const channels = visibilitiesOf(file)[0]?.axis("FREQ")?.length;
    for (const table of tablesNamed(file, "AIPS FQ")) {
      checkSidebands(scan, table);
      againstWidth(
        scan,
        table,
        "SIDEBAND",
        "they should have the same sign",
        (side, width) => Math.abs(side) !== 1 || side * width >= 0,
      );
      if (!channels) continue;
      againstWidth(
        scan,
        table,
        "TOTAL BANDWIDTH",
        `it should be that times the ${channels} channels of the FREQ axis`,
        (total, width) => isClose(total, channels * Math.abs(width)),
      );
    }
  }),
});

export const codes = rule({
  id: "aips.codes",
  severity: "warning",
  tier: "sample",
  summary: "Coded keywords and columns hold the codes that the memo gives, and each source is listed once.",
  cites: `${MEMO}, sections 4.3 to 6.4`,
  fix: "Write one of the memo's codes, or add what the message says is missing.",
  ...checkHeadersAndRows({
    headers: eachOf(definedIn, function* ({ table, hdu }) {
      for (const [name, keyword, allowed] of CODES)
        if (table.name === name && hdu.text(keyword)) yield* unlessCode(hdu, keyword, allowed);
      if (table.name === "AIPS SN") yield* nodes(table);
      const absent = table.name === "AIPS CC" ? GAUSSIAN_COLUMNS.filter((name) => !table.column(name)) : [];
      if (absent.length > 0 && absent.length < GAUSSIAN_COLUMNS.length) {
        yield at(
          hdu,
          `${hdu.label} lacks ${listed(absent)}, but should have all of ${listed(GAUSSIAN_COLUMNS)} or none.`,
        );
      }
    }),
    rows(file, scan) {
      for (const table of tablesNamed(file, "AIPS CC"))
        scan.numbers(table.field("TYPE OBJ"), "a code from 0 to 3", (value) => value >= 0 && value <= 3);
      for (const table of tablesNamed(file, "AIPS GC")) checkGainCodes(scan, table);
      for (const table of tablesNamed(file, "AIPS CQ")) {
        scan.texts(
          table.field("TAPER_FN", "text"),
          "HANNING or UNIFORM for each IF",
          (text) => !text.replace(/HANNING|UNIFORM| /g, ""),
        );
      }
      for (const table of tablesNamed(file, "AIPS SU"))
        scan.unique([table.field("SOURCE", "text"), table.field("QUAL"), table.field("CALCODE", "text")]);
    },
  }),
});

function* nodes({ hdu }: Table): Generator<Fault> {
  const [card, count = 0] = [hdu.card("NO_NODES"), hdu.number("NO_NODES")];
  if (card && count > MOST_NODES) yield wrong(hdu, card, `but there may be at most ${MOST_NODES} nodes`);
  for (let node = 1; node <= count && count <= MOST_NODES; node++) {
    // DEC_OFF10 and above are too long for a keyword.
    for (const keyword of [`RA_OFF${node}`, `DEC_OFF${node}`].filter(({ length }) => length <= 8)) {
      if (!valued(hdu, keyword)) yield noKeyword(hdu, keyword, `although NO_NODES = ${count}`);
    }
  }
}

function againstWidth(
  scan: RowScan,
  table: Table,
  name: string,
  why: string,
  holds: (value: number, width: number) => boolean,
): void {
  const [field, widths] = [table.field(name), table.field("CH WIDTH")];
  if (!field || !widths) return;
  const flag = scan.flag(field, WARNING);
  scan.each([field, widths], (rows, row) => {
    for (let band = 0; band < field.form.repeat; band++) {
      const [value, width] = [rows.number(field, row, band), rows.number(widths, row, band)];
      if (Number.isNaN(value + width) || holds(value, width)) continue;
      flag(rows, row, () => `is ${shown(value)} for IF ${band + 1}, and ${widths.name} is ${shown(width)}: ${why}`);
      return;
    }
  });
}
