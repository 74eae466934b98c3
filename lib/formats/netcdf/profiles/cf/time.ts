import { INFO, WARNING } from "../../../../engine/place.ts";
import { skip } from "../../../../engine/rule.ts";
import { CALENDARS, DAY, GREGORIAN, isInReformGap, isoOf, REFORM, STANDARD } from "../../../../util/calendars.ts";
import { didYouMean } from "../../../../util/nearest.ts";
import { listed, plural } from "../../../../util/words.ts";
import { mjdOf } from "../../../shared/dates.ts";
import { endsInLeapSecond } from "../../../shared/leap-seconds.ts";
import { declaredAxis, impliedAxis, unitsOf } from "../../cf/kinds.ts";
import type { Cf } from "../../cf/model.ts";
import type { Variable } from "../../data-model.ts";
import { spreadOf } from "../../location/spread.ts";
import { about, figure, lacking, wrongValue } from "../../rule.ts";
import { calendarNameOf, calendarOf, timeAxisOf } from "../../time/axis.ts";
import type { Reference } from "../../time/reference.ts";
import { isInteger } from "../../types.ts";
import { errorFrom, errorSince, originating, rule, section } from "./rule.ts";

/** Every variable that holds times since a reference. */
function* dated(cf: Cf) {
  for (const variable of cf.having("units")) {
    const since = unitsOf(variable)?.since;
    if (since && !cf.isBounds(variable)) yield { variable, ...since };
  }
}

export const timeUnits = rule({
  id: "cf.time-units",
  severity: "error",
  summary: "A time coordinate has units of time since a reference.",
  cites: section("4.4.2"),
  fix: 'Give units such as "days since 1970-01-01 00:00:00".',
  *check({ coordinates }) {
    for (const variable of coordinates.filter(({ isNumeric }) => isNumeric)) {
      const isNamed = variable.text("standard_name") === "time";
      if (!isNamed && (declaredAxis(variable) !== "T" || impliedAxis(variable))) continue;
      const units = unitsOf(variable);
      if (units && !units.since)
        yield wrongValue(variable.attr("units"), 'a time coordinate needs a unit of time, "since" and a date.');
      if (!isNamed) yield* lacking(variable, ["units"], 'which a coordinate with axis = "T" needs');
    }
  },
});

const PREFIXED =
  /^(?:(?:yotta|zetta|exa|peta|tera|giga|mega|kilo|hecto|de[ck]a|deci|centi|milli|micro|nano|pico)(?!sec)[a-z]+|[GMkhcm](?:d|h|hr|min|yr))\b/;

const hasZoneAlone = ({ hasClock, zoneText }: Reference) => !hasClock && /\d/.test(zoneText);

function* unitStyleFaults(variable: Variable, { second }: Reference) {
  const [units, isUtc] = [variable.attr("units"), calendarNameOf(variable) === "utc"];
  if (PREFIXED.test(variable.text("units") ?? ""))
    yield wrongValue(units, "of the units of time only the second should take a prefix.");
  else if (isUtc && [60, 3600, DAY].includes(unitsOf(variable)?.unit.factor ?? 1))
    yield wrongValue(
      units,
      "in the utc calendar a minute, an hour or a day may have a leap second, which these units lack.",
      { fix: "Count in seconds." },
    );
  if (isUtc && second >= 60 && second < 61)
    yield wrongValue(units, "the reference should not lie in a leap second.", {
      fix: "Count from another instant, such as midnight.",
    });
}

export const timeZone = rule({
  id: "cf.time-zone",
  severity: "error",
  summary:
    "The reference of the utc and tai calendars has no zone offset, which is a warning before CF 1.13. From CF 1.13 an offset needs a time of day, and it is a warning if it is not zero, or not written as Z, ±h or ±h:mm.",
  cites: section("4.4.2"),
  fix: 'Give the reference at Greenwich, as in "seconds since 2000-01-01 00:00:00Z".',
  *check(cf) {
    for (const { variable, reference } of dated(cf)) {
      const [units, name, { zone, zoneText }] = [variable.attr("units"), calendarNameOf(variable), reference];
      if (zone !== 0 && (name === "utc" || name === "tai"))
        yield wrongValue(units, `the ${name} calendar allows no zone offset.`, errorSince(cf, 13));
      else if (cf.version < 13 || !cf.isCoordinate(variable)) continue;
      else if (hasZoneAlone(reference)) yield wrongValue(units, "a zone offset may only follow a time of day.");
      else if (zone !== 0)
        yield wrongValue(units, "CF recommends against a zone offset, whose sign is easily mistaken.", WARNING);
      else if (!/^(Z|\+00?(:00)?)?$/.test(zoneText))
        yield wrongValue(units, `a zero offset is written Z, +0 or +00:00, and not "${zoneText}".`, WARNING);
    }
  },
});

export const timeUnitsStyle = rule({
  id: "cf.time-units-style",
  severity: "warning",
  summary:
    'Times are not in months or years, and their reference follows "since" as y-m-d [H:M:S [zone]]. From CF 1.13 only the second takes a prefix, and the utc calendar counts in seconds, from no leap second.',
  cites: section("4.4.2"),
  fix: 'Count in days, hours or seconds, as in "days since 1970-01-01 00:00:00".',
  *check(cf) {
    for (const { variable, word, reference } of dated(cf)) {
      if (!cf.isCoordinate(variable)) continue;
      if (/^(months?|years?|yr)\b/i.test(variable.text("units") ?? "")) {
        yield wrongValue(
          variable.attr("units"),
          "to UDUNITS a year is 365.242198781 days and a month a twelfth of that, so these are not calendar months or years.",
        );
      }
      if (word.toLowerCase() !== "since")
        yield wrongValue(variable.attr("units"), `most software knows only "since", not "${word}".`);
      if (cf.version >= 13) yield* unitStyleFaults(variable, reference);
      if (!reference.isUsual && !(cf.version >= 13 && hasZoneAlone(reference)))
        yield wrongValue(
          variable.attr("units"),
          "the reference should be written y-m-d, or y-m-d H:M:S with an optional zone.",
        );
    }
  },
});

/** The first year of the calendars that have one, where CF says so. Year 0 marks a climatology. */
function firstYearOf({ version }: Cf, variable: Variable): number | undefined {
  const name = calendarNameOf(variable);
  if (name === "utc" || name === "tai") return name === "utc" && version >= 13 ? 1972 : 1958;
  return calendarOf(variable) === STANDARD || name === "julian" ? 0 : undefined;
}

const startOf = (name: string, year: number) =>
  `the ${name} calendar ${year === 0 ? "has no negative years" : `starts on ${year}-01-01`}`;
const NO_FUTURE = "the utc calendar has no dates in the future, whose leap seconds nobody knows";
const isFuture = (instant: number) =>
  instant > GREGORIAN.numberOf({ year: 1970, month: 1, day: 2 }) * DAY + Date.now() / 1000;

function impossibility(cf: Cf, variable: Variable, reference: Reference): string | undefined {
  const { year, month, day } = reference;
  const [name, calendar] = [calendarNameOf(variable), calendarOf(variable)];
  if (month < 1 || month > 12) return `there is no month ${month}`;
  if (!calendar) return undefined;
  const days = calendar.daysIn(year, month);
  if (day < 1 || day > days) return `in the ${name} calendar month ${month} of ${year} has ${plural(days, "day")}`;
  if (calendar === STANDARD && isInReformGap(reference))
    return `in the ${name} calendar 1582-10-04 is followed by 1582-10-15`;
  const first = firstYearOf(cf, variable);
  if (first !== undefined && year < first) return startOf(name, first);
  return name === "utc" && isFuture(calendar.numberOf(reference) * DAY) ? NO_FUTURE : undefined;
}

export const timeReference = rule({
  id: "cf.time-reference",
  severity: "error",
  summary:
    "The reference date exists in the calendar. Year 0 in the standard or Julian calendar is a warning, and before CF 1.9 a note.",
  cites: section("4.4.2 and 4.4.3"),
  fix: "Correct the date, which is written year-month-day, or the calendar attribute.",
  *check(cf) {
    for (const { variable, reference } of dated(cf)) {
      const reason = impossibility(cf, variable, reference);
      const name = calendarNameOf(variable);
      if (reason)
        yield wrongValue(
          variable.attr("units"),
          `${reason}.`,
          reference.year < 0 && firstYearOf(cf, variable) === 0 ? errorSince(cf, 9) : {},
        );
      else if (reference.year === 0 && firstYearOf(cf, variable) === 0) {
        yield wrongValue(
          variable.attr("units"),
          `the ${name} calendar has no year 0, and its use to mark a climatology is deprecated.`,
          cf.version < 9 ? INFO : WARNING,
        );
      }
    }
  },
});

export const timeValues = rule({
  id: "cf.time-values",
  severity: "error",
  tier: "sample",
  ...errorFrom(
    13,
    "Times are dates that their calendar has: none before its start, and in the utc calendar none in the future.",
  ),
  cites: section("4.4.3"),
  fix: 'Check the units, and declare any value that stands for a gap as _FillValue. The calendar "proleptic_gregorian" has every date.',
  applies: ({ version }) => version >= 9,
  *check(cf) {
    for (const { variable, reference } of dated(cf)) {
      const [axis, spread, first] = [timeAxisOf(variable), spreadOf(cf.file, variable), firstYearOf(cf, variable)];
      if (!cf.isCoordinate(variable) || !axis || first === undefined || impossibility(cf, variable, reference))
        continue;
      if (variable.size > 0 && !variable.isAggregation && (cf.file.spreads.get(variable)?.isSampled ?? true))
        yield skip(`Not all the times of \`${variable.id}\` were read.`);
      if (!spread) continue;
      const { calendar, calendarName, instantAt } = axis;
      const reaches = (value: number, reason: string) =>
        about(variable, `reaches ${isoOf(calendar, instantAt(value)) ?? figure(value)}, but ${reason}.`);
      if (instantAt(spread.min) < calendar.numberOf({ year: first, month: 1, day: 1 }) * DAY)
        yield reaches(spread.min, startOf(calendarName, first));
      if (calendarName === "utc" && isFuture(instantAt(spread.max))) yield reaches(spread.max, NO_FUTURE);
    }
  },
});

export const timeReferenceRange = rule({
  id: "cf.time-reference-range",
  severity: "error",
  ...errorFrom(
    9,
    "In the reference the hour is below 24, and the minute and second below 60, but for a leap second in the utc calendar.",
  ),
  cites: section("4.4.3"),
  fix: "Write the reference as a time from 00:00:00 to 23:59:59.",
  *check(cf) {
    for (const { variable, reference } of dated(cf)) {
      const { year, month, day, hour, minute, second } = reference;
      const isLeap =
        calendarNameOf(variable) === "utc" && hour === 23 && minute === 59 && endsInLeapSecond(mjdOf(year, month, day));
      if (hour > 23 || minute > 59)
        yield wrongValue(variable.attr("units"), "the hour must be below 24 and the minute below 60.");
      else if (second >= (isLeap ? 61 : 60))
        yield wrongValue(
          variable.attr("units"),
          "the second must be below 60, except at a real leap second in the utc calendar.",
        );
    }
  },
});

export const calendar = rule({
  id: "cf.calendar",
  severity: "error",
  summary: "The calendar is one that CF defines, or month_lengths defines it.",
  cites: section("4.4.3"),
  fix: "Name one of CF's calendars, or define your own with month_lengths.",
  *check(cf) {
    for (const variable of originating(cf, "calendar")) {
      const name = variable.lower("calendar");
      if (
        !name ||
        CALENDARS.has(name) ||
        variable.has("month_lengths") ||
        !(cf.isCoordinate(variable) || unitsOf(variable)?.since)
      )
        continue;
      yield wrongValue(
        variable.attr("calendar"),
        `without month_lengths it must be ${listed(CALENDARS.keys(), "or")}.${didYouMean(name, CALENDARS.keys())}`,
      );
    }
  },
});

export const calendarStyle = rule({
  id: "cf.calendar-style",
  severity: "info",
  summary: "A time coordinate names its calendar, not as gregorian, and does not cross 1582 in the standard one.",
  cites: section("4.4.3"),
  fix: 'Set calendar to "standard", or to "proleptic_gregorian" if the Gregorian rules are meant for all dates.',
  *check(cf) {
    for (const { variable } of dated(cf)) {
      if (!cf.isCoordinate(variable)) continue;
      if (!variable.has("month_lengths")) yield* lacking(variable, ["calendar"], "so the standard calendar is assumed");
      if (cf.version >= 9 && variable.lower("calendar") === "gregorian")
        yield wrongValue(variable.attr("calendar"), 'since CF 1.9 that name is deprecated in favour of "standard".');
      const [axis, spread] = [timeAxisOf(variable), spreadOf(cf.file, variable)];
      if (axis?.calendar !== STANDARD || !spread) continue;
      const sides = new Set([0, spread.min, spread.max].map((value) => axis.instantAt(value) >= REFORM * DAY));
      if (sides.size > 1)
        yield about(
          variable,
          `counts across the change from the Julian to the Gregorian calendar in 1582 (${variable.attr("units").quote}), on which software differs by days.`,
        );
    }
  },
});

export const calendarExplicit = rule({
  id: "cf.calendar-explicit",
  severity: "error",
  summary:
    "month_lengths is 12 integers, leap_year one integer and leap_month one from 1 to 12; from CF 1.12 the calendar then has a name of its own.",
  cites: section("4.4.5"),
  fix: "Correct the attribute, or remove the definition and name one of CF's calendars.",
  *check(cf) {
    for (const variable of cf.coordinates) {
      for (const [name, count] of [
        ["month_lengths", 12],
        ["leap_year", 1],
        ["leap_month", 1],
      ] as const) {
        const attribute = variable.get(name);
        const [first] = attribute?.numbers ?? [];
        if (!attribute || first === undefined) continue;
        if (attribute.length !== count || !isInteger(attribute.type)) {
          yield wrongValue(
            variable.attr(name),
            `it must be ${plural(count, "integer")}, not ${plural(attribute.length, "value")} of type ${attribute.type}.`,
          );
        } else if (name === "leap_month" && (first < 1 || first > 12))
          yield wrongValue(variable.attr(name), "it must be from 1 to 12.");
      }
      if (variable.has("leap_month") && !variable.has("leap_year"))
        yield wrongValue(variable.attr("leap_month"), "without leap_year it has no effect.", {
          ...WARNING,
          fix: "Add leap_year, or remove leap_month.",
        });
      if (cf.version >= 12 && variable.has("month_lengths") && CALENDARS.has(variable.lower("calendar") ?? "")) {
        yield wrongValue(
          variable.attr("calendar"),
          "a calendar that month_lengths defines may not have the name of one of CF's.",
        );
      }
    }
  },
});
