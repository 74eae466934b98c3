// What `rules` and `explain` say of a rule whose curator has written no words for it.
import { listed, shortened } from "../../util/words.ts";
import { isReference } from "./references.ts";
import type { Condition, Given } from "./schema.ts";
import { TYPE_WORDS } from "./value-tests.ts";

function said(given: Given, conjunction: "and" | "or" = "and"): string {
  const words = [given]
    .flat()
    .map((each) => (isReference(each) ? `what ${each.from} gives` : shortened(String(each), 100)));
  return listed(words, conjunction, 8);
}

function subjectOf({ attribute, keyword, variable, column, hdu }: Condition): string {
  const levels = Object.entries({ attribute, keyword, variable, column, HDU: hdu }).flatMap(([noun, given]) => {
    if (given === undefined) return [];
    if (isReference(given)) return `each ${noun} in ${given.from}`;
    return `${Array.isArray(given) && given.length > 1 ? `each of the ${noun}s` : `the ${noun}`} ${said(given)}`;
  });
  return levels.join(" of ");
}

function clauseOf(condition: Condition): string {
  const { name, path, required, absent, equals, oneOf, pattern, split, type, min, max, units, dimensions } = condition;
  if (name ?? path)
    return `the ${name ? "name" : "path"} has the form ${isReference(name ?? path) ? said(name ?? path ?? "") : (name ?? path)}`;
  const verb = (condition.attribute ?? condition.keyword) === undefined ? "holds values" : "is";
  const tests = [
    type !== undefined && `is ${TYPE_WORDS[said(type)] ?? said(type)}`,
    equals !== undefined && `is ${said(equals)}`,
    oneOf !== undefined && `is ${isReference(oneOf) ? `one of those in ${oneOf.from}` : said(oneOf, "or")}`,
    pattern !== undefined && `matches ${said(pattern)}`,
    min !== undefined && `${verb} not below ${said(min)}`,
    max !== undefined && `${verb} not above ${said(max)}`,
    units !== undefined && `has the units ${said(units)}`,
    dimensions !== undefined &&
      `has the dimensions (${[dimensions]
        .flat()
        .map((each) => said(each))
        .join(", ")})`,
  ].filter((test) => typeof test === "string");
  const subject = `${split === undefined ? "" : "each part of "}${subjectOf(condition)}`;
  if (absent) return `${subject} is absent`;
  return `${subject}${required === false ? ", if it is there," : ""} ${tests.length > 0 ? listed(tests) : "is there"}`;
}

export function summaryOf(condition: Condition, when: Condition | undefined): string {
  const sentence = `${clauseOf(condition)}${when ? `, where ${clauseOf(when)}` : ""}.`;
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

export function fixOf({ name, path, absent }: Condition): string {
  if (name ?? path) return `${name ? "Rename" : "Move"} the file, or correct the attribute that it disagrees with.`;
  return absent ? "Remove it." : "Write it as the rule asks. A finding says what was found, and what is wanted.";
}
