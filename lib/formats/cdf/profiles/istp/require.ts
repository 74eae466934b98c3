// What the ISTP and Solar Orbiter profiles ask of attributes in the same way.
import { type Extras, WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { quoted } from "../../../../util/words.ts";
import { missingFrom, type Owner } from "../../../shared/required.ts";
import { isIdOf } from "../../file-name.ts";
import { firstText, isBlank } from "../../globals.ts";
import type { CdfFile } from "../../model.ts";
import { inGlobal, inVariable, inVariables, quotedValue, topicOfValue } from "../../rule.ts";
import { isNumeric } from "../../types.ts";
import { textIn, type Variable } from "../../variable.ts";
import { has } from "./terms.ts";

/** The file as the owner of global attributes, which need an entry that is not blank. */
export function globalsOf({ globals }: CdfFile): Owner {
  return {
    label: "The file",
    noun: "global attribute",
    where: {},
    names: () => globals.keys(),
    state: (name) => (globals.get(name)?.every(isBlank) ? "blank" : globals.has(name) ? "present" : "absent"),
  };
}

/** A fault for each of `names` that the file lacks. Those that it spells in another way have one cause. */
export function* lackingGlobals(owner: Owner, names: readonly string[], why: string): Generator<Fault> {
  for (const fault of missingFrom(owner, names, why))
    yield fault.message.endsWith(`${why}.`) ? fault : { ...fault, cause: "spelling" };
}

/** A fault for each of `variables` that lacks `attribute`. `why` ends the sentence. */
export function* lacking(
  variables: readonly Variable[],
  attribute: string,
  why: string,
  extras?: Extras,
): Generator<Fault> {
  for (const variable of variables) {
    if (has(variable, attribute)) continue;
    const { name, where, attributes } = variable;
    const state = attributes.has(attribute) ? "blank" : "absent";
    const owner: Owner = {
      label: `Variable ${name}`,
      noun: "attribute",
      where,
      names: () => attributes.keys(),
      state: () => state,
    };
    for (const fault of missingFrom(owner, [attribute], why)) {
      // A name such as "data" is also a word of the message, so the cause is given. A hint makes another one.
      const cause = fault.message.slice(owner.label.length).replace(attribute, "");
      yield { ...fault, cause, ...extras };
    }
  }
}

/** A warning for each of `variables` whose `attribute` is there but blank. */
export function blank(variables: readonly Variable[], attribute: string): Fault[] {
  const found = variables.filter(({ attributes }) => attributes.get(attribute)?.text === "");
  const fix = "Fill in the text. Some writers store a blank where they are given no value.";
  return inVariables(found, attribute, `has a blank ${attribute}, which tells a user nothing.`, {
    ...WARNING,
    fix,
    cause: "blank",
  });
}

/** The same, where `pointer` may stand in for the attribute. */
export function lackingBoth(
  variables: readonly Variable[],
  attribute: string,
  pointer: string,
  whom: string,
  extras?: Extras,
): Iterable<Fault> {
  const without = variables.filter((variable) => !has(variable, pointer));
  return lacking(
    without,
    attribute,
    `nor a ${pointer}, and ${whom} ${extras?.severity ? "should have" : "needs"} one of the two`,
    extras,
  );
}

/** A fault if a global attribute has an entry that is a number. */
export function* unlessText({ globals }: CdfFile, name: string, extras?: Extras): Generator<Fault> {
  const entry = globals.get(name)?.find(({ type }) => isNumeric(type));
  if (entry)
    yield inGlobal(
      name,
      `The global attribute ${name} is the ${entry.type.name} value ${quotedValue(entry)}, but must be text (CDF_CHAR).`,
      { topic: `type of ${name}`, cause: "number", ...extras },
    );
}

export function* unlessNamedAsItsId(file: CdfFile): Generator<Fault> {
  const id = firstText(file, "Logical_file_id");
  if (!id || isIdOf(id, file.name)) return;
  const message = `Logical_file_id is ${quoted(id, 200)}, but the file is named ${quoted(file.name, 200)}.`;
  yield inGlobal("Logical_file_id", message, { topic: topicOfValue("Logical_file_id") });
}

/** A fault for each variable whose `attribute` has more than `above` characters, and up to `upTo`. */
export function longerThan(
  variables: readonly Variable[],
  attribute: string,
  [above, upTo]: readonly [number, number?],
  verdict: string,
  extras?: Extras,
): Iterable<Fault> {
  const lengthOf = (variable: Variable) => textIn(variable, attribute)?.length ?? 0;
  const long = variables.filter((variable) => lengthOf(variable) > above && !(upTo && lengthOf(variable) > upTo));
  return long.map((variable) => {
    const problem = `has ${lengthOf(variable)} characters in ${attribute}, more than the ${above} that ${verdict}.`;
    return inVariable(variable, attribute, problem, { topic: `length of ${attribute}`, cause: attribute, ...extras });
  });
}

/** Whether a text is `number>unit`, as SI_CONVERSION must be. */
export function isConversion(text: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)? *> *\S/i.test(text);
}
