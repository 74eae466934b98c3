import { at, INFO, WARNING } from "../../../../engine/place.ts";
import { listed } from "../../../../util/words.ts";
import {
  codeOf,
  noKeyword,
  unlessCode,
  unlessCutShort,
  valued,
  wrong,
  wrongOrAbsent,
} from "../../conventions/faults.ts";
import { eachOf, rule } from "../../rule.ts";
import { TIME_SCALES } from "../../time-units.ts";
import { MEMO, OWN_TIME_SYSTEM, readNumber, SPLIT, type TimingTable, timingTablesOf } from "./model.ts";

const cites = `${MEMO}, section 4.2`;
const TIMES = Object.keys(SPLIT) as (keyof typeof SPLIT)[];
const CORRECTIONS = ["BACKAPP", "DEADAPP", "VIGNAPP"];
const ABSENT = { cause: "absent" };
const DESCRIPTIVE = ["TELESCOP", "INSTRUME", "OBJECT", "DATE-OBS", "DATE-END"];
/** Each with the keywords that do as well. */
const SUGGESTED = [
  "RA RA_OBJ RA_NOM",
  "DEC DEC_OBJ DEC_NOM",
  "EQUINOX",
  "RADECSYS RADESYS",
  "ORIGIN",
  "DATE",
  "TIMVERSN TIMVERS",
  "AUTHOR CREATOR",
  "ONTIME",
  "TASSIGN",
  "TIERRELA",
  "TIERABSO",
];

export const table = rule({
  id: "ogip-timing.table",
  severity: "error",
  summary: "The file has an event list or a light curve, in a table named EVENTS or RATE.",
  cites: `${MEMO}, sections 2 and 4`,
  fix: "Write the data as a binary table with EXTNAME = 'EVENTS' or 'RATE'.",
  *check(file) {
    const tables = timingTablesOf(file);
    const message = "The file has no binary table named EVENTS or RATE, nor one with HDUCLAS1 = EVENTS or LIGHTCURVE.";
    if (tables.length === 0) yield* unlessCutShort(file, [{ message }]);
    for (const { table, hdu, kind } of tables) {
      if (table.name === "EVENTS" || table.name === "RATE") continue;
      yield wrongOrAbsent(
        hdu,
        "EXTNAME",
        `but ${kind === "events" ? "an event list is named EVENTS" : "a light curve is named RATE"}`,
        // HDUCLAS1 says what it is, and a mission's tools look for the mission's own name.
        hdu.name ? INFO : WARNING,
      );
    }
  },
});

export const timeKeywords = rule({
  id: "ogip-timing.time-keywords",
  severity: "error",
  summary: "A timing table has TIMESYS and TIMEUNIT.",
  cites,
  fix: "Add the keyword to the table's header: TIMESYS names the time system, and TIMEUNIT is 's' or 'd'.",
  check: eachOf(timingTablesOf, function* (timing) {
    for (const keyword of ["TIMESYS", "TIMEUNIT"]) {
      const card = timing.card(keyword);
      // XRONOS writes no TIMESYS, and counts in truncated Julian days.
      const extras = keyword === "TIMESYS" && timing.code("CREATOR")?.includes("XRONOS") ? WARNING : undefined;
      if (!card || codeOf(card) === "")
        yield noKeyword(timing.hdu, keyword, "without which its times cannot be read", extras);
      else if (card.hdu === 0) yield onlyInPrimary(timing, keyword);
    }
  }),
});

export const expectedKeywords = rule({
  id: "ogip-timing.expected-keywords",
  severity: "warning",
  summary: "A timing table has TSTART, TSTOP, MJDREF, TIMEREF and CLOCKCOR, and both halves of a split keyword.",
  cites: `${MEMO}, sections 4.2 and 4.4.1`,
  fix: "Add the keyword to the table's header.",
  check: eachOf(timingTablesOf, function* (timing) {
    const { hdu } = timing;
    for (const keyword of TIMES) {
      const [card, second] = timing.timeCards(keyword);
      const other = SPLIT[keyword].find((half) => half !== card?.keyword) as string;
      if (!card && keyword !== "TIMEZERO") yield noKeyword(hdu, keyword, `nor ${SPLIT[keyword].join(" and ")}`, ABSENT);
      else if (card && !second && card.keyword !== keyword)
        yield noKeyword(hdu, other, `the other half of ${card.keyword}`);
      else if (card?.hdu === 0) yield onlyInPrimary(timing, card.keyword);
    }
    for (const keywords of [["TIMEREF"], ["CLOCKCOR", "CLOCKAPP"]] as const) {
      const card = timing.card(...keywords);
      if (!card)
        yield noKeyword(
          hdu,
          keywords[0],
          keywords[1] ? "nor CLOCKAPP, to say whether the clock was corrected" : "to say where its times hold",
          ABSENT,
        );
      else if (card.hdu === 0) yield onlyInPrimary(timing, card.keyword);
    }
  }),
});

export const descriptive = rule({
  id: "ogip-timing.descriptive",
  severity: "warning",
  summary: "A timing table names the telescope, the instrument, the object, and the start and end of the observation.",
  cites: `${MEMO}, section 4.1`,
  fix: "Add the keywords to the table's header.",
  check: eachOf(timingTablesOf, function* (timing) {
    const { hdu } = timing;
    for (const keyword of DESCRIPTIVE) {
      const card = timing.card(keyword);
      const time = keyword.replace("DATE", "TIME");
      if (!card) yield noKeyword(hdu, keyword, "which describes the observation");
      else if (card.hdu === 0) yield onlyInPrimary(timing, keyword);
      else if (time !== keyword && codeOf(card)?.includes(":") === false && !timing.card(time))
        yield noKeyword(hdu, time, `and ${card.quote} has no time of day`);
    }
    const absent = SUGGESTED.map((names) => names.split(" ")).filter((names) => !timing.card(...names));
    if (absent.length > 0)
      yield at(
        hdu,
        `${hdu.label} lacks ${listed(absent.map(([name]) => name as string))}, which ${MEMO} suggests.`,
        INFO,
      );
  }),
});

export const keywordType = rule({
  id: "ogip-timing.keyword-type",
  severity: "error",
  summary:
    "MJDREF, TSTART, TSTOP, TIMEZERO, their halves and TIMEDEL are numbers, and the correction flags are logical.",
  cites,
  fix: "Write times as numbers without quotes, in TIMEUNIT from MJDREF, and the flags as T or F.",
  check: eachOf(timingTablesOf, function* (timing) {
    for (const keyword of [...TIMES, ...Object.values(SPLIT).flat(), "TIMEDEL"]) {
      const card = timing.card(keyword);
      if (!card || typeof card.value === "number") continue;
      if (readNumber(card) === undefined) yield wrong(timing.holder(keyword), card, "but it must be a number");
      else yield wrong(timing.holder(keyword), card, "which is a number written as text", WARNING);
    }
    for (const keyword of CORRECTIONS) {
      const card = timing.card(keyword);
      if (card && card.type !== "logical")
        yield wrong(timing.holder(keyword), card, "but it should be T or F, without quotes", WARNING);
    }
  }),
});

export const timeValues = rule({
  id: "ogip-timing.time-values",
  severity: "warning",
  summary: "TIMEUNIT is s or d, TIMESYS is a known system, and times assigned on the ground say where.",
  cites: `${MEMO}, sections 4.2 and 4.4.2`,
  fix: "Write one of the listed values. With TASSIGN other than SATELLITE, add GEOLAT, GEOLONG and ALTITUDE.",
  check: eachOf(timingTablesOf, function* (timing) {
    const [unit, system, place] = ["TIMEUNIT", "TIMESYS", "TASSIGN"].map((keyword) => timing.card(keyword));
    if (unit && !["S", "D", ""].includes(codeOf(unit) ?? "none"))
      yield wrong(timing.holder("TIMEUNIT"), unit, "where s or d is expected");
    const name = codeOf(system)?.replace(/ ?\(.*/, "") ?? String(system?.value);
    if (system && name && !OWN_TIME_SYSTEM.test(name) && !TIME_SCALES.includes(name)) {
      yield wrong(
        timing.holder("TIMESYS"),
        system,
        "where MJD, JD, TJD, a decimal year or a time scale such as TT is expected",
      );
    }
    const absent = ["GEOLAT", "GEOLONG", "ALTITUDE"].filter((keyword) => !timing.card(keyword));
    if (place && codeOf(place) && codeOf(place) !== "SATELLITE" && absent.length > 0) {
      yield wrong(timing.holder("TASSIGN"), place, `but there is no ${listed(absent, "or")} to say where that is`);
    }
  }),
});

export const clockcor = rule({
  id: "ogip-timing.clockcor",
  severity: "error",
  summary: "CLOCKCOR is YES, NO or UNKNOWN.",
  cites,
  fix: "Write 'YES' if the times were corrected for the drift of the clock, 'NO' if not, or 'UNKNOWN'.",
  check: eachOf(timingTablesOf, function* (timing) {
    const card = timing.card("CLOCKCOR");
    const code = codeOf(card) ?? card?.text ?? "";
    if (!card || ["YES", "NO", "UNKNOWN"].includes(code)) return;
    yield wrong(
      timing.holder("CLOCKCOR"),
      card,
      "where YES, NO or UNKNOWN is expected",
      ["T", "F", ""].includes(code) ? WARNING : undefined,
    );
  }),
});

export const timeref = rule({
  id: "ogip-timing.timeref",
  severity: "error",
  summary: "TIMEREF is LOCAL, SOLARSYSTEM, HELIOCENTRIC or GEOCENTRIC.",
  cites: `${MEMO}, section 4.4.1`,
  fix: "Write 'SOLARSYSTEM' for times at the barycentre, and 'LOCAL' for times at the observatory.",
  check: eachOf(timingTablesOf, function* (timing) {
    const [card, hdu] = [timing.card("TIMEREF"), timing.holder("TIMEREF")];
    if (card && card.type !== "string")
      yield wrong(hdu, card, "but it must be the name of a reference frame, in quotes");
    yield* unlessCode(
      hdu,
      "TIMEREF",
      ["LOCAL", "SOLARSYSTEM", "HELIOCENTRIC", "GEOCENTRIC"],
      codeOf(card) === "" ? WARNING : undefined,
    );
  }),
});

export const startStop = rule({
  id: "ogip-timing.start-stop",
  severity: "error",
  summary: "TSTART is not after TSTOP.",
  cites,
  fix: "Correct the time that is wrong, or swap the two.",
  check: eachOf(timingTablesOf, function* (timing) {
    const [start = Number.NaN, stop = Number.NaN] = [timing.time("TSTART"), timing.time("TSTOP")];
    const [card] = timing.timeCards("TSTART");
    const given = (keyword: "TSTART" | "TSTOP") =>
      timing
        .timeCards(keyword)
        .map(({ quote }) => quote)
        .join(" plus ");
    if (card && start > stop)
      yield at(card, `${timing.hdu.label} starts after it stops: ${given("TSTART")}, but ${given("TSTOP")}.`, {
        topic: "order of TSTART",
      });
  }),
});

function onlyInPrimary({ hdu, primary }: TimingTable, keyword: string) {
  const card = valued(primary, keyword);
  return noKeyword(
    hdu,
    keyword,
    `so ${card ? card.quote : "that"} of the primary header was taken, which not every reader does`,
    { ...WARNING, cause: "inherited" },
  );
}
