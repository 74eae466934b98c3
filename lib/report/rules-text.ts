import type { Tier } from "../engine/rule.ts";
import type { ProfileInfo } from "../formats/catalogue.ts";
import { plural } from "../util/words.ts";
import type { Paint } from "./paint.ts";

const READS: Readonly<Record<Tier, string>> = {
  name: "the file's name, at every depth",
  header: "the header, at every depth",
  sample: "a small sample of the data, at every depth",
  deep: "all the data, in a deep check",
};

export function rulesText(profiles: readonly ProfileInfo[], paint: Paint): string {
  const section = ({ id, title, rules }: ProfileInfo) => {
    const width = Math.max(...rules.map((rule) => rule.id.length));
    const lines = rules.map(
      (rule) =>
        `  ${rule.id.padEnd(width)}  ${paint(rule.severity, rule.severity.padEnd(7))}  ${rule.tier.padEnd(6)}  ${rule.summary}\n`,
    );
    return `${paint("strong", `${id}: ${title}`)} (${plural(rules.length, "rule")})\n${lines.join("")}`;
  };
  return profiles.map(section).join("\n");
}

export function explanationText(rule: ProfileInfo["rules"][number], profile: ProfileInfo, paint: Paint): string {
  const facts = {
    asks: rule.summary,
    severity: rule.optIn ? "off, unless the policy gives it a severity" : paint(rule.severity, rule.severity),
    reads: rule.isForSets ? "the verdicts and metadata of a data set, and runs only in one" : READS[rule.tier],
    profile: `${profile.id} (${profile.title})`,
    source: rule.cites,
    fix: rule.fix,
  };
  const lines = Object.entries(facts).map(([name, text]) => `  ${paint("faint", name.padEnd(9))} ${text}\n`);
  return `${paint("strong", rule.id)}\n${lines.join("")}`;
}
