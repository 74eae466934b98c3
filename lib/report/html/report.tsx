// The HTML of `check`, which has every verdict at hand.
import type { Verdict } from "../../engine/schemas.ts";
import { STATUSES } from "../../engine/statuses.ts";
import type { Overview } from "../../pipeline/archive/tally.ts";
import { printable } from "../../util/words.ts";
import { tallyOf } from "../phrases.ts";
import { overviewHtml } from "./overview.tsx";
import { htmlPage } from "./page.tsx";
import { Badge, VerdictBody } from "./verdict.tsx";

export interface Labelled {
  readonly label: string;
  readonly verdict: Verdict;
}

/** Each fault once with its files, and then the list of files. */
export function htmlByRule(files: readonly Labelled[], overview: Overview, subject: string): string {
  return overviewHtml(
    overview,
    subject,
    files.length > 0 && (
      <section>
        <h2>Files</h2>
        <Contents files={worstFirst(files)} />
      </section>
    ),
  );
}

/** A section for each file. `overview` counts those that are left out too. */
export function htmlByFile(files: readonly Labelled[], overview: Overview, subject: string): string {
  const sorted = worstFirst(files);
  const counts = { ...overview.counts };
  for (const { status } of overview.sets) counts[status] += 1;
  return htmlPage(
    `headgate report on ${subject}`,
    counts,
    <>
      {sorted.length > 1 && <Contents files={sorted} hasLinks />}
      {sorted.map(({ label, verdict }, index) => (
        <section id={`file-${index + 1}`}>
          <h2>
            <Badge of={verdict.status} /> {printable(label)}
          </h2>
          <VerdictBody verdict={verdict} />
        </section>
      ))}
    </>,
  );
}

function worstFirst(files: readonly Labelled[]): Labelled[] {
  return STATUSES.flatMap((status) => files.filter(({ verdict }) => verdict.status === status));
}

function Contents({ files, hasLinks = false }: { files: readonly Labelled[]; hasLinks?: boolean }) {
  return (
    <table>
      <thead>
        <tr>
          <th class="tight">Status</th>
          <th>File</th>
          <th>Findings</th>
        </tr>
      </thead>
      <tbody>
        {files.map(({ label, verdict }, index) => (
          <tr>
            <td>
              <Badge of={verdict.status} />
            </td>
            <td>{hasLinks ? <a href={`#file-${index + 1}`}>{printable(label)}</a> : printable(label)}</td>
            <td>{tallyOf(verdict)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
