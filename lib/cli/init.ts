import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { inspect } from "../engine/inspect.ts";
import { DEFAULT_SETTINGS, type ViewProfile } from "../engine/settings.ts";
import { formats } from "../formats/index.ts";
import { USUAL_POLICY } from "../local/policy-file.ts";
import { inHeading } from "../policy/conventions/errors.ts";
import { draftOf, type Example } from "../policy/draft/convention.ts";
import { conventionText, policyText } from "../policy/draft/texts.ts";
import { NO_POLICY } from "../policy/policy.ts";
import { POLICY_PROFILE } from "../policy/policy-rules.ts";
import { UsageError } from "../util/errors.ts";
import { plural, printable } from "../util/words.ts";
import { whyNoMetadata } from "./describe.ts";
import { EXIT } from "./exit.ts";
import { parseOptions } from "./options.ts";
import type { Target } from "./target.ts";
import { assertTarget, listsOf } from "./targets.ts";

/** Their headers are all held at once. */
const MOST_FILES = 1000;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("init", args, { id: { type: "string", default: "archive" } });
  const { id } = values;
  const known = { formats: new Map(formats.map((format) => [format.id, format.profiles])), ids: [] };
  const [problem] = inHeading({ id, title: id, rules: {} }, known);
  if (problem) throw new UsageError(problem.message);
  const conventionPath = positionals.length > 0 ? `conventions/${id}.yml` : undefined;
  for (const path of [USUAL_POLICY, conventionPath ?? []].flat())
    if (existsSync(path))
      throw new UsageError(`${path} is there already, and is not overwritten. Run this in another folder.`);

  const lines: string[] = [];
  if (conventionPath) {
    const { examples, failing } = await examplesIn(positionals);
    const draft = draftOf(id, examples);
    mkdirSync(dirname(conventionPath), { recursive: true });
    writeFileSync(conventionPath, conventionText(draft, examples.length), { flag: "wx" });
    const rules = plural(Object.keys(draft.rules).length, "rule");
    lines.push(
      `Wrote ${conventionPath}, a draft of ${rules} from ${plural(examples.length, "file")}. Read it, and take out what they share only by chance.`,
    );
    if (failing.length > 0)
      lines.push(
        `The built-in rules fail ${plural(failing.length, "file")} of these, such as ${printable(failing[0] as string)}. \`headgate check\` says why.`,
      );
  }
  writeFileSync(USUAL_POLICY, policyText(conventionPath ? { id, path: conventionPath } : undefined), { flag: "wx" });
  lines.push(`Wrote ${USUAL_POLICY}. In this folder, \`headgate check FILE\` and \`headgate serve\` now use it.`);
  process.stdout.write(`${lines.join("\n")}\n`);
  return EXIT.ok;
}

async function examplesIn(args: readonly string[]): Promise<{ examples: Example[]; failing: string[] }> {
  for (const target of args) assertTarget(target);
  const targets: Target[] = [];
  for await (const list of listsOf(args, { policy: NO_POLICY }, MOST_FILES)) {
    if (targets.push(...list) > MOST_FILES)
      throw new UsageError(`Name at most ${plural(MOST_FILES, "file")}. A few that differ make the best draft.`);
  }
  if (targets.length === 0) throw new UsageError("There is no file to draft a convention from.");

  const [examples, failing]: [Example[], string[]] = [[], []];
  for (const target of targets) {
    const seen: Omit<Example, "format">[] = [];
    const rules: ViewProfile["rules"] = POLICY_PROFILE.rules.slice(0, 1).map((rule) => ({
      ...rule,
      check({ view, ...file }) {
        if (view) seen.push({ ...file, view });
        return [];
      },
    }));
    const { verdict } = await inspect(target, formats, {
      ...DEFAULT_SETTINGS,
      policyProfile: { ...POLICY_PROFILE, rules },
    });
    const [file, { format }] = [seen.at(-1), verdict];
    if (!file || !format)
      throw new UsageError(`${target.label} cannot serve as an example. ${whyNoMetadata(verdict).message}`);
    examples.push({ ...file, format });
    if (verdict.status === "fail") failing.push(target.label);
  }
  return { examples, failing };
}
