import { STATUSES } from "../../engine/statuses.ts";
import type { ListedFile } from "../../pipeline/service/file-list.ts";
import type { SetRecord } from "../../pipeline/sets/records.ts";
import type { Report } from "../../pipeline/sweep/report.ts";
import { Badge } from "../../report/html/verdict.tsx";
import { whenOf } from "../../report/phrases.ts";
import { byteSize, grouped, plural, printable } from "../../util/words.ts";
import { filesUrl, type Overview, overviewOf, urlFor } from "../queries.ts";
import { SetTable } from "./dataset.tsx";
import { FileTable } from "./files.tsx";

const SHOWN = { groups: 20, rules: 10, files: 10, changes: 10 };

export function OverviewPage({
  rows,
  sets,
  report,
  largestUpload,
}: {
  rows: readonly ListedFile[];
  sets: readonly SetRecord[];
  report: Report | undefined;
  largestUpload: number;
}) {
  const overview = overviewOf(rows);
  return (
    <>
      <h1>Check files</h1>
      <label class="drop" id="drop">
        <b>Drop files here</b>, or choose them.
        <input
          class="unseen"
          id="chooser"
          type="file"
          multiple
          data-largest={largestUpload}
          data-limit={byteSize(largestUpload)}
        />
        <span class="faint"> They are added to the archive, up to {byteSize(largestUpload)} each.</span>
      </label>
      <div class="fields">
        <label>
          Into the folder (optional)
          <input id="folder" placeholder="mission/2026" />
        </label>
      </div>
      <ul id="uploads" aria-live="polite" />
      <div id="live">
        <h2>The archive: {plural(rows.length, "file")}</h2>
        <div class="tiles">
          {STATUSES.map((status) => (
            <a class={`card ${status}`} href={filesUrl({ status })}>
              <b>{grouped(overview.counts[status])}</b> {status}
            </a>
          ))}
        </div>
        {rows.length > 0 && (
          <>
            <div class="halves">
              <Groups groups={overview.groups} />
              <Faults faults={overview.faults} />
            </div>
            {sets.length > 0 && (
              <>
                <h2>Data sets</h2>
                <SetTable records={sets} />
              </>
            )}
            <h2>Last checked</h2>
            <FileTable files={rows.slice(0, SHOWN.files)} />
          </>
        )}
        {report && <LastSweep report={report} />}
      </div>
    </>
  );
}

function Groups({ groups }: Pick<Overview, "groups">) {
  return (
    <section>
      <table aria-label="Status by collection">
        <thead>
          <tr>
            <th>Collection</th>
            {STATUSES.map((status) => (
              <th class="number">{status}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {groups.slice(0, SHOWN.groups).map(({ label, filter, counts }) => (
            <tr>
              <td>{filter ? <a href={filesUrl(filter)}>{printable(label)}</a> : label}</td>
              {STATUSES.map((status) => (
                <td class="number">
                  {filter && counts[status] > 0 ? (
                    <a href={filesUrl({ ...filter, status })}>{grouped(counts[status])}</a>
                  ) : (
                    grouped(counts[status])
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {groups.length > SHOWN.groups && (
        <p class="faint">And {grouped(groups.length - SHOWN.groups)} more, with fewer failures.</p>
      )}
    </section>
  );
}

function Faults({ faults }: Pick<Overview, "faults">) {
  if (faults.length === 0) return <p class="card pass">No file has an error or a warning.</p>;
  return (
    <table aria-label="The commonest rules">
      <thead>
        <tr>
          <th>Commonest errors and warnings</th>
          <th class="number">files</th>
        </tr>
      </thead>
      <tbody>
        {faults.slice(0, SHOWN.rules).map(([rule, files]) => (
          <tr>
            <td>
              <a href={filesUrl({ rule })}>{rule}</a>
            </td>
            <td class="number">{grouped(files)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function LastSweep({ report: { started, totals, changes } }: { report: Report }) {
  return (
    <>
      <h2>The last sweep</h2>
      <p>
        {whenOf(started)}: {plural(totals.listed, "file")} listed, {grouped(totals.checked)} checked,{" "}
        {grouped(totals.changed)} changed status.
      </p>
      {changes.slice(0, SHOWN.changes).map(({ key, from, to }) => (
        <p>
          <Badge of={from} /> → <Badge of={to} /> <a href={urlFor("/file", key)}>{printable(key)}</a>
        </p>
      ))}
    </>
  );
}
