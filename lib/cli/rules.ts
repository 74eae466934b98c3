import { assertProfile, loadCatalogue, type ProfileInfo } from "../formats/catalogue.ts";
import { POLICY_PROFILE } from "../policy/policy-rules.ts";
import { paintFor } from "../report/paint.ts";
import { rulesText } from "../report/rules-text.ts";
import { UsageError } from "../util/errors.ts";
import { EXIT } from "./exit.ts";
import { choice, parseOptions } from "./options.ts";

export async function allProfiles(): Promise<ProfileInfo[]> {
  return [...(await loadCatalogue()), { ...POLICY_PROFILE, format: null }];
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("rules", args, { format: { type: "string" } });
  const format = choice("--format", values.format, ["text", "jsonl"]);
  const [wanted, extra] = positionals;
  if (extra !== undefined) throw new UsageError("Name one profile, or none for all of them.");
  if (wanted !== undefined && wanted !== POLICY_PROFILE.id) assertProfile(wanted);
  const profiles = (await allProfiles()).filter(({ id }) => id === (wanted ?? id));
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
