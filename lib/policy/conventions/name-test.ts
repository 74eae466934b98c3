// Holds a file's name or key to a template, and says which part differs.
import { at } from "../../engine/place.ts";
import { type Fault, type Report, skip } from "../../engine/rule.ts";
import type { Owner, View } from "../../engine/view.ts";
import { quoted, shortened } from "../../util/words.ts";
import { type MatchBudget, patternMatcher } from "../matching/pattern.ts";
import { align, departureOf, type Field, type Placed, type Weigh } from "./alignment.ts";
import { nounOf, textsOf } from "./attributes.ts";
import { hasForm, written } from "./dates.ts";
import { placeholderValue } from "./placeholders.ts";
import { type Step, stepsOfTemplate } from "./template.ts";
import { outOfTime } from "./value-tests.ts";

/** Characters that the patterns of fields may be run over, for one name. An ordinary one needs a few dozen. */
const MOST_MATCHED = 2_000_000;

class TooLong extends Error {}

type NameTest = (text: string, view: View, budget: MatchBudget) => Iterable<Report>;

/** The test throws a `DeadEnd`. */
export function nameTestOf(
  template: string,
  fields: ReadonlyMap<string, string>,
  noun: "name" | "path",
  by: string,
): NameTest {
  const steps = stepsOfTemplate(template, fields);
  const matchers = new Map([...fields].map(([name, pattern]) => [name, patternMatcher(`^(?:${pattern})$`)]));
  const separators = steps.map((_, index) =>
    [...followersOf(steps, index + 1)].filter((each) => /[^\p{L}\p{N}]/u.test(each)),
  );

  return function* (text, view, budget) {
    const [root] = view.parts;
    for (const step of steps) if (step.kind === "attribute" && !step.isOptional) placeholderValue(root, step.name);
    const values = new Map(
      steps.flatMap((step) => (step.kind === "attribute" ? [[step.name, allowedBy(root, step.name)]] : [])),
    );
    let matched = 0;
    const weigh: Weigh = (field, part, index) => {
      if (field.kind === "time") {
        const form = field.forms.find((each) => hasForm(part, each));
        return form === undefined ? undefined : Number(compared(field, part, view).answer === "differs");
      }
      const allowed = values.get(field.name) ?? [];
      if (field.kind === "pattern") {
        matched += part.length + 1;
        const [matches] = matched > MOST_MATCHED ? [] : (matchers.get(field.name)?.([part], budget) ?? []);
        if (matches === undefined) throw new TooLong(field.pattern);
        if (matches) return 0;
      } else if (allowed.includes(part)) return 0;
      const [like = ""] = allowed;
      if (part === "" || separators[index]?.some((each) => part.includes(each) && !like.includes(each)))
        return undefined;
      return 2 - 1 / (1 + Math.abs(part.length - like.length) / 100);
    };

    try {
      const { placed } = align(steps, text, weigh) ?? {};
      const wrong = placed?.filter(({ fits }) => !fits) ?? [];
      // Where most fields differ, they were more likely laid along the wrong parts.
      if (!placed || wrong.length > Math.max(2, placed.length / 2)) {
        return yield wrongForm(steps, text, weigh, { template, noun, by, view });
      }
      for (const each of wrong) yield wrongField(each, text, view, mended(text, wrong, view));
      for (const { field, from, to } of placed)
        if (field.kind === "time" && compared(field, text.slice(from, to), view).answer === "unknown")
          yield skip(`The ${field.name} of the data is not known well enough to compare it with the ${noun}.`);
    } catch (error) {
      if (!(error instanceof TooLong)) throw error;
      yield outOfTime(`the ${noun}`, error.message, by);
    }
  };
}

/** The characters that can come first from a step on. */
function followersOf(steps: readonly Step[], index: number, seen = new Set<number>()): Set<string> {
  const step = seen.has(index) ? undefined : steps[index];
  seen.add(index);
  if (step?.kind === "optional")
    return new Set([...followersOf(steps, index + 1, seen), ...followersOf(steps, step.end, seen)]);
  return new Set(step?.kind === "text" ? step.text[0] : undefined);
}

/** An attribute's value, and its first word. */
function allowedBy(root: Owner, name: string): string[] {
  const whole = textsOf(root, name).join(" ");
  return whole === "" ? [] : [whole, /^\S*/.exec(whole)?.[0] ?? ""];
}

/** A time in a name against those of the data. `wanted` is the likeliest of them, in the form of the name. */
function compared({ name, forms }: Extract<Field, { kind: "time" }>, part: string, { time }: View) {
  const form = forms.find((each) => hasForm(part, each)) ?? (forms.length > 1 ? "YYYYMMDD" : (forms[0] as string));
  const { span, first, last } = time ?? {};
  const instants = name === "start" ? [first, span?.start] : [last, span?.end];
  const all = instants.flatMap((iso) => (iso ? written(iso, form, span?.calendar, span?.approximate ? 8 : 14) : []));
  const agreeing = all.filter((each) => [...each].every((digit, place) => digit === "?" || digit === part[place]));
  const [wanted = form] = all;
  // A sample can only show that the data go further than the name says.
  const mayGoFurther = span?.sampled && (name === "start" ? part < wanted : part > wanted);
  if (agreeing.includes(part)) return { answer: "agrees", wanted } as const;
  return { answer: all.length === 0 || agreeing.length > 0 || mayGoFurther ? "unknown" : "differs", wanted } as const;
}

function rightText({ field, from, to }: Placed, text: string, view: View): string {
  if (field.kind === "time") return compared(field, text.slice(from, to), view).wanted;
  return (field.kind === "attribute" && allowedBy(view.parts[0], field.name)[1]) || `{${field.name}}`;
}

function mended(text: string, wrong: readonly Placed[], view: View): string {
  return wrong.reduceRight(
    (so, each) => so.slice(0, each.from) + shortened(rightText(each, text, view), 100) + so.slice(each.to),
    text,
  );
}

function wrongField(placed: Placed, text: string, view: View, right: string): Fault {
  const { field, from, to } = placed;
  const [root] = view.parts;
  const isFolder = text.includes("/", to);
  const says = `The ${isFolder ? "folder" : "name"} says ${field.name} is ${text.slice(from, to)}`;
  const move = `${text.includes("/") ? "Move" : "Rename"} the file to ${right}`;
  if (field.kind === "pattern") return { message: `${says}, but that must match ${field.pattern}`, fix: `${move}.` };
  if (field.kind === "time") {
    const { span, first, last } = view.time ?? {};
    const [instant, edge] = field.name === "start" ? [first, span?.start] : [last, span?.end];
    const cell = instant && edge && instant !== edge ? `, and their cells at ${edge}` : "";
    const message = `${says}, but the data ${field.name} at ${instant ?? edge}${cell}.`;
    return { message, fix: `${move}, or correct the times.` };
  }
  const [noun, [value]] = [nounOf(root, field.name), allowedBy(root, field.name)];
  const objection = value === undefined ? `the file has no such ${noun}` : `the ${noun} is ${shortened(value, 200)}`;
  const fix = value === undefined ? `Add the ${noun}, or leave that part out.` : `${move}, or correct the ${noun}.`;
  return at(root.placeOf(field.name), `${says}, but ${objection}.`, { fix });
}

function wrongForm(
  steps: readonly Step[],
  text: string,
  weigh: Weigh,
  { template, noun, by, view }: { template: string; noun: string; by: string; view: View },
): Fault {
  const { step, at } = departureOf(steps, text, weigh);
  const has = at === text.length ? "it ends" : `it has ${quoted(text.slice(at).replace(/(?<=.)\/.*/s, ""), 60)}`;
  const place =
    at === 0 ? "At its start" : `After ${quoted(at > 40 ? `...${text.slice(at - 37, at)}` : text.slice(0, at))}`;
  const message = `The ${noun} ${quoted(text, 400)} does not have the form that ${by} asks for, ${template}. ${place} ${has}, where ${expected(step, view)}.`;
  const brackets = steps.some(({ kind }) => kind === "optional") ? ", where a part in brackets may be left out" : "";
  return {
    message,
    fix: `${noun === "path" ? "Move" : "Rename"} the file to ${filledTemplate(steps, view)}${brackets}.`,
  };
}

function expected(step: Step | undefined, view: View): string {
  if (!step) return "it should end";
  if (step.kind === "text") return `${quoted(step.text)} should follow`;
  if (!("name" in step)) return "more should follow";
  if (step.kind === "pattern") return `${step.name} should follow, which matches ${step.pattern}`;
  return `${step.name} should follow, which is ${filledTemplate([step], view)}`;
}

/** The template with this file's values. */
function filledTemplate(steps: readonly Step[], view: View): string {
  const closing = (index: number) =>
    "]".repeat(steps.filter((step) => step.kind === "optional" && step.end === index + 1).length);
  const textOf = (step: Step) => {
    if ("name" in step) return shortened(rightText({ field: step, from: 0, to: 0, fits: false }, "", view), 100);
    return step.kind === "text" ? step.text : { star: "*", levels: "**/", optional: "[" }[step.kind];
  };
  return steps.map((step, index) => textOf(step) + closing(index)).join("");
}
