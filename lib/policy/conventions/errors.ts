// What is wrong in a convention of the right shape.
import { messageOf } from "../../util/errors.ts";
import { didYouMean } from "../../util/nearest.ts";
import { listed, quoted } from "../../util/words.ts";
import { inPattern, type Path, type PolicyError } from "../errors.ts";
import { hintAmong } from "./choices.ts";
import { filledWithStars, fits, namesIn, piecesOf, Unreadable } from "./placeholders.ts";
import {
  type Address,
  addressOf,
  constantOf,
  entryOf,
  isReference,
  keysOf,
  scalarsOf,
  type Tables,
} from "./references.ts";
import { type Condition, type ConventionDocument, type Reference, TYPES } from "./schema.ts";
import { stepsOfTemplate } from "./template.ts";
import { numberIn } from "./value-tests.ts";

/** The names that a convention may use, and those that it may not take. */
export interface Known {
  /** The ids of each format's profiles. */
  readonly formats: ReadonlyMap<string, readonly string[]>;
  /** Of the conventions before it. */
  readonly ids: readonly string[];
}

const RESERVED = ["policy", "dataset", "fixity"];
const ID = /^[A-Za-z][\w-]*$/;
const OF_VALUES = ["equals", "oneOf", "pattern", "split"] as const;
const OF_VARIABLES = ["units", "dimensions"] as const;
const OF_BOTH = ["type", "min", "max"] as const;
const TESTS = [...OF_VALUES, ...OF_VARIABLES, ...OF_BOTH] as const;
const LISTS = ["attribute", "keyword", "variable", "column", "hdu", "oneOf", "dimensions"];
/** What cannot depend on the file. */
const CONSTANTS = ["name", "path", "type"];

function* conditionsIn({ rules }: ConventionDocument): Generator<readonly [Path, Condition]> {
  for (const [name, { when, severity, summary, fix, cites, ...condition }] of Object.entries(rules)) {
    yield [["rules", name], condition];
    if (when) yield [["rules", name, "when"], when];
  }
}

/** `key` is what the reference stands for. */
export function* referencesIn(
  document: ConventionDocument,
): Generator<{ path: Path; key: string; reference: Reference }> {
  for (const [name, reference] of Object.entries(document.fields ?? {}))
    if (isReference(reference)) yield { path: ["fields", name], key: "name", reference };
  for (const [path, condition] of conditionsIn(document)) {
    for (const [key, given] of Object.entries(condition)) {
      for (const [index, reference] of [given].flat().entries())
        if (isReference(reference))
          yield { path: [...path, key, ...(Array.isArray(given) ? [index] : [])], key, reference };
    }
  }
}

export function* inHeading(
  { id, format, require = [], rules }: ConventionDocument,
  known: Known,
): Generator<PolicyError> {
  const builtIn = [...known.formats.values()].flat();
  if (!ID.test(id))
    yield { path: ["id"], message: "id must start with a letter, and hold only letters, digits, - and _." };
  else if ([...builtIn, ...RESERVED].includes(id.toLowerCase()))
    yield {
      path: ["id"],
      message: `The id ${quoted(id)} is that of a built-in profile. Choose another, such as ${quoted(`our-${id}`)}.`,
    };
  else if (known.ids.includes(id))
    yield { path: ["id"], message: `Another convention of the policy has the id ${quoted(id)}.` };

  const formats = [format ?? []].flat();
  for (const [index, each] of formats.entries()) {
    const hint = didYouMean(each, known.formats.keys()) || ` The formats are ${listed(known.formats.keys())}.`;
    if (!known.formats.has(each))
      yield { path: ["format", index], message: `There is no format ${quoted(each)}.${hint}` };
  }
  for (const [index, each] of require.entries()) {
    const [own] = [...known.formats].find(([, profiles]) => profiles.includes(each)) ?? [];
    const hint = didYouMean(each, builtIn) || ` They are ${listed(builtIn)}.`;
    if (!own) yield { path: ["require", index], message: `There is no built-in profile ${quoted(each)}.${hint}` };
    else if (formats.length > 0 && !formats.includes(own))
      yield {
        path: ["require", index],
        message: `${each} is for the format ${own}, which this convention is not for.`,
      };
  }
  for (const name of Object.keys(rules)) {
    if (!/^[\w.-]+$/.test(name))
      yield {
        path: ["rules", name],
        message: `The name of a rule holds only letters, digits, -, _ and points, unlike ${quoted(name)}.`,
      };
    if (name === "wrong-format")
      yield { path: ["rules", name], message: "Every profile has a rule wrong-format. Choose another name." };
  }
}

/** A reference must lead somewhere for some file, and one without placeholders to what its key needs. */
export function problemWithReference(key: string, reference: Reference, tables: Tables): string | undefined {
  const address = addressOf(reference);
  const isFixed = namesIn([address.file, ...address.pointer].flat()).length === 0;
  if (!isFixed && CONSTANTS.includes(key))
    return "This reference cannot depend on the file, so it must hold no {NAME}.";
  let nodes = tables
    .paths(address.kind)
    .flatMap((path) => (fits(path, filledWithStars(address.file)) ? [() => tables.get(address.kind, path)] : []));
  // Most often the first table shows that the pointer is right, and the others need not be walked.
  const reaching = nodes.find((node) => endsOf(address, [node()]).ends.length > 0);
  if (reaching) nodes = [reaching];
  const { ends, problem } = endsOf(
    address,
    nodes.map((node) => node()),
  );
  if (problem || !isFixed) return problem;

  const values = scalarsOf(ends[0], LISTS.includes(key));
  if (!values) return `${reference.from} holds no ${LISTS.includes(key) ? "list of plain values" : "plain value"}.`;
  if (values.length === 0 && key !== "dimensions") return `${reference.from} is empty.`;
  if ([...CONSTANTS, "min", "max"].includes(key) && values.length > 1)
    return `${reference.from} is a list, but one value is wanted.`;
  if ((key === "min" || key === "max") && Number.isNaN(numberIn(String(values[0]))))
    return `${reference.from} is no number.`;
  if (key === "type" && !TYPES.some((type) => type === values[0]))
    return `${reference.from} must be ${listed(TYPES, "or")}.`;
  return key === "pattern" ? values.flatMap((each) => [...inPattern([], String(each))])[0]?.message : undefined;
}

function endsOf({ pointer }: Address, roots: readonly unknown[]): { ends: readonly unknown[]; problem?: string } {
  let ends = roots;
  for (const step of pointer) {
    const texts = filledWithStars(step);
    const entries = ends.flatMap((node) =>
      (texts.length === 1 ? texts : keysOf(node).filter((key) => fits(key, texts))).map((key) => entryOf(node, key)),
    );
    if (entries.every((entry) => entry === undefined)) {
      const keys = [...new Set(ends.flatMap(keysOf))];
      const hint = hintAmong(texts.join("*"), keys) || (keys.length > 0 ? ` It has ${listed(keys, "and", 12)}.` : "");
      return {
        ends: [],
        problem: `The table has no entry ${quoted(texts.join("*"))} at that place of the pointer.${hint}`,
      };
    }
    ends = entries.filter((entry) => entry !== undefined);
  }
  return { ends };
}

/** It is called once the references are known to be sound. */
export function* inRules(document: ConventionDocument, tables: Tables): Generator<PolicyError> {
  const fields = new Map(
    Object.entries(document.fields ?? {}).map(([name, given]) => [name, constantOf(given, tables)]),
  );
  for (const [name, pattern] of fields) yield* inPattern(["fields", name], pattern);
  const hasHdus = document.format === undefined || [document.format].flat().includes("fits");
  for (const [outer, condition] of conditionsIn(document)) {
    const found = [
      ...inSubject(condition, hasHdus),
      ...inTests(condition, outer.length > 2),
      ...inTexts(condition, tables, fields),
    ];
    for (const { path, message } of found) yield { path: [...outer, ...path], message };
  }
}

function* inSubject(condition: Condition, hasHdus: boolean): Generator<PolicyError> {
  const has = (key: keyof Condition) => condition[key] !== undefined;
  const subjects = (["name", "path", "hdu", "variable", "column", "attribute", "keyword"] as const).filter(has);
  if (subjects.length === 0)
    yield { path: [], message: "A subject is missing: attribute, keyword, variable, column, hdu, name or path." };
  for (const [one, other] of [
    ["attribute", "keyword"],
    ["variable", "column"],
  ] as const)
    if (has(one) && has(other)) yield { path: [other], message: `${one} and ${other} are the same. Give one of them.` };
  if ((has("name") || has("path")) && subjects.length > 1)
    yield {
      path: [subjects[1] as string],
      message: `${subjects[0]} is a subject of its own. Give ${subjects[1]} another rule.`,
    };
  if (has("hdu") && !hasHdus) yield { path: ["hdu"], message: "hdu is for FITS, which this convention is not for." };
  if (condition.absent && condition.required)
    yield { path: ["absent"], message: "A subject cannot be both required and absent." };
}

function* inTests(condition: Condition, isWhen: boolean): Generator<PolicyError> {
  const has = (key: keyof Condition) => condition[key] !== undefined;
  const [isAttribute, isVariable] = [has("attribute") || has("keyword"), has("variable") || has("column")];
  function misfit(test: string): string | undefined {
    const isOneOf = (tests: readonly string[]) => tests.includes(test);
    if (has("name") || has("path")) return "a template, which is its own test";
    if (test === "required" || test === "absent") return undefined;
    if (condition.absent) return "a subject that must be absent";
    if (isAttribute) return isOneOf(OF_VARIABLES) ? "an attribute. It is for a variable or a column" : undefined;
    if (isVariable && isOneOf(OF_VALUES)) return "a variable. Name the attribute of it that is meant";
    if (isVariable)
      return isWhen && (test === "min" || test === "max") ? "when, which cannot wait for a variable's data" : undefined;
    return has("hdu") ? "an HDU. Name a keyword or a column of it, or its array as `variable: data`" : undefined;
  }
  for (const test of [...TESTS, "required", "absent"] as const) {
    const subject = has(test) && misfit(test);
    if (subject) yield { path: [test], message: `${test} does not fit ${subject}.` };
  }
  const { min, max, type } = condition;
  if (typeof min === "number" && typeof max === "number" && min > max)
    yield { path: ["min"], message: `min is ${min}, which is above max, ${max}.` };
  if ((min ?? max) !== undefined && (type === "text" || type === "date"))
    yield { path: ["type"], message: `min and max are for numbers, and do not fit the type ${type}.` };
  if (has("split") && isAttribute && !TESTS.some((test) => test !== "split" && has(test)))
    yield { path: ["split"], message: "split needs a test to put to each part, such as oneOf." };
}

function* inTexts(condition: Condition, tables: Tables, fields: ReadonlyMap<string, string>): Generator<PolicyError> {
  for (const [key, given] of Object.entries(condition)) {
    try {
      if (key === "name" || key === "path") {
        const template = constantOf(given as string | Reference, tables);
        const steps = stepsOfTemplate(template, fields);
        if (
          key === "name" &&
          steps.some((step) => step.kind === "levels" || (step.kind === "text" && step.text.includes("/")))
        )
          throw new Unreadable("A base name holds no slash. Use path for the folders.");
        if (template.startsWith("/"))
          throw new Unreadable("A key does not start with a slash. Start with **/ for any folders.");
      } else if (key === "pattern" && typeof given === "string") yield* inPattern([key], given);
      else if (key !== "split") for (const each of [given].flat()) if (typeof each === "string") piecesOf(each);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const what = key === "name" || key === "path" ? "The template" : key;
      yield { path: [key], message: `${what} cannot be read. ${messageOf(error)}` };
    }
  }
}
