import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { parse } from "yaml";
import { codeOf, messageOf, UsageError } from "../../lib/util/errors.ts";
import { didYouMean } from "../../lib/util/nearest.ts";
import { listed } from "../../lib/util/words.ts";
import { assertOptionsArrived } from "./params.ts";
import { planStage } from "./plan.ts";

const OWN = { policy: { type: "string" }, "bundles-only": { type: "boolean" } } as const;
const OPTIONS = {
  ...OWN,
  stage: { type: "string", short: "s" },
  region: { type: "string", short: "r" },
  param: { type: "string", multiple: true },
  package: { type: "string", short: "p" },
  config: { type: "string", short: "c" },
  "aws-profile": { type: "string" },
  "minify-template": { type: "boolean" },
  verbose: { type: "boolean" },
  debug: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

/** The options of `npm run package`. They are checked here, since with --bundles-only osls never sees them. */
export function packageOptions(args: string[]): { policy?: string; bundlesOnly: boolean; forOsls: string[] } {
  assertOptionsArrived("package");
  const { values, tokens } = parsed(args);
  const { params, provider } = parse(readFileSync(values.config ?? "serverless.yml", "utf8"), {
    logLevel: "silent",
    maxAliasCount: -1,
  });
  const { policy } = planStage(values.stage ?? provider.stage ?? "dev", values, params);
  const forOsls = tokens.flatMap((token) =>
    token.kind !== "option" || token.name in OWN ? [] : [`--${token.name}${token.value ? `=${token.value}` : ""}`],
  );
  return { policy, bundlesOnly: values["bundles-only"] === true, forOsls };
}

function parsed(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, tokens: true });
  } catch (error) {
    const known = Object.keys(OPTIONS).map((name) => `--${name}`);
    const [, word = ""] = /'([^']*)'/.exec(messageOf(error)) ?? [];
    if (codeOf(error) === "ERR_PARSE_ARGS_UNKNOWN_OPTION")
      throw new UsageError(`There is no option ${word}.${didYouMean(word, known)} There are ${listed(known)}.`);
    if (codeOf(error) === "ERR_PARSE_ARGS_UNEXPECTED_POSITIONAL")
      throw new UsageError(`${word} belongs to no option. Each parameter needs its own --param.`);
    throw new UsageError(messageOf(error));
  }
}
