// Files by status: in all, by collection and by folder.
import { STATUSES, type StatusCounts } from "../../engine/statuses.ts";
import { IN_NO_COLLECTION } from "../../report/sections.ts";
import { grouped, printable } from "../../util/words.ts";
import { type Filter, prefixOf } from "../filter.ts";
import type { Sums } from "../sums.ts";
import { filesUrl, reportUrl } from "../urls.ts";
import { Count } from "./parts.tsx";

const GROUPS = { open: 8, most: 200 };

interface Group {
  readonly label: string;
  readonly filter: Filter;
  readonly counts: StatusCounts;
}

export function Totals({ sums, filter }: { sums: Sums; filter: Filter }) {
  const prefix = prefixOf(filter);
  const collections = sums.collections.map(([glob, counts]): Group => {
    const collection = glob || IN_NO_COLLECTION;
    return { label: collection, counts, filter: { ...filter, collection } };
  });
  const folders = sums.folders.map(
    ([name, counts]): Group =>
      name
        ? { label: name, counts, filter: { ...filter, folder: prefix + name } }
        : { label: prefix ? "(in no subfolder)" : "(in no folder)", counts, filter: { ...filter, subfolders: "no" } },
  );
  return (
    <>
      <div class="tiles">
        {STATUSES.map((status) => {
          const [count, Tag] = [sums.counts[status], sums.counts[status] > 0 ? ("a" as const) : ("p" as const)];
          return (
            <Tag class={`card ${status}`} href={count > 0 ? filesUrl({ ...filter, status }) : undefined}>
              <b>{grouped(count)}</b> {status}
            </Tag>
          );
        })}
      </div>
      <div class="halves">
        {!filter.collection && collections.length > 0 && <Groups heading="Collection" groups={collections} />}
        {sums.folders.some(([name]) => name) && <Groups heading="Folder" groups={folders} />}
      </div>
    </>
  );
}

function Groups({ heading, groups }: { heading: string; groups: readonly Group[] }) {
  const table = (some: readonly Group[]) => (
    <table class="groups" aria-label={`Status by ${heading.toLowerCase()}`}>
      <thead>
        <tr>
          <th>{heading}</th>
          {STATUSES.map((status) => (
            <th class="number">{status}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {some.map(({ label, filter, counts }) => (
          <tr>
            <td>
              <a href={reportUrl(filter)}>{printable(label)}</a>
            </td>
            {STATUSES.map((status) => (
              <td class="number">
                <Count
                  of={counts[status]}
                  href={filesUrl({ ...filter, status })}
                  label={`${status}: ${printable(label)}`}
                />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
  const rest = groups.slice(GROUPS.open, GROUPS.most);
  return (
    <section>
      {table(groups.slice(0, GROUPS.open))}
      {rest.length > 0 && (
        <details>
          <summary>{grouped(rest.length)} more</summary>
          {table(rest)}
          {groups.length > GROUPS.most && (
            <p class="faint">And {grouped(groups.length - GROUPS.most)} others, which the report's filter reaches.</p>
          )}
        </details>
      )}
    </section>
  );
}
