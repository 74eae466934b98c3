// Reads the template of a name or a path into steps.
import { formsOf } from "./dates.ts";
import { Unreadable } from "./placeholders.ts";

export type Step =
  | { readonly kind: "text"; readonly text: string }
  /** Any text within one level, or any levels. */
  | { readonly kind: "star" | "levels" }
  /** The steps up to `end` may be left out. */
  | { readonly kind: "optional"; end: number }
  | { readonly kind: "attribute"; readonly name: string; readonly isOptional: boolean }
  | { readonly kind: "pattern"; readonly name: string; readonly pattern: string }
  | { readonly kind: "time"; readonly name: "start" | "end"; readonly forms: readonly string[] };

/** Laying a template along a name takes a level of the stack for each step. */
const MOST_STEPS = 200;
const TOKEN = /\\([\\{}[\]*])|\{([^{}[\]]*)\}|\*\*\/|\*+|./gsu;

/** `fields` gives the pattern of each field that is no attribute. It throws `Unreadable`. */
export function stepsOfTemplate(template: string, fields: ReadonlyMap<string, string>): Step[] {
  const steps: Step[] = [];
  const open: { end: number }[] = [];
  /** Whether the last step is a text that the next character may be added to. */
  let isInText = false;
  for (const { 0: token, 1: plain, 2: field, index } of template.matchAll(TOKEN)) {
    const place = `at character ${index + 1}`;
    const wasInText: boolean = isInText;
    isInText = false;
    if (field !== undefined) steps.push(fieldOf(field.trim(), fields, open.length > 0, place));
    else if (token === "**/" && (index === 0 || /[/[]/.test(template[index - 1] as string)))
      steps.push({ kind: "levels" });
    else if (token === "*") steps.push({ kind: "star" });
    else if (token.startsWith("*")) throw new Unreadable(`The stars ${place} must be one, or **/ for whole levels.`);
    else if (token === "{") throw new Unreadable(`The brace ${place} is not closed.`);
    else if (token === "}") throw new Unreadable(`The brace ${place} closes nothing.`);
    else if (token === "[") {
      const step = { kind: "optional" as const, end: index };
      steps.push(step);
      open.push(step);
    } else if (token === "]") {
      const step = open.pop();
      if (!step) throw new Unreadable(`The bracket ${place} closes nothing.`);
      step.end = steps.length;
    } else {
      const before = wasInText ? (steps.pop() as { text: string }).text : "";
      steps.push({ kind: "text", text: before + (plain ?? token) });
      isInText = true;
    }
  }
  if (open[0]) throw new Unreadable(`The bracket at character ${open[0].end + 1} is not closed.`);
  if (steps.length > MOST_STEPS)
    throw new Unreadable(`It has more than ${MOST_STEPS} fields, stars, brackets and texts.`);
  return steps;
}

function fieldOf(name: string, fields: ReadonlyMap<string, string>, isOptional: boolean, place: string): Step {
  if (name === "") throw new Unreadable(`The braces ${place} hold no name.`);
  const pattern = fields.get(name);
  if (pattern !== undefined) return { kind: "pattern", name, pattern };
  const [, time, form] = /^(start|end)(?::(.*))?$/s.exec(name) ?? [];
  if (time) return { kind: "time", name: time as "start" | "end", forms: formsOf(form) };
  return { kind: "attribute", name, isOptional };
}
