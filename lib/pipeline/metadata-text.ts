import { MiB } from "../bytes/source.ts";
import type { Metadata } from "../engine/schemas.ts";
import { bytesOf, jsonBytes, mostBytesOf } from "./json-bytes.ts";
import { jsonText } from "./store.ts";

const MOST_BYTES = 16 * MiB;
/** Roughly how many values may be listed as omitted. Where more would have to go, what holds them goes whole. */
const MOST_OMITTED = 1000;
/** A value whose pointer would be longer goes with what holds it. */
const LONGEST_POINTER = 1000;
/** What every sidecar keeps, and what stands in for the other members that the schema requires. */
const KEPT = /^\/(schemaVersion|object(\/.*)?|format|summary|summary\/(time|extent)\/.*)$/s;
const STAND_INS = new Map<string, unknown>([
  ["/attributes", {}],
  ...["title", "mission", "instrument", "time", "extent"].map((field) => [`/summary/${field}`, null] as const),
]);

type Omission = NonNullable<Metadata["omitted"]>[number];

/** A member of an object that could be left out. An entry of a list never is, since the later ones would move up. */
interface Candidate extends Omission {
  /** Its bytes, less those of the candidates inside it. */
  readonly ownBytes: number;
}

/** The metadata sidecar, in 16 MiB at most. It gives up its indentation first, and then its largest values. */
export function metadataText(metadata: Metadata): string {
  const fits = (scalarBytes: (value: unknown) => number) => jsonBytes(metadata, scalarBytes, 0) < MOST_BYTES;
  if (fits(mostBytesOf) || fits(bytesOf)) return jsonText(metadata);
  const omitted = omissionsOf(metadata);
  const { schemaVersion, object, ...rest } = without(metadata, omitted);
  const opening = jsonText({ schemaVersion, object }).slice(0, -"\n}\n".length);
  return `${opening},\n${JSON.stringify(omitted.length > 0 ? { ...rest, omitted } : rest).slice(1)}\n`;
}

function omissionsOf(metadata: Metadata): Omission[] {
  const total = jsonBytes(metadata, bytesOf);
  const candidates: Candidate[] = [];
  addCandidates(metadata, "", total / MOST_OMITTED, candidates);
  // The margin is for the opening's indentation, the stand-ins and the name of the list.
  let excess = total + 256 - MOST_BYTES;
  const saving = (omission: Omission) => omission.bytes - jsonBytes(omission, bytesOf) - 1;
  let omitted: Omission[] = [];
  for (const { pointer, bytes } of candidates.sort((one, other) => other.ownBytes - one.ownBytes)) {
    if (excess <= 0) break;
    if (omitted.some((other) => isInside(pointer, other.pointer))) continue;
    for (const other of omitted) if (isInside(other.pointer, pointer)) excess += saving(other);
    omitted = [...omitted.filter((other) => !isInside(other.pointer, pointer)), { pointer, bytes }];
    excess -= saving({ pointer, bytes });
  }
  if (excess > 0) throw new Error("The file's address alone is too long for a metadata sidecar.");
  return omitted;
}

/** Finds the members that have `least` bytes of their own. It returns the bytes of `value` that those hold. */
function addCandidates(value: unknown, at: string, least: number, candidates: Candidate[]): number {
  if (typeof value !== "object" || value === null) return 0;
  const isList = Array.isArray(value);
  let taken = 0;
  for (const key of isList ? value.keys() : Object.keys(value)) {
    const entry: unknown = Reflect.get(value, key);
    const bytes = jsonBytes(entry, bytesOf);
    if ((bytes < least && at !== "" && at !== "/summary") || String(key).length > LONGEST_POINTER) continue;
    const pointer = pointerTo(at, key);
    if (pointer.length > LONGEST_POINTER) continue;
    const inner = addCandidates(entry, pointer, least, candidates);
    const isCandidate = !isList && !KEPT.test(pointer) && (bytes - inner >= least || at === "" || at === "/summary");
    if (isCandidate) candidates.push({ pointer, bytes, ownBytes: bytes - inner });
    taken += isCandidate ? bytes : inner;
  }
  return taken;
}

/** A copy, which shares all that does not lead to an omission. */
function without<Value>(value: Value, omitted: readonly Omission[], at = ""): Value {
  if (omitted.length === 0) return value;
  const kept = Object.entries(value as object).flatMap(([key, entry]): [string, unknown][] => {
    if (key.length > LONGEST_POINTER) return [[key, entry]];
    const pointer = pointerTo(at, key);
    if (omitted.some((each) => each.pointer === pointer))
      return STAND_INS.has(pointer) ? [[key, STAND_INS.get(pointer)]] : [];
    const inside = typeof entry === "object" ? omitted.filter((each) => isInside(each.pointer, pointer)) : [];
    return [[key, without(entry, inside, pointer)]];
  });
  return (Array.isArray(value) ? kept.map(([, entry]) => entry) : Object.fromEntries(kept)) as Value;
}

/** RFC 6901. */
function pointerTo(holder: string, key: string | number): string {
  return `${holder}/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`;
}

function isInside(pointer: string, outer: string): boolean {
  return pointer[outer.length] === "/" && pointer.startsWith(outer);
}
