import { at, INFO, WARNING } from "../../../../engine/place.ts";
import { listed, quoted } from "../../../../util/words.ts";
import { dateForm } from "../../../shared/date-forms.ts";
import { stringOf } from "../../card.ts";
import {
  codeOf,
  noKeyword,
  unlessCode,
  unlessCutShort,
  valued,
  wrong,
  wrongOrAbsent,
} from "../../conventions/faults.ts";
import { parseDate } from "../../dates.ts";
import { eachOf, rule } from "../../rule.ts";
import { DAYS_IN, timeUnitOf } from "../../time-units.ts";
import { SPLIT } from "../ogip-timing/model.ts";
import { type Boundary, isFiller, itemValue, parseBoundary } from "./boundary.ts";
import { calibrationsOf, datasetsOf, MEMO } from "./model.ts";

const cites = `${MEMO}, section 2.1`;
const REQUIRED = Object.entries({
  CCLS: "the class of the dataset",
  CDTP: "whether it is data or a task",
  CCNM: "its code name",
  CVSD: "the date from which it is valid",
  CVST: "the time from which it is valid",
  CDES: "its description",
});

const timeOfDay = dateForm(/^hh[:/]mm[:/]ss(\.\d*)?$/);

export const dataset = rule({
  id: "ogip-caldb.dataset",
  severity: "error",
  summary: "The file has a calibration dataset, and each calibration keyword belongs to one.",
  cites: `${MEMO}, section 2`,
  fix: "Give the header of the dataset CCLS0001, CCNM0001 and the other calibration keywords, all with the same number.",
  *check(file) {
    const calibrations = calibrationsOf(file);
    if (calibrations.length === 0)
      yield* unlessCutShort(file, [
        { message: "No header has CCLS0001 or CCNM0001, so the file holds no calibration dataset." },
      ]);
    for (const { hdu, numbers } of calibrations) {
      const known = new Set(numbers);
      for (const card of hdu.values) {
        const number = /^(?:CDTP|CDES|CVSD|CVST|CBD\d)(\d{4})$/.exec(card.keyword)?.[1];
        if (number && !known.has(number))
          yield wrong(
            hdu,
            card,
            `but there is no dataset ${number}: neither CCLS${number} nor CCNM${number} is present`,
            WARNING,
          );
      }
      if (numbers.length > 1)
        yield at(hdu, `${hdu.label} holds the datasets ${listed(numbers)}, where one in each HDU is usual.`, INFO);
      else if (numbers[0] !== "0001")
        yield at(hdu, `The dataset of ${hdu.label} has the number ${numbers[0]}, where 0001 is usual.`, INFO);
    }
  },
});

export const keywordMissing = rule({
  id: "ogip-caldb.keyword-missing",
  severity: "error",
  summary: "A dataset has CCLS0001, CDTP0001, CCNM0001, CVSD0001, CVST0001, CDES0001, TELESCOP and INSTRUME, as text.",
  cites: `${cites} and table 1`,
  fix: "Add the keyword to the dataset's own header, with its value in quotes: the calibration index is made from it.",
  check: eachOf(calibrationsOf, function* ({ hdu, numbers }, file) {
    const due = numbers.flatMap((number) =>
      REQUIRED.map(([root, what]) => ({
        keyword: root + number,
        what,
        // A product for one observation is not indexed, and so needs no start of validity.
        isMild: root.startsWith("CV") && codeOf(hdu.card(`CCLS${number}`)) === "CPF",
      })),
    );
    for (const [keyword, what] of [
      ["TELESCOP", "the mission"],
      ["INSTRUME", "the instrument"],
    ] as const) {
      const isInPrimary = file.primary?.text(keyword) !== undefined;
      due.push({
        keyword,
        what: isInPrimary ? `${what} (only the primary header has it)` : what,
        isMild: isInPrimary,
      });
    }
    for (const { keyword, what, isMild } of due) {
      const card = valued(hdu, keyword);
      if (!card) yield noKeyword(hdu, keyword, `which gives ${what}`, isMild ? WARNING : undefined);
      else if (card.type !== "string") yield wrong(hdu, card, `but it must give ${what} as text, in quotes`);
      else if (!codeOf(card)) yield wrong(hdu, card, `but it should give ${what}`, WARNING);
    }
  }),
});

export const calibrationClass = rule({
  id: "ogip-caldb.class",
  severity: "error",
  summary: "CCLS0001 is BCF, CPF or PCF.",
  cites: `${MEMO}, sections 1 and 2.1`,
  fix: "Write 'BCF' for a basic calibration file, 'CPF' for a calibration product, or 'PCF' for a primary one.",
  *check(file) {
    for (const { hdu, number } of datasetsOf(file))
      if (hdu.text(`CCLS${number}`)) yield* unlessCode(hdu, `CCLS${number}`, ["BCF", "CPF", "PCF"]);
  },
});

export const dataType = rule({
  id: "ogip-caldb.data-type",
  severity: "error",
  summary: "CDTP0001 is DATA or TASK.",
  cites: `${MEMO}, section 3`,
  fix: "Write 'DATA' if the HDU holds the calibration, or 'TASK' if it holds the input of a program that works it out.",
  *check(file) {
    for (const { hdu, number } of datasetsOf(file))
      if (hdu.text(`CDTP${number}`)) yield* unlessCode(hdu, `CDTP${number}`, ["DATA", "TASK"]);
  },
});

export const validDate = rule({
  id: "ogip-caldb.valid-date",
  severity: "error",
  summary: "CVSD0001 is a real day, as YYYY-MM-DD or dd/mm/yy.",
  cites,
  fix: "Write the UTC date as 'YYYY-MM-DD', and its time in CVST0001.",
  check: eachOf(datasetsOf, function* ({ hdu, number }) {
    const keyword = `CVSD${number}`;
    const text = hdu.text(keyword);
    if (text && !parseDate(text))
      yield wrongOrAbsent(hdu, keyword, "which is not a real day in the form YYYY-MM-DD or dd/mm/yy");
    else if (text?.includes("T")) yield wrongOrAbsent(hdu, keyword, `but the time belongs in CVST${number}`, WARNING);
  }),
});

export const validTime = rule({
  id: "ogip-caldb.valid-time",
  severity: "error",
  summary: "CVST0001 is a time of day, as hh:mm:ss.",
  cites,
  fix: "Write the UTC time as 'hh:mm:ss'.",
  check: eachOf(datasetsOf, function* ({ hdu, number }) {
    const keyword = `CVST${number}`;
    const text = hdu.text(keyword);
    if (!text) return;
    if (!timeOfDay(text)?.isReal) yield wrongOrAbsent(hdu, keyword, "which is not a time of day in the form hh:mm:ss");
    else if (text.includes("/")) yield wrongOrAbsent(hdu, keyword, "which has slashes in place of colons", WARNING);
  }),
});

export const boundarySequence = rule({
  id: "ogip-caldb.boundary-sequence",
  severity: "error",
  summary: "The boundary keywords are CBD10001, CBD20001 and so on, without a gap.",
  cites: `${MEMO}, section 2.2`,
  fix: "Renumber the boundaries from 1, or fill the gap with the value 'NONE'.",
  check: eachOf(datasetsOf, function* ({ hdu, number, boundaries }) {
    const last = boundaries
      .map(({ keyword }) => keyword)
      .sort()
      .at(-1);
    for (let k = 1; k < Number(last?.[3]); k++) {
      if (!hdu.has(`CBD${k}${number}`))
        yield noKeyword(hdu, `CBD${k}${number}`, `although it has ${last}: the boundaries are numbered without a gap`);
    }
  }),
});

export const boundarySyntax = rule({
  id: "ogip-caldb.boundary-syntax",
  severity: "error",
  summary: "A boundary is a name, its values in parentheses, and an optional unit.",
  cites: `${MEMO}, section 2.2.1`,
  fix: "Write it as in 'ENERG(0.1-12.0)keV' or 'FILTER(OPEN,THIN)', or as 'NONE'.",
  check: eachOf(datasetsOf, function* ({ hdu, boundaries }) {
    for (const card of boundaries) {
      const text = stringOf(card) ?? card.text;
      if (card.hasValue && !isFiller(text) && (card.type !== "string" || !parseBoundary(text)))
        yield wrong(hdu, card, "which is not in the form NAME(values)unit");
    }
  }),
});

export const boundaryValues = rule({
  id: "ogip-caldb.boundary-values",
  severity: "warning",
  summary: "Each value of a boundary is a number, a range from its minimum to its maximum, or a word.",
  cites: `${MEMO}, section 2.2.1`,
  fix: "Separate the values with commas and no blanks, write ranges as min-max, and put text that looks like a number in double quotes.",
  check: eachOf(datasetsOf, function* ({ hdu, boundaries }) {
    for (const card of boundaries) {
      const boundary = parseBoundary(stringOf(card) ?? "");
      const fault = boundary && faultIn(boundary);
      if (fault) yield wrong(hdu, card, `which has ${fault}`, { cause: fault });
    }
  }),
});

export const task = rule({
  id: "ogip-caldb.task",
  severity: "error",
  summary: "A dataset of the type TASK has CTASKLOC, CTASKNAM and CTASKLAN.",
  cites: `${MEMO}, section 5.1`,
  fix: "Give the location, the name and the language of the program that works out the calibration.",
  check: eachOf(calibrationsOf, function* ({ hdu, numbers }) {
    const number = numbers.find((each) => codeOf(hdu.card(`CDTP${each}`)) === "TASK");
    for (const keyword of number ? ["CTASKLOC", "CTASKNAM", "CTASKLAN"] : [])
      if (!valued(hdu, keyword)) yield noKeyword(hdu, keyword, `although CDTP${number} = 'TASK'`);
  }),
});

export const timeKeywords = rule({
  id: "ogip-caldb.time-keywords",
  severity: "error",
  summary:
    "A dataset with times, in a column or along an axis, has TIMESYS, and the other keywords that define its times.",
  cites: `${MEMO}, section 8`,
  fix: "Add the keyword to the dataset's header, as OGIP/93-003 defines it.",
  check: eachOf(calibrationsOf, function* ({ hdu, table }) {
    const axis = hdu.values.find((card) => /^\dCTYPn$/.test(card.family) && codeOf(card) === "TIME");
    const isSure = axis || table.column("TIME");
    // A column of another name holds times if its unit says so, though they may be durations.
    const named = hdu.columns.find(
      ({ name = "", unit }) => /^(T?START|T?STOP|TIME_(LO|HI))$/i.test(name) && DAYS_IN.has(timeUnitOf(unit) ?? ""),
    );
    const column = table.column("TIME") ?? named;
    if (!isSure && !named) return;
    const place = column ? `in its column ${column.name}` : `along the axis ${axis?.quote}`;
    const due = [
      ["TIMESYS"],
      ["TIMEZERO", SPLIT.TIMEZERO[0]],
      ["TIMEUNIT"],
      ["MJDREF", SPLIT.MJDREF[0]],
      ["CLOCKCOR", "CLOCKAPP"],
    ] as const;
    for (const [keyword, ...others] of due) {
      if (!valued(hdu, keyword, ...others))
        yield noKeyword(
          hdu,
          keyword,
          `which defines the times ${place}`,
          keyword === "TIMESYS" && isSure ? undefined : WARNING,
        );
    }
  }),
});

/** It continues "which has ...". */
function faultIn({ name, items, unit }: Boundary): string | undefined {
  for (const item of items) {
    const value = itemValue(item);
    if (!item.trim()) return "an empty value";
    if (typeof value === "object" && value.min > value.max)
      return `the range ${item.trim()}, whose minimum is above its maximum`;
    if (typeof value === "string" && /^[\d.+-]+$/.test(item))
      return `${quoted(item)}, which is neither a number nor a range`;
  }
  const hasBlanks = unit.startsWith(" ") || [name, ...items].some((part) => part.replace(/"[^"]*"/g, "").includes(" "));
  return hasBlanks ? "blanks outside double quotes" : undefined;
}
