// Compares the metadata sidecar with `ncdump -h`: groups, dimensions, variables, and every attribute's value.
// Usage: npm run build && npx tsx bench/agree/ncdump.ts FILE_OR_FOLDER...
import { isUtf8 } from "node:buffer";
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

type Attributes = Record<string, unknown>;

interface Sidecar {
  container?: string;
  attributes: Attributes;
  dimensions: { path: string; length: number; unlimited: boolean }[];
  groups: { path: string; attributes: Attributes }[];
  variables: { path: string; type: string; dimensions: string[]; attributes: Attributes }[];
}

/** What a header says, by a key such as `attribute /tas:units`. */
type Facts = Map<string, string>;

const HEADGATE = fileURLToPath(new URL("../../dist/headgate.js", import.meta.url));
const ATOMIC = /^(u?(byte|short|int|int64)|char|float|double|string)$/;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f", v: "\v" };
const NAME = String.raw`(?:\\.|[^\s\\(),:;=])+`;
const NOT_READ = "of a user-defined type";
const BATCH = 200;

/** CDL's escapes, over text that was read as Latin-1. */
function unescaped(text: string): string {
  const plain = text.replace(/\\([0-7]{3}|.)/gs, (_, code: string) =>
    code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code),
  );
  const bytes = Buffer.from(plain.replace(/\0+$/, ""), "latin1");
  return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
}

/** Floats are printed with 9 digits and doubles with 17, so each can be compared exactly. */
function numberIn(word: string): string {
  if (/ll$/i.test(word)) return word.replace(/u?ll$/i, "");
  const value = Number(word.replace(/(f|u?[bs]|u)$/i, ""));
  if (!word.endsWith("f") || !Number.isFinite(value)) return String(value);
  const digits = [6, 7, 8, 9].find((count) => Math.fround(Number(value.toPrecision(count))) === Math.fround(value));
  return String(Number(value.toPrecision(digits)));
}

function valueIn(text: string, type: string | undefined): string {
  if (type !== undefined && type !== "string") return NOT_READ;
  if (type === undefined && !text.startsWith('"')) return text.split(/,\s*/).map(numberIn).join("|");
  const strings = Array.from(text.matchAll(/"((?:\\.|[^"\\])*)"|NIL/gs), (match) => match[1] ?? "");
  return type ? strings.map(unescaped).join("|") : unescaped(strings.join(""));
}

function factsOfCdl(cdl: string): Facts {
  const facts: Facts = new Map();
  const path: string[] = [];
  const pathOf = (name: string) => `/${[...path, unescaped(name)].join("/")}`;
  let section = "";
  // A statement goes on after a comma at the end of a line.
  for (const line of cdl
    .replace(/,\n\s*/g, ", ")
    .split("\n")
    .slice(1)
    .map((each) => each.replace(/^[ \t]+/, ""))) {
    const [, group] = /^group: (.*) \{$/.exec(line) ?? [];
    const attribute = new RegExp(`^(?:(${NAME}) (?!:.* :))??(${NAME})? ?:(${NAME}) = (.*) ;$`, "s").exec(line);
    const dimension = new RegExp(String.raw`^(${NAME}) = (?:(\d+) ;|UNLIMITED ; // \((\d+))`).exec(line);
    const variable = new RegExp(String.raw`^(${NAME}) (${NAME})(?:\((.*)\))? ;$`).exec(line);
    if (group) {
      facts.set(`group ${pathOf(group)}`, "");
      path.push(unescaped(group));
    } else if (line.startsWith("} // group")) path.pop();
    else if (/^(types|dimensions|variables):$/.test(line)) section = line;
    else if (line.startsWith("// g")) section = "attributes";
    else if (attribute) {
      const [, first, second, name = "", value = ""] = attribute;
      const [type, owner] = section === "attributes" ? [first ?? second, undefined] : [first, second];
      facts.set(`attribute ${owner ? pathOf(owner) : `/${path.join("/")}`}:${unescaped(name)}`, valueIn(value, type));
    } else if (dimension && section === "dimensions:") {
      facts.set(`dimension ${pathOf(dimension[1] as string)}`, dimension[2] ?? `${dimension[3]} unlimited`);
    } else if (variable && section === "variables:") {
      const [, type = "", name = "", dimensions = ""] = variable;
      const names = dimensions.split(", ").map((each) => unescaped(each).replace(/.*\//, ""));
      facts.set(`variable ${pathOf(name)}`, `${ATOMIC.test(type) ? type : NOT_READ} ${names.join()}`);
    }
  }
  return facts;
}

function factsOfSidecar({ attributes, dimensions, groups, variables }: Sidecar): Facts {
  const facts: Facts = new Map();
  for (const { path } of groups) facts.set(`group ${path}`, "");
  for (const { path, length, unlimited } of dimensions)
    facts.set(`dimension ${path}`, `${length}${unlimited ? " unlimited" : ""}`);
  for (const { path, type, dimensions } of variables)
    facts.set(`variable ${path}`, `${ATOMIC.test(type) ? type : NOT_READ} ${dimensions.join()}`);
  for (const owner of [{ path: "/", attributes }, ...groups, ...variables]) {
    for (const [name, value] of Object.entries(owner.attributes))
      facts.set(`attribute ${owner.path}:${name}`, [value].flat().join("|"));
  }
  return facts;
}

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => /\.(nc\d?|cdf|netcdf)$/i.test(name))
    .sort()
    .map((name) => join(path, name));
}

const files = process.argv.slice(2).flatMap(filesIn);
if (files.length === 0 || spawnSync("ncdump").error) {
  console.error("Name netCDF files or folders. ncdump (Debian: netcdf-bin) has to be installed.");
  process.exit(2);
}

const counts = new Map<string, number>();
const count = (what: string) => counts.set(what, (counts.get(what) ?? 0) + 1);
for (let start = 0; start < files.length; start += BATCH) {
  const batch = files.slice(start, start + BATCH);
  const command = [HEADGATE, "describe", "--depth", "header", "--", ...batch];
  const lines = spawnSync(process.execPath, command, { encoding: "utf8", maxBuffer: 2 ** 29 }).stdout.split("\n");
  for (const [index, file] of batch.entries()) {
    const sidecar: Sidecar = JSON.parse(lines[index] || "{}");
    const dump = spawnSync("ncdump", ["-h", "-p", "9,17", file], { encoding: "latin1", maxBuffer: 2 ** 29 });
    if (dump.status !== 0 || !sidecar.container) {
      const outcome =
        dump.status === 0 ? "only ncdump reads" : sidecar.container ? "only headgate describes" : "neither reads";
      if (outcome !== "neither reads") console.log(`${file}: ${outcome} it`);
      count(`files that ${outcome}`);
      continue;
    }
    const [theirs, ours] = [factsOfCdl(dump.stdout), factsOfSidecar(sidecar)];
    let agrees = true;
    for (const key of new Set([...theirs.keys(), ...ours.keys()])) {
      const isSame = theirs.get(key) === ours.get(key) || (theirs.get(key) === NOT_READ && ours.has(key));
      count(`${key.split(" ")[0]}s that ${isSame ? "agree" : "differ"}`);
      if (!isSame)
        console.log(
          `${file}: ${JSON.stringify({ key, ncdump: theirs.get(key), headgate: ours.get(key) }).slice(0, 400)}`,
        );
      agrees &&= isSame;
    }
    count(`files that ${agrees ? "agree" : "differ"}`);
  }
}
for (const [what, total] of [...counts].sort()) console.log(`${String(total).padStart(7)} ${what}`);
process.exitCode = counts.has("files that differ") ? 1 : 0;
