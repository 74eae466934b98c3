// What the global attributes state, beside where and when the data are.
import { skip } from "../../../../engine/rule.ts";
import { DAY, instantOf, isoOf } from "../../../../util/calendars.ts";
import { duration } from "../../../../util/words.ts";
import { holding } from "../../data/watcher.ts";
import { tidy } from "../../location/box.ts";
import { arcBetween, eastOf, isCircle, widthOf } from "../../location/circle.ts";
import { measuredArea } from "../../location/extent.ts";
import { leadingNumber, OUTERMOST_LIMITS } from "../../location/stated.ts";
import { datingsOf, measuredPeriod } from "../../location/time.ts";
import { figure, named, wrongValue } from "../../rule.ts";
import { timeAxisOf } from "../../time/axis.ts";
import { parseStamp } from "../../time/iso.ts";
import { HOUR, isAbout, usualStep } from "../../time/steps.ts";
import { ALTITUDES, limitIn, rule, section } from "./model.ts";

const [SOUTH, NORTH, WEST, EAST] = OUTERMOST_LIMITS;

export const extentAgrees = rule({
  id: "oco.extent-agrees",
  severity: "warning",
  tier: "sample",
  summary: "The stated limits, resolutions and altitudes are those of the coordinates.",
  cites: section("2.3.2"),
  fix: "Work the attributes out again from the coordinates. NCO and other tools leave the old ones when they cut a file.",
  *check(oco) {
    const { root } = oco;
    const area = measuredArea(oco.file);
    if (area === "unread" || area?.isSampled)
      yield skip("The limits were not compared, since not all coordinates were read.");
    if (typeof area !== "object" || area.isSampled) return;
    const { points, cells, step, latitudes, longitudes } = area;
    // A grid that closes the circle may be said to start anywhere.
    const stated = arcBetween(limitIn(oco, WEST) ?? 0, limitIn(oco, EAST) ?? 0);
    const isRound = isCircle(cells) && widthOf(stated) >= 360 - 2 * step.longitude;
    for (const [kind, variables, extremes] of [
      ["latitude", latitudes, { [SOUTH]: points.south, [NORTH]: points.north }],
      ["longitude", longitudes, isRound ? {} : { [WEST]: points.west, [EAST]: points.east }],
    ] as const) {
      for (const [name, extreme] of Object.entries<number>(extremes)) {
        if (Math.abs(eastOf(extreme, limitIn(oco, name) ?? extreme)) > Math.max(step[kind], 1e-3))
          yield wrongValue(root.attr(name), `${named(variables)} reaches ${tidy(extreme)}.`);
      }
      const resolution = leadingNumber(root, `${kind}_resolution`) ?? step[kind];
      if (step[kind] > 0 && Math.abs(resolution - step[kind]) > 0.01 * step[kind])
        yield wrongValue(
          root.attr(`${kind}_resolution`),
          `the mean step of ${named(variables)} is ${Number(step[kind].toPrecision(5))}.`,
        );
    }
  },
  *watch({ root, coordinate }, report) {
    const vertical = coordinate("height") ?? coordinate("depth");
    if (!vertical?.isNumeric) return;
    yield holding("rows", [vertical], report, function* ({ values, hasEnds }) {
      const sign = vertical.name === "depth" ? -1 : 1;
      const ends = hasEnds ? [values[0], values.at(-1)].map((value) => sign * (value as number)) : [];
      for (const [index, altitude] of ends.sort((one, other) => one - other).entries()) {
        const name = ALTITUDES[index] as string;
        if (Math.abs((leadingNumber(root, name) ?? altitude) - altitude) > 1)
          yield wrongValue(root.attr(name), `\`${vertical.name}\` makes it ${figure(altitude, vertical.type)} m.`);
      }
    });
  },
});

/** The least and the most seconds that each period of field_type may last. */
const PERIODS: Readonly<Record<string, readonly [number, number]>> = {
  hourly: [HOUR, HOUR],
  daily: [DAY, DAY],
  weekly: [7 * DAY, 7 * DAY],
  monthly: [28 * DAY, 31 * DAY],
  yearly: [360 * DAY, 366 * DAY],
};

export const fieldTypeAgrees = rule({
  id: "oco.field-type-agrees",
  severity: "warning",
  tier: "sample",
  summary: "field_type is the period between the times.",
  cites: section("2.3.2"),
  fix: 'Give the period between the times as field_type, as in "6-hourly" or "daily".',
  *watch({ root, coordinate }, report) {
    const [, count = 1, word = ""] = /^(?:(\d+)-)?([a-z]+)(?: climatology)?$/.exec(root.text("field_type") ?? "") ?? [];
    const [time, period] = [coordinate("time"), Object.hasOwn(PERIODS, word) && PERIODS[word]];
    const axis = time?.isNumeric && timeAxisOf(time);
    if (!time || !axis || !period || time.size < 2) return;
    yield holding("rows", [time], report, function* (times) {
      const step = usualStep(times) * axis.secondsPerUnit;
      if (!isAbout(step, Number(count) * period[0], Number(count) * period[1]))
        yield wrongValue(root.attr("field_type"), `the times of \`time\` are ${duration(step)} apart.`);
    });
  },
});

export const datesAgree = rule({
  id: "oco.dates-agree",
  severity: "warning",
  tier: "sample",
  summary: "start_date and stop_date are the first and the last time.",
  cites: section("2.3.2"),
  fix: "Work the dates out again from the time variable. NCO and other tools leave the old ones when they cut or join files.",
  *check({ root, file }) {
    const period = measuredPeriod(file);
    if (typeof period !== "object" || period.isSampled) {
      if (datingsOf(file).length > 0)
        yield skip("The dates were not compared, since the first and last times could not be had.");
      return;
    }
    const { calendar, step, variables } = period;
    for (const [name, which, edge] of [
      ["start_date", "first", "start"],
      ["stop_date", "last", "end"],
    ] as const) {
      const stated = parseStamp(root.text(name));
      const isNear = (instant: number) =>
        !stated || Math.abs(instantOf(calendar, stated) - instant) <= (step || DAY) + 0.5;
      if (!isNear(period[which]) && !isNear(period[edge]))
        yield wrongValue(root.attr(name), `the ${which} ${named(variables)} is ${isoOf(calendar, period[which])}.`);
    }
  },
});
