import { grouped } from "../../../../util/words.ts";
import { findDimension, listedBy, namedBy } from "../../cf/lookup.ts";
import { connectivitiesOf, dimensionAt, LOCATIONS } from "../../cf/meshes.ts";
import type { Cf } from "../../cf/model.ts";
import { within } from "../../data/order.ts";
import type { Dimension, Variable } from "../../data-model.ts";
import { about, lacking, unlessWordOf, wrongValue } from "../../rule.ts";
import { isInteger } from "../../types.ts";
import { INTRODUCED } from "./attribute-table.ts";
import { errorFrom, notFound, rule, section, theOneNamed, unlessFound } from "./rule.ts";

const CITES = `${section("5.9 and appendix K")}; UGRID Conventions 1.0`;
/** What a topology of each dimension has to say of its elements. */
const NEEDED = [undefined, "edge_node_connectivity", "face_node_connectivity"];

const withRole = (cf: Cf, role: string) => cf.having("cf_role").filter((each) => each.text("cf_role") === role);
const topologiesOf = (cf: Cf) => new Set([...cf.playing("mesh").keys(), ...withRole(cf, "mesh_topology")]);
const subsetsOf = (cf: Cf) => withRole(cf, "location_index_set");

/** Undefined if it is neither 0 nor 1. */
function startOf(variable: Variable): number | undefined {
  const start = variable.has("start_index") ? variable.written("start_index") : "0";
  return start === "0" || start === "1" ? Number(start) : undefined;
}

export const mesh = rule({
  id: "cf.mesh",
  severity: "error",
  ...errorFrom(
    INTRODUCED.mesh,
    "mesh names a mesh topology whose coordinates, connectivities and dimensions exist, and location is node, edge or face.",
  ),
  cites: CITES,
  fix: "Complete the mesh topology variable as the UGRID conventions describe it.",
  *check(cf) {
    for (const variable of cf.having("mesh")) {
      // In an earlier file the word may be the producer's own.
      if (cf.version < INTRODUCED.mesh && topologiesOf(cf).size === 0 && !variable.has("location")) continue;
      yield* theOneNamed(variable, "mesh");
      yield* unlessWordOf(variable.attr("location"), LOCATIONS);
      const isData = !cf.isCoordinate(variable) && !variable.has("cf_role") && !variable.has("location_index_set");
      if (isData) yield* lacking(variable, ["location"], "which says where on the mesh its values are");
    }
    for (const topology of topologiesOf(cf)) {
      const user = cf.playing("mesh").get(topology);
      if (user && topology.text("cf_role") !== "mesh_topology")
        yield wrongValue(topology.attr("cf_role"), `as the mesh of \`${user.id}\` it must have "mesh_topology".`);
      yield* lacking(topology, ["topology_dimension", "node_coordinates"], "which a mesh topology needs");
      if (topology.has("topology_dimension") && !/^[0-3]$/.test(topology.numbers("topology_dimension").join()))
        yield wrongValue(
          topology.attr("topology_dimension"),
          "it must be one integer: 0 for points, 1 for edges or 2 for faces.",
        );
      for (const name of topology.attributes.keys()) {
        if (/^[a-z_]+_(coordinates|connectivity)$/.test(name)) yield* unlessFound(topology, name);
        const dimension = /^(edge|face)_dimension$/.test(name) ? topology.text(name) : undefined;
        if (dimension && !findDimension(topology, dimension)) yield notFound(topology, name, dimension, "dimension");
      }
    }
  },
});

export const meshConnectivity = rule({
  id: "cf.mesh-connectivity",
  severity: "error",
  ...errorFrom(
    INTRODUCED.mesh,
    "A mesh lists the nodes of its edges or faces. A connectivity is an integer table along its elements, a location index set an integer list, and start_index 0 or 1.",
  ),
  cites: CITES,
  fix: "Store the indices as integers, with one row for each edge or face, and say with start_index whether they count from 0 or 1.",
  *check(cf) {
    const indexed = new Set(subsetsOf(cf));
    for (const topology of topologiesOf(cf)) {
      const [rank = 0] = topology.numbers("topology_dimension");
      const needed = NEEDED[rank];
      if (needed) yield* lacking(topology, [needed], `which a mesh with topology_dimension = ${rank} needs`);
      for (const { attribute, variable, from } of connectivitiesOf(topology)) {
        indexed.add(variable);
        const role = `is the ${attribute} of \`${topology.id}\``;
        const elements = dimensionAt(topology, from);
        const [across, another] = variable.dimensions.filter((dimension) => dimension !== elements);
        if (variable.dimensions.length !== 2 || (elements && another))
          yield about(
            variable,
            `${role}, so it must have two dimensions, one of them along the ${from}s, but it is ${variable.declaration}.`,
          );
        else if (across && (from === "face" ? across.length < 3 : across.length !== 2))
          yield about(
            variable,
            `${role}, so each ${from} needs ${from === "face" ? "3 indices or more" : "2 indices"}, but \`${across.name}\` has the length ${grouped(across.length)}.`,
            {
              fix: `Put the dimension of the ${from}s first, or name it in the mesh's ${from}_dimension.`,
            },
          );
      }
    }
    for (const subset of subsetsOf(cf)) {
      yield* lacking(subset, ["mesh", "location"], "which a location index set needs");
      if (subset.dimensions.length !== 1)
        yield about(subset, `is a location index set, so it must have one dimension, but it is ${subset.declaration}.`);
    }
    for (const variable of indexed) {
      if (!isInteger(variable.type))
        yield about(variable, `holds indices into a mesh, so it must be of an integer type, not ${variable.type}.`);
      if (startOf(variable) === undefined) yield wrongValue(variable.attr("start_index"), "it must be 0 or 1.");
    }
  },
});

export const meshLocation = rule({
  id: "cf.mesh-location",
  severity: "error",
  ...errorFrom(
    INTRODUCED.mesh,
    "Data and coordinates on the nodes, edges or faces of a mesh, or on a location index set, run along the dimension that counts those.",
  ),
  cites: CITES,
  fix: "Correct location, or put the variable on the dimension of that location.",
  *check(cf) {
    const runsAlong = (variable: Variable, dimension: Dimension) => cf.reachOf(variable).has(dimension);
    for (const variable of cf.having("mesh")) {
      const [topology, location = ""] = [namedBy(variable, "mesh"), variable.text("location")];
      if (!topology || !LOCATIONS.includes(location) || variable.has("location_index_set")) continue;
      const elements = dimensionAt(topology, location);
      const isDescribed = location === "node" || topology.has(`${location}_node_connectivity`);
      const isNeeded = NEEDED[topology.numbers("topology_dimension")[0] ?? 0] === `${location}_node_connectivity`;
      if (!isDescribed && !isNeeded)
        yield wrongValue(
          variable.attr("location"),
          `the mesh \`${topology.id}\` has no ${location}_node_connectivity, so it has no ${location}s.`,
        );
      else if (elements && !variable.has("cf_role") && !runsAlong(variable, elements))
        yield wrongValue(
          variable.attr("location"),
          `the ${location}s of \`${topology.id}\` run along \`${elements.name}\`, which ${variable.declaration} does not.`,
        );
    }
    for (const variable of cf.having("location_index_set")) {
      const subset = yield* theOneNamed(variable, "location_index_set");
      const [elements] = subset?.dimensions ?? [];
      if (subset && subset.text("cf_role") !== "location_index_set")
        yield wrongValue(
          subset.attr("cf_role"),
          `as the subset of \`${variable.id}\` it must have "location_index_set".`,
        );
      else if (elements && !runsAlong(variable, elements))
        yield wrongValue(
          variable.attr("location_index_set"),
          `that runs along \`${elements.name}\`, which ${variable.declaration} does not.`,
        );
    }
    for (const topology of topologiesOf(cf)) {
      for (const location of LOCATIONS) {
        const elements = dimensionAt(topology, location);
        for (const coordinate of listedBy(topology, `${location}_coordinates`)) {
          const [along, another] = cf.domainOf(coordinate);
          if (along && !another && along === (elements ?? along)) continue;
          yield about(
            coordinate,
            `places the ${location}s of \`${topology.id}\`, so it must run along ${elements ? `\`${elements.name}\`` : "one dimension"} alone, but it is ${coordinate.declaration}.`,
          );
        }
      }
    }
  },
});

export const meshIndices = rule({
  id: "cf.mesh-indices",
  severity: "error",
  tier: "sample",
  ...errorFrom(
    INTRODUCED.mesh,
    "The indices of a connectivity or a location index set are those of nodes, edges or faces that the mesh has.",
  ),
  cites: CITES,
  fix: "Set start_index = 1 if the indices count from 1, and declare any value that pads a row as _FillValue.",
  *watch(cf, report) {
    const targets = new Map<Variable, [topology: Variable | undefined, location: string]>();
    for (const topology of topologiesOf(cf))
      for (const { variable, to } of connectivitiesOf(topology)) targets.set(variable, [topology, to]);
    for (const subset of subsetsOf(cf)) targets.set(subset, [namedBy(subset, "mesh"), subset.text("location") ?? ""]);
    for (const [variable, [topology, location]] of targets) {
      const [elements, start] = [topology && dimensionAt(topology, location), startOf(variable)];
      if (!elements || start === undefined || !variable.isNumeric) continue;
      const last = start + elements.length - 1;
      yield within(
        variable,
        report,
        [start, last],
        `the ${location}s of \`${topology?.id}\` are numbered from ${start} to ${grouped(last)}`,
      );
    }
  },
});
