import type { ProfileInfo } from "../../lib/formats/catalogue.ts";

const NOTICE = "<!-- Made from the rules by `npm run generate`. Edit the rules, not this page. -->\n";

/** Outside code spans, the signs that Markdown or a table would act on are escaped. */
function cell(text: string): string {
  const parts = text.split("`").map((part, index) => (index % 2 === 0 ? part.replace(/[<*\\]/g, "\\$&") : part));
  return parts.join("`").replaceAll("|", "\\|");
}

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |\n`).join("");
}

export function profilePage({ id, title, about, rules }: ProfileInfo): string {
  const rows = rules.map((rule) => [
    `\`${rule.id}\``,
    rule.optIn ? "off" : rule.severity,
    rule.isForSets ? "data set" : rule.tier,
    ...[rule.summary, rule.fix, rule.cites].map(cell),
  ]);
  const note = rules.some(({ isForSets }) => isForSets)
    ? 'Those with the tier "data set" run only in a [data set](../datasets.md).\n\n'
    : "";
  return `${NOTICE}\n# ${title} (\`${id}\`)\n\n${about}\n\n## Rules\n\n${note}${table(["Rule", "Severity", "Tier", "What a good file does", "Fix", "Source"], rows)}`;
}

export function indexPage(profiles: readonly ProfileInfo[]): string {
  const rows = profiles.map(({ id, title, format, rules }) => [
    format ? `\`${format}\`` : "any",
    `[\`${id}\`](${id}.md)`,
    cell(title),
    String(rules.length),
  ]);
  const about = `A format is a way of laying out bytes, and a profile is a set of rules over it. A file gets its format's base profile,
those that it claims, and those that the policy or \`--profile\` requires. Each page says what its profile cannot check, and which files it was tried on.

A rule's severity is its usual one: some cases weigh more or less. The tiers \`name\`, \`header\` and \`sample\` run at every depth, and \`deep\` only in a deep check.
A rule marked "data set" compares files, and runs only in a [data set](../datasets.md).`;
  return `${NOTICE}\n# Formats and profiles\n\n${about}\n\n${table(["Format", "Profile", "Title", "Rules"], rows)}`;
}
