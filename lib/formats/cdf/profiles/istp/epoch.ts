import { type Fault, type Report, Tally } from "../../../../engine/rule.ts";
import { grouped } from "../../../../util/words.ts";
import { parseName } from "../../file-name.ts";
import type { CdfFile, Watcher } from "../../model.ts";
import { inRecord, inVariable, inVariables, NAMED_DAY, NO_EPOCH, rule, watching, wrongEntry } from "../../rule.ts";
import { spanOf, timeAxes } from "../../time-span.ts";
import { shown } from "../../times.ts";
import { EPOCH, EPOCH16, TT2000, type Value } from "../../types.ts";
import { noTimeTest, textIn, type Variable } from "../../variable.ts";
import { lacking } from "./require.ts";
import { CITES, isTime, kindOf, termsOf } from "./terms.ts";

const DAY = 86_400;
const UNITS = new Map([
  [EPOCH, "ms"],
  [EPOCH16, "ps"],
  [TT2000, "ns"],
]);

/** A step from one time to the next. */
interface Turn {
  readonly record: number;
  readonly from: Value;
  readonly to: Value;
}

/** The course of a time variable: how often it rises and falls, and where it first does. */
interface Course {
  readonly rises: { count: number; first?: Turn };
  readonly falls: { count: number; first?: Turn };
  readonly fills: Tally;
  readonly repeats: Tally;
}

export const epochPresent = rule({
  id: "istp.epoch-present",
  severity: "error",
  summary: "Some variable has a time type.",
  cites: `${CITES.variables}; ${CITES.dfcd}, table 2-9`,
  fix: "Store the times in a CDF_TIME_TT2000 variable, usually named Epoch, and name it in DEPEND_0.",
  *check({ variables }) {
    if (!variables.some(({ type }) => type.kind === "time" || type.kind === "unknown")) {
      yield {
        message: "No variable has the type CDF_TIME_TT2000, CDF_EPOCH or CDF_EPOCH16, so the file has no Epoch.",
        topic: NO_EPOCH,
      };
    }
  },
});

export const epochForm = rule({
  id: "istp.epoch-form",
  severity: "warning",
  summary: "A time axis is scalar, uncompressed support_data with MONOTON and the units of its type.",
  cites: CITES.variablesAndAttributes,
  fix: 'Make it a scalar variable without compression, with VAR_TYPE "support_data", MONOTON "INCREASE" and the UNITS of its type.',
  *check(file) {
    const axes = [...termsOf(file).axes].filter(isTime);
    for (const axis of axes) {
      const [kind = "support_data", units, wanted] = [kindOf(axis), textIn(axis, "UNITS"), UNITS.get(axis.type)];
      if (kind !== "support_data")
        yield inVariable(
          axis,
          "VAR_TYPE",
          `is a DEPEND_0 of others, so its VAR_TYPE should be support_data, not ${kind}.`,
        );
      if (axis.dimensions.length > 0) {
        yield inVariable(
          axis,
          undefined,
          `is a DEPEND_0 of others, so it should have one time in each record, not [${axis.dimensions.join(", ")}].`,
        );
      }
      if (units && units !== wanted) yield wrongEntry(axis, "UNITS", `but ${axis.type.name} counts in "${wanted}".`);
    }
    const compressed = axes.filter(({ compression }) => compression);
    yield* inVariables(
      compressed,
      undefined,
      "is a DEPEND_0 of others and is compressed, which slows every search by time.",
    );
    yield* lacking(axes, "MONOTON", "which a DEPEND_0 of others should have");
  },
});

export const epochFirst = rule({
  id: "istp.epoch-first",
  severity: "info",
  summary: "A time variable comes first, and CDF_TIME_TT2000 is its preferred type.",
  cites: CITES.variables,
  fix: "In a new data set, define the time variable first, as CDF_TIME_TT2000.",
  *check(file) {
    const [first] = file.variables;
    if (first && !isTime(first) && file.variables.some(isTime))
      yield inVariable(first, undefined, "comes first in the file, where a time variable should.", { topic: "first" });
    const older = [...termsOf(file).axes].filter((axis) => isTime(axis) && axis.type !== TT2000);
    yield* inVariables(older, undefined, "is not CDF_TIME_TT2000, the one time type that knows leap seconds.");
  },
});

export const epochMonotonic = rule({
  id: "istp.epoch-monotonic",
  severity: "error",
  tier: "deep",
  summary: "The times that other variables depend on run one way.",
  cites: CITES.variables,
  fix: "Sort the records by time, and remove those whose time is wrong.",
  applies: (file) => scalarAxes(file).length > 0,
  watch: (file, report) =>
    scalarAxes(file).map((axis) =>
      following(axis, report, function* ({ rises, falls }) {
        if (!rises.first || !falls.first) return;
        const [usual, odd, { count, first }] =
          falls.count <= rises.count ? ["rises", "falls", falls] : ["falls", "rises", rises];
        const { record, from, to } = first as Turn;
        const step = `from ${shown(axis.type, from)} to ${shown(axis.type, to)}`;
        const problem = `is not monotonic: it ${usual} elsewhere, but ${odd} ${step} at record ${grouped(record)}.`;
        yield { ...inRecord(axis, record, problem, "order"), count };
      }),
    ),
});

export const epochValues = rule({
  id: "istp.epoch-values",
  severity: "warning",
  tier: "deep",
  summary: "Those times have no fill and no repeats, and run the way that MONOTON says.",
  cites: CITES.variablesAndAttributes,
  fix: "Remove records without a time of their own, and make MONOTON match the order of the rest.",
  applies: (file) => scalarAxes(file).length > 0,
  watch: (file, report) =>
    scalarAxes(file).map((axis) =>
      following(axis, report, function* ({ rises, falls, fills, repeats }) {
        fills.flush(report);
        repeats.flush(report);
        const claim = textIn(axis, "MONOTON")?.toUpperCase();
        const [along, against, way] = claim === "INCREASE" ? [rises, falls, "fall"] : [falls, rises, "rise"];
        if ((claim === "INCREASE" || claim === "DECREASE") && against.count > 0 && along.count === 0) {
          yield inVariable(axis, "MONOTON", `has MONOTON "${claim}", but its times ${way}.`);
        }
      }),
    ),
});

export const epochNameDate = rule({
  id: "istp.epoch-name-date",
  severity: "warning",
  tier: "sample",
  summary: "The times reach into the day in the name, and start no more than a day before it.",
  cites: `${CITES.names}; ${CITES.dfcd}, section 2.6`,
  fix: "Name the file for the day on which its data start, or correct the times.",
  *check(file) {
    const { day, date } = parseName(file.name);
    const axes = timeAxes(file);
    const { start, end } = spanOf(axes) ?? {};
    if (day === undefined || !start || !end) return;
    const misses = end.seconds < day || start.seconds >= day + DAY;
    if (!misses && start.seconds >= day - DAY) return;
    const { name } = axes.find(({ times }) => times?.first === start || times?.last === start) as Variable;
    const problem = misses
      ? `runs from ${start.iso} to ${end.iso}, so no record is of the date ${date} in the name`
      : `starts at ${start.iso}, more than a day before the date ${date} in the name`;
    yield { message: `The time in ${name} ${problem}.`, topic: NAMED_DAY };
  },
});

function scalarAxes(file: CdfFile): Variable[] {
  return [...termsOf(file).axes].filter((axis) => isTime(axis) && axis.isRecordVarying && axis.valuesPerRecord === 1);
}

function following(
  axis: Variable,
  report: (report: Report) => void,
  judge: (course: Course) => Iterable<Fault>,
): Watcher {
  const course: Course = { rises: { count: 0 }, falls: { count: 0 }, fills: new Tally(), repeats: new Tally() };
  const isNoTime = noTimeTest(axis);
  let previous: Value | undefined;
  return watching(axis, report, {
    values(values, first) {
      for (let at = 0; at < values.length; at++) {
        const value = values[at] as Value;
        const record = first + at + 1;
        if (isNoTime(value)) {
          course.fills.add(() =>
            inRecord(axis, record, `has a fill or pad value in place of a time at record ${grouped(record)}.`, "fill"),
          );
          continue;
        }
        if (value === previous) {
          course.repeats.add(() =>
            inRecord(
              axis,
              record,
              `repeats the time ${shown(axis.type, value)} at record ${grouped(record)}.`,
              "repeat",
            ),
          );
        } else if (previous !== undefined) {
          const way = value > previous ? course.rises : course.falls;
          if (way.count++ === 0) way.first = { record, from: previous, to: value };
        }
        previous = value;
      }
    },
    end() {
      for (const fault of judge(course)) report(fault);
    },
  });
}
