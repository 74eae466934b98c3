import { flatView, type View } from "../../engine/view.ts";
import { type Attribute, type Naming, rootOf, spanOf, variablesOf } from "../shared/ames/view.ts";
import { flagOf } from "../shared/text/flags.ts";
import type { Line } from "../shared/text/lines.ts";
import type { Column, IcarttFile, Watcher } from "./model.ts";

/** The attributes are the items of the header and the keywords of its comments. */
export function view(file: IcarttFile): View<Watcher> | undefined {
  const { header, keywords, columns, time, track, lastStop } = file;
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
  const hasLaterStop = lastStop > track.last;
  const last = track.coverage === "start" ? Number.NaN : hasLaterStop ? lastStop : track.last;
  const comments = [...keywords].map(([name, { value, line }]): Attribute => [name, value, line]);
  return flatView<Watcher>(rootOf(header, comments), variables, {
    variable: time && variables[columns.indexOf(time)],
    span: spanOf(header, track.first / 86_400, last / 86_400),
  });
}
