import type { ListedFile } from "../../pipeline/service/file-list.ts";
import { Badge } from "../../report/html/verdict.tsx";
import { whenOf } from "../../report/phrases.ts";
import { grouped, plural, printable, quoted } from "../../util/words.ts";
import { type Filter, isScope } from "../filter.ts";
import type { Page } from "../paging.ts";
import type { Choices } from "../sums.ts";
import { filesUrl, fileUrl, reportUrl, ruleUrl } from "../urls.ts";
import { FilterForm } from "./filter-form.tsx";
import { Exports, Pager } from "./parts.tsx";

const RULES_OFFERED = 50;

export function FilesPage({
  filter,
  listing,
  choices,
}: {
  filter: Filter;
  listing: Page<ListedFile>;
  choices: Choices;
}) {
  const { total, items } = listing;
  return (
    <>
      <h1>Files</h1>
      <FilterForm route="/files" filter={filter} choices={choices} />
      <div class="live">
        <p id="total">{total === 0 ? "No file matches." : `${plural(total, "file")}, the last checked first.`}</p>
        {total === 0 && <RulesLike filter={filter} rules={choices.rules} />}
        {total > 0 && (
          <>
            <p class="links">
              {isScope(filter) && <a href={reportUrl(filter)}>Their faults, ranked</a>}
              {filter.rule && <a href={ruleUrl(filter.rule)}>What {filter.rule} asks</a>}
            </p>
            <Exports filter={filter} />
            <FileTable files={items} />
          </>
        )}
        <Pager of={listing} route="/files" filter={filter} />
      </div>
    </>
  );
}

/** Where the rule's field holds only some words of an id, the rules that have them all. */
function RulesLike({ filter, rules }: { filter: Filter; rules: readonly string[] }) {
  if (!filter.rule || rules.includes(filter.rule)) return null;
  const words = filter.rule.toLowerCase().split(/[\s*]+/);
  const found = rules.filter((rule) => words.every((word) => rule.toLowerCase().includes(word)));
  if (found.length === 0) return <p>No file has a finding of a rule like {quoted(filter.rule)}.</p>;
  return (
    <>
      <h2>Rules like {quoted(filter.rule)}</h2>
      <ul>
        {found.slice(0, RULES_OFFERED).map((rule) => (
          <li>
            <a href={filesUrl({ ...filter, rule })}>{rule}</a>
          </li>
        ))}
      </ul>
      {found.length > RULES_OFFERED && <p class="faint">And {grouped(found.length - RULES_OFFERED)} more.</p>}
    </>
  );
}

export function FileTable({ files }: { files: readonly ListedFile[] }) {
  return (
    <table class="files">
      <thead>
        <tr>
          <th class="tight">Status</th>
          <th>File</th>
          <th class="tight wide">Format</th>
          <th class="number">Errors</th>
          <th class="number wide">Warnings</th>
          <th class="tight wide">Checked</th>
        </tr>
      </thead>
      <tbody>
        {files.map(({ key, status, format, errors, warnings, checkedAt }) => (
          <tr>
            <td>
              <Badge of={status} />
            </td>
            <td>
              <a href={fileUrl(key)}>{printable(key)}</a>
            </td>
            <td class="tight wide">{format ?? "unknown"}</td>
            <td class="number">{errors}</td>
            <td class="number wide">{warnings}</td>
            <td class="tight wide faint">{whenOf(checkedAt)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
