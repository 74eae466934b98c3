import { WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { quoted } from "../../../../util/words.ts";
import { inGlobal, inVariables, rule } from "../../rule.ts";
import { CITES, termsOf } from "./terms.ts";

const IDENTIFIER = /^[A-Za-z]\w*$/;
const NOT_PLAIN = "is not a letter followed by letters, digits and underscores";

export const identifierCharacters = rule({
  id: "istp.identifier-characters",
  severity: "warning",
  summary: "Names of attributes and variables are a letter followed by letters, digits and underscores.",
  cites: `${CITES.globals}, Variables and Variable Attributes`,
  fix: "Replace the other characters with underscores, and start the name with a letter.",
  *check(file) {
    const odd = termsOf(file).subjects.filter(({ name }) => name !== "" && !IDENTIFIER.test(name));
    yield* inVariables(odd, undefined, `has a name that ${NOT_PLAIN}.`);
    for (const name of file.attributeNames) {
      if (name !== "" && !IDENTIFIER.test(name))
        yield inGlobal(name, `The attribute name ${quoted(name)} ${NOT_PLAIN}.`, { cause: "attribute" });
    }
  },
});

export const caseClash = rule({
  id: "istp.case-clash",
  severity: "error",
  summary: "No two variables, and no two attributes, have names that differ only by case.",
  cites: `${CITES.globals}, Variables and Variable Attributes`,
  fix: "Rename one of the two: IDL and other readers ignore case.",
  *check(file) {
    yield* clashes(
      "variable",
      termsOf(file).subjects.map(({ name }) => name),
    );
    for (const fault of clashes("attribute", file.attributeNames)) yield { ...fault, ...WARNING };
  },
});

function* clashes(noun: "variable" | "attribute", names: readonly string[]): Generator<Fault> {
  const firsts = new Map<string, string>();
  for (const name of names) {
    const first = firsts.get(name.toLowerCase()) ?? name;
    firsts.set(name.toLowerCase(), first);
    if (first !== name)
      yield {
        message: `The ${noun}s ${first} and ${name} have names that differ only by case.`,
        where: { [noun]: name },
      };
  }
}
