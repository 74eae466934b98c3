import type { Change, Report } from "../../pipeline/sweep/report.ts";
import { Badge, withCode } from "../../report/html/verdict.tsx";
import { whenOf } from "../../report/phrases.ts";
import { grouped, plural, printable } from "../../util/words.ts";
import type { Page } from "../paging.ts";
import { fileUrl } from "../urls.ts";
import { Pager } from "./parts.tsx";

const SHOWN = { changes: 10, missed: 3 };

export function LastSweep({ sweep }: { sweep: Report }) {
  const { changes } = sweep;
  return (
    <>
      <h2>The last sweep</h2>
      <SweepTotals sweep={sweep} />
      <Changes changes={changes.slice(0, SHOWN.changes)} />
      {changes.length > SHOWN.changes && (
        <p>
          <a href="/sweep">All {plural(changes.length, "change")}</a> in the sweep's report
        </p>
      )}
    </>
  );
}

export function SweepPage({ sweep, changes }: { sweep: Report; changes: Page<Change> }) {
  return (
    <div class="live">
      <h1>The last sweep</h1>
      <SweepTotals sweep={sweep} />
      {changes.page === 1 && <IncompleteSweep sweep={sweep} most={Number.POSITIVE_INFINITY} />}
      {changes.total > 0 && <h2 id="total">{plural(changes.total, "change")} of status</h2>}
      <Changes changes={changes.items} />
      <Pager of={changes} route="/sweep" />
    </div>
  );
}

/** What a sweep has missed, or nothing if it was complete. */
export function IncompleteSweep({ sweep, most = SHOWN.missed }: { sweep: Report; most?: number }) {
  if (sweep.complete !== false) return null;
  // A report from an earlier release may not name what it could not list.
  const { errors = 0, unlisted = [] } = sweep;
  const unnamed = errors - unlisted.length;
  return (
    <div class="card unchecked">
      <p>
        <b>The last sweep was incomplete,</b> so some files may have no verdict, or an old one.
        {errors === 0 && " It stopped before its end."}
      </p>
      {unlisted.slice(0, most).map(({ key, why }) => (
        <p>
          <code>{printable(key) || "The root"}</code> could not be listed. {printable(why)}
        </p>
      ))}
      {unlisted.length > most && (
        <p>
          <a href="/sweep">Everything that could not be listed</a>
        </p>
      )}
      {unnamed > 0 && (
        <p>
          It could not read or record{" "}
          {plural(
            unnamed,
            `${unlisted.length > 0 ? "more " : ""}file or folder`,
            `${unlisted.length > 0 ? "more " : ""}files or folders`,
          )}
          . The sweep's log names each.
        </p>
      )}
    </div>
  );
}

function SweepTotals({ sweep: { started, complete, prefix, totals, changes } }: { sweep: Report }) {
  return (
    <p>
      {whenOf(started)}
      {prefix && `, of ${printable(prefix)} only`}
      {complete === false && <b>, incomplete</b>}: {plural(totals.listed, "file")} listed, {grouped(totals.checked)}{" "}
      checked, {grouped(totals.changed)} changed status.
      {totals.changed > changes.length && ` Its report holds only ${grouped(changes.length)} of those changes.`}
    </p>
  );
}

function Changes({ changes }: { changes: readonly Change[] }) {
  if (changes.length === 0) return null;
  return (
    <ul class="changes">
      {changes.map(({ key, from, to, why }) => (
        <li class={`card ${to}`}>
          <p>
            <Badge of={from} /> → <Badge of={to} /> <a href={fileUrl(key)}>{printable(key)}</a>
          </p>
          {why && <p class="faint">{withCode(why)}</p>}
        </li>
      ))}
    </ul>
  );
}
