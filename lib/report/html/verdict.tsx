import type { Finding, Severity, Status, Verdict } from "../../engine/schemas.ts";
import { byteSize, plural } from "../../util/words.ts";
import { changeOf, placeOf, scopeOf, tallyOf, whenOf } from "../phrases.ts";

export function Badge({ of }: { of: Status | Severity }) {
  return <span class={`badge ${of}`}>{of === "info" ? "note" : of}</span>;
}

/** Everything in a verdict but the file's name and status. */
export function VerdictBody({ verdict }: { verdict: Verdict }) {
  const { object, checkedAt, reason, findings, skipped } = verdict;
  const facts = [
    tallyOf(verdict),
    scopeOf(verdict),
    object.size !== null && byteSize(object.size),
    `checked ${whenOf(checkedAt)}`,
  ];
  return (
    <>
      <p class="faint">{facts.filter(Boolean).join(" · ")}</p>
      {reason && (
        <p class="card unchecked">
          <b>The check could not be completed.</b> {reason.message} <code>{reason.code}</code>
        </p>
      )}
      {findings.map((finding) => (
        <FindingCard finding={finding} />
      ))}
      {skipped.map(({ reason, rules }) => (
        <details class="card unchecked">
          <summary>
            <b>Not checked:</b> {reason} ({plural(rules.length, "rule")})
          </summary>
          <code>{rules.join(", ")}</code>
        </details>
      ))}
    </>
  );
}

function FindingCard({ finding }: { finding: Finding }) {
  const { severity, message, excerpt, fix, cites, rule, alsoBreaks = [] } = finding;
  return (
    <article class={`card finding ${severity}`}>
      <p>
        <Badge of={severity} /> {withCode(message)}
      </p>
      {excerpt && <pre>{excerpt}</pre>}
      <dl>
        <Fact name="Where" text={placeOf(finding)} />
        <dt>Fix</dt>
        <dd>{withCode(fix)}</dd>
        <dt>Source</dt>
        <dd>
          {cites} <code class="faint">{[rule, ...alsoBreaks].join(", ")}</code>
        </dd>
        <Fact name="Severity" text={changeOf(finding)} />
      </dl>
    </article>
  );
}

/** Messages put names and commands between backticks. */
export function withCode(text: string) {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? <code>{part}</code> : part));
}

/** A row of a description list, or nothing without a text. */
export function Fact({ name, text }: { name: string; text: string | null | undefined }) {
  if (!text) return null;
  return (
    <>
      <dt>{name}</dt>
      <dd>{text}</dd>
    </>
  );
}
