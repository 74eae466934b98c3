import { Badge } from "../../report/html/verdict.tsx";
import { whenOf } from "../../report/phrases.ts";
import { plural, printable } from "../../util/words.ts";
import { type Filter, filterText } from "../filter.ts";
import type { Page } from "../paging.ts";
import type { ListedSet } from "../sets.ts";
import { filesUrl, ruleUrl, setsUrl, setUrl } from "../urls.ts";
import { Count, Pager } from "./parts.tsx";

const SETS_SHOWN = 10;

export const titleOf = (folder: string) => printable(folder) || "(the root)";

export function SetsPage({ filter, sets }: { filter: Filter; sets: Page<ListedSet> }) {
  const which = [plural(sets.total, "data set"), printable(filterText(filter))].filter(Boolean).join(" ");
  return (
    <div class="live">
      <h1>Data sets</h1>
      <p id="total">
        {which}
        {sets.total > 1 && ", the worst first"}.
      </p>
      {sets.total > 0 && <SetTable sets={sets.items} />}
      <Pager of={sets} route="/datasets" filter={filter} />
    </div>
  );
}

export function WorstSets({ sets, filter }: { sets: readonly ListedSet[]; filter: Filter }) {
  if (sets.length === 0) return null;
  return (
    <>
      <h2>Data sets</h2>
      <SetTable sets={sets.slice(0, SETS_SHOWN)} />
      {sets.length > SETS_SHOWN && (
        <p>
          <a href={setsUrl(filter)}>All {plural(sets.length, "data set")}</a>
        </p>
      )}
    </>
  );
}

function SetTable({ sets }: { sets: readonly ListedSet[] }) {
  return (
    <table aria-label="Data sets">
      <thead>
        <tr>
          <th class="tight">Status</th>
          <th>Folder</th>
          <th class="wide">Faults</th>
          <th class="number">files</th>
          <th class="tight wide">Judged</th>
        </tr>
      </thead>
      <tbody>
        {sets.map(({ folder, status, faults, files, checkedAt }) => (
          <tr>
            <td>
              <Badge of={status} />
            </td>
            <td>
              <a href={setUrl(folder)}>{titleOf(folder)}</a>
            </td>
            <td class="tight wide">
              {faults.map((rule) => (
                <div>
                  <a href={ruleUrl(rule)}>{rule}</a>
                </div>
              ))}
            </td>
            <td class="number">
              <Count of={files} href={filesUrl({ folder, subfolders: "no" })} label={`in ${titleOf(folder)}`} />
            </td>
            <td class="tight wide faint">{whenOf(checkedAt)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
