import type { Description } from "../../engine/format.ts";
import type { Extent } from "../../engine/schemas.ts";
import { codeText } from "./formats.ts";
import type { DataObject, DfFile, Grid } from "./model.ts";
import { CHARSETS, FRAMINGS, REAL_FORMS } from "./test-record.ts";

const [LONGITUDE, LATITUDE] = [17_838_080, 17_838_096];
/** The document's examples give degrees both of these codes. */
const DEGREES = [1_745_355_010, 1_745_879_298];

export function describe({ test, objects }: DfFile): Description | undefined {
  if (!test) return undefined;
  return {
    summary: {
      title: objects.flatMap(commentsOf).find(Boolean),
      extent: extentOf(
        objects.flatMap(({ descriptors }) =>
          descriptors.flatMap(({ level, grid, alternatives, points }) =>
            level < 3 ? [grid, ...alternatives].map((each) => ({ ...each, points })) : [],
          ),
        ),
      ),
    },
    encoding: {
      framing: FRAMINGS[test.rechdr],
      characters: CHARSETS[test.charset],
      reals: REAL_FORMS[test.singleForm],
      byteOrder: test.swapsBytes !== test.swapsWords ? "mixed" : test.swapsBytes ? "little-endian" : "big-endian",
    },
    variables: objects.map(describeObject),
  };
}

function commentsOf({ comments }: DataObject): string[] {
  return comments.toSorted((one, other) => one.recsort - other.recsort).map(({ text }) => text);
}

function describeObject(object: DataObject): Record<string, unknown> {
  const root = object.audit.at(-1);
  return {
    offset: object.place.offset,
    quantity: object.quantity,
    source: object.source,
    audit: root && { site: root.site, task: root.task, day: root.date, ancestors: object.audit.length - 1 },
    comments: commentsOf(object),
    components: object.components.map(({ format, quantity, units }) => ({ format: codeText(format), quantity, units })),
    dimensions: object.described.flat().flatMap(([first, ...others]) => {
      if (!first) return [];
      const { level, ndex, grid } = first;
      const all = [first, ...others];
      const points = all.reduce((most, each) => Math.max(most, each.points), -1);
      return {
        level,
        index: ndex,
        points: points < 0 ? "unbounded" : points,
        quantity: grid.quantity,
        units: grid.units,
        range: rangeOf(all.map((each) => each.grid)),
      };
    }),
    storage: object.compression ? "compressed" : object.packings.length > 0 ? "packed" : "regular",
    records: object.records,
  };
}

function rangeOf(grids: readonly Grid[]): [number, number] | undefined {
  const ends = grids.flatMap(({ range }) => range ?? []).sort((one, other) => one - other);
  return ends.length > 0 ? [ends[0] as number, ends.at(-1) as number] : undefined;
}

function extentOf(grids: readonly (Grid & { readonly points: number })[]): Extent | undefined {
  const gridsOf = (code: number) => grids.filter(({ quantity, units }) => quantity === code && DEGREES.includes(units));
  const [longitudes, latitudes] = [LONGITUDE, LATITUDE].map((code) => rangeOf(gridsOf(code)));
  if (
    !longitudes ||
    !latitudes ||
    latitudes.some((value) => Math.abs(value) > 90) ||
    longitudes.some((value) => Math.abs(value) > 360)
  )
    return undefined;
  const wrapped = longitudes.map((value) => (value > 180 ? value - 360 : value < -180 ? value + 360 : value));
  // With one more step, such a grid would be back at its first point.
  const closesCircle = gridsOf(LONGITUDE).some(
    ({ range, points }) => range && points > 2 && ((range[1] - range[0]) * points) / (points - 1) > 359.99,
  );
  const [west = 0, east = 0] = closesCircle || longitudes[1] - longitudes[0] >= 360 ? [-180, 180] : wrapped;
  return { type: "box", west, east, south: latitudes[0], north: latitudes[1], source: "longitude, latitude" };
}
