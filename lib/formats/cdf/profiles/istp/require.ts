// What the ISTP and Solar Orbiter profiles ask of attributes in the same way.
import type { Extras } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { quoted } from "../../../../util/words.ts";
import { missingFrom, type Owner } from "../../../shared/required.ts";
import { firstText, isBlank } from "../../globals.ts";
import type { CdfFile } from "../../model.ts";
import { forAll, inGlobal, inVariable, quotedValue } from "../../rule.ts";
import { isNumeric } from "../../types.ts";
import { textIn, type Variable } from "../../variable.ts";
import { isIdOf } from "./file-name.ts";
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

/** One fault for all of `variables` that lack `attribute`. `why` ends the sentence. */
export function lacking(
  variables: readonly Variable[],
  attribute: string,
  why: string,
  extras?: Extras,
): Iterable<Fault> {
  return forAll(
    variables.filter((variable) => !has(variable, attribute)),
    ({ name, where, attributes }) => {
      const owner: Owner = {
        label: `Variable ${name}`,
        noun: "attribute",
        where,
        names: () => attributes.keys(),
        state: () => (attributes.has(attribute) ? "blank" : "absent"),
      };
      const [fault] = missingFrom(owner, [attribute], why);
      return { ...(fault as Fault), ...extras };
    },
  );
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
      extras,
    );
}

export function* unlessNamedAsItsId(file: CdfFile): Generator<Fault> {
  const id = firstText(file, "Logical_file_id");
  if (!id || isIdOf(id, file.name)) return;
  const message = `Logical_file_id is ${quoted(id, 200)}, but the file is named ${quoted(file.name, 200)}.`;
  yield inGlobal("Logical_file_id", message);
}

/** One fault for the variables whose `attribute` has more than `above` characters, and up to `upTo`. */
export function longerThan(
  variables: readonly Variable[],
  attribute: string,
  [above, upTo]: readonly [number, number?],
  verdict: string,
  extras?: Extras,
): Iterable<Fault> {
  const lengthOf = (variable: Variable) => textIn(variable, attribute)?.length ?? 0;
  const long = variables.filter((variable) => lengthOf(variable) > above && !(upTo && lengthOf(variable) > upTo));
  return forAll(long, (first) => {
    const problem = `has ${lengthOf(first)} characters in ${attribute}, more than the ${above} that ${verdict}.`;
    return inVariable(first, attribute, problem, extras);
  });
}

/** Whether a text is `number>unit`, as SI_CONVERSION must be. */
export function isConversion(text: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)? *> *\S/i.test(text);
}
