import { flatView, owner, type View } from "../../engine/view.ts";
import type { Scope } from "./header.ts";
import type { SfduFile } from "./model.ts";

/** The attributes are an ISTP header's parameters: those at its top level, and then those of its first CIO group. */
export function view({ objects, header }: SfduFile): View<never> | undefined {
  if (objects.length === 0) return undefined;
  const [top, group] = header?.scopes ?? [];
  const attributes = new Map([group, top].flatMap((scope) => (scope ? [...parametersOf(scope)] : [])));
  const placeOf = (parameter: string) => header?.all(parameter.toLowerCase())[0] ?? { where: { parameter } };
  const { start = null, stop = null } = header?.span ?? {};
  const source = [start && "Start_date", stop && "Stop_date"].filter(Boolean).join(", ");
  const time = source ? { variable: undefined, span: { start, end: stop, scale: "UTC", source } } : undefined;
  return flatView(owner("The header", {}, attributes, placeOf), [], time);
}

/** The parameters that may repeat are lists. */
export function parametersOf({ first, statements }: Scope): Map<string, unknown> {
  const valuesOf = (key: string) => statements.filter((each) => each.key === key).map(({ value }) => value);
  return new Map(
    [...first].map(([key, one]) => [
      one.spelling,
      key === "comment" || key === "input_file" ? valuesOf(key) : one.value,
    ]),
  );
}
