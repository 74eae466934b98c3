// Compares headgate's sidecars, and their summaries at both depths, with what JCDF reads: npx tsx bench/agree/jcdf.ts FILE_OR_FOLDER...
// It needs a build, a JDK of version 17 or later, and JCDF (Debian: libjcdf-java; or set JCDF_JAR).
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

interface TheirEntry {
  readonly type: string;
  readonly items: readonly string[];
}

interface Shape {
  readonly name: string;
  readonly type: string;
  readonly shape: readonly number[];
  readonly records: number;
  readonly recordVarying: boolean;
}

interface Theirs {
  readonly error?: string;
  readonly attributes: Record<string, TheirEntry[]>;
  readonly variables: (Shape & { times: string[]; extremes: string[]; attributes: Record<string, TheirEntry> })[];
}

interface Ours {
  readonly summary?: { time: { start: string | null; end: string | null; sampled?: true } | null; extent: unknown };
  readonly attributes?: Record<string, unknown>;
  readonly variables?: (Shape & { firstTime?: string; lastTime?: string; attributes: Record<string, unknown> })[];
}

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const counts = new Map<string, { agree: number; differ: number }>();

let closeTimes = 0;

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => /\.cdf$/i.test(name))
    .sort()
    .map((name) => join(path, name));
}

function linesOf<T>(command: string, options: string[], files: string[]): T[] {
  const { stdout, stderr, error } = spawnSync(command, [...options, ...files], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  const lines = stdout?.split("\n").filter(Boolean) ?? [];
  if (lines.length !== files.length)
    throw new Error(`${command} did not give a line for each file: ${error?.message ?? stderr}`);
  return lines.map((line) => JSON.parse(line));
}

function tally(kind: string, place: string, agrees: boolean, ours: unknown, theirs: unknown): void {
  const count = counts.get(kind) ?? { agree: 0, differ: 0 };
  counts.set(kind, count);
  count[agrees ? "agree" : "differ"]++;
  if (!agrees) console.log(`DIFFERS ${place}: headgate ${JSON.stringify(ours)}, JCDF ${JSON.stringify(theirs)}`);
}

const plainTime = (time: unknown) =>
  String(time)
    .replace(/(\.\d*?)0*$/, "$1")
    .replace(/\.$/, "");

/** Before 1972 the CDF library, and so headgate, steps UTC's drift of 2.6 ms once a day, where JCDF spreads it. */
function isSameTime(ours: unknown, theirs: unknown): boolean {
  if (plainTime(ours) === plainTime(theirs)) return true;
  const isClose = String(ours) < "1972" && Math.abs(Date.parse(`${ours}Z`) - Date.parse(`${theirs}Z`)) <= 3;
  if (isClose) closeTimes++;
  return isClose;
}

function isSameItem(type: string, ours: unknown, theirs: string): boolean {
  if (type.endsWith("CHAR")) {
    // JCDF keeps the padding, and may take each byte of UTF-8 as a character.
    const bytes = Buffer.from(theirs, "latin1");
    return [theirs, bytes.toString("utf8")].some((text) => text.replace(/[\0 ]+$/, "").trim() === ours);
  }
  if (theirs === "fill") return Number(ours) < -9e18;
  if (/EPOCH|TT2000/.test(type)) return isSameTime(ours, theirs);
  if (type === "INT8") return String(ours) === theirs;
  const stored = type === "REAL4" || type === "FLOAT" ? Math.fround : Number;
  return Object.is(stored(Number(ours)) + 0, stored(Number(theirs)) + 0);
}

function isSameEntry(ours: unknown, { type, items }: TheirEntry): boolean {
  const values = type.endsWith("CHAR") ? [[ours].flat().join("\\N ")] : [ours].flat();
  return values.length === items.length && items.every((item, at) => isSameItem(type, values[at], item));
}

function namesIn(...objects: object[]): Set<string> {
  return new Set(objects.flatMap((object) => Object.keys(object)));
}

function compareTimes(place: string, ours: (string | undefined)[], theirs: string[]): void {
  for (const [at, time] of ours.entries()) {
    if (time || theirs[at]) tally("first and last times", place, isSameTime(time, theirs[at]), time, theirs[at]);
  }
}

function isMisread({ variables }: Theirs): boolean {
  return variables.some(({ name }) => name === "");
}

/** The first and the last time of the variables that a DEPEND_0 names, or else of all the times that vary by record. */
function spanIn({ variables }: Theirs): string[] {
  type Variable = (typeof variables)[number];
  const pointee = (variable: Variable, attribute: string) =>
    variables.find(({ name }) => name === variable.attributes[attribute]?.items[0]?.replace(/[\0 ]+$/, ""));
  const timesOf = (axis: Variable) => {
    const base = pointee(axis, "COMPONENT_0")?.extremes[0];
    if (axis.records > 0 || !base) return axis.extremes;
    const after = (seconds: string) => new Date(Date.parse(`${base}Z`) + Math.round(1000 * Number(seconds)));
    return pointee(axis, "COMPONENT_1")?.extremes.map((seconds) => after(seconds).toISOString().slice(0, -1)) ?? [];
  };
  const times = variables.filter(({ type }) => /EPOCH|TT2000/.test(type));
  const named = times.filter((time) => variables.some((variable) => pointee(variable, "DEPEND_0") === time));
  const all = (named.length > 0 ? named : times.filter(({ recordVarying }) => recordVarying)).flatMap(timesOf).sort();
  return all.length > 0 ? [all[0] as string, all.at(-1) as string] : [];
}

/** A summary may have the span of the data, that of TIME_MIN and TIME_MAX round them, or a part if it says `sampled`. */
function judgeSummary({ summary }: Ours, theirs: Theirs): "filled" | "null" | "wrong" {
  if (summary?.extent) return "wrong";
  if (!summary?.time) return "null";
  const { start, end, sampled } = summary.time;
  const [first, last] = spanIn(theirs);
  const [least, most] = ["TIME_MIN", "TIME_MAX"].map((name) =>
    theirs.attributes[name]?.[0]?.items[0]?.replace(/[Z\0 ]+$/, ""),
  );
  const isBefore = (one: unknown, other: unknown, slack = 0) =>
    Date.parse(`${one}Z`) <= Date.parse(`${other}Z`) + slack;
  const isStated =
    start === least && end === most && (!first || (isBefore(start, first, 1000) && isBefore(last, end, 1000)));
  const isPart = sampled && isBefore(first, start) && isBefore(end ?? start, last);
  return (isSameTime(start, first) && isSameTime(end, last)) || isStated || isPart ? "filled" : "wrong";
}

/** It returns how many are wrong. */
function compareSummaries(depth: string, files: string[], sidecars: Ours[], references: Theirs[]): number {
  const count = { filled: 0, null: 0, wrong: 0, "null though JCDF reads times": 0, "not compared": 0 };
  for (const [at, file] of files.entries()) {
    const [ours, theirs] = [sidecars[at] as Ours, references[at] as Theirs];
    const result = theirs.error || isMisread(theirs) ? "not compared" : judgeSummary(ours, theirs);
    const isLeftOut = result === "null" && spanIn(theirs).length > 0;
    count[isLeftOut ? "null though JCDF reads times" : result]++;
    if (result === "wrong" || isLeftOut)
      console.log(
        `${result.toUpperCase()} summary of ${file} at ${depth} depth: headgate ${JSON.stringify(ours.summary?.time)}, JCDF ${spanIn(theirs)}`,
      );
  }
  const counted = Object.entries(count).map(([result, number]) => `${number} ${result}`);
  console.log(`summaries at ${depth} depth: ${counted.join(", ")}`);
  return count.wrong;
}

function compare(file: string, { attributes = {}, variables = [] }: Ours, theirs: Theirs): void {
  for (const name of namesIn(attributes, theirs.attributes)) {
    const entries = theirs.attributes[name];
    const values = entries?.length === 1 ? [attributes[name]] : attributes[name];
    const agrees =
      Array.isArray(values) &&
      values.length === entries?.length &&
      entries.every((entry, at) => isSameEntry(values[at], entry));
    tally("global attributes", `${file} ${name}`, agrees, attributes[name], entries);
  }
  if (isMisread(theirs)) {
    console.log(
      `JCDF misreads the variables' descriptors of ${file}, as before CDF 2.5: only types and records are compared.`,
    );
    for (const [at, other] of theirs.variables.entries()) {
      const own = variables[at];
      tally("variables", `${file} ${own?.name}`, own?.type === other.type && own.records === other.records, own, other);
    }
    return;
  }
  for (const name of new Set([...variables, ...theirs.variables].map((variable) => variable.name))) {
    const [own, other] = [
      variables.find((each) => each.name === name),
      theirs.variables.find((each) => each.name === name),
    ];
    const [ownShape, otherShape] = [own, other].map(
      (each) => each && [each.type, each.shape, each.records, each.recordVarying].join(" "),
    );
    tally("variables", `${file} ${name}`, ownShape === otherShape, ownShape, otherShape);
    if (!own || !other) continue;
    for (const attribute of namesIn(own.attributes, other.attributes)) {
      const [value, entry] = [own.attributes[attribute], other.attributes[attribute]];
      tally(
        "variable attributes",
        `${file} ${name}.${attribute}`,
        entry !== undefined && isSameEntry(value, entry),
        value,
        entry,
      );
    }
    compareTimes(`${file} ${name}`, [own.firstTime, own.lastTime], other.times);
  }
}

const files = process.argv.slice(2).flatMap(filesIn);
if (files.length === 0) {
  console.error("Give CDF files, or folders that hold some.");
  process.exit(2);
}
const jar = process.env.JCDF_JAR ?? "/usr/share/java/jcdf.jar";
const references = linesOf<Theirs>("java", ["-cp", jar, here("JcdfDump.java")], files);
const describedAt = (depth: string) =>
  linesOf<Ours>(process.execPath, [here("../../dist/headgate.js"), "describe", "--depth", depth], files);
const sidecars = describedAt("deep");
for (const [at, file] of files.entries()) {
  const theirs = references[at] as Theirs;
  if (theirs.error) console.log(`JCDF cannot read ${file}: ${theirs.error}`);
  else compare(file, sidecars[at] as Ours, theirs);
}
console.log(`files compared: ${references.filter(({ error }) => !error).length} of ${files.length}`);
for (const [kind, { agree, differ }] of counts) console.log(`${kind}: ${agree} agree, ${differ} differ`);
console.log(`times before 1972 that agree only within 3 ms: ${closeTimes}`);
const wrong =
  compareSummaries("header", files, describedAt("header"), references) +
  compareSummaries("deep", files, sidecars, references);
process.exitCode = wrong > 0 || [...counts.values()].some(({ differ }) => differ > 0) ? 1 : 0;
