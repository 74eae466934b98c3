import { wrongFormatRule } from "../engine/wrong-format.ts";
import { assertProfile, loadCatalogue, type ProfileInfo } from "../formats/catalogue.ts";
import { formats } from "../formats/index.ts";
import { loadPolicy } from "../local/policy-file.ts";
import { GENERAL_PROFILES } from "../pipeline/general-profiles.ts";
import { NO_POLICY, type Policy } from "../policy/policy.ts";
import { paintFor } from "../report/paint.ts";
import { rulesText } from "../report/rules-text.ts";
import { UsageError } from "../util/errors.ts";
import { listed } from "../util/words.ts";
import { EXIT } from "./exit.ts";
import { choice, parseOptions } from "./options.ts";

export async function allProfiles({ conventions }: Policy = NO_POLICY): Promise<ProfileInfo[]> {
  const own = [...conventions.values()].map(({ id, title, about, rules, formats: ids }) => {
    const titles = formats.flatMap((format) => (ids?.includes(format.id) ? format.title : []));
    return {
      id,
      title,
      about,
      format: null,
      rules: ids ? [...rules, wrongFormatRule(id, listed(titles, "or"))] : rules,
    };
  });
  return [...(await loadCatalogue()), ...own, ...GENERAL_PROFILES.map((profile) => ({ ...profile, format: null }))];
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("rules", args, {
    format: { type: "string" },
    policy: { type: "string" },
  });
  const format = choice("--format", values.format, ["text", "jsonl"]);
  const [wanted, extra] = positionals;
  if (extra !== undefined) throw new UsageError("Name one profile, or none for all of them.");
  const policy = await loadPolicy(values.policy);
  if (wanted !== undefined && !GENERAL_PROFILES.some(({ id }) => id === wanted))
    assertProfile(wanted, policy.conventions.keys());
  const profiles = (await allProfiles(policy)).filter(({ id }) => id === (wanted ?? id));
  const lines = ({ id: profile, rules }: ProfileInfo) =>
    rules.map(
      ({ id, severity, tier, summary, cites }) =>
        `${JSON.stringify({ id, profile, severity, tier, summary, cites })}\n`,
    );
  process.stdout.write(
    format === "jsonl" ? profiles.flatMap(lines).join("") : rulesText(profiles, paintFor(process.stdout)),
  );
  return EXIT.ok;
}
