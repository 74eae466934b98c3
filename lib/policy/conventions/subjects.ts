// Finds in a file's view what a rule is about: HDUs, their variables, and the attributes of either.
import { at } from "../../engine/place.ts";
import type { Fault } from "../../engine/rule.ts";
import type { Owner, Part, Variable, View } from "../../engine/view.ts";
import { misspellingOf } from "../../util/nearest.ts";
import { listed, shortened } from "../../util/words.ts";
import { missingAttribute, nounOf, spellingHint, valuesOf } from "./attributes.ts";
import { DeadEnd, filledIn, fits, namesIn, piecesOf } from "./placeholders.ts";
import { isReference, lookupOf, type Tables } from "./references.ts";
import type { Condition, Given } from "./schema.ts";

/** One HDU, variable or attribute that is there. */
interface Found {
  readonly owner: Owner;
  readonly variable?: Variable;
  readonly attribute?: string;
}

interface Search {
  readonly found: readonly Found[];
  /** For what must be there and is not, or is there and must not be. */
  readonly faults: readonly (Fault | DeadEnd)[];
}

/** A name, or with several texts a pattern. `chooser` is the attribute that gave it. */
interface Selector {
  readonly texts: readonly string[];
  readonly number?: number;
  readonly chooser?: string | undefined;
}

function selectorsOf(given: Given | undefined, tables: Tables): ((root: Owner) => Selector[]) | undefined {
  if (given === undefined) return undefined;
  const makers = [given].flat().map((each): ((root: Owner) => Selector[]) => {
    if (isReference(each)) {
      const lookup = lookupOf(each, tables, true);
      return (root) => lookup(root).values.map(selectorOf);
    }
    if (typeof each !== "string") return () => [selectorOf(each)];
    const pieces = piecesOf(each, true);
    return (root) => [{ texts: filledIn(pieces, root), chooser: namesIn(pieces).at(-1) }];
  });
  return (root) => makers.flatMap((make) => make(root));
}

function selectorOf(value: string | number | boolean): Selector {
  return { texts: [String(value)], ...(typeof value === "number" && { number: value }) };
}

/** `by` is who asks, such as "the convention cmip6". The search throws a `DeadEnd`. */
export function searchOf(condition: Condition, tables: Tables, by: string): (view: View) => Search {
  const hdus = selectorsOf(condition.hdu, tables);
  const variables = selectorsOf(condition.variable ?? condition.column, tables);
  const attributes = selectorsOf(condition.attribute ?? condition.keyword, tables);
  const noun = condition.column === undefined ? "variable" : "column";
  const isRequired = (condition.required ?? true) && !condition.absent;
  const why = `which ${by} requires`;

  return (view) => {
    const [root] = view.parts;
    const faults: (Fault | DeadEnd)[] = [];
    const fold = (name: string) => (view.ignoresCase ? name.toUpperCase() : name);
    /** Each once, though several selectors may fit it. */
    function select<T>(
      selectors: readonly Selector[],
      find: (selector: Selector) => T[],
      lack: (name: string) => Fault,
    ) {
      const all = selectors.flatMap((selector) => {
        const found = find(selector);
        const [name = "", ...rest] = selector.texts;
        if (found.length > 0 || rest.length > 0 || !isRequired) return found;
        const fault = lack(shortened(name, 200));
        faults.push(selector.chooser ? new DeadEnd(selector.chooser, fault) : fault);
        return [];
      });
      return [...new Set(all)];
    }
    const isNamed = (name: string | undefined, { texts }: Selector) =>
      name !== undefined && fits(fold(name), view.ignoresCase ? texts.map(fold) : texts);

    const parts =
      hdus &&
      select(
        hdus(root),
        (selector) =>
          view.parts.filter((part, index) =>
            selector.number === undefined
              ? isNamed(part.name, selector) ||
                (index === 0 && selector.texts.join("*") === "PRIMARY") ||
                isAny(selector)
              : index === selector.number,
          ),
        (name) => missingHdu(view, name, why),
      );
    const variablesIn = (within: readonly Part[], owner: Owner) =>
      select(
        variables?.(root) ?? [],
        (selector) =>
          within.flatMap((part) =>
            part.variables.filter(
              ({ name }) =>
                isNamed(name, selector) || pathsOf(part, name, selector).some((path) => isNamed(path, selector)),
            ),
          ),
        (name) => missingVariable(owner, within, noun, name, why),
      );

    let found: Found[] = (parts ?? [root]).map((owner) => ({ owner }));
    if (variables) {
      const file = { ...root, label: "The file", where: view.parts.length > 1 ? {} : root.where };
      const all = parts ? parts.flatMap((part) => variablesIn([part], part)) : variablesIn(view.parts, file);
      found = all.map((variable) => ({ owner: variable, variable }));
    }
    if (attributes) {
      const selectors = attributes(root);
      found = found.flatMap(({ owner }) => {
        const find = ({ texts }: Selector) =>
          (texts.length === 1 ? [...texts] : [...owner.attributes.keys()].filter((name) => fits(name, texts))).filter(
            (name) =>
              texts.length > 1 || condition.absent
                ? owner.attributes.get(name) !== undefined
                : valuesOf(owner, name).length > 0,
          );
        const lack = (name: string) => missingAttribute(owner, name, why);
        return select(selectors, find, lack).flatMap((attribute) => {
          if (condition.absent || valuesOf(owner, attribute).length > 0) return { owner, attribute };
          if (isRequired) faults.push(lack(attribute));
          return [];
        });
      });
    }
    if (!condition.absent) return { found, faults };
    return { found: [], faults: found.map((each) => forbidden(each, by)) };
  };
}

/** An HDU without a name fits only a bare star. */
function isAny({ texts }: Selector): boolean {
  return texts.length > 1 && texts.join("") === "";
}

/** A variable in a group may be named by its path, with or without the first slash. */
function pathsOf({ name: group }: Part, name: string, { texts }: Selector): string[] {
  if (!group?.startsWith("/") || !texts.some((text) => text.includes("/"))) return [];
  const path = `${group.replace(/\/$/, "")}/${name}`;
  return [path, path.slice(1)];
}

function missingHdu({ parts }: View, name: string, why: string): Fault {
  const names = [...new Set(parts.flatMap((part) => part.name ?? []))];
  const others = /^\d+$/.test(name)
    ? ` Its last is HDU ${parts.length - 1}.`
    : spellingHint(name, names) || (names.length > 0 ? ` It has ${listed(names, "and", 8)}.` : "");
  return { message: `The file has no HDU ${name}, ${why}.${others}`, missing: name, fix: "Add the HDU." };
}

function missingVariable(owner: Owner, within: readonly Part[], noun: string, name: string, why: string): Fault {
  const names = within.flatMap(({ variables }) => variables.map((variable) => variable.name));
  const fix = `${misspellingOf(name, names, true) ? "Rename" : "Add"} the ${noun}.`;
  const message = `${owner.label} has no ${noun} ${name}, ${why}.${spellingHint(name, names)}`;
  return { message, where: { ...owner.where, [noun]: name }, missing: name, fix };
}

function forbidden({ owner, attribute }: Found, by: string): Fault {
  if (attribute === undefined)
    return at(owner, `${owner.label} is there, but ${by} forbids it.`, { fix: "Remove it." });
  const noun = nounOf(owner, attribute);
  const message = `${owner.label} has the ${noun} ${attribute}, which ${by} forbids.`;
  return at(owner.placeOf(attribute), message, { fix: `Remove the ${noun}.` });
}
