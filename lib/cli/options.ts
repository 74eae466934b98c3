import { type ParseArgsConfig, parseArgs } from "node:util";
import { DEPTHS } from "../engine/settings.ts";
import { codeOf, messageOf, UsageError } from "../util/errors.ts";
import { didYouMean } from "../util/nearest.ts";
import { listed, quoted } from "../util/words.ts";

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<O extends Options> = ReturnType<typeof parseArgs<{ args: string[]; options: O; allowPositionals: true }>>;

export function parseOptions<const O extends Options>(command: string, args: string[], options: O): Parsed<O> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const unknown = codeOf(error) === "ERR_PARSE_ARGS_UNKNOWN_OPTION" && /'([^']*)'/.exec(messageOf(error))?.[1];
    const known = Object.keys(options).map((name) => `--${name}`);
    const problem = unknown
      ? `There is no option ${unknown}.${didYouMean(unknown, known)}`
      : `${messageOf(error).replace(/\.$/, "")}.`;
    throw new UsageError(`${problem} See \`headgate ${command} --help\`.`);
  }
}

export function choice<const T extends string>(
  option: string,
  value: string | undefined,
  allowed: readonly T[],
): T | undefined {
  if (value === undefined || allowed.includes(value as T)) return value as T | undefined;
  throw new UsageError(`${option} must be ${listed(allowed, "or")}, not ${quoted(value)}.`);
}

export function depthOption(value: string | undefined) {
  return choice("--depth", value, DEPTHS);
}

export function wholeNumber(option: string, value: string, least: number, most: number): number {
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw new UsageError(`${option} must be a whole number from ${least} to ${most}, not ${quoted(value)}.`);
}
