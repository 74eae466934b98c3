import { at, type Extras, WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { grouped, listed, plural, quoted } from "../../../../util/words.ts";
import { notANumber, tidy } from "../../../shared/text/fields.ts";
import { ABOVE_LIMIT, BELOW_LIMIT, flagOf, MISSING } from "../../../shared/text/flags.ts";
import { semicolonFaults } from "../../../shared/text/spreadsheet.ts";
import { blankLinesIn, tallying } from "../../../shared/text/watcher.ts";
import { isPlainTag, type Part } from "../../columns.ts";
import type { Bounds, IceBridgeFile, Watcher } from "../../model.ts";
import { rule, section } from "../../rule.ts";
import { DAY } from "../../times.ts";

const ROWS = { severity: "error", tier: "sample", partial: true, cites: section("1") } as const;

const DEGREES = { latitude: { least: -90, most: 90 }, longitude: { least: -180, most: 360 } };
/** The largest number below 367: a day of the year may have a fraction. */
const LAST_DAY = 367 - 2 ** -44;
const DATE_PARTS = new Map<Part | undefined, Pick<Bounds, "least" | "most" | "isWhole"> & { wanted: string }>([
  ["year", { least: 1000, most: 9999, isWhole: true, wanted: "a four-digit year" }],
  ["month", { least: 1, most: 12, isWhole: true, wanted: "a whole number from 1 to 12" }],
  ["day", { least: 1, most: 31, isWhole: true, wanted: "a whole number from 1 to 31" }],
  ["doy", { least: 1, most: LAST_DAY, isWhole: false, wanted: "a day from 1 to 366" }],
]);

/** A fault in a field of the present row. `says` continues the name of its column. */
function inField({ lines, columns }: IceBridgeFile, index: number, says: string, extras?: Extras): Fault {
  const name = columns[index]?.name;
  return at(lines, `${name ?? `Column ${grouped(index + 1)}`} ${says}.`, {
    ...extras,
    where: { column: name ?? index + 1 },
  });
}

function wrongField(file: IceBridgeFile, index: number, wanted: string): Fault {
  return inField(file, index, `is ${notANumber(file.fields.text(index))}, but it must be ${wanted}`);
}

function isMissing({ fields }: IceBridgeFile, index: number): boolean {
  return flagOf(fields.values[index] as number) !== undefined || fields.isNaN(index);
}

/** A watcher for each latitude and then each longitude, which calls back for a field that is not within its degrees. */
function eachCoordinate(
  { columns }: IceBridgeFile,
  outside: (index: number, least: number, most: number) => void,
): Bounds[] {
  return Object.entries(DEGREES).flatMap(([role, { least, most }]) =>
    columns
      .filter((column) => column.role === role)
      .map(({ index }) => ({ index, least, most, outside: () => outside(index, least, most) })),
  );
}

export const dataPresent = rule({
  id: "icebridge.data-present",
  ...ROWS,
  summary: "At least one row follows the header.",
  fix: "Add the data, or make sure that the upload was complete.",
  *watch({ firstRow }, report) {
    if (!firstRow) yield { endOfFile: () => report({ message: "No row follows the header." }) };
  },
});

const shapes = tallying<IceBridgeFile, Watcher>((file, tallies) => ({
  prose() {
    // Names that lack their # are another rule's.
    if (!file.namesLine && file.data.rows === 0) return;
    const fix = "Remove the line, or move it into the header and start it with #.";
    tallies.add(() => at(file.lines, "A line of text without # stands where a row should.", { fix }), "prose");
  },
  wrongLength: ({ count, wanted }) =>
    tallies.add(() => {
      const [usual, other] = file.delimiter === "blank" ? ["blanks", /,/] : ["commas", /\S\s+\S/];
      const hasOther = count === 1 && other.test(file.lines.text());
      const hint = hasOther ? ` The first row has ${usual} as its delimiter, and so must all.` : "";
      return `The row has ${plural(count, "field")}, but the file has ${plural(wanted, "column")}.${hint}`;
    }),
  emptyField(index) {
    const describe = () => inField(file, index, "is empty, but each field must hold a value or a flag");
    tallies.add(describe, file.columns[index] ?? "unnamed");
  },
}));

export const rowLength = rule({
  id: "icebridge.row-length",
  ...ROWS,
  summary: "Each row has one field for each column, and all have the same delimiter.",
  fix: "Write every field, with the missing value where there is no other.",
  watch: shapes.watch,
  check: (file) => [...semicolonFaults(file.lines, "commas, tabs or spaces"), ...shapes.check(file)],
});

export const strayLine = rule({
  id: "icebridge.stray-line",
  ...ROWS,
  severity: "warning",
  summary: "No header line or blank line stands among the rows.",
  fix: "Remove the line, or move it into the header.",
  ...tallying((_, tallies) => ({
    blankLines: blankLinesIn(tallies),
    headerLine: () => tallies.add(() => "A header line stands among the rows."),
  })),
});

export const coordinateNumber = rule({
  id: "icebridge.coordinate-number",
  ...ROWS,
  cites: section("2"),
  summary: "Latitudes and longitudes are decimal numbers.",
  fix: "Write decimal degrees, negative for south and west, without N, S, E or W.",
  ...tallying((file, tallies) =>
    eachCoordinate(file, (index) => {
      const { fields } = file;
      if (!Number.isNaN(fields.values[index]) || fields.isNaN(index) || fields.isEmpty(index)) return;
      tallies.add(() => wrongField(file, index, "a number of degrees"), index);
    }),
  ),
});

export const coordinateRange = rule({
  id: "icebridge.coordinate-range",
  ...ROWS,
  cites: section("2"),
  summary: "Latitudes are from -90 to 90, and longitudes from -180 to 360.",
  fix: "Give each row its position in degrees, and make sure that the two columns are not swapped.",
  ...tallying((file, tallies) =>
    eachCoordinate(file, (index, least, most) => {
      const value = file.fields.values[index] as number;
      if (isMissing(file, index))
        tallies.add(() => inField(file, index, "is missing, but every row should have a position", WARNING));
      else if (!Number.isNaN(value))
        tallies.add(() => inField(file, index, `is ${tidy(value)}, but it must be from ${least} to ${most}`), index);
    }),
  ),
});

export const dateValue = rule({
  id: "icebridge.date-value",
  ...ROWS,
  cites: section("3"),
  summary: "Each row's date and time exist, and its year has four digits.",
  fix: "Correct the value, or rename the column if it holds something else.",
  ...tallying((file, tallies) => {
    const { columns, fields } = file;
    const hasMonth = columns.some(({ part }) => part === "month");
    const unreal = (what: string) => (indices: readonly number[]) =>
      tallies.add(() => {
        const names = indices.map((index) => columns[index]?.name ?? "");
        const values = listed(indices.map((index) => quoted(fields.text(index), 40)));
        const message = `${listed(names)} ${indices.length > 1 ? "are" : "is"} ${values}, but there is no such ${what}.`;
        return at(file.lines, message, { where: { column: names[0] } });
      }, what);
    const bounds = columns.flatMap(({ part: kind, index }) => {
      // Without a month, a day can only be the day of the year.
      const part = DATE_PARTS.get(kind === "day" && !hasMonth ? "doy" : kind);
      if (!part) return [];
      const outside = () => {
        if (isMissing(file, index) || fields.isEmpty(index)) return;
        tallies.add(() => wrongField(file, index, part.wanted), index);
      };
      return [{ index, ...part, outside }];
    });
    return [...bounds, { unrealDate: unreal("date"), unrealTime: unreal("time of day") }];
  }),
});

export const timeOrder = rule({
  id: "icebridge.time-order",
  ...ROWS,
  tier: "deep",
  cites: section("3"),
  summary: "The time never falls from one row to the next, except in products of level 3 and above.",
  fix: "Sort the rows by time. For a gridded product, set the policy's option icebridge.level to L3.",
  applies: ({ level }) => level !== "L3" && level !== "L4",
  // A name with other words in it may be that of some other time.
  severityFor: ({ time }) => (time && !isPlainTag(time) ? "warning" : undefined),
  ...tallying(
    (
      {
        lines,
        time,
        data: {
          times: { last },
        },
      },
      tallies,
    ) => ({
      timeFalls: (days, seconds) =>
        tallies.add(() => {
          const [name, from] = [time?.name, last.seconds];
          const hint = days === 0 && from - seconds > DAY / 2 ? " At midnight the seconds must go on past 86400." : "";
          const change =
            days < 0
              ? `The date of ${name} goes back by ${-days} d`
              : `${name} falls from ${tidy(from)} to ${tidy(seconds)} seconds of the day`;
          return at(lines, `${change}, but the rows must be in order of time.${hint}`, { where: { column: name } });
        }),
    }),
  ),
});

export const midnight = rule({
  id: "icebridge.midnight",
  ...ROWS,
  severity: "warning",
  tier: "deep",
  cites: section("3"),
  summary: "At midnight the seconds go on past 86400, and the date stays.",
  fix: "Keep the date on which the measurements began, and let the seconds go on past 86400.",
  ...tallying(
    (
      {
        lines,
        fields,
        time,
        data: {
          times: { last },
        },
      },
      tallies,
    ) => ({
      nextDay(seconds) {
        const isMidnight = last.seconds > DAY - 3600 && last.seconds < 2 * DAY && (seconds < 3600 || seconds >= DAY);
        // Only seconds of the day are asked to run on. A clock time starts again with its date.
        if (!isMidnight || !time || Number.isNaN(fields.values[time.index])) return;
        const how =
          seconds >= DAY
            ? `although ${time.name} goes on to ${tidy(seconds)}, which counts the day twice`
            : `and ${time.name} starts again at ${tidy(seconds)}`;
        tallies.add(() => at(lines, `The date rolls over at midnight, ${how}.`, { where: { column: time.name } }));
      },
    }),
  ),
});

export const flagsDeclared = rule({
  id: "icebridge.flags-declared",
  ...ROWS,
  cites: section("4"),
  summary: "The header defines each flag that the data use: -9999, -7777, -8888 or NaN.",
  fix: 'Add a line such as "# Missing value: -9999".',
  ...tallying((file, tallies) => {
    const declared = new Set([MISSING, BELOW_LIMIT, ABOVE_LIMIT].filter((flag) => file.prose.includes(flag)));
    if (/\bnan\b/i.test(file.prose)) declared.add("NaN");
    const describe = (index: number, flag: string) =>
      flag === "NaN"
        ? inField(file, index, "holds NaN, which the header does not mention", WARNING)
        : inField(file, index, `holds the flag ${file.fields.values[index]}, which no header line defines`);
    return {
      flag(index, flag) {
        if (!declared.has(flag)) tallies.add(() => describe(index, flag), flag);
      },
    };
  }),
});
