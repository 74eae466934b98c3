// The unit strings of FITS Standard 4.0, section 4.3, with the symbols of its tables 3 to 5.
import { cached } from "../../util/cached.ts";

const TAKE_A_PREFIX =
  "m g s rad sr K A mol cd Hz J W V N Pa C Ohm S F Wb T H lm lx eV Jy mag R G barn pc a yr bit byte".split(" ");
const TAKE_NONE = [
  ..."deg arcmin arcsec mas min h d erg Ry solMass u solLum Angstrom solRad AU lyr".split(" "),
  ..."count ct photon ph pixel pix D Sun chan bin voxel adu beam".split(" "),
];
const PREFIXES = "y z a f p n u m c d da h k M G T P E Z Y".split(" ");

/** One symbol of a unit string, with the power that it has in the whole. */
export interface UnitFactor {
  readonly prefix: string;
  readonly symbol: string;
  readonly power: number;
}

const SYMBOLS = new Map<string, Omit<UnitFactor, "power">>([
  ...PREFIXES.flatMap((prefix) => TAKE_A_PREFIX.map((symbol) => [prefix + symbol, { prefix, symbol }] as const)),
  ...[...TAKE_A_PREFIX, ...TAKE_NONE].map((symbol) => [symbol, { prefix: "", symbol }] as const),
]);

/** The standard's symbol for words that people often write instead, by their lower case and singular. */
const USUAL_MISSPELLINGS = new Map<string, string>([
  ...["keV", "MeV", "GeV", "km", "cm", "nm", "kHz", "MHz", "GHz", "mJy", ...TAKE_A_PREFIX, ...TAKE_NONE, "s", "d"].map(
    (symbol) => [symbol.toLowerCase(), symbol] as const,
  ),
  ...Object.entries({ degree: "deg", radian: "rad", second: "s", sec: "s", day: "d", hour: "h", year: "yr" }),
  ...Object.entries({ meter: "m", metre: "m", micron: "um", kelvin: "K", volt: "V", dn: "adu", arcsecond: "arcsec" }),
]);

const SYNONYMS: Readonly<Record<string, string>> = { ct: "count", ph: "photon", pix: "pixel", a: "yr" };

const SCALE = /^10(?:(?:\*\*|\^)(?:[+-]?\d+|\([+-]?\d+\))|[+-]\d+) *[*.]? */;
const WORD = /[A-Za-z]+/y;
const POWER = /(?:\*\*|\^)?(?:([+-]?\d+)(?!\.?\d)|\(([+-]?(?:\d+\.?\d*|\.\d+))(?:\/(\d+))?\))/y;
const OPERATOR = / *([*./]) *| +/y;
const DEEPEST = 20;

export type ParsedUnit =
  | { readonly factors: readonly UnitFactor[]; readonly problem?: undefined }
  /** It continues "The unit ...". */
  | { readonly problem: string };

class Problem {
  constructor(readonly text: string) {}
}

export const parseUnit = cached(parse);

function parse(text: string): ParsedUnit {
  const unit = text.trim();
  let at = SCALE.exec(unit)?.[0].length ?? 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(unit);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const stuck = () => new Problem(at < unit.length ? `cannot be read from "${unit.slice(at)}"` : "ends too early");
  const raised = (factors: UnitFactor[], power: number) =>
    factors.map((factor) => ({ ...factor, power: factor.power * power }));

  function bracketed(depth: number): UnitFactor[] {
    if (depth > DEEPEST || !take(/\( */y)) throw stuck();
    const factors = expression(depth + 1);
    if (!take(/ *\)/y)) throw stuck();
    return factors;
  }
  function term(depth: number): UnitFactor[] {
    const word = take(WORD)?.[0];
    let factors: UnitFactor[];
    if (word === undefined) factors = bracketed(depth);
    else if (word === "sqrt") factors = raised(bracketed(depth), 0.5);
    else if (word === "log" || word === "ln" || word === "exp") factors = bracketed(depth).slice(0, 0);
    else factors = [{ ...symbolOf(word), power: 1 }];
    const power = take(POWER);
    return power ? raised(factors, Number(power[1] ?? power[2]) / Number(power[3] ?? 1)) : factors;
  }
  function expression(depth: number): UnitFactor[] {
    const factors = take(/1?\/ */y) ? raised(term(depth), -1) : term(depth);
    while (at < unit.length && !/^ *\)/.test(unit.slice(at))) {
      const operator = take(OPERATOR);
      if (!operator) throw stuck();
      factors.push(...raised(term(depth), operator[1] === "/" ? -1 : 1));
    }
    return factors;
  }

  try {
    const factors = at === unit.length ? [] : expression(0);
    return at < unit.length ? { problem: stuck().text } : { factors };
  } catch (error) {
    if (error instanceof Problem) return { problem: error.text };
    throw error;
  }
}

function symbolOf(word: string): Omit<UnitFactor, "power"> {
  const known = SYMBOLS.get(word);
  if (known) return known;
  const meant = standardSymbol(word);
  throw new Problem(
    meant ? `has "${word}", which the standard writes "${meant}"` : `has "${word}", which is not a standard symbol`,
  );
}

/** The standard's spelling of a word such as "DEGREES" or "HZ". */
export function standardSymbol(word: string): string | undefined {
  const lower = word.toLowerCase();
  return (
    USUAL_MISSPELLINGS.get(lower) ?? (lower.length > 3 ? USUAL_MISSPELLINGS.get(lower.replace(/s$/, "")) : undefined)
  );
}

/** Whether two units have the same symbols to the same powers, as `m/s` and `m s-1` do. Nothing is converted. */
export function isSameUnit(one: string, other: string): boolean {
  return canonicalUnit(one) === canonicalUnit(other);
}

/** One text for all the units that `isSameUnit` takes for this one. */
export function canonicalUnit(text: string): string {
  const [unit, parsed] = [text.trim(), parseUnit(text)];
  // The factors say nothing of a scale or a function.
  if (parsed.problem !== undefined || /^10|(log|ln|exp)\(/.test(unit)) return `"${unit}"`;
  const powers = new Map<string, number>();
  for (const { prefix, symbol, power } of parsed.factors) {
    const name = prefix + (SYNONYMS[symbol] ?? symbol);
    powers.set(name, (powers.get(name) ?? 0) + power);
  }
  const kept = [...powers].filter(([, power]) => power !== 0);
  return kept.sort().join(" ");
}
