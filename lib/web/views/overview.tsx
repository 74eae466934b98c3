import type { Ranked } from "../../pipeline/archive/ranking.ts";
import type { ListedFile } from "../../pipeline/service/file-list.ts";
import type { Report } from "../../pipeline/sweep/report.ts";
import { plural } from "../../util/words.ts";
import type { Filter } from "../filter.ts";
import type { ListedSet } from "../sets.ts";
import type { Sums } from "../sums.ts";
import { filesUrl, reportUrl, ruleUrl } from "../urls.ts";
import { WorstSets } from "./datasets.tsx";
import { FileTable } from "./files.tsx";
import { Count } from "./parts.tsx";
import { IncompleteSweep, LastSweep } from "./sweep.tsx";
import { Totals } from "./totals.tsx";
import { type Target, UploadArea } from "./upload.tsx";

const SHOWN = { rules: 10, files: 10 };

interface Props {
  files: readonly ListedFile[];
  /** The folder that is served. */
  filter: Filter;
  sums: Sums;
  sets: readonly ListedSet[];
  sweep: Report | undefined;
  /** Undefined if the page is read-only. */
  target: Target | undefined;
}

export function OverviewPage({ files, filter, sums, sets, sweep, target }: Props) {
  return (
    <>
      <h1>{target ? "Check files" : "Overview"}</h1>
      {target && <UploadArea target={target} />}
      <div class="live">
        <h2>The archive: {plural(files.length, "file")}</h2>
        {sweep && <IncompleteSweep sweep={sweep} />}
        <Totals sums={sums} filter={filter} />
        {files.length > 0 && (
          <>
            <div class="halves">
              {sums.faults.length === 0 && <p class="card pass">No file has an error or a warning.</p>}
              <Commonest heading="Commonest faults" finding="fault" entries={sums.faults} />
              <Commonest heading="Accepted findings" finding="accepted" entries={sums.accepted} />
            </div>
            <p>
              <a href={reportUrl(filter)}>The report: every fault, with its fix</a>
            </p>
            <WorstSets sets={sets} filter={{}} />
            <h2>Last checked</h2>
            <FileTable files={files.slice(0, SHOWN.files)} />
          </>
        )}
        {sweep && <LastSweep sweep={sweep} />}
      </div>
    </>
  );
}

function Commonest({ heading, finding, entries }: { heading: string; finding: string; entries: readonly Ranked[] }) {
  if (entries.length === 0) return null;
  return (
    <table aria-label={heading}>
      <thead>
        <tr>
          <th>{heading}</th>
          <th class="number">files</th>
        </tr>
      </thead>
      <tbody>
        {entries.slice(0, SHOWN.rules).map(({ id, files }) => (
          <tr>
            <td>
              <a href={ruleUrl(id)}>{id}</a>
            </td>
            <td class="number">
              <Count of={files} href={filesUrl({ rule: id, finding })} label={`with ${id}`} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
