import type { Finding, Status, Verdict } from "../engine/schemas.ts";
import { STATUSES, totalOf } from "../engine/statuses.ts";
import { folderOf } from "../pipeline/keys.ts";
import type { Outcome } from "../pipeline/settle.ts";
import type { Report } from "../pipeline/sweep/report.ts";
import { grouped, plural, printable } from "../util/words.ts";
import type { Paint } from "./paint.ts";
import { changeOf, leftOutOf, placeOf, scopeOf, skippedRules, tallyOf } from "./phrases.ts";

const INDENT = " ".repeat(11);

/** One file's verdict, for a terminal. */
export function verdictText(label: string, verdict: Verdict, paint: Paint): string {
  const { status, findings, skipped, reason } = verdict;
  const about = [tallyOf(verdict), scopeOf(verdict)].filter(Boolean).join("; ");
  const lines = [
    `${paint(status, status.toUpperCase())} ${paint("strong", printable(label))}${about && paint("faint", `  (${about})`)}`,
  ];
  if (reason)
    lines.push(
      `  ${paint("unchecked", status === "unchecked" ? "why     " : "stopped ")} ${reason.message} ${paint("faint", `[${reason.code}]`)}`,
    );
  for (const [index, finding] of findings.entries()) {
    const next = findings[index + 1];
    lines.push(
      ...findingLines(
        finding,
        next?.rule === finding.rule && next.fix === finding.fix && next.severity === finding.severity,
        paint,
      ),
    );
  }
  for (const skip of skipped)
    lines.push(
      `  ${paint("unchecked", "skipped ")} ${skip.reason}${skip.rules.length > 0 ? paint("faint", ` [${skippedRules(skip.rules)}]`) : ""}`,
    );
  return `${lines.join("\n")}\n${lines.length > 1 ? "\n" : ""}`;
}

/** Findings of one rule share the fix and the source that follow the last of them. */
function findingLines(finding: Finding, hasSibling: boolean, paint: Paint): string[] {
  const { severity, message, excerpt, fix, cites, rule, alsoBreaks } = finding;
  const detail = (name: string, text: string | undefined) => detailLine(name, text, paint);
  return [
    `  ${paint(severity, (severity === "info" ? "note" : severity).padEnd(8))} ${message}`,
    ...detail("at", placeOf(finding)),
    ...detail("", excerpt && paint("faint", `| ${excerpt}`)),
    ...(hasSibling
      ? []
      : [
          ...detail("fix", fix),
          ...detail(
            "source",
            `${cites} ${paint("faint", `[${rule}${alsoBreaks ? `; also ${alsoBreaks.join(", ")}` : ""}]`)}`,
          ),
          ...detail("note", changeOf(finding)),
        ]),
  ];
}

/** A line under a finding, or none without a text. */
export function detailLine(name: string, text: string | undefined, paint: Paint): string[] {
  return text ? [`${INDENT}${paint("faint", name.padEnd(7))} ${text}`] : [];
}

export function totalsText(counts: Readonly<Record<Status, number>>, paint: Paint, noun = "file"): string {
  const total = totalOf(counts);
  const parts = STATUSES.filter((status) => counts[status] > 0).map((status) =>
    paint(status, `${grouped(counts[status])} ${status}`),
  );
  return `${plural(total, noun)}${total > 0 ? `: ${parts.join(", ")}` : ""}\n`;
}

/** One line of `serve`. */
export function outcomeText(key: string, outcome: Outcome, paint: Paint): string {
  if (outcome.kind !== "checked") return `${paint("faint", "removed  ")} ${printable(key)}\n`;
  const { verdict } = outcome;
  const about = verdict.status === "unchecked" ? verdict.reason?.code : tallyOf(verdict);
  return `${paint(verdict.status, verdict.status.padEnd(9))} ${printable(key)}${about ? paint("faint", `  (${about})`) : ""}\n`;
}

export function setOutcomeText(verdict: Verdict, paint: Paint): string {
  const about = [tallyOf(verdict), scopeOf(verdict)].filter(Boolean).join("; ");
  const folder = printable(folderOf(verdict.key ?? "")) || "./";
  return `${paint(verdict.status, verdict.status.padEnd(9))} ${folder}${paint("faint", `  (${about})`)}\n`;
}

export function sweepText(report: Report): string {
  const { totals, complete, errors } = report;
  const leftOut = leftOutOf(report);
  const gaps = complete ? "" : ` It is incomplete: see the ${plural(errors, "error")} in the log.`;
  const parts = STATUSES.filter((status) => totals.archive[status] > 0);
  const state =
    parts.length > 0
      ? ` In all, ${parts.map((status) => `${grouped(totals.archive[status])} ${status}`).join(", ")}.`
      : "";
  return `Swept ${plural(totals.listed, "file")}: ${grouped(totals.checked)} checked, ${grouped(totals.changed)} changed status.${state}${gaps}${leftOut ? ` ${leftOut}` : ""}\n`;
}

export function changesText({ changes, totals }: Report, paint: Paint): string {
  const lines = changes.map(
    ({ key, from, to, why }) =>
      `${from} -> ${paint(to, to)}  ${printable(key)}${why ? paint("faint", `  ${why}`) : ""}\n`,
  );
  return (
    lines.join("") +
    (totals.changed > changes.length ? `and ${grouped(totals.changed - changes.length)} more changes\n` : "")
  );
}
