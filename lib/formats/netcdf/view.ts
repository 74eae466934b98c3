import type { ValueListener, View, Owner as ViewOwner, Variable as ViewVariable } from "../../engine/view.ts";
import { instantOf } from "../../util/calendars.ts";
import { once } from "../../util/once.ts";
import { plainValue } from "./attribute.ts";
import { EAST_UNITS, NORTH_UNITS } from "./cf/kinds.ts";
import { cfOf } from "./cf/model.ts";
import { encodingOf } from "./data/encoding.ts";
import type { Watcher } from "./data/watcher.ts";
import type { Group, Owner, Variable } from "./data-model.ts";
import { sharedGridOf } from "./location/shared-grid.ts";
import { axisFactsOf, timeSpanOf, timeVariableOf } from "./location/time.ts";
import type { NetcdfFile } from "./model.ts";
import { calendarOf } from "./time/axis.ts";
import { isFloating, isInteger, isText } from "./types.ts";
import { isSameUnits, unitsIn } from "./units/parse.ts";
import { dimensionText, isSame } from "./units/unit.ts";

/** Each group is a part, named by its path. */
export function view(file: NetcdfFile): View<Watcher> | undefined {
  if (!file.container) return undefined;
  const partOf = (group: Group) => ({
    ...ownerOf(group),
    name: group.path,
    variables: Array.from(group.variables.values(), (each) =>
      cfOf(file).isBounds(each) ? { ...viewOf(each), inheritsUnits: true } : viewOf(each),
    ),
  });
  const time = timeVariableOf(file);
  const span = timeSpanOf(file);
  return {
    parts: [partOf(file.root), ...file.groups.slice(1).map(partOf)],
    time: time || span ? { variable: time && viewOf(time), span, ...(span && axisFactsOf(file, span)) } : undefined,
    grid: sharedGridOf(file),
  };
}

export const attributesOf = once(
  ({ attributes }: Owner) => new Map(Array.from(attributes, ([name, attribute]) => [name, plainValue(attribute)])),
);

function ownerOf(owner: Owner): ViewOwner {
  return {
    label: owner.label,
    where: owner.where,
    attributes: attributesOf(owner),
    placeOf: (name) => owner.attr(name),
    typeOf(name) {
      const type = owner.attributes.get(name)?.type;
      return type && (isText(type) ? "text" : isFloating(type) ? "real" : isInteger(type) ? "integer" : "other");
    },
  };
}

const viewOf = once(
  (variable: Variable): ViewVariable<Watcher> => ({
    ...ownerOf(variable),
    name: variable.name,
    type: typeOf(variable),
    dimensions: variable.dimensions.map(({ name, length }) => ({ name, length })),
    units: variable.text("units"),
    canonicalUnits: canonicalUnitsOf(variable.text("units")),
    hasUnits: (units) => hasUnits(variable, units),
    watch: variable.isNumeric ? (listener) => [watcherOf(variable, listener)] : undefined,
  }),
);

function typeOf(variable: Variable): ViewVariable["type"] {
  if (!variable.isNumeric) return isText(variable.type) ? "text" : "other";
  const types = [variable.type, variable.get("scale_factor")?.type, variable.get("add_offset")?.type];
  return types.some((type) => type && isFloating(type)) ? "real" : "integer";
}

function canonicalUnitsOf(text = ""): string | undefined {
  const directed = [NORTH_UNITS, EAST_UNITS].find((spellings) => spellings.includes(text));
  const units = directed || text === "" ? undefined : unitsIn(text);
  if (!units || units.since || units.unit.isLogarithmic) return directed?.[0];
  const [factor, offset] = [units.unit.factor, units.unit.offset].map((number) => Number(number.toPrecision(9)));
  return `${factor === 1 ? "" : `${factor} `}${dimensionText(units.unit)}${offset ? ` @ ${offset}` : ""}`;
}

function hasUnits(variable: Variable, wanted: string): boolean {
  const text = variable.text("units");
  if (text === undefined) return false;
  // To UDUNITS both are plain degrees, but to CF they tell a latitude from a longitude.
  if ([NORTH_UNITS, EAST_UNITS].some((spellings) => spellings.includes(text) !== spellings.includes(wanted)))
    return false;
  const [own, other, calendar] = [unitsIn(text), unitsIn(wanted), calendarOf(variable)];
  if (!own?.since || !other?.since || !calendar) return isSameUnits(text, wanted);
  return (
    isSame(own.unit, other.unit) &&
    instantOf(calendar, own.since.reference) === instantOf(calendar, other.since.reference)
  );
}

function watcherOf(variable: Variable, listener: ValueListener): Watcher {
  const { isMissing, unpack } = encodingOf(variable);
  return {
    variables: [variable],
    ordered: listener.isOrdered,
    block(stored, _, { indicesOf }) {
      const values = new Float64Array(stored.length);
      for (let index = 0; index < values.length; index++) {
        const value = stored[index] as number;
        values[index] = isMissing(value) ? Number.NaN : unpack(value);
      }
      listener.values(values, (index) => ({ ...variable.where, element: indicesOf(index).join(", ") || undefined }));
    },
    skipped: (skip) => listener.skipped(skip),
    end: () => listener.end(),
  };
}
