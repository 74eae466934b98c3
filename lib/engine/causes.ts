// One cause gives one finding: faults that differ only in their place are told once, with the names of the other places.
import { grouped, listed, shortened } from "../util/words.ts";
import type { Fault, Where } from "./rule.ts";

/** The parts of a place that say what owns a fault, from the outside in. */
const OWNERS = ["file", "hdu", "group", "variable", "column", "dimension"];
/** The parts that a reader knows a place by. The others are positions, such as a line. */
const NAMES = [...OWNERS, "attribute", "keyword", "parameter", "missing"];
const NOUNS: Readonly<Record<string, string>> = { hdu: "HDU", offset: "byte offset", missing: "" };
const MOST = { names: 30, positions: 5, clauses: 8, nameLength: 80 };
/** A finding names every missing thing that it stands for, so past this many another is begun. */
export const MISSING_IN_ONE = 60;

const WORD = /[\p{L}\p{N}_]/u;

/** What a fault has in common with those of its rule that have the same cause. */
export function causeOf(fault: Fault): string {
  const place = placeOf(fault);
  const shape = NAMES.filter((key) => place[key] !== undefined).join();
  if (fault.cause !== undefined) return `${shape} ${fault.cause}`;
  return `${shape}\n${masked(fault.message, place)}\n${masked(fault.fix ?? "", place)}`;
}

/** What a fault has in common with those of other rules that say the same thing, if it tells. */
export function topicOf({ topic, missing, where = {} }: Fault): string | undefined {
  const said = topic ?? (missing === undefined ? undefined : `missing ${missing}`);
  return said && JSON.stringify([said, ...OWNERS.map((key) => where[key])]);
}

/** A fault's place, with the name of what is missing if that is not part of it. */
export function placeOf({ where = {}, missing }: Fault): Where {
  return missing === undefined || NAMES.some((key) => where[key] === missing) ? where : { ...where, missing };
}

function masked(text: string, place: Where): string {
  let rest = text;
  for (const key in place) {
    const value = place[key];
    if (value === undefined || value === "" || rest === "") continue;
    const mask = `\0${key}\0`;
    if (typeof value === "string" && NAMES.includes(key)) {
      // A name such as `time` may also be a plain word of the message.
      rest = replaceWords(rest, rest.includes(`\`${value}\``) ? `\`${value}\`` : value, mask);
      continue;
    }
    const noun = NOUNS[key] ?? key;
    // The noun may begin a sentence, so its first letter stays.
    for (const shown of new Set([String(value), typeof value === "number" ? grouped(value) : value]))
      rest = rest.includes(`${noun.slice(1)} ${shown}`)
        ? replaceWords(rest, `${noun.slice(1)} ${shown}`, mask, 1)
        : rest;
    if (key === "hdu") rest = rest.replace(/(\0hdu\0) \([^)]*\)/g, "$1");
  }
  return rest;
}

/** Replaces `word` where it is not part of a longer one, but for `lead` letters before it. */
function replaceWords(text: string, word: string, mask: string, lead = 0): string {
  let [done, from] = ["", 0];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (WORD.test(text[at - 1 - lead] ?? "") || WORD.test(text[at + word.length] ?? "")) continue;
    done += text.slice(from, at) + mask;
    from = at + word.length;
  }
  return done + text.slice(from);
}

/** The sentence, with its leading blank, that adds the other places to the message of the first. */
export function otherPlaces(first: Fault, places: readonly Where[], areAll: boolean): string {
  const varies = (key: string) => places.some((place) => place[key] !== places[0]?.[key]);
  const keys = NAMES.filter(varies);
  const inner = keys.pop() ?? Object.keys(places[0] ?? {}).find(varies);
  if (inner === undefined) return "";
  const naming = new Naming(first, areAll);
  const isMissing = first.missing !== undefined && placeOf(first)[inner] === first.missing;
  const most = isMissing ? MISSING_IN_ONE : NAMES.includes(inner) ? MOST.names : MOST.positions;
  if (keys.length === 0) {
    const others = [...new Set(places.map((place) => place[inner]))].slice(1).filter((value) => value !== undefined);
    return others.length > 0 ? ` The same goes for ${naming.list(inner, others, most)}.` : "";
  }

  // Inner names that have the same owners share a clause: "attributes a and b of variables x and y".
  const owners = new Map<Value, Map<string, Where>>();
  for (const place of places) {
    const name = place[inner] as Value;
    owners.set(name, (owners.get(name) ?? new Map()).set(JSON.stringify(keys.map((key) => place[key])), place));
  }
  const clauses = new Map<string, { names: Value[]; places: Where[] }>();
  for (const [name, own] of owners) {
    const id = [...own.keys()].join();
    const clause = clauses.get(id) ?? { names: [], places: [...own.values()] };
    clauses.set(id, clause);
    clause.names.push(name);
  }
  const shown = [...clauses.values()].slice(0, isMissing ? undefined : MOST.clauses);
  const each = Math.max(3, Math.floor(MOST.names / shown.length));
  const said = shown.map(
    ({ names, places }) => `${naming.list(inner, names, most)} of ${naming.owners(keys, places, each)}`,
  );
  if (shown.length < clauses.size) said.push("and others");
  return ` In all, this goes for ${said.join("; ")}.`;
}

type Value = string | number;

/** Names places the way the first message does. */
class Naming {
  constructor(
    private readonly first: Fault,
    private readonly areAll: boolean,
  ) {}

  list(key: string, values: readonly Value[], most: number): string {
    const noun = NOUNS[key] ?? key;
    const nouns = noun && `${values.length === 1 ? noun : noun === "index" ? "indices" : `${noun}s`} `;
    const names = values.map((value) => this.#name(key, value));
    return nouns + this.#listed(names, most);
  }

  owners(keys: readonly string[], places: readonly Where[], most: number): string {
    const [key = ""] = keys;
    if (keys.length === 1)
      return this.list(
        key,
        places.map((place) => place[key] as Value),
        most,
      );
    const label = (place: Where) => keys.toReversed().map((each) => this.list(each, [place[each] as Value], 1));
    return this.#listed(
      places.map((place) => label(place).join(" of ")),
      most,
    );
  }

  #name(key: string, value: Value): string {
    if (typeof value === "number") return String(value);
    const name = shortened(value, MOST.nameLength);
    return this.first.message.includes(`\`${placeOf(this.first)[key]}\``) ? `\`${name}\`` : name;
  }

  #listed(names: readonly string[], most: number): string {
    return this.areAll || names.length <= most
      ? listed(names, "and", most)
      : listed([...names.slice(0, most), "many more"]);
  }
}
