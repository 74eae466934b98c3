import type { Child } from "hono/jsx";
import { STATUSES, totalOf } from "../../engine/statuses.ts";
import type { Source } from "../../pipeline/archive/item.ts";
import { overviewOf } from "../../pipeline/archive/overview.ts";
import type { Overview, TallyOptions } from "../../pipeline/archive/tally.ts";
import { grouped, printable } from "../../util/words.ts";
import { caveatsOf, IN_NO_COLLECTION, SECTIONS, sectionsOf } from "../sections.ts";
import { FaultCard } from "./fault.tsx";
import { htmlPage } from "./page.tsx";
import { Badge } from "./verdict.tsx";

const MOST_SETS = 200;
const FILES_NAMED = 100;

export async function archiveHtml(
  source: Source,
  options: Pick<TallyOptions, "policy" | "isRule"> & { readonly subject: string },
): Promise<string> {
  // The page on saved verdicts stands in for that of `check`, which names every file.
  const mostFiles = source.store ? FILES_NAMED : Number.POSITIVE_INFINITY;
  return overviewHtml(await overviewOf(source, { ...options, mostFiles }), options.subject);
}

/** The report that gives each fault once. `more` follows the faults. */
export function overviewHtml(overview: Overview, subject: string, more?: Child): string {
  return htmlPage(
    `headgate report on ${printable(subject)}`,
    overview.counts,
    <>
      {caveatsOf(overview).map((text) => (
        <p class="card unchecked">{printable(text)}</p>
      ))}
      {overview.collections.length > 0 && <Collections collections={overview.collections} />}
      {overview.sets.length > 0 && <Sets sets={overview.sets} />}
      {sectionsOf(overview).map(([section, entries]) => (
        <section>
          <h2>{SECTIONS[section]}</h2>
          {entries.map((entry) => (
            <FaultCard section={section} entry={entry} />
          ))}
        </section>
      ))}
      {more}
    </>,
  );
}

function Collections({ collections }: Pick<Overview, "collections">) {
  return (
    <section>
      <h2>Collections</h2>
      <table>
        <thead>
          <tr>
            <th>Collection</th>
            <th class="number wide">files</th>
            {STATUSES.map((status) => (
              <th class="number">{status}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {collections.map(([glob, counts]) => (
            <tr>
              <td>{glob || IN_NO_COLLECTION}</td>
              <td class="number wide">{grouped(totalOf(counts))}</td>
              {STATUSES.map((status) => (
                <td class="number">{grouped(counts[status])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

function Sets({ sets }: Pick<Overview, "sets">) {
  return (
    <section>
      <h2>Data sets</h2>
      <table>
        <thead>
          <tr>
            <th class="tight">Status</th>
            <th>Folder</th>
            <th class="number">Files</th>
            <th class="wide">Faults</th>
          </tr>
        </thead>
        <tbody>
          {sets.slice(0, MOST_SETS).map(({ folder, status, files, faults }) => (
            <tr>
              <td>
                <Badge of={status} />
              </td>
              <td>{printable(folder)}</td>
              <td class="number">{grouped(totalOf(files))}</td>
              <td class="wide">
                <code>{faults.join(", ")}</code>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {sets.length > MOST_SETS && <p class="faint">and {grouped(sets.length - MOST_SETS)} more, none of them worse</p>}
    </section>
  );
}
