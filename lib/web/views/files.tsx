import { STATUSES } from "../../engine/statuses.ts";
import type { ListedFile } from "../../pipeline/service/file-list.ts";
import { Badge } from "../../report/html/verdict.tsx";
import { whenOf } from "../../report/phrases.ts";
import { grouped, plural, printable } from "../../util/words.ts";
import { type Filter, filesUrl, type Listing, urlFor } from "../queries.ts";

interface Props {
  filter: Filter;
  listing: Listing;
  formats: readonly string[];
  rules: readonly string[];
}

export function FilesPage({ filter, listing: { files, total, page, pages }, formats, rules }: Props) {
  const choose = (label: string, name: keyof Filter, choices: readonly string[]) => (
    <label>
      {label}
      <select name={name}>
        {[...new Set(["", ...choices, filter[name] ?? ""])].map((choice) => (
          <option value={choice} selected={choice === filter[name]}>
            {choice || "any"}
          </option>
        ))}
      </select>
    </label>
  );
  const type = (label: string, name: keyof Filter) => (
    <label>
      {label}
      <input name={name} value={filter[name]} />
    </label>
  );
  return (
    <>
      <h1>Files</h1>
      <form action="/files">
        {choose("Status", "status", STATUSES)}
        {choose("Format", "format", formats)}
        {choose("Rule", "rule", rules)}
        {filter.collection && choose("Collection", "collection", [])}
        {type("Folder", "folder")}
        {type("Name contains", "name")}
        <button type="submit">Filter</button>
      </form>
      <div id="live">
        <p id="total">{total === 0 ? "No file matches." : `${plural(total, "file")}, the last checked first.`}</p>
        {total > 0 && <FileTable files={files} />}
        {pages > 1 && (
          <nav class="fields" aria-label="Pages">
            {page > 1 && <a href={filesUrl({ ...filter, page: String(page - 1) })}>Newer</a>}
            <span>
              Page {grouped(page)} of {grouped(pages)}
            </span>
            {page < pages && <a href={filesUrl({ ...filter, page: String(page + 1) })}>Older</a>}
          </nav>
        )}
      </div>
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
              <a href={urlFor("/file", key)}>{printable(key)}</a>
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
