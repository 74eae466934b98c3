import { unlessOneOf, WARNING } from "../../../../engine/place.ts";
import type { Column } from "../../columns.ts";
import type { XasFile } from "../../model.ts";
import { about, REPORT, rule, should } from "./rule.ts";

const TIME_PROFILE = { severity: "error", tier: "header", cites: `${REPORT}, section 5.6` } as const;
const ORDER = ["time", "binsize", "deadtime", "data", "error"] as const;
type Role = (typeof ORDER)[number];

/** Any column that is nothing else is data. Section 3 has other spellings. */
function roleOf({ name = "" }: Column): Role {
  if (name === "TIME" || name === "PHASE") return "time";
  if (/^BIN ?(SIZE|WIDTH)$/.test(name)) return "binsize";
  if (/^DEAD ?TIME$/.test(name)) return "deadtime";
  return /^ERRORS?\d*$/.test(name) ? "error" : "data";
}

/** The main column of each role. ERROR1 and the like belong to further series. */
function mainColumns({ columns }: XasFile): Partial<Record<Role, Column>> {
  const main: Partial<Record<Role, Column>> = {};
  for (const column of columns) if (!/^ERRORS?\d/.test(column.name ?? "")) main[roleOf(column)] ??= column;
  main.data = columns.find(({ name }) => name === "DATA") ?? main.data;
  return main;
}

const titleOf = ({ n, name }: Column) => `column ${n} (${name ?? "without a name"})`;

export const timeDataColumn = rule({
  id: "xas.time-data-column",
  ...TIME_PROFILE,
  summary: "A time profile has a data column.",
  fix: "Add a column with TTYPEn = DATA.",
  *check(file) {
    const { data } = mainColumns(file);
    if (!data)
      yield {
        message: "The time profile has no DATA column, only times, bin sizes, dead times or errors.",
        missing: "DATA",
      };
    else if (data.name !== "DATA")
      yield about(
        file.keywords,
        `TTYPE${data.n}`,
        `The data were taken to be ${titleOf(data)}, which should be named DATA.`,
        WARNING,
      );
  },
});

export const timeColumnOrder = rule({
  id: "xas.time-column-order",
  ...TIME_PROFILE,
  summary: "The columns are in the order TIME or PHASE, BINSIZE, DEADTIME, DATA, ERRORS.",
  fix: "Write the columns that are present in that order.",
  *check(file) {
    const main = mainColumns(file);
    const present = ORDER.flatMap((role) => main[role] ?? []);
    const index = present.findIndex(({ n }, at) => n < (present[at - 1]?.n ?? 0));
    const [late, early] = [present[index - 1], present[index]];
    if (late && early)
      yield about(
        file.keywords,
        `TTYPE${late.n}`,
        `In a time profile ${titleOf(late)} must come before ${titleOf(early)}.`,
      );
  },
});

export const timeAxis = rule({
  id: "xas.time-axis",
  ...TIME_PROFILE,
  summary: "The times and sizes of the bins are given, by columns or by keywords.",
  fix: "Add a TIME column, or the keywords TIMEZERO, BINSIZE and TIMEUNIT.",
  *check(file) {
    const { keywords } = file;
    const { time, binsize } = mainColumns(file);
    if (time && !binsize && !keywords.get("BINSIZE"))
      yield about(keywords, "BINSIZE", "The time profile has neither a column nor a keyword BINSIZE.", WARNING);
    for (const name of time ? [] : ["TIMEZERO", "BINSIZE", "TIMEUNIT"]) {
      if (!keywords.get(name))
        yield about(
          keywords,
          name,
          `The time profile has no TIME or PHASE column, so it needs the keyword ${name}.`,
          name === "TIMEUNIT" ? WARNING : {},
        );
    }
  },
});

export const timeErrorDimension = rule({
  id: "xas.time-error-dimension",
  ...TIME_PROFILE,
  summary: "The error column has as many values as the data column.",
  fix: "Give both columns the same repeat count.",
  *check(file) {
    const { data, error } = mainColumns(file);
    if (data?.form && error?.form && data.form.repeat !== error.form.repeat)
      yield about(
        file.keywords,
        `TFORM${error.n}`,
        `TFORM${error.n} of the ${error.name} column is ${error.form.text}, but TFORM${data.n} of the data is ${data.form.text}.`,
      );
  },
});

export const timeDeadtimeColumn = rule({
  id: "xas.time-deadtime-column",
  ...TIME_PROFILE,
  summary: "With a DEADTIME column, the keyword DEADTIME is TIME DEPENDENT.",
  fix: "Write DEADTIME = TIME DEPENDENT, or remove the column.",
  check: (file) =>
    mainColumns(file).deadtime
      ? unlessOneOf(file.keywords.choice("DEADTIME"), ["TIME DEPENDENT"], should(", since there is a DEADTIME column"))
      : [],
});

export const timeKeywords = rule({
  id: "xas.time-keywords",
  severity: "warning",
  summary: "DEADTIME, DTVALUE, DTCORR and ERROR say how dead time and errors are given.",
  cites: `${REPORT}, section 5.6`,
  fix: "Write the keyword as section 5.6 lists it for the columns that the file has.",
  *check(file) {
    const { keywords } = file;
    const { deadtime, error } = mainColumns(file);
    for (const name of ["DEADTIME", "ERROR"])
      if (!keywords.get(name)) yield about(keywords, name, `The time profile has no keyword ${name}.`);
    if (!deadtime)
      yield* unlessOneOf(keywords.choice("DEADTIME"), ["NONE", "FIXED"], should(" without a DEADTIME column"));
    if (!deadtime && keywords.word("DEADTIME") === "FIXED" && !keywords.get("DTVALUE"))
      yield about(keywords, "DTVALUE", "DEADTIME is FIXED, but no DTVALUE gives its value.");
    yield* unlessOneOf(keywords.choice("DTCORR"), ["NOT APPLIED", "FIXED", "TIME DEPENDENT"], should());
    yield* unlessOneOf(
      keywords.choice("ERROR"),
      error ? ["COLUMN"] : ["NONE", "POISSON"],
      should(` ${error ? "with" : "without"} an error column`),
    );
  },
});

export const timeColumnForms = rule({
  id: "xas.time-column-forms",
  severity: "warning",
  summary: "Times are 1J in one unit, the rest is real, and further series are scalars with errors as the data have.",
  cites: `${REPORT}, section 5.6 and table 5.11`,
  fix: "Write times and bin sizes as 1J, dead times as 1E, data and errors as nE, and further series as 1E.",
  *check(file) {
    const { keywords, columns } = file;
    const { time, binsize, data, error } = mainColumns(file);
    for (const [index, column] of columns.entries()) {
      const { n, form } = column;
      const role = roleOf(column);
      const wanted =
        role === "time" || role === "binsize" ? "1J" : column === data || column === error ? `${form?.repeat}E` : "1E";
      if (form && form.text !== wanted)
        yield about(keywords, `TFORM${n}`, `TFORM${n} is ${form.text}, but ${titleOf(column)} should be ${wanted}.`);
      const next = columns[index + 1];
      const hasErrors = next !== undefined && roleOf(next) === "error";
      if (role === "data" && column !== data && hasErrors !== (error !== undefined)) {
        yield about(
          keywords,
          `TTYPE${n}`,
          `The further series in ${titleOf(column)} has ${hasErrors ? "errors, but the data have none" : "no error column after it, but the data have one"}.`,
        );
      }
    }
    if (time?.unit && binsize)
      yield* unlessOneOf(keywords.choice(`TUNIT${binsize.n}`), [time.unit], should(", the unit of the times"));
  },
});
