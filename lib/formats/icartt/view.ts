import type { TimeSpan } from "../../engine/schemas.ts";
import { flatView, type View } from "../../engine/view.ts";
import { dayOf } from "../shared/ames/header.ts";
import { endsOf, plainText, spanOfAxis, spanOfDate, stepOf, unitIn } from "../shared/ames/time-axis.ts";
import { type Attribute, type Naming, rootOf, variablesOf } from "../shared/ames/view.ts";
import { flagOf } from "../shared/text/flags.ts";
import type { Line } from "../shared/text/lines.ts";
import type { Column, IcarttFile, Watcher } from "./model.ts";
import { fieldsOf } from "./name.ts";

/** The attributes are the items of the header and the keywords of its comments. */
export function view(file: IcarttFile): View<Watcher> | undefined {
  const { header, keywords, columns, time } = file;
  if (header.ffi === undefined) return undefined;
  const byLine = new Map(columns.map((column) => [column.line, column]));
  const namingOf = (line: Line): Naming => {
    const { name, units, standardName, longName } = byLine.get(line) as Column;
    const stated = Object.entries({ units, standardName, longName });
    return {
      name,
      units: units || undefined,
      attributes: stated.map(([key, value]) => [key, value || undefined, line]),
    };
  };
  // A file may declare flags of its own. One that is not negative could be a measurement.
  const declared = (["ULOD_FLAG", "LLOD_FLAG"] as const).map((name) =>
    Number.parseFloat(keywords.get(name)?.value ?? ""),
  );
  const isFlag = (value: number) => value < 0 && (flagOf(value) !== undefined || declared.includes(value));
  const variables = variablesOf(file, namingOf, isFlag);
  const comments = [...keywords].map(([name, { value, line }]): Attribute => [name, value, line]);
  return flatView<Watcher>(rootOf(header, comments), variables, {
    variable: time && variables[columns.indexOf(time)],
    span: spanOf(file),
    ...endsOf(spanOf({ ...file, stop: undefined })),
    step: time && stepOf(header, file.track, unitIn(plainText(time.units)) ?? "seconds"),
  });
}

/** The standard asks for seconds from the start of DATE, so only the variable's own words can make it anything else. */
function spanOf({ name, header, time, stop, track }: IcarttFile): TimeSpan | undefined {
  const named = fieldsOf(name)?.date;
  // The name may have another day than DATE, and the time may have started again at midnight.
  if ((named && named !== dayOf(header, "DATE")?.text) || track.greatestFall > 86_400 / 2) return undefined;
  if (!time) return spanOfDate(header);
  const [units, described] = [plainText(time.units), plainText(time.longName ?? "")];
  const unit = unitIn(units);
  const stated = [units, described].find((text) => /\b(since|from|after)\b.*(\d{4}-\d|\b(19|20)\d\d\b)/.test(text));
  const stopsLater = stop !== undefined && track.stop > track.most;
  const axis = {
    source: stopsLater ? `${time.name}, ${stop.name}` : time.name,
    unit: unit ?? "seconds",
    isAssumed: !unit,
    text:
      stated ?? `${/\blocal\b/.test(`${plainText(time.name)} ${units}`) ? "local time " : ""}from the start of date`,
  };
  const most = track.coverage === "start" ? Number.NaN : stopsLater ? track.stop : track.most;
  return spanOfAxis(header, axis, { least: track.least, most, isSampled: track.coverage !== "whole" });
}
