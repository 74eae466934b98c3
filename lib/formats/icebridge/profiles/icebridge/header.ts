import { GiB } from "../../../../bytes/source.ts";
import { at, WARNING } from "../../../../engine/place.ts";
import type { Rule } from "../../../../engine/rule.ts";
import { grouped, listed, plural, quoted } from "../../../../util/words.ts";
import type { Line } from "../../../shared/text/lines.ts";
import { wordsOf } from "../../../shared/text/names.ts";
import { hasLocation, isProse, missingValueIn, type Role, readingsOf } from "../../columns.ts";
import { commentLinesOf, type IceBridgeFile } from "../../model.ts";
import { rule, section } from "../../rule.ts";

const HEADER = { severity: "error", tier: "header", cites: section("5") } as const;
const HEADER_WARNING = { severity: "warning", tier: "header", cites: section("2") } as const;

function has({ columns }: IceBridgeFile, wanted: Role): boolean {
  return columns.some(({ role }) => role === wanted);
}

export const size = rule({
  id: "icebridge.size",
  severity: "error",
  tier: "name",
  summary: "The file has at most 1 GB.",
  cites: section("1"),
  fix: "Divide the rows among several files.",
  *check({ size }) {
    if (size > GiB) yield { message: `The file has ${grouped(size)} bytes, but at most 1 GB is allowed.` };
    else if (size > 1e9)
      yield {
        message: `The file has ${grouped(size)} bytes, which is over 1 GB if that means 10^9 bytes.`,
        ...WARNING,
      };
  },
});

export const headerPresent = rule({
  id: "icebridge.header-present",
  ...HEADER,
  summary: "The file starts with a header line, which starts with #.",
  fix: "Start each header line with #, the one that names the columns too.",
  *check({ header, firstRow, lines }) {
    if (header.length > 0 || lines.isEmpty || lines.cut) return;
    yield firstRow
      ? at(firstRow, "The first line does not start with #, so the file has no header.")
      : { message: "The file has only blank lines." };
  },
});

export const columnNames = rule({
  id: "icebridge.column-names",
  ...HEADER,
  summary: "A header line names the columns.",
  fix: "Add a line that starts with # and has one name for each column, with the delimiter of the rows.",
  *check({ header, namesLine, width, firstRow }) {
    const last = header.at(-1);
    if (!last || !firstRow || namesLine) return;
    const lack = `No header line names the ${plural(width, "column")} of the rows.`;
    if (isProse(firstRow.text)) yield at(firstRow, `${lack} If this line does, it must start with #.`);
    else yield at(last, `${lack} The last one has ${plural(readingsOf(last.text)[0]?.length ?? 0, "field")}.`);
  },
});

export const namesUnique = rule({
  id: "icebridge.names-unique",
  ...HEADER,
  summary: "No two columns have the same name.",
  fix: "Rename one of them.",
  *check({ columns, namesLine }) {
    const seen = new Map<string, number>();
    for (const { name, index } of columns) {
      const first = seen.get(name);
      if (first === undefined) seen.set(name, index);
      else
        yield at(namesLine as Line, `Columns ${first + 1} and ${index + 1} are both named ${quoted(name)}.`, {
          where: { column: name },
        });
    }
  },
});

export const locationOrTime = rule({
  id: "icebridge.location-or-time",
  ...HEADER,
  cites: section("1"),
  summary: "The rows have a latitude and a longitude, or a time.",
  fix: "Add the columns, with names such as LATITUDE, LONGITUDE and TIME.",
  *check(file) {
    if (!file.namesLine || hasLocation(file.columns) || has(file, "time")) return;
    yield at(file.namesLine, "No columns are named as latitude and longitude, and none as a time.");
  },
});

export const locationColumns = rule({
  id: "icebridge.location-columns",
  ...HEADER_WARNING,
  summary: "The rows have a latitude, a longitude and an elevation. At the levels L1B and L2 they must.",
  fix: "Add the columns, with names such as LATITUDE, LONGITUDE and ELEVATION.",
  *check(file) {
    const absent = (["latitude", "longitude", "elevation"] as const).filter((role) => !has(file, role));
    if (!file.namesLine || absent.length === 0 || !(hasLocation(file.columns) || has(file, "time"))) return;
    const severity = file.level === "L1B" || file.level === "L2" ? "error" : "warning";
    const message = `No column is named as the ${listed(absent, "or")}, which L1B and L2 products must have.`;
    yield at(file.namesLine, message, { severity });
  },
});

export const dateColumns = rule({
  id: "icebridge.date-columns",
  ...HEADER_WARNING,
  cites: section("3"),
  summary: "The rows have a date and a time, or the header gives start and stop times.",
  fix: "Add the columns, or give the start and the stop of the measurements in the header.",
  *check(file) {
    const isDated = has(file, "date") || /\d{4}-?\d\d-?\d\dT\d\d/.test(file.firstRow?.text ?? "");
    const absent = [...(isDated ? [] : ["date"]), ...(has(file, "time") ? [] : ["time"])];
    const hasWindow = /(\b|_)(start|begin)/i.test(file.prose) && /(\b|_)(stop|end)/i.test(file.prose);
    if (!file.namesLine || absent.length === 0 || hasWindow) return;
    const message = `No column is named as the ${listed(absent, "or")}, and the header gives no start and stop times.`;
    yield at(file.namesLine, message);
  },
});

/** For a file with a column of this role, the header's prose mentions some things. `lacks` continues "The header does not ...". */
function mentions(
  role: Role,
  ...wanted: readonly (readonly [RegExp, lacks: string])[]
): Pick<Rule<IceBridgeFile>, "applies" | "check"> {
  return {
    applies: (file) => has(file, role),
    *check({ prose }) {
      const lacking = wanted.filter(([pattern]) => !pattern.test(prose)).map(([, lacks]) => lacks);
      if (lacking.length > 0) yield { message: `The header does not ${listed(lacking, "or")}.` };
    },
  };
}

export const referenceFrame = rule({
  id: "icebridge.reference-frame",
  ...HEADER_WARNING,
  summary: "The header names the reference frame and its epoch.",
  fix: 'Add a line such as "# Reference frame: ITRF2008".',
  ...mentions("latitude", [
    /ITRF\W{0,3}(epoch\W{1,3})?\d\d/i,
    "name a reference frame with its epoch, such as ITRF2008",
  ]),
});

export const ellipsoid = rule({
  id: "icebridge.ellipsoid",
  ...HEADER_WARNING,
  summary: "The header names the reference ellipsoid.",
  fix: 'Add a line such as "# Ellipsoid: WGS-84".',
  ...mentions("latitude", [/WGS[- _]?84|GRS[- _]?80|TOPEX/i, "name an ellipsoid, such as WGS-84, GRS-80 or TOPEX"]),
});

export const elevationType = rule({
  id: "icebridge.elevation-type",
  ...HEADER_WARNING,
  summary: "The header says what kind of elevation is given.",
  fix: 'Add a line such as "# ELEVATION: GPS elevation above the ellipsoid, meters".',
  ...mentions("elevation", [
    /GPS|GNSS|radar|pressure|ellipsoid|geoid/i,
    "say which elevation is given: GPS, radar or pressure, above the ellipsoid or the geoid",
  ]),
});

export const positionSource = rule({
  id: "icebridge.position-source",
  ...HEADER_WARNING,
  summary: "The header says where the positions come from, and whether they are the antenna's or the sensor's.",
  fix: 'Add a line such as "# Positions of the GPS antenna, from post-processed DGPS".',
  ...mentions(
    "latitude",
    [/GPS|GNSS|PPP/i, "name the source of the positions (GPS, DGPS or PPP)"],
    [/antenna|sensor|instrument/i, "say whether the positions are those of the antenna or of the sensor"],
  ),
});

const NOT_SI = "feet|ft|inch(?:es)?|yards|(?<!nautical )miles|mph|fathoms|fahrenheit|degf|psi|pounds|lbs";
const NAMES_NOT_SI = new RegExp(`\\S (${NOT_SI})$`);
/** "in feet" or "(ft)", but neither "flown at 1500 feet" nor a foot print. */
const STATES_NOT_SI = new RegExp(`(?:\\bin|[([:=,-]|\\bunits? (?:is|are|of)) ?(?:deg\\w* )?(${NOT_SI})\\b`, "i");

export const siUnits = rule({
  id: "icebridge.si-units",
  ...HEADER_WARNING,
  cites: section("1 and 2"),
  summary: "Neither the header nor the name of a column states feet or another imperial unit.",
  fix: "Convert the values to SI units, and elevations to meters, and say so in the header.",
  *check(file) {
    const objection = "but elevations must be in meters, and all other values in SI units.";
    for (const line of commentLinesOf(file)) {
      const unit = STATES_NOT_SI.exec(line.text)?.[1];
      if (unit && !/convert|conversion|original/i.test(line.text))
        yield at(line, `The header gives the unit ${quoted(unit)}, ${objection}`);
    }
    for (const { name } of file.columns) {
      const unit = NAMES_NOT_SI.exec(wordsOf(name))?.[1];
      if (unit)
        yield at(file.namesLine as Line, `The name ${name} gives the unit ${quoted(unit)}, ${objection}`, {
          where: { column: name },
        });
    }
  },
});

export const timeBase = rule({
  id: "icebridge.time-base",
  ...HEADER_WARNING,
  cites: section("3"),
  summary: "The header says that times are UTC, and they are not seconds of the week.",
  fix: 'Give UTC seconds of the day, and add a line such as "# Time base: UTC, from the GPS receiver".',
  applies: (file) => has(file, "time"),
  *check({ prose }) {
    if (/seconds?[ _]of[ _](the )?(GPS )?week/i.test(prose))
      yield { message: "The header speaks of seconds of the week, which are discouraged." };
    else if (!/UTC/i.test(prose)) {
      yield {
        message: /GPS[ _]?time/i.test(prose)
          ? "The header gives GPS time, which is discouraged, and not UTC."
          : "The header does not say that times are UTC.",
      };
    }
  },
});

export const missingForm = rule({
  id: "icebridge.missing-form",
  ...HEADER_WARNING,
  cites: section("4"),
  summary: "A declared missing value is a large negative number, or NaN.",
  fix: "Use -9999, a longer run of nines, or NaN.",
  *check({ header }) {
    for (const line of header) {
      const value = missingValueIn(line.text);
      if (value && Number(value) > -999)
        yield at(line, `The missing value is ${value}, which could be taken for data.`);
    }
  },
});
