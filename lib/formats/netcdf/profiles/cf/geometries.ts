import { skip } from "../../../../engine/rule.ts";
import { grouped, plural } from "../../../../util/words.ts";
import { axisOf, declaredAxis, isLongitude } from "../../cf/kinds.ts";
import { listedBy, namedBy } from "../../cf/lookup.ts";
import type { Cf } from "../../cf/model.ts";
import { element, within } from "../../data/order.ts";
import { ValueTally } from "../../data/tally.ts";
import { holding } from "../../data/watcher.ts";
import type { Variable } from "../../data-model.ts";
import { about, lacking, named, unlessWordOf, wrongValue } from "../../rule.ts";
import { INTRODUCED } from "./attribute-table.ts";
import { errorFrom, haveSameDimensions, rule, section, theOneNamed, unlessFound } from "./rule.ts";

const FEWEST_NODES = new Map([
  ["point", 1],
  ["line", 2],
  ["polygon", 3],
]);

function* geometriesOf(cf: Cf) {
  for (const [container, user] of cf.playing("geometry")) {
    const nodes = listedBy(container, "node_coordinates");
    const [counts, parts, interior] = ["node_count", "part_node_count", "interior_ring"].map((name) =>
      namedBy(container, name),
    );
    const areNodesSound = nodes.every(
      (node) => node.dimensions.length === 1 && node.isNumeric && haveSameDimensions(node, nodes[0] as Variable),
    );
    const nodeCount = areNodesSound ? nodes[0]?.size : undefined;
    yield { container, user, type: container.lower("geometry_type") ?? "", nodes, nodeCount, counts, parts, interior };
  }
}

/** Without node_count the only sign of several geometries is a dimension of the data that is not time or height. */
function hasSeveral(cf: Cf, user: Variable): boolean {
  const others = user.axes.filter((dimension) => {
    const coordinate = cf.coordinateVariable(user, dimension);
    return !coordinate || !axisOf(coordinate);
  });
  return others.length > 0 && others.every(({ length }) => length > 1);
}

export const geometryContainer = rule({
  id: "cf.geometry-container",
  severity: "error",
  ...errorFrom(
    INTRODUCED.geometry,
    "geometry names a container with a geometry_type and node_coordinates, and with the counts that its shapes need; all exist.",
  ),
  cites: section("7.6"),
  fix: "Complete the geometry container, and add the variables that it names.",
  *check(cf) {
    for (const variable of cf.having("geometry")) yield* theOneNamed(variable, "geometry");
    for (const { container, user, type } of geometriesOf(cf)) {
      yield* lacking(container, ["geometry_type", "node_coordinates"], "which a geometry container needs");
      yield* unlessWordOf(container.attr("geometry_type"), [...FEWEST_NODES.keys()], true);
      yield* unlessFound(container, "node_coordinates");
      for (const name of ["node_count", "part_node_count", "interior_ring"]) yield* theOneNamed(container, name);
      if (container.has("interior_ring"))
        yield* lacking(container, ["part_node_count"], "which has to go with interior_ring");
      if ((type === "line" || type === "polygon") && hasSeveral(cf, user)) {
        yield* lacking(container, ["node_count"], `which it needs because \`${user.id}\` has several ${type}s`);
      }
    }
  },
});

export const geometryNodes = rule({
  id: "cf.geometry-nodes",
  severity: "error",
  summary: "Node coordinates share one dimension and have different axis values, and nodes names one of them.",
  cites: section("7.6"),
  fix: 'Put the node coordinates on one dimension, with axis = "X", "Y" and, if need be, "Z".',
  *check(cf) {
    for (const { container, nodes, nodeCount } of geometriesOf(cf)) {
      if (nodes.length > 0 && nodeCount === undefined) {
        yield wrongValue(
          container.attr("node_coordinates"),
          `they must be numeric and on one and the same dimension, not ${nodes.map(({ declaration }) => declaration).join(" and ")}.`,
        );
      }
      for (const node of nodes)
        yield* lacking(node, ["axis"], `which it needs as a node coordinate of \`${container.id}\``);
      for (const axis of ["X", "Y", "Z"]) {
        const rivals = nodes.filter((node) => declaredAxis(node) === axis);
        if (rivals.length > 1)
          yield wrongValue(container.attr("node_coordinates"), `${named(rivals)} each have axis = "${axis}".`);
      }
    }
    for (const variable of cf.having("nodes").filter((each) => cf.isCoordinate(each))) {
      const node = yield* theOneNamed(variable, "nodes");
      if (node && !cf.plays(node, "node_coordinates"))
        yield wrongValue(variable.attr("nodes"), "that is not in the node_coordinates of a geometry container.");
    }
  },
});

export const geometryDimensions = rule({
  id: "cf.geometry-dimensions",
  severity: "error",
  summary: "node_count runs along a dimension of the data, and interior_ring along that of part_node_count.",
  cites: section("7.6"),
  fix: "Give node_count one value for each geometry, and part_node_count and interior_ring one for each part.",
  *check(cf) {
    for (const variable of cf.having("geometry")) {
      const container = namedBy(variable, "geometry");
      const counts = container && namedBy(container, "node_count");
      if (
        counts &&
        (counts.dimensions.length > 1 || counts.dimensions.some((dimension) => !cf.reachOf(variable).has(dimension)))
      ) {
        yield wrongValue(
          variable.attr("geometry"),
          `its node_count, ${counts.declaration}, must run along one dimension of ${variable.declaration}.`,
        );
      }
    }
    for (const { container, parts, interior } of geometriesOf(cf)) {
      if (parts && parts.dimensions.length > 1)
        yield wrongValue(container.attr("part_node_count"), `${parts.declaration} must have one dimension.`);
      else if (parts && interior && !haveSameDimensions(parts, interior)) {
        yield wrongValue(
          container.attr("interior_ring"),
          `${interior.declaration} must run along the dimension of ${parts.declaration}.`,
        );
      }
    }
  },
});

const sumOf = (values: Float64Array) => values.reduce((sum, value) => sum + (value || 0), 0);

export const geometryCounts = rule({
  id: "cf.geometry-counts",
  severity: "error",
  tier: "sample",
  summary:
    "The counts add up to the number of nodes, a line has 2 nodes or more and a polygon 3, and interior_ring holds 0 and 1.",
  cites: section("7.6"),
  fix: "Write the counts again from the geometries that the node coordinates hold.",
  *watch(cf, report) {
    for (const { container, type, nodes, nodeCount, counts, parts, interior } of geometriesOf(cf)) {
      if (interior?.isNumeric)
        yield within(interior, report, [0, 1], "interior_ring is 0 for an outer ring and 1 for a hole");
      for (const [attribute, variable] of [
        ["node_count", counts],
        ["part_node_count", parts],
      ] as const) {
        if (!variable?.isNumeric || nodeCount === undefined) continue;
        yield holding("whole", [variable], report, function* ({ values }) {
          if (sumOf(values) !== nodeCount) {
            yield about(
              variable,
              `adds up to ${grouped(sumOf(values))}, but as the ${attribute} of \`${container.id}\` it must count the ${plural(nodeCount, "node")} of ${named(nodes)}.`,
            );
          }
          const fewest = FEWEST_NODES.get(type) ?? 0;
          const index = values.findIndex((count) => count < fewest);
          if (index >= 0 && variable === (parts ?? counts)) {
            yield about(
              variable,
              `has ${element(variable, index)} = ${values[index]}, but a ${type} needs at least ${plural(fewest, "node")} (${container.attr("geometry_type").quote}).`,
            );
          }
        });
      }
    }
  },
});

/** Twice the signed area: positive if the ring runs anticlockwise. NaN where a longitude jumps, since it could go either way round. */
function turnOf(x: Float64Array, y: Float64Array, isCircular: boolean): number {
  let area = 0;
  for (let index = 0; index < x.length; index++) {
    const next = (index + 1) % x.length;
    const step = (x[index] as number) - (x[next] as number);
    if (isCircular && Math.abs(step) > 180) return Number.NaN;
    area += step * ((y[index] as number) + (y[next] as number) - 2 * (y[0] as number));
  }
  return area;
}

export const geometryRingOrder = rule({
  id: "cf.geometry-ring-order",
  severity: "error",
  tier: "deep",
  summary: "The outer rings of polygons run anticlockwise, and their holes clockwise.",
  cites: section("7.6"),
  fix: "Reverse the nodes of the ring. Shapefiles use the opposite order, and shapely.geometry.polygon.orient mends it.",
  *watch(cf, report) {
    for (const { container, type, nodes, nodeCount, counts, parts, interior } of geometriesOf(cf)) {
      const [x, y] = ["X", "Y"].map((axis) => nodes.find((node) => declaredAxis(node) === axis));
      const rings = parts ?? counts;
      const isDescribed = container.has("interior_ring") ? interior?.size === parts?.size && interior : true;
      if (
        type !== "polygon" ||
        !x ||
        !y ||
        nodeCount === undefined ||
        !isDescribed ||
        (container.has("part_node_count") && !parts)
      )
        continue;
      yield holding(
        "whole",
        [x, y, ...(rings ? [rings] : []), ...(interior ? [interior] : [])],
        report,
        (xs, ys, ...[lengths, holes]) => {
          const sizes = lengths?.values ?? Float64Array.of(nodeCount);
          const tally = new ValueTally(container);
          if (sumOf(sizes) !== nodeCount || !sizes.every((size) => size >= 0)) return [];
          let [start, hasUnknownTurn] = [0, false];
          sizes.forEach((size, ring) => {
            const turn = turnOf(
              xs.values.subarray(start, start + size),
              ys.values.subarray(start, start + size),
              isLongitude(x),
            );
            const isHole = holes?.values[ring] === 1;
            start += size;
            if (Number.isNaN(turn)) hasUnknownTurn = true;
            if (!(isHole ? turn > 0 : turn < 0)) return;
            const what = isHole ? "a hole that runs anticlockwise" : "an outer ring that runs clockwise";
            tally.add(
              () => `has ${what}: ring ${ring}, which starts at node ${start - size} of \`${x.id}\` and \`${y.id}\`.`,
            );
          });
          const unknown = `The direction of some rings of \`${container.id}\` was not checked: they have a missing node, or a step of over 180 degrees in longitude.`;
          return hasUnknownTurn ? [...tally, skip(unknown)] : tally;
        },
      );
    }
  },
});
