import type { Grid } from "../../engine/schemas.ts";
import { flatView, type Variable, type View } from "../../engine/view.ts";
import { digest } from "../../util/digest.ts";
import type { Header } from "../shared/ames/header.ts";
import { boundedValuesOf, rootOf, variablesOf } from "../shared/ames/view.ts";
import { axisDigest } from "../shared/axis-digest.ts";
import type { AmesFile, Watcher } from "./model.ts";
import { marksOf, spanOf, timeIndexOf } from "./time.ts";

/** A variable's name is its whole line. Units have no place of their own in it, but are most often in brackets. */
export function view(file: AmesFile): View<Watcher> | undefined {
  const { header } = file;
  if (header.ffi === undefined) return undefined;
  const variables = variablesOf(file, ({ text }) => ({ name: text.trim() })).map(withUnits);
  const time = { variable: variables[timeIndexOf(header)], span: spanOf(file), ...marksOf(file) };
  return { ...flatView<Watcher>(rootOf(header), variables, time), grid: gridOf(header) };
}

/** The bounded variables whose values the header gives, but for a time. */
function gridOf(header: Header): Grid | undefined {
  const indices = [...header.axes.keys()].filter((index) => index !== timeIndexOf(header));
  if (indices.length === 0) return undefined;
  const values = indices.map((index) => boundedValuesOf(header, index)?.());
  return {
    shape: indices.map((index) => `NX(${index + 1}) ${header.axes[index]?.count}`).join(", "),
    digest: values.every((each) => each !== undefined) ? digest(values.map(axisDigest), 16) : undefined,
  };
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
