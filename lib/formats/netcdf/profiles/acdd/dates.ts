import { DAY } from "../../../../util/calendars.ts";
import { TIME_COVERAGE } from "../../location/stated.ts";
import { figure, wrongValue } from "../../rule.ts";
import { parseDuration } from "../../time/iso.ts";
import { measures, unitsIn } from "../../units/parse.ts";
import { type Acdd, cites, rule } from "./model.ts";
import { statedSpan } from "./span.ts";

const AS_ISO = "Write it in ISO 8601, as in 2020-06-01T12:00:00Z.";
const LOOSE = 'ISO 8601 has "T" between the date and the time, and "Z" or an offset, with no blank, as the zone.';

/** ACDD 1.1 also allows "present", and a number of units since a date. */
function isOldForm({ root, version }: Acdd, name: string): boolean {
  const text = root.lower(name) ?? "";
  return version === "1.1" && (text === "present" || /^[+-]?[\d.]+(e[+-]?\d+)?\s+[a-z]+\s+since\s+\S/.test(text));
}

function durationIn({ root, version }: Acdd, name: string): number | undefined {
  const text = root.text(name) ?? "";
  const [, number, unit] = (version === "1.1" && /^(\d+(?:\.\d*)?)\s*([a-z].*)$/i.exec(text)) || [];
  const units = unitsIn(unit);
  return units && measures(units, "s") ? Number(number) * units.unit.factor : parseDuration(text);
}

export const dateFormat = rule({
  id: "acdd.date-format",
  severity: "warning",
  summary: "Dates and durations are written in ISO 8601.",
  cites: cites("Attribute Content Guidance"),
  fix: AS_ISO,
  *check(acdd) {
    const { root } = acdd;
    for (const name of root.attributes.keys()) {
      const isDate = name.startsWith("date_") && root.has(name);
      if (!isDate && !TIME_COVERAGE.some((each) => each === name)) continue;
      const date = acdd.date(name);
      if (date?.isLoose) yield wrongValue(root.attr(name), LOOSE);
      else if (isDate && !date && !isOldForm(acdd, name))
        yield wrongValue(root.attr(name), "that is no date in ISO 8601.");
    }
    for (const name of ["time_coverage_duration", "time_coverage_resolution"]) {
      if (root.has(name) && durationIn(acdd, name) === undefined) {
        yield wrongValue(root.attr(name), "that is no duration in ISO 8601.", {
          fix: "Write it as in P1D for a day, PT30M for 30 minutes or P1M for a month.",
        });
      }
    }
  },
});

export const timeFormat = rule({
  id: "acdd.time-format",
  severity: "error",
  summary: "time_coverage_start and time_coverage_end are each one readable date.",
  cites: cites("time_coverage_start and time_coverage_end"),
  fix: AS_ISO,
  *check(acdd) {
    for (const name of TIME_COVERAGE) {
      if (acdd.root.has(name) && !acdd.date(name) && !isOldForm(acdd, name))
        yield wrongValue(acdd.root.attr(name), "it must be one real date in ISO 8601.");
    }
  },
});

export const timeOrder = rule({
  id: "acdd.time-order",
  severity: "error",
  summary: "The coverage does not start after it ends.",
  cites: cites("time_coverage_start and time_coverage_end"),
  fix: "Give the time of the earliest data as the start, and of the latest as the end.",
  *check(acdd) {
    if (statedSpan(acdd)?.isOrdered === false)
      yield wrongValue(
        acdd.root.attr("time_coverage_start"),
        `that is after ${acdd.root.attr("time_coverage_end").quote}.`,
      );
  },
});

export const durationAgrees = rule({
  id: "acdd.duration-agrees",
  severity: "info",
  summary: "time_coverage_duration is the time from the start to the end.",
  cites: cites("time_coverage_duration"),
  fix: "Work the duration out again from time_coverage_start and time_coverage_end.",
  *check(acdd) {
    const [span, duration] = [statedSpan(acdd), durationIn(acdd, "time_coverage_duration")];
    if (!span?.isOrdered || duration === undefined) return;
    const [shortest, longest] = [span.end - span.start, span.close - span.start];
    const slack = Math.max(durationIn(acdd, "time_coverage_resolution") ?? 0, 0.05 * longest);
    if (duration >= shortest - slack && duration <= longest + slack) return;
    const length = shortest < 2 * DAY ? `${figure(shortest)} seconds` : `${(shortest / DAY).toFixed(1)} days`;
    yield wrongValue(
      acdd.root.attr("time_coverage_duration"),
      `time_coverage_start and time_coverage_end are ${length} apart.`,
    );
  },
});
