import { flatView, type Variable, type View } from "../../engine/view.ts";
import { rootOf, variablesOf } from "../shared/ames/view.ts";
import type { AmesFile, Watcher } from "./model.ts";
import { marksOf, spanOf, timeIndexOf } from "./time.ts";

/** A variable's name is its whole line. Units have no place of their own in it, but are most often in brackets. */
export function view(file: AmesFile): View<Watcher> | undefined {
  const { header } = file;
  if (header.ffi === undefined) return undefined;
  const variables = variablesOf(file, ({ text }) => ({ name: text.trim() })).map(withUnits);
  return flatView<Watcher>(rootOf(header), variables, {
    variable: variables[timeIndexOf(header)],
    span: spanOf(file),
    ...marksOf(file),
  });
}

function withUnits<W>(variable: Variable<W>): Variable<W> {
  const line = variable.name.slice(0, 500);
  const bracketed = Array.from(line.matchAll(/[([]([^()[\]]+)[)\]]/g), ([, text = ""]) => text.trim());
  const places = [
    ...bracketed,
    ...line
      .split(/,| in /)
      .slice(1)
      .map((text) => text.trim()),
  ];
  const units = bracketed.at(-1);
  return { ...variable, units, hasUnits: (wanted) => places.includes(wanted), hasUnitsInProse: units === undefined };
}
