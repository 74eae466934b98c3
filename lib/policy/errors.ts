import * as z from "zod";
import { DATASET } from "../dataset/settings.ts";
import { messageOf } from "../util/errors.ts";
import { didYouMean } from "../util/nearest.ts";
import { listed, quoted } from "../util/words.ts";
import { durationError } from "./duration.ts";
import { globMatcher, rulePattern } from "./patterns.ts";
import type { Collection, PolicyDocument } from "./schema.ts";
import { ARCHIVE_CLASSES, BILLED_CLASSES, FREE_CLASSES } from "./storage-classes.ts";
import { subscriberErrors } from "./subscriber-errors.ts";

export type Path = readonly PropertyKey[];

export interface PolicyError {
  readonly path: Path;
  readonly message: string;
}

/** The values that an option takes, or a function that tells what is wrong with one, if anything is. */
export type OptionValues = readonly string[] | ((value: string) => string | undefined);

/** The names that a policy may use. */
export interface Vocabulary {
  readonly profiles: readonly string[];
  readonly rules: readonly string[];
  readonly options: ReadonlyMap<string, OptionValues>;
}

const KINDS: Readonly<Record<string, string>> = {
  array: "a list, such as [a, b]",
  object: "a mapping of keys to values",
  record: "a mapping of keys to values",
  string: "text (put it in quotes)",
  boolean: "true or false",
  number: "a whole number",
  int: "a whole number",
};

const FOR_A_BATCH = " For that, add `digest: 10m` beside events, which then says what the digest counts.";

/** What the schema refuses, in a curator's words. */
export function shapeErrors(
  issues: readonly z.core.$ZodIssue[],
  schema: z.core.$ZodType,
  whole: string,
): PolicyError[] {
  return issues.flatMap((issue): PolicyError[] => {
    const { path } = issue;
    const name = String(path.findLast((part) => typeof part === "string") ?? whole);
    const subject = typeof path.at(-1) === "number" ? `Each entry of ${name}` : name;
    if (issue.code === "unrecognized_keys") {
      const known = keysAt(schema, path);
      const unknown = (key: string) =>
        `There is no key ${quoted(key)} here.${didYouMean(key, known) || ` The keys are ${listed(known)}.`}`;
      return issue.keys.map((key) => ({ path: [...path, key], message: unknown(key) }));
    }
    if (name === "version" && path.length === 1)
      return [
        { path, message: "The policy needs `version: 1`, without quotes: the one version that this release reads." },
      ];
    if (issue.input === undefined) return [{ path, message: `${name} is missing.` }];
    if (issue.code === "invalid_value") {
      const allowed = issue.values.map(String);
      if (typeof issue.input === "object" && issue.input !== null)
        return [{ path, message: `${subject} must be ${listed(allowed, "or")}, and not a list or a mapping.` }];
      const given = String(issue.input);
      const hint = name === "events" && given === "batch.validated" ? FOR_A_BATCH : didYouMean(given, allowed);
      return [{ path, message: `${subject} must be ${listed(allowed, "or")}, not ${quoted(given)}.${hint}` }];
    }
    if (issue.code === "too_small")
      return [{ path, message: `${subject} must not be ${issue.origin === "number" ? "negative" : "empty"}.` }];
    if (issue.code === "too_big") return [{ path, message: `${subject} is too large.` }];
    if (issue.code === "invalid_union" && issue.message !== "Invalid input")
      return [{ path, message: `${subject} must be ${issue.message}.${adviceOn(issue.input, issue.errors.flat())}` }];
    const kind = issue.code === "invalid_type" ? KINDS[issue.expected] : undefined;
    return [
      {
        path,
        message: `${subject} ${issue.input === null ? "is empty, but " : ""}must be ${kind ?? "a plain value"}.`,
      },
    ];
  });
}

/** A sentence to append, for what fits none of the forms that a key takes. */
function adviceOn(given: unknown, issues: readonly z.core.$ZodIssue[]): string {
  if (typeof given === "string")
    return didYouMean(
      given,
      issues.flatMap((issue) => (issue.code === "invalid_value" ? issue.values.map(String) : [])),
    );
  const mapping = [given].flat().find((each) => typeof each === "object" && each !== null) ?? {};
  const [[key, value] = []] = Object.entries(mapping);
  if (key === undefined) return "";
  return value === null && key !== "from" ? ` Put "{${key}}" in quotes.` : didYouMean(key, ["from"]);
}

function keysAt(root: z.core.$ZodType, path: Path): string[] {
  let schema = root;
  for (const part of path) {
    if (schema instanceof z.ZodObject) schema = schema.shape[String(part)];
    else if (schema instanceof z.ZodArray) schema = schema.element;
    else if (schema instanceof z.ZodRecord) schema = schema.valueType;
    if (schema instanceof z.ZodOptional) schema = schema.unwrap();
  }
  return schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
}

/** What is wrong in a policy of the right shape. */
export function* meaningErrors(
  { ignore = [], sweep, collections = [] }: PolicyDocument,
  known: Vocabulary,
): Generator<PolicyError> {
  for (const [index, glob] of ignore.entries()) yield* inGlob(["ignore", index], glob);
  for (const [index, name] of sweep?.deepClasses?.entries() ?? [])
    yield* inClass(["sweep", "deepClasses", index], name);
  for (const [index, collection] of collections.entries()) {
    for (const { path, message } of inCollection(collection, known))
      yield { path: ["collections", index, ...path], message };
  }
}

function* inCollection(collection: Collection, known: Vocabulary): Generator<PolicyError> {
  const { match, name, require = [], metadata = {}, rules = {}, options = {}, notify = [] } = collection;
  yield* inGlob(["match"], match);
  yield* inPattern(["name"], name);
  for (const [key, { pattern }] of Object.entries(metadata)) yield* inPattern(["metadata", key, "pattern"], pattern);
  for (const [index, id] of require.entries()) {
    const hint = didYouMean(id, known.profiles) || ` The profiles are ${listed(known.profiles)}.`;
    if (!known.profiles.includes(id))
      yield { path: ["require", index], message: `There is no profile ${quoted(id)}.${hint}` };
  }
  for (const id of Object.keys(rules)) {
    const pattern = rulePattern(id);
    if (known.rules.some((rule) => pattern.test(rule))) continue;
    const wholeProfiles = known.profiles.map((profile) => `${profile}.*`);
    const hint = didYouMean(id, id.includes("*") || !id.includes(".") ? wholeProfiles : known.rules);
    yield {
      path: ["rules", id],
      message: `There is no rule ${quoted(id)}.${hint || " `headgate rules` lists them all."}`,
    };
  }
  for (const [option, value] of Object.entries(options)) {
    const allowed = known.options.get(option);
    const path = ["options", option];
    if (!allowed)
      yield { path, message: `There is no option ${quoted(option)}.${didYouMean(option, known.options.keys())}` };
    else if (typeof allowed === "function") {
      const message = allowed(String(value));
      if (message) yield { path, message };
    } else if (!allowed.includes(String(value))) yield { path, message: `${option} must be ${listed(allowed, "or")}.` };
  }
  for (const { path, message } of inDataset(collection)) yield { path: ["dataset", ...path], message };
  for (const [index, subscriber] of notify.entries()) {
    for (const { path, message } of subscriberErrors(subscriber)) yield { path: ["notify", index, ...path], message };
  }
}

function* inDataset({ match, dataset }: Collection): Generator<PolicyError> {
  if (!dataset) return;
  // A glob that ends in a name or an ending cannot match the key of a set.
  const last = match.slice(match.lastIndexOf("/") + 1);
  if (/^[\w*.-]+$/.test(last) && !globMatcher(last)(DATASET))
    yield {
      path: [],
      message: `The policy sees a data set as FOLDER/${DATASET}, which ${quoted(match)} does not match. End the glob in /** or /*.`,
    };
  for (const key of ["maxGap", "quiet"] as const) {
    const message = durationError(key, dataset[key] || 0);
    if (message) yield { path: [key], message };
  }
  if (/[{}]/.test(dataset.series?.replace(/\{[^{}]+\}/g, "") ?? ""))
    yield { path: ["series"], message: "series has a brace that is not closed, or that holds no attribute's name." };
}

function* inGlob(path: Path, glob: string): Generator<PolicyError> {
  const advice = `A glob is matched against the whole key, as in "solo/**" or "**/*.md5".`;
  if (/^\/|\/$|^\w+:\/\//.test(glob))
    yield { path, message: `The glob ${quoted(glob)} would match no file. ${advice}` };
  try {
    globMatcher(glob);
  } catch {
    yield { path, message: `The glob ${quoted(glob)} has brackets that do not balance. ${advice}` };
  }
}

export function* inPattern(path: Path, pattern: string | undefined): Generator<PolicyError> {
  try {
    new RegExp(pattern ?? "");
  } catch (error) {
    yield {
      path,
      message: `The pattern ${quoted(pattern ?? "")} is not a regular expression: ${messageOf(error).split(": ").at(-1)?.toLowerCase()}.`,
    };
  }
}

/** Other stores have classes of their own, so only a name that is nearly one of AWS's is taken for a mistake. */
function* inClass(path: Path, name: string): Generator<PolicyError> {
  const known = [...FREE_CLASSES, ...BILLED_CLASSES];
  const hint = known.includes(name) ? "" : didYouMean(name, known);
  if (ARCHIVE_CLASSES.includes(name))
    yield {
      path,
      message: `An object in ${name} cannot be read until it is restored, so no sweep can check it deeply.`,
    };
  else if (hint) yield { path, message: `There is no storage class ${quoted(name)}.${hint}` };
}
