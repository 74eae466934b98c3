import { endOf } from "../pipeline/baseline/apply.ts";
import type { Changes } from "../pipeline/baseline/change.ts";
import type { BaselineList } from "../pipeline/baseline/list.ts";
import { grouped, plural, printable } from "../util/words.ts";
import { fileLines } from "./overview-text.ts";
import type { Paint } from "./paint.ts";
import { acceptanceOf } from "./phrases.ts";

const MOST_RULES = 20;

export function baselineText({ entries, gone }: BaselineList, paint: Paint): string {
  const parts = entries.map(({ terms, rules }) => {
    const ended = endOf(terms) <= Date.now() ? paint("warn", " (expired)") : "";
    const lines = rules.flatMap((entry) => [
      `  ${printable(entry.id)}  ${plural(entry.files, "file")}`,
      ...fileLines(entry).map((line) => `    ${paint("faint", printable(line))}`),
    ]);
    return `${[paint("strong", acceptanceOf({ accepted: terms }) ?? "") + ended, ...lines].join("\n")}\n`;
  });
  if (parts.length === 0) parts.push("Nothing is accepted.\n");
  if (gone > 0)
    parts.push(
      `Not counted: ${plural(gone, "file")} that had accepted findings, and since then moved, changed or went.\n`,
    );
  return parts.join("\n");
}

export function baselineChangesText(verb: "Accepted" | "Revoked", changes: Changes): string {
  const { files, findings, changed, deferred, rotten, rules } = changes;
  const ranked = [...rules].sort(([one, a], [other, b]) => b - a || (one < other ? -1 : 1));
  const width = grouped(ranked[0]?.[1] ?? 0).length;
  const lines = [
    ...ranked
      .slice(0, MOST_RULES)
      .map(
        ([rule, count]) => `  ${grouped(count).padStart(width)} ${count === 1 ? "file " : "files"}  ${printable(rule)}`,
      ),
    ranked.length > MOST_RULES && `  and ${plural(ranked.length - MOST_RULES, "more rule")}`,
    files > 0
      ? `${verb} ${plural(findings, "finding")} in ${plural(files, "file")}. The status of ${grouped(changed)} changed.`
      : `There is nothing to ${verb === "Accepted" ? "accept" : "revoke"}.`,
    deferred > 0 &&
      `The next sweep renews the verdicts of ${plural(deferred, "file")}, since there is more to announce.`,
    rotten > 0 && `fixity.changed cannot be accepted, and stays in ${plural(rotten, "file")}.`,
  ];
  return `${lines.filter(Boolean).join("\n")}\n`;
}
