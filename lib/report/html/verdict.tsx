import type { Finding, Severity, Status, Verdict } from "../../engine/schemas.ts";
import { byteSize, plural } from "../../util/words.ts";
import { changeOf, placeOf, scopeOf, tallyOf, whenOf } from "../phrases.ts";

export function Badge({ of }: { of: Status | Severity | "accepted" }) {
  if (of === "accepted") return <span class="badge info">accepted</span>;
  return <span class={`badge ${of}`}>{of === "info" ? "note" : of}</span>;
}

/** Where a rule's id leads. A report that is sent about has no links. */
type RuleUrl = ((id: string) => string) | undefined;

/** Everything in a verdict but the file's name and status. */
export function VerdictBody({ verdict, ruleUrl }: { verdict: Verdict; ruleUrl?: RuleUrl }) {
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
          <b>The check could not be completed.</b> {withCode(reason.message)} <code>{reason.code}</code>
        </p>
      )}
      {findings.map((finding) => (
        <FindingCard finding={finding} ruleUrl={ruleUrl} />
      ))}
      {skipped.map(({ reason, rules }) => (
        <details class="card unchecked">
          <summary>
            <b>Not checked:</b> {withCode(reason)} ({plural(rules.length, "rule")})
          </summary>
          <RuleIds ids={rules} ruleUrl={ruleUrl} />
        </details>
      ))}
    </>
  );
}

function RuleIds({ ids, ruleUrl }: { ids: readonly string[]; ruleUrl: RuleUrl }) {
  return (
    <code class="faint">
      {ids.map((id, index) => [index > 0 && ", ", ruleUrl ? <a href={ruleUrl(id)}>{id}</a> : id])}
    </code>
  );
}

function FindingCard({ finding, ruleUrl }: { finding: Finding; ruleUrl: RuleUrl }) {
  const { severity, message, excerpt, fix, cites, rule, alsoBreaks = [] } = finding;
  return (
    <article class={`card finding ${severity}`}>
      <p>
        <Badge of={finding.accepted ? "accepted" : severity} /> {withCode(message)}
      </p>
      {excerpt && <pre>{excerpt}</pre>}
      <dl>
        <Fact name="Where" text={placeOf(finding)} />
        <dt>Fix</dt>
        <dd>{withCode(fix)}</dd>
        <dt>Source</dt>
        <dd>
          {cites} <RuleIds ids={[rule, ...alsoBreaks]} ruleUrl={ruleUrl} />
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
