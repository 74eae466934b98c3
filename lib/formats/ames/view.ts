import { flatView, type View } from "../../engine/view.ts";
import { rootOf, variablesOf } from "../shared/ames/view.ts";
import type { AmesFile, Watcher } from "./model.ts";
import { spanOf, timeIndexOf } from "./time.ts";

/** A variable's name is its whole line. The format gives units no place of their own in it, so the view has none. */
export function view(file: AmesFile): View<Watcher> | undefined {
  const { header } = file;
  if (header.ffi === undefined) return undefined;
  const variables = variablesOf(file, ({ text }) => ({ name: text.trim() }));
  return flatView<Watcher>(rootOf(header), variables, { variable: variables[timeIndexOf(header)], span: spanOf(file) });
}
