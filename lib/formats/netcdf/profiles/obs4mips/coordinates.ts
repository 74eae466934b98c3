import { DAY } from "../../../../util/calendars.ts";
import { duration, listed } from "../../../../util/words.ts";
import { wordsOf } from "../../attribute.ts";
import { FORMULAS } from "../../cf/formulas.ts";
import { EAST_UNITS, hasUnitsAmong, NORTH_UNITS } from "../../cf/kinds.ts";
import { namedBy } from "../../cf/lookup.ts";
import { cfOf } from "../../cf/model.ts";
import { element, monotonic, within } from "../../data/order.ts";
import { ValueTally } from "../../data/tally.ts";
import { holding } from "../../data/watcher.ts";
import type { Variable } from "../../data-model.ts";
import { about, figure, lacking, wrongValue } from "../../rule.ts";
import { timeAxisOf } from "../../time/axis.ts";
import { HOUR, isAbout, usualOf, usualStep } from "../../time/steps.ts";
import { isSameUnits } from "../../units/parse.ts";
import type { Obs } from "./model.ts";
import { for2012, rule, section, warningUnderOds } from "./rule.ts";

const COORDINATE = { severity: "error", cites: section("2") } as const;
const SPELLINGS = new Map([
  ["degrees_north", NORTH_UNITS],
  ["degrees_east", EAST_UNITS],
]);
const RANGES = new Map<string, [number, number]>([
  ["lat", [-90, 90]],
  ["lon", [0, 360]],
]);

const present = ({ axes }: Obs) => axes.flatMap(({ variable, entry }) => (variable ? [{ variable, entry }] : []));
const numeric = (obs: Obs) => present(obs).filter(({ variable }) => variable.isNumeric);
const horizontal = (obs: Obs) =>
  numeric(obs).flatMap(({ variable }) => (RANGES.has(variable.name) && variable.size > 1 ? [variable] : []));

/** The time coordinate with its bounds, where it needs them and they are sound. */
function timeCells(obs: Obs): [time: Variable, bounds: Variable] | undefined {
  const time = numeric(obs).find(({ entry }) => entry.axis === "T" && entry.bounds === "yes")?.variable;
  const bounds = time?.has("bounds") && !time.has("climatology") ? cfOf(obs.file).cellsOf(time) : undefined;
  return time && bounds?.rowSize === 2 ? [time, bounds] : undefined;
}

export const coordinateMissing = rule({
  id: "obs4mips.coordinate-missing",
  ...COORDINATE,
  summary: "Each dimension of the field has its coordinate variable.",
  fix: "Add a one-dimensional variable with the name of the dimension.",
  *check({ axes, main }) {
    for (const { name } of axes.flatMap(({ variable, dimension }) => (variable ? [] : dimension))) {
      yield {
        message: `The dimension \`${name}\` of \`${main?.id}\` has no coordinate variable ${name}(${name}).`,
        where: { dimension: name },
        missing: name,
      };
    }
  },
});

export const coordinateType = rule({
  id: "obs4mips.coordinate-type",
  ...COORDINATE,
  summary: "The field's coordinates are double.",
  fix: "Write the coordinate and its bounds as double.",
  *check(obs) {
    for (const { variable } of present(obs))
      if (variable.type !== "double")
        yield about(variable, `is of type ${variable.type}, but a coordinate must be double.`);
  },
});

export const coordinateAttributes = rule({
  id: "obs4mips.coordinate-attributes",
  ...COORDINATE,
  summary:
    "Each coordinate has units, long_name, for time a calendar, and the axis, standard_name and positive of its table.",
  fix: "Set the attribute as the table has it.",
  *check(obs) {
    for (const { variable, entry } of present(obs)) {
      yield* lacking(
        variable,
        ["units", "long_name", ...(entry.axis === "T" ? ["calendar"] : [])],
        "which obs4MIPs requires of this coordinate",
      );
      for (const name of ["axis", "standard_name", "positive"] as const) {
        const fold = (text: string) =>
          name === "standard_name" ? obs.file.standardNames.presentName(text) : text.toLowerCase();
        if (entry[name] && fold(variable.text(name) ?? "") !== fold(entry[name]))
          yield wrongValue(
            variable.attr(name),
            `it must be "${entry[name]}".`,
            variable.has(name) ? {} : { missing: name },
          );
      }
    }
  },
});

export const coordinateUnits = rule({
  id: "obs4mips.coordinate-units",
  ...COORDINATE,
  summary: "Each coordinate but time has the units of its table: Pa, and not hPa.",
  fix: "Convert the values and their bounds to the table's units, and then change the attribute.",
  *check(obs) {
    for (const { variable, entry } of present(obs)) {
      if (entry.axis === "T" || !entry.units || !variable.has("units")) continue;
      const spellings = SPELLINGS.get(entry.units);
      if (!(spellings ? hasUnitsAmong(variable, spellings) : isSameUnits(variable.text("units") ?? "", entry.units)))
        yield wrongValue(variable.attr("units"), `it must be "${entry.units}".`);
    }
  },
});

export const timeUnits = rule({
  id: "obs4mips.time-units",
  ...COORDINATE,
  summary: "Daily and monthly data count time in days since a date.",
  fix: 'Convert the times and their bounds to units such as "days since 1900-01-01".',
  *check(obs) {
    for (const { variable, entry } of /^(day|mon)/.test(obs.frequency) ? present(obs) : []) {
      if (entry.axis === "T" && variable.has("units") && !/^days?\s+since\s+-?\d/.test(variable.text("units") ?? "")) {
        yield wrongValue(variable.attr("units"), `with the frequency ${obs.frequency} it must be "days since" a date.`);
      }
    }
  },
});

export const formulaTerms = rule({
  id: "obs4mips.formula-terms",
  severity: "warning",
  summary: "A parametric coordinate of model levels has formula_terms.",
  cites: section("2"),
  fix: "Add formula_terms and the variables that it names, as CF's appendix D describes.",
  *check({ main, root }) {
    for (const { name } of main?.dimensions ?? []) {
      const variable = root.variables.get(name);
      if (variable && FORMULAS.has(variable.text("standard_name") ?? ""))
        yield* lacking(variable, ["formula_terms"], "which a parametric coordinate needs");
    }
  },
});

export const coordinateDirection = rule({
  id: "obs4mips.coordinate-direction",
  severity: "error",
  tier: "sample",
  summary: "Time, latitude and longitude strictly rise, and pressure strictly falls.",
  cites: section("2"),
  fix: "Reverse or sort the coordinate together with the data, as `ncpdq -a -lat` does.",
  *watch(obs, report) {
    for (const { variable, entry } of numeric(obs))
      if (entry.direction) yield monotonic(variable, report, entry.direction === "increasing" ? 1 : -1);
  },
});

export const coordinateRange = rule({
  id: "obs4mips.coordinate-range",
  severity: "error",
  tier: "sample",
  summary: "lat lies within ±90 degrees, and lon from 0 to 360.",
  cites: section("2"),
  fix: "Start the longitudes at 0 and move the data with them, as `cdo sellonlatbox,0,360,-90,90` does.",
  *watch(obs, report) {
    for (const { variable } of numeric(obs)) {
      const range = RANGES.get(variable.name);
      if (range) yield within(variable, report, range, `obs4MIPs needs it from ${range.join(" to ")}`);
    }
  },
});

export const bounds = rule({
  id: "obs4mips.bounds",
  ...COORDINATE,
  summary: "Coordinates whose table asks for bounds have them, of shape (n, 2). Site data need them only on time.",
  fix: "Add a variable such as lat_bnds(lat, bnds), and name it in the bounds attribute.",
  *check(obs) {
    for (const { variable, entry } of present(obs)) {
      if (entry.bounds !== "yes" || (obs.isSite && entry.axis !== "T")) continue;
      const attribute = variable.has("climatology") ? "climatology" : "bounds";
      const cells = namedBy(variable, attribute);
      yield* lacking(variable, [attribute], "which obs4MIPs requires of this coordinate");
      if (
        variable.has(attribute) &&
        !(cells?.dimensions.length === 2 && cells.dimensions[0] === variable.dimensions[0] && cells.rowSize === 2)
      ) {
        yield cells
          ? about(cells, `is declared as ${cells.declaration}, but must have the shape (${variable.name}, 2).`, {
              topic: "the shape of bounds",
            })
          : wrongValue(variable.attr(attribute), "there is no such variable.");
      }
    }
  },
});

export const timeMidpoint = rule({
  id: "obs4mips.time-midpoint",
  severity: "error",
  tier: "sample",
  ...warningUnderOds("Each time lies in the middle of its cell, within a tenth of the cell's width."),
  cites: section("2"),
  fix: "Set each time to the mean of its two bounds.",
  *watch(obs, report) {
    const pair = timeCells(obs);
    if (!pair) return;
    yield holding("rows", pair, report, (times, cells) => {
      const tally = new ValueTally(pair[0]);
      times.values.forEach((value, index) => {
        const cell = cells.indexOf(times.rowAt(index));
        if (cell === undefined) return;
        const [from, to] = [cells.values[2 * cell] as number, cells.values[2 * cell + 1] as number];
        if (!(Math.abs(value - (from + to) / 2) > 0.1 * Math.abs(to - from))) return;
        tally.add(
          () =>
            `has ${element(pair[0], times.rowAt(index))} = ${figure(value)}, but the middle of its cell, ${figure(from)} to ${figure(to)}, is ${figure((from + to) / 2)}.`,
        );
      });
      return tally;
    });
  },
});

export const timeGaps = rule({
  id: "obs4mips.time-gaps",
  severity: "warning",
  tier: "sample",
  summary: "Each time cell starts where the one before it ends.",
  cites: section("1"),
  fix: "Write the missing time steps, filled with 1e20.",
  *watch(obs, report) {
    const [time, edges] = timeCells(obs) ?? [];
    const axis = time && timeAxisOf(time);
    if (!edges || !axis) return;
    const day = DAY / axis.secondsPerUnit;
    yield holding("rows", [edges], report, (cells) => {
      const tally = new ValueTally(edges);
      for (let index = 1; index < cells.length; index++) {
        const [from = 0, to = 0, next = 0] = cells.values.subarray(2 * index - 2, 2 * index + 1);
        const allowed = to - from > 1.5 * day ? day * (1 + 1e-6) : 0.1 * Math.abs(to - from);
        if (!(next - to > allowed) || cells.rowAt(index) !== cells.rowAt(index - 1) + 1) continue;
        tally.add(
          () =>
            `has a gap of ${Number(((next - to) / day).toPrecision(4))} days: cell ${cells.rowAt(index - 1)} ends at ${figure(to)}, and the next starts at ${figure(next)}.`,
        );
      }
      return tally;
    });
  },
});

/** The least and the most seconds from one time to the next, by the start of the frequency. */
const PERIODS: readonly (readonly [RegExp, number, number])[] = [
  [/^subhr/, 0, 0.9 * HOUR],
  [/^1hr/, HOUR, HOUR],
  [/^3hr/, 3 * HOUR, 3 * HOUR],
  [/^6hr/, 6 * HOUR, 6 * HOUR],
  [/^day$/, DAY, DAY],
  [/^mon/, 28 * DAY, 31 * DAY],
  [/^yr/, 360 * DAY, 366 * DAY],
  [/^dec$/, 3600 * DAY, 3653 * DAY],
];

export const frequencyAgrees = rule({
  id: "obs4mips.frequency-agrees",
  severity: "warning",
  tier: "sample",
  summary: "The time cells, or without any the steps between the times, are as long as frequency says.",
  cites: section("2 and 6"),
  fix: "Give the frequency that the data have, with its table and its form of dates in the name, or correct the times and their units.",
  *watch(obs, report) {
    const [, least, most] = PERIODS.find(([pattern]) => pattern.test(obs.frequency)) ?? [];
    const time = numeric(obs).find(({ entry }) => entry.axis === "T")?.variable;
    const [axis, cells] = [time && timeAxisOf(time), timeCells(obs)?.[1]];
    if (
      !time ||
      !axis ||
      least === undefined ||
      most === undefined ||
      time.has("climatology") ||
      /C(M|lim)?$/.test(obs.frequency)
    )
      return;
    yield holding("rows", [cells ?? time], report, function* (sample) {
      const { values } = sample;
      const widths = () =>
        values.map((value, index) => (index % 2 === 1 ? Math.abs(value - (values[index - 1] as number)) : 0));
      const length = (cells ? usualOf(widths()) : usualStep(sample)) * axis.secondsPerUnit;
      if (isAbout(length, least, most)) return;
      const found = cells
        ? `the cells of \`${time.id}\` are ${duration(length)} long`
        : `the times of \`${time.id}\` are ${duration(length)} apart`;
      yield wrongValue(obs.root.attr("frequency"), `${found}.`);
    });
  },
});

export const pressureLevels = rule({
  id: "obs4mips.pressure-levels",
  severity: "error",
  tier: "sample",
  ...warningUnderOds("plev holds every level that its table requests."),
  cites: section("2"),
  fix: "Add the absent levels, filled with 1e20 where there are no data.",
  *watch(obs, report) {
    for (const { variable, entry } of numeric(obs)) {
      if (variable.name !== "plev" || !entry.requested || !isSameUnits(variable.text("units") ?? "", "Pa")) continue;
      yield holding("whole", [variable], report, function* ({ values }) {
        const absent = wordsOf(entry.requested)
          .map(Number)
          .filter((level) => !values.some((value) => Math.abs(value - level) <= 0.001 * level));
        if (absent.length > 0)
          yield about(
            variable,
            `lacks ${listed(absent, "and", 60)} Pa, of the levels that table ${obs.row?.table} requests (${entry.axis_entry}).`,
          );
      });
    }
  },
});

export const regularGrid = rule({
  id: "obs4mips.regular-grid",
  severity: "warning",
  tier: "sample",
  ...for2012("The steps of lat and of lon vary by no more than 1%."),
  cites: section("3"),
  fix: "Put the data on a regular grid of latitude and longitude.",
  *watch(obs, report) {
    for (const variable of horizontal(obs)) {
      yield holding("whole", [variable], report, function* ({ values }) {
        const steps = values
          .subarray(1)
          .map((value, index) => Math.abs(value - (values[index] as number)))
          .sort();
        const [least, most] = [steps[0] as number, steps.at(-1) as number];
        if (most - least > 0.01 * most)
          yield about(
            variable,
            `has steps from ${figure(least)} to ${figure(most)} degrees, but the grid should be regular.`,
          );
      });
    }
  },
});

export const resolution = rule({
  id: "obs4mips.resolution",
  severity: "info",
  tier: "sample",
  ...for2012("The grid is 1 by 1 degree."),
  cites: section("2"),
  fix: "Nothing, if the resolution suits the instrument. A grid of 1 degree is easiest to compare with models.",
  *watch(obs, report) {
    for (const variable of horizontal(obs)) {
      yield holding("whole", [variable], report, function* ({ values }) {
        const step = Math.abs((values.at(-1) as number) - (values[0] as number)) / (values.length - 1);
        if (Math.abs(step - 1) > 0.01)
          yield about(variable, `has a mean step of ${Number(step.toPrecision(5))} degrees, and obs4MIPs prefers 1.`);
      });
    }
  },
});
