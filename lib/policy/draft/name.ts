// Drafts the template of a name, from the parts of some names that their files' attributes and times explain.
import type { AnyFile } from "../../engine/settings.ts";
import type { View } from "../../engine/view.ts";
import { textsOf } from "../conventions/attributes.ts";
import { formsOf, written } from "../conventions/dates.ts";
import { escaped } from "../conventions/placeholders.ts";

type File = Pick<AnyFile, "name"> & { readonly view: View };

/** A way to write what comes next in a name. */
type Reading = readonly [template: string, length: number];

const TIME_FORMS = [
  ...formsOf(undefined)
    .toReversed()
    .map((form) => ["", form] as const),
  ...[
    "YYYY-MM-DDThh-mm-ss",
    "YYYY-MM-DDThhmmss",
    "YYYYMMDDThhmmss",
    "YYYYMMDD_hhmmss",
    "YYYYMMDDThhmm",
    "YYYY-MM-DD",
    "YYYY_MM_DD",
    "YYYY-MM",
    "YYYYDDD",
  ].map((form) => [`:${form}`, form] as const),
].sort(([, one], [, other]) => other.length - one.length);
const isWordy = (character = "") => /[\p{L}\p{N}]/u.test(character);

/** Templates that may fit all the names, the most telling first. */
export function templatesOf(files: readonly File[], attributes: readonly string[]): string[] {
  const usable = attributes.filter((name) => /^[\p{L}_][^{}[\]]*$/u.test(name) && !/^(start|end)(:|$)/.test(name));
  const ending = (name: string) => /(\.[A-Za-z]\w{0,4}){1,2}$/.exec(name)?.[0] ?? "";
  const [first = "", ...others] = files.map(({ name }) => ending(name));
  const plain = others.every((each) => each === first) && first ? [`*${escaped(first)}`] : [];
  return [templateOf(files, usable), ...plain];
}

/** Where the names part ways, a star stands for all up to the earliest place from which they end alike. */
function templateOf(files: readonly File[], attributes: readonly string[]): string {
  const head = walk(
    files,
    attributes,
    files.map(() => 0),
    "",
  );
  if (head.isWhole) return head.template;
  const separators = files.map(({ name }, index) =>
    Array.from(name.matchAll(/[^\p{L}\p{N}]/gu), (found) => found.index).filter(
      (at) => at >= (head.places[index] as number),
    ),
  );
  const start = `${head.template.replace(/\*$/, "")}*`;
  for (let count = Math.min(...separators.map(({ length }) => length)); count > 0; count--) {
    const rest = walk(
      files,
      attributes,
      separators.map((all) => all.at(-count) as number),
      start,
    );
    if (rest.isWhole) return rest.template;
  }
  return start;
}

/** Goes through all the names side by side, and takes at each place a reading that they all allow. */
function walk(files: readonly File[], attributes: readonly string[], from: readonly number[], before: string) {
  let [template, places] = [before, from];
  while (files.some(({ name }, index) => (places[index] as number) < name.length)) {
    const hasStart = template.includes("{start");
    const all = files.map((file, index) => new Map(readingsAt(file, places[index] as number, attributes, hasStart)));
    const shared = [...(all[0]?.keys() ?? [])].find((text) => all.every((readings) => readings.has(text)));
    if (shared === undefined) return { template, places, isWhole: false };
    places = places.map((place, index) => place + (all[index]?.get(shared) as number));
    template += shared === "*" && template.endsWith("*") ? "" : shared;
  }
  return { template, places, isWhole: true };
}

function* readingsAt(
  { name, view }: File,
  at: number,
  attributes: readonly string[],
  hasStart: boolean,
): Generator<Reading> {
  const rest = name.slice(at);
  if (rest === "") return;
  const isWhole = (text: string) => rest.startsWith(text) && (!isWordy(rest[text.length]) || !isWordy(text.at(-1)));
  const { span, first, last } = view.time ?? {};
  const times = { start: [first, span?.start], end: [last, span?.end] };
  for (const [suffix, form] of TIME_FORMS) {
    for (const which of hasStart ? (["end", "start"] as const) : (["start", "end"] as const)) {
      const isIt = times[which].some((iso) => iso && rest.startsWith(written(iso, form, span?.calendar)));
      if (isIt && !/\d/.test(rest[form.length] ?? "")) yield [`{${which}${suffix}}`, form.length];
    }
  }
  // An attribute that holds the whole name would explain it, and say nothing of its form.
  const values = attributes
    .map((attribute) => [attribute, textsOf(view.parts[0], attribute).join(" ")] as const)
    .filter(
      ([, value]) =>
        value.length > 1 && isWordy(value[0]) && isWhole(value) && value.length < name.replace(/\.[^.]*$/, "").length,
    )
    .sort(([one, own], [other, others]) => others.length - own.length || one.length - other.length);
  for (const [attribute, value] of values) yield [`{${attribute}}`, value.length];
  const [word] = /^(\p{L}+|\p{N}+|.)/su.exec(rest) as RegExpExecArray;
  // Several digits count something, even if one file cannot show it.
  if (!/^\p{N}{2}/u.test(word)) yield [escaped(word), word.length];
  if (isWordy(word[0])) yield ["*", /^[\p{L}\p{N}]+/u.exec(rest)?.[0].length ?? 1];
}
