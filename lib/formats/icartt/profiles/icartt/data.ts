import { at } from "../../../../engine/place.ts";
import { type Fault, Tally } from "../../../../engine/rule.ts";
import { grouped, plural } from "../../../../util/words.ts";
import { headerHint, isUneven, noRecords } from "../../../shared/ames/checks.ts";
import { notANumber, tidy } from "../../../shared/text/fields.ts";
import { blankLinesIn, tallying } from "../../../shared/text/watcher.ts";
import { type Column, type IcarttFile, intervalOf } from "../../model.ts";
import { HEADER, rule } from "../../rule.ts";

const ROWS = { ...HEADER, tier: "sample", partial: true } as const;
const DAY = 86_400;

/** A fault in a variable's value on the present row. `says` continues its name. */
function inRow({ lines }: IcarttFile, column: Column | undefined, says: string): Fault {
  return at(lines, `${column?.name} ${says}`, { where: { variable: column?.name } });
}

export const lodValue = rule({
  id: "icartt.lod-value",
  ...ROWS,
  severity: "info",
  summary: "A limit of detection is stated if its flag is used.",
  fix: "Give the limit after ULOD_VALUE or LLOD_VALUE.",
  ...tallying((file, tallies) => {
    const isUnstated = (limit: "ULOD" | "LLOD") => file.keywords.get(`${limit}_VALUE`)?.value.toUpperCase() === "N/A";
    const unstated = { ULOD: isUnstated("ULOD"), LLOD: isUnstated("LLOD") };
    return {
      limitFlag(limit, value, column) {
        if (unstated[limit])
          tallies.add(() => inRow(file, column, `holds the flag ${value}, but ${limit}_VALUE is N/A.`), limit);
      },
    };
  }),
});

/** -999, -999.9 and so on, to twelve nines before the point. */
const NINES = new Set(
  Array.from({ length: 10 }, (_, more) =>
    [0, 1, 2, 3].map((decimals) => -Number(`999${"9".repeat(more)}.${"9".repeat(decimals)}`)),
  ).flat(),
);

export const missingDeclared = rule({
  id: "icartt.missing-declared",
  ...ROWS,
  severity: "warning",
  summary: "The data use no other run of nines than the missing value that the header declares.",
  fix: "Write the same missing value in the data as in the header's list of them, which is line 12 in FFI 1001.",
  *watch(file, report) {
    const [found, reachLow] = [new Map<Column, { value: number; tally: Tally }>(), new Set<Column>()];
    yield {
      largeNegative(value, column) {
        const missing = column.variable?.missing ?? Number.NaN;
        if (!NINES.has(value)) reachLow.add(column);
        else if (!Number.isNaN(missing)) {
          const first = found.get(column) ?? { value, tally: new Tally() };
          found.set(column, first);
          first.tally.add(() =>
            inRow(
              file,
              column,
              `holds ${value}, but its declared missing value is ${tidy(missing)}, so readers take that for a measurement.`,
            ),
          );
        }
      },
      end() {
        // Among other values of its size, -999 may well be a measurement.
        for (const [column, { value, tally }] of found)
          if (value <= -9999 || !reachLow.has(column)) tally.flush(report);
      },
    };
  },
});

export const dataPresent = rule({
  id: "icartt.data-present",
  ...ROWS,
  severity: "warning",
  summary: "At least one record follows the header.",
  fix: "Add the data, or make sure that the upload was complete.",
  watch: noRecords,
});

export const rowLength = rule({
  id: "icartt.row-length",
  ...ROWS,
  summary: "Each row has one field for each of its variables, and no row is blank or missing.",
  fix: "Write one record a line, with the missing value where a variable has none, and no blank lines.",
  ...tallying(({ lines, header: { ffi } }, tallies, report) => ({
    blankLines: blankLinesIn(tallies),
    wrongLength: ({ count, wanted, isInProfile }) =>
      tallies.add(() => {
        const beside = ffi === 1001 ? "the time and NV variables" : "the time and NAUXV variables";
        const profile = ffi === 2110 ? "the bounded variable and NV variables" : "one for each level";
        const text = lines.text();
        const hint = count > wanted && /\d,\d/.test(text) && !text.includes(".") ? " Are there decimal commas?" : "";
        const due = `${grouped(wanted)}: ${isInProfile ? profile : beside}`;
        return `The row has ${plural(count, "field")}, but it must have ${due}.${hint}`;
      }),
    oddLevelCount(count, { name }) {
      const message = `${name} is ${tidy(count)}, but it counts the levels that follow: it must be a whole number, 0 or more.`;
      report(at(lines, message));
    },
    cutShort(rowsDue) {
      const message = `The file ends with ${plural(rowsDue, "row")} of the last profile still to come: it was probably cut short.`;
      report({ message, where: lines.where });
    },
  })),
});

export const dataNumber = rule({
  id: "icartt.data-number",
  ...ROWS,
  summary: "Every field is a number.",
  fix: "Write the variable's missing value, such as -9999, in place of NaN, text or nothing.",
  ...tallying((file, tallies) => ({
    prose: () => tallies.add(() => `A line without a number stands where a record should.${headerHint(file.track)}`),
    notANumber(index, column) {
      const { fields } = file.splitter;
      tallies.add(() => inRow(file, column, `is ${notANumber(fields.text(index))}, but it must be a number.`), column);
    },
  })),
});

export const timeOrder = rule({
  id: "icartt.time-order",
  ...ROWS,
  tier: "deep",
  summary: "The time rises from each record to the next, and is never missing.",
  fix: "Sort the records and remove repeats. After midnight, add 86400 to the time.",
  ...tallying((file, tallies) => ({
    missingTime: (time) =>
      tallies.add(() => inRow(file, file.time, `is ${time}, but the time can never be missing.`), "missing"),
    timeDoesNotRise(from, to) {
      const hint = from - to > DAY / 2 ? " At midnight it must go on past 86400." : "";
      tallies.add(() => inRow(file, file.time, `goes from ${tidy(from)} to ${tidy(to)}, but it must rise.${hint}`));
    },
  })),
});

export const timeStep = rule({
  id: "icartt.time-step",
  ...ROWS,
  severity: "warning",
  tier: "deep",
  summary: "With an interval above 0, the time steps by it, within 1 %.",
  fix: "Fill the gaps with records of missing values, or set the interval to 0 and add a stop time.",
  ...tallying((file, tallies) => ({
    otherStep(from, to) {
      const interval = intervalOf(file);
      if (!isUneven(from, to, interval)) return;
      tallies.add(() =>
        inRow(file, file.time, `steps from ${tidy(from)} to ${tidy(to)}, but the interval on line 8 is ${interval}.`),
      );
    },
  })),
});

export const timeInterval = rule({
  id: "icartt.time-interval",
  ...ROWS,
  severity: "warning",
  summary: "The first time falls on DATE, and start, middle and stop times come in that order.",
  fix: "Give every time in seconds from 0 h UTC of DATE.",
  ...tallying((file, tallies, report) => ({
    firstTime(time) {
      const variable = file.time?.name;
      const message = `The first ${variable} is ${tidy(time)}, outside the 86,400 seconds of DATE.`;
      if (time < 0 || time > DAY) report(at(file.lines, message, { where: { variable } }));
    },
    timesReversed: (start, mid, stop) =>
      tallies.add(() => {
        const and = (column: Column | undefined, time: number) =>
          Number.isNaN(time) ? "" : ` and ${column?.name} is ${tidy(time)}`;
        const times = `${tidy(start)}${and(file.mid, mid)}${and(file.stop, stop)}`;
        return inRow(file, file.time, `is ${times}, but start, middle and stop must come in that order.`);
      }),
  })),
});
