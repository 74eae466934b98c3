// Holds the source to the direction of imports that docs/architecture.md describes, and finds cycles.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT } from "./lib/bundle.ts";

/** A folder may import from the layers after its own, and not from a neighbour in its layer. */
const LAYERS = [
  ["functions", "cli"],
  ["web"],
  ["aws", "local", "report"],
  ["pipeline"],
  ["formats", "policy"],
  ["dataset"],
  ["engine"],
  ["bytes"],
  ["util"],
];
/** These know nothing of where bytes come from. */
const PURE = /^lib\/(formats|dataset|engine)\//;
const REACHES_OUT = /^(node:(fs|https?|net|dns|child_process)|@aws-sdk\/)|^lib\/bytes\/\w+-transport/;

const areaOf = (path: string) => path.split("/")[path.startsWith("lib/") ? 1 : 0] ?? "";
const layerOf = (path: string) => LAYERS.findIndex((layer) => layer.includes(areaOf(path)));
const formatOf = (path: string) => /^lib\/formats\/([^/]+)\//.exec(path)?.[1];

function errorOf(from: string, to: string, isLocal: boolean): string | undefined {
  if (PURE.test(from) && REACHES_OUT.test(to)) return "formats and the engine must not know where bytes come from";
  if (!isLocal) return undefined;
  if (layerOf(from) < 0) return "its folder is in no layer";
  if (areaOf(from) !== areaOf(to) && layerOf(to) <= layerOf(from))
    return `${areaOf(from)} must not import ${areaOf(to)}`;
  const isInternal = formatOf(to) !== undefined && formatOf(to) !== "shared" && formatOf(to) !== formatOf(from);
  return isInternal && from !== "lib/formats/index.ts" ? "only the list of formats may import a format" : undefined;
}

const sources = ["lib", "functions"].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" }).flatMap((path) =>
    /\.tsx?$/.test(path) ? `${folder}/${path.replaceAll("\\", "/")}` : [],
  ),
);
const imports = new Map(
  sources.map((from) => {
    const names = [...readFileSync(join(ROOT, from), "utf8").matchAll(/(?:\bfrom |\bimport\(?) ?"([^"]+)"/g)];
    return [from, names.map(([, name = ""]) => (name.startsWith(".") ? posix.join(posix.dirname(from), name) : name))];
  }),
);
const errors = [...imports].flatMap(([from, targets]) =>
  targets.flatMap((to) => {
    const error = errorOf(from, to, imports.has(to));
    return error ? `${from} imports ${to}, but ${error}.` : [];
  }),
);

// An import of types counts too: a file that needs another's types cannot be understood without it.
const finished = new Set<string>();
function findCycles(path: readonly string[], file: string): void {
  if (path.includes(file)) errors.push(`A cycle: ${[...path.slice(path.indexOf(file)), file].join(" > ")}`);
  else if (!finished.has(file)) {
    for (const next of new Set(imports.get(file))) findCycles([...path, file], next);
    finished.add(file);
  }
}
for (const file of sources) findCycles([], file);

console.log(errors.length > 0 ? errors.join("\n") : `The imports of ${sources.length} files point one way.`);
process.exitCode = errors.length > 0 ? 1 : 0;
