// { from: "FILE#/POINTER" }. A submitter's text selects among the tables that were loaded, and is never a path.
import { at } from "../../engine/place.ts";
import type { Owner } from "../../engine/view.ts";
import { quoted } from "../../util/words.ts";
import { hintAmong } from "./choices.ts";
import { DeadEnd, filledIn, namesIn, type Piece, piecesOf, placeholderValue, Unreadable } from "./placeholders.ts";
import type { Given, Reference, Scalar } from "./schema.ts";

export type TableKind = "json" | "yaml" | "lines";

export interface Address {
  readonly kind: TableKind;
  readonly file: readonly Piece[];
  readonly pointer: readonly (readonly Piece[])[];
}

export function isReference(value: unknown): value is Reference {
  return typeof value === "object" && value !== null && "from" in value;
}

export function addressOf({ from }: Reference): Address {
  const [, file = "", pointer] = /^(?:\.\/)*([^#]*)(?:#(.*))?$/s.exec(from) ?? [];
  if (pointer && !pointer.startsWith("/")) throw new Unreadable(`A pointer starts with a slash, as in #/${pointer}.`);
  const isData = pointer !== undefined || /\.json$/i.test(file);
  const steps = pointer?.split("/").slice(1) ?? [];
  return {
    kind: /\.ya?ml$/i.test(file) ? "yaml" : isData ? "json" : "lines",
    file: piecesOf(file),
    pointer: steps.map((step) => piecesOf(step.replaceAll("~1", "/").replaceAll("~0", "~"))),
  };
}

export const tableKey = (kind: TableKind, path: string) => `${kind}:${path}`;

/** A convention's tables, as JSON by `tableKey`. Each is parsed when it is first wanted. */
export class Tables {
  constructor(
    private readonly texts: ReadonlyMap<string, string>,
    private readonly parsed = new Map<string, unknown>(),
  ) {}

  get(kind: TableKind, path: string): unknown {
    const key = tableKey(kind, path);
    const text = this.texts.get(key);
    if (text !== undefined && !this.parsed.has(key)) this.parsed.set(key, JSON.parse(text));
    return this.parsed.get(key);
  }

  paths(kind: TableKind): string[] {
    return [...this.texts.keys()].flatMap((key) => (key.startsWith(`${kind}:`) ? key.slice(kind.length + 1) : []));
  }
}

/** Of each convention that this thread has loaded, so that no table is parsed twice. */
export const LOADED_TABLES = new WeakMap<object, Tables>();

export function keysOf(node: unknown): string[] {
  return typeof node === "object" && node !== null ? Object.keys(node) : [];
}

export function entryOf(node: unknown, key: string): unknown {
  const isThere = typeof node === "object" && node !== null && Object.prototype.propertyIsEnumerable.call(node, key);
  return isThere ? ((node as Record<string, unknown>)[key] ?? undefined) : undefined;
}

/** What a table holds, as a list. A mapping gives its keys only where a list is wanted. */
export function scalarsOf(node: unknown, wantsList: boolean): Scalar[] | undefined {
  const isScalar = (each: unknown) => typeof each !== "object";
  if (Array.isArray(node)) return node.every(isScalar) ? node : undefined;
  return isScalar(node) ? [node as Scalar] : wantsList ? keysOf(node) : undefined;
}

/** What a convention asks of one file. */
export interface Wanted {
  readonly values: readonly Scalar[];
  /** The place in a table, or the text with placeholders, that they come from. */
  readonly source: string | undefined;
}

export type Lookup = (root: Owner) => Wanted;

/** The lookup throws a `DeadEnd`. */
export function lookupOf(given: Given, tables: Tables, wantsList: boolean): Lookup {
  const lookups = [given].flat().map((each): Lookup => {
    if (isReference(each)) return followed(addressOf(each), tables, wantsList);
    if (typeof each !== "string") return () => ({ values: [each], source: undefined });
    const pieces = piecesOf(each);
    const source = namesIn(pieces).length > 0 ? each : undefined;
    return (root) => ({ values: filledIn(pieces, root), source });
  });
  if (lookups.length === 1) return lookups[0] as Lookup;
  return (root) => ({ values: lookups.flatMap((lookup) => lookup(root).values), source: undefined });
}

function followed({ kind, file, pointer }: Address, tables: Tables, wantsList: boolean): Lookup {
  return (root) => {
    /** The last attribute that chose the way is blamed if that ends. */
    let chooser = namesIn(file).at(-1);
    const deadEnd = (lack: string, choices: readonly string[] = []) => {
      const name = chooser as string;
      const value = placeholderValue(root, name);
      const message = `${name} is ${quoted(value)}, but ${lack}.${hintAmong(value, choices)}`;
      return new DeadEnd(name, at(root.placeOf(name), message, { fix: `Give ${name} a value that the tables know.` }));
    };

    const [path = ""] = filledIn(file, root);
    const isPlain = namesIn(file).every((name) => !/[/\\]/.test(placeholderValue(root, name)));
    let node = isPlain ? tables.get(kind, path) : undefined;
    if (node === undefined) throw deadEnd(`there is no table ${quoted(path)}`, choicesOf(file, tables.paths(kind)));
    let source = pointer.length > 0 ? `${path}#` : path;
    for (const step of pointer) {
      const [key = ""] = filledIn(step, root);
      const entry = entryOf(node, key);
      const own = namesIn(step).at(-1);
      chooser = own ?? chooser;
      if (entry === undefined)
        throw deadEnd(`${source} has no entry ${quoted(key)}`, own ? choicesOf(step, keysOf(node)) : []);
      [node, source] = [entry, `${source}/${key}`];
    }
    const values = scalarsOf(node, wantsList);
    if (!values) throw deadEnd(`${source} holds no ${wantsList ? "list of values" : "value"}`);
    return { values, source };
  };
}

/** The values of the one placeholder in `pieces` that would give one of `texts`. */
function choicesOf(pieces: readonly Piece[], texts: readonly string[]): string[] {
  if (namesIn(pieces).length !== 1) return [];
  const [before = "", after = ""] = [pieces[0], pieces.at(-1)].map((piece) => (typeof piece === "string" ? piece : ""));
  return texts
    .filter((text) => text.startsWith(before) && text.endsWith(after))
    .map((text) => text.slice(before.length, text.length - after.length));
}

/** For what cannot depend on the file, such as a template. The convention's check has made sure of the reference. */
export function constantOf(given: string | Reference, tables: Tables): string {
  if (!isReference(given)) return given;
  const { kind, file, pointer } = addressOf(given);
  const node = pointer.reduce((outer, step) => entryOf(outer, step.join("")), tables.get(kind, file.join("")));
  return String(scalarsOf(node, false)?.[0]);
}
