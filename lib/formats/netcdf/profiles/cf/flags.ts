import { listed, plural, quoted } from "../../../../util/words.ts";
import { asStored, encodingOf } from "../../data/encoding.ts";
import { streaming } from "../../data/watcher.ts";
import type { Variable } from "../../data-model.ts";
import { about, figure, lacking, wrongValue } from "../../rule.ts";
import { type AtomicType, isInteger, isText, widthOf } from "../../types.ts";
import { rule, section, unlessOfOwnType } from "./rule.ts";

const LISTS = ["flag_values", "flag_masks"];

/** The items of a list of flags. Undefined if it is absent, or is text on a numeric variable. */
function flagsOf(variable: Variable, name: string): readonly (number | bigint | string)[] | undefined {
  const list = variable.get(name);
  if (!list || !isText(list.type)) return list?.wide ?? list?.numbers;
  if (!isText(variable.type)) return undefined;
  // One text can list the flags of a text variable as words, or as single characters.
  const words = variable.words(name);
  if (words.length > 1 && words.length === variable.words("flag_meanings").length) return words;
  return list.type === "char" && variable.type === "char"
    ? [...Buffer.from(list.strings.join(""), list.isLatin1 ? "latin1" : "utf8")]
    : list.strings;
}

function repeatedIn<Flag>(flags: readonly Flag[]): Flag | undefined {
  const seen = new Set<Flag>();
  return flags.find((flag) => seen.size === seen.add(flag).size);
}

export const flagType = rule({
  id: "cf.flag-type",
  severity: "error",
  summary: "flag_values and flag_masks have the variable's type, and masks are on integers or characters.",
  cites: section("3.5"),
  fix: "Write the list as numbers of the variable's own type: in CDL, 0b, 1b, 2b for a byte.",
  *check(cf) {
    for (const name of LISTS) {
      for (const variable of cf.having(name)) {
        if (name === "flag_masks" && !isInteger(variable.type) && variable.type !== "char") {
          yield wrongValue(
            variable.attr(name),
            `masks need an integer variable, and this one is of type ${variable.type}.`,
            {
              fix: "Store the flags as integers.",
            },
          );
        } else yield* unlessOfOwnType(variable, name);
      }
    }
  },
});

export const flagMeanings = rule({
  id: "cf.flag-meanings",
  severity: "error",
  summary: "Flags have flag_meanings, whose words hold only letters, digits and _ - . + @.",
  cites: section("3.5"),
  fix: "Give one word for each flag, with blanks between the words and underscores inside them.",
  *check({ variables }) {
    for (const variable of variables) {
      const list = LISTS.find((name) => variable.has(name));
      if (list) yield* lacking(variable, ["flag_meanings"], `which has to go with ${list}`);
      const odd = /[^\w\s.+@-]/u.exec(variable.text("flag_meanings") ?? "");
      if (odd)
        yield wrongValue(
          variable.attr("flag_meanings"),
          `it holds ${quoted(odd[0])}, and its words may hold only letters, digits and _ - . + @.`,
        );
    }
  },
});

export const flagCount = rule({
  id: "cf.flag-count",
  severity: "error",
  summary: "There are as many flag meanings as flag values, and as flag masks.",
  cites: section("3.5"),
  fix: "Give one word for each flag, and join the words of one meaning with underscores.",
  *check(cf) {
    for (const variable of cf.having("flag_meanings")) {
      const meanings = variable.words("flag_meanings").length;
      for (const name of LISTS) {
        const flags = flagsOf(variable, name);
        if (!flags || meanings === 0 || flags.length === meanings) continue;
        yield wrongValue(
          variable.attr("flag_meanings"),
          `that is ${plural(meanings, "word")} for the ${plural(flags.length, "value")} of ${variable.attr(name).quote}.`,
        );
      }
    }
  },
});

export const flagDistinct = rule({
  id: "cf.flag-distinct",
  severity: "error",
  summary: "No flag mask is 0, and without masks no flag value is repeated.",
  cites: section("3.5"),
  fix: "Give each flag a value or a bit of its own.",
  *check(cf) {
    for (const variable of cf.having("flag_masks")) {
      if (variable.numbers("flag_masks").includes(0))
        yield wrongValue(variable.attr("flag_masks"), "a mask of 0 selects no bit.");
    }
    for (const variable of cf.having("flag_values")) {
      const values = flagsOf(variable, "flag_values") ?? [];
      if (!variable.has("flag_masks") && new Set(values).size < values.length)
        yield wrongValue(variable.attr("flag_values"), `the value ${repeatedIn(values)} is repeated.`);
    }
  },
});

export const flagMaskCovers = rule({
  id: "cf.flag-mask-covers",
  severity: "warning",
  summary: "Each flag value lies within its mask.",
  cites: section("3.5"),
  fix: "Correct the value or the mask, so that (value AND mask) is the value.",
  *check(cf) {
    for (const variable of cf.having("flag_masks")) {
      if (!LISTS.every((name) => isInteger(variable.get(name)?.type ?? "opaque"))) continue;
      const [values = [], masks = []] = LISTS.map((name) => flagsOf(variable, name)?.map(BigInt));
      const index =
        values.length === masks.length
          ? values.findIndex((value, each) => (value & (masks[each] as bigint)) !== value)
          : -1;
      if (index >= 0)
        yield wrongValue(
          variable.attr("flag_values"),
          `${values[index]} has bits outside its mask ${masks[index]} in flag_masks, so it can never match.`,
        );
    }
  },
});

const MOST_STRAYS = 8;

/** Tells whether a stored value is one of the flags. Undefined if those are of a type that cf.flag-type reports. */
function flagTest(variable: Variable): ((value: number, exact: bigint | undefined) => boolean) | undefined {
  if (variable.has("flag_masks")) {
    const masks = variable.get("flag_masks");
    if (!masks || !isInteger(masks.type) || !isInteger(variable.type)) return undefined;
    const all = (masks.wide ?? asStored(variable, "flag_masks").map(BigInt)).reduce((bits, mask) => bits | mask, 0n);
    // A negative value of a narrow type has its sign bit in every higher place too.
    const [others, narrow] = [~all, Number(BigInt.asIntN(32, ~all))];
    const width = 2 ** (8 * widthOf(variable.type as AtomicType));
    return (value, exact) =>
      exact === undefined ? ((value < 0 ? value + width : value) & narrow) === 0 : (exact & others) === 0n;
  }
  const [values, wide] = [new Set(asStored(variable, "flag_values")), variable.get("flag_values")?.wide];
  return values.size > 0
    ? (value, exact) => values.has(value) && (exact === undefined || !wide || wide.includes(exact))
    : undefined;
}

export const flagData = rule({
  id: "cf.flag-data",
  severity: "warning",
  tier: "deep",
  summary: "Flags hold only the values that flag_values lists, or only the bits of flag_masks.",
  cites: section("3.5"),
  fix: "List every flag that occurs, with its meaning, or declare the value as _FillValue.",
  *watch(cf, report) {
    for (const variable of new Set(LISTS.flatMap((name) => cf.having(name)))) {
      const { isValid, isPacked } = encodingOf(variable);
      const isListed = variable.isNumeric && !isPacked ? flagTest(variable) : undefined;
      if (!isListed) continue;
      const strays = new Set<number | bigint>();
      let [count, sound] = [0, Number.NaN];
      yield streaming(variable, report, {
        block(values, _, { exact }) {
          for (let index = 0; index < values.length; index++) {
            const value = values[index] as number;
            if (value === sound && !exact) continue;
            if (!isValid(value) || isListed(value, exact?.[index])) sound = value;
            else if (++count && strays.size <= MOST_STRAYS) strays.add(exact?.[index] ?? value);
          }
        },
        *end() {
          if (count === 0) return;
          const shown = Array.from(strays, (value) => figure(value, variable.type));
          const found = listed(strays.size > MOST_STRAYS ? shown.with(-1, "more") : shown);
          const [name, fault] = variable.has("flag_masks")
            ? ["flag_masks", "with bits outside"]
            : ["flag_values", "not among"];
          yield about(variable, `holds ${found}, ${fault} ${variable.attr(name).quote}.`, { count });
        },
      });
    }
  },
});
