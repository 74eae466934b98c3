import { flatView, owner, type Variable, type View } from "../../engine/view.ts";
import { codeText, formatOf } from "./formats.ts";
import type { DataObject, DfFile } from "./model.ts";
import { dateIn } from "./name.ts";

const TYPES = {
  byte: "integer",
  short: "integer",
  long: "integer",
  single: "real",
  double: "real",
  text: "text",
} as const;

/**
 * The attributes are the fields of TEST. The format has no names, so each component of each object is a variable named for
 * their numbers, as `1.2`, and its units are their code. Data records are measured and not decoded, so there are no values.
 */
export function view({ name, test, objects }: DfFile): View<never> | undefined {
  if (!test) return undefined;
  const fields = {
    MACHID: test.machid,
    NUMOBJECTS: test.numobjects,
    RECHDR: test.rechdr,
    ARRORD: Number(test.isFortranOrder),
    IDXSTART: test.base,
    ...test.lengths,
  };
  const root = owner("The file", { record: "TEST", offset: test.offset }, new Map(Object.entries(fields)));
  const start = dateIn(name);
  const time = start
    ? { variable: undefined, span: { start, end: null, scale: "UTC", source: "file name", approximate: true as const } }
    : undefined;
  return flatView(root, objects.flatMap(variablesOf), time);
}

function variablesOf(object: DataObject): Variable<never>[] {
  const dimensions = object.extents(2, 1).map((length) => ({
    name: undefined,
    length: Number.isFinite(length) ? length : undefined,
  }));
  return object.components.map(({ place, format, quantity, units }, index) => {
    const stored = formatOf(format);
    const isPlain = stored && stored.kind !== "unsized" && !("parts" in stored && stored.parts > 1);
    const label = `Component ${index + 1} of object ${place.object}`;
    return {
      ...owner(label, place.where, new Map([["VARTYPE", quantity]])),
      name: `${place.object}.${index + 1}`,
      type: isPlain ? TYPES[stored.kind] : "other",
      dimensions,
      units: codeText(units),
    };
  });
}
