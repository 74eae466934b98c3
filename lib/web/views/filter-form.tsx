import { STATUSES } from "../../engine/statuses.ts";
import { IN_NO_COLLECTION } from "../../report/sections.ts";
import { printable } from "../../util/words.ts";
import { type Filter, isEmpty } from "../filter.ts";
import type { Choices } from "../sums.ts";

const NO_CHOICE: Filter = { subfolders: "included" };

/** It shows every part of the filter. With `autocomplete` off, Back does not fill in what was typed later. */
export function FilterForm({
  route,
  filter,
  choices,
}: {
  route: "/files" | "/report";
  filter: Filter;
  choices: Choices;
}) {
  const choose = (label: string, name: keyof Filter, offered: readonly string[]) =>
    (offered.length > 0 || filter[name]) && (
      <label>
        {label}
        <select name={name}>
          {[...new Set(["", ...offered, filter[name] ?? ""])].map((choice) => (
            <option value={choice} selected={choice === filter[name]}>
              {printable(choice) || (NO_CHOICE[name] ?? "any")}
            </option>
          ))}
        </select>
      </label>
    );
  const type = (label: string, name: keyof Filter, list?: string) => (
    <label>
      {label}
      <input name={name} value={filter[name]} list={list} autocapitalize="none" spellcheck={false} />
    </label>
  );
  const { collections, formats, rules } = choices;
  return (
    <form action={route} autocomplete="off">
      {choose("Collection", "collection", collections.length > 0 ? [...collections, IN_NO_COLLECTION] : [])}
      {type("Folder", "folder")}
      {choose("Subfolders", "subfolders", [])}
      {type("Name contains", "name")}
      {choose("Status", "status", STATUSES)}
      {choose("Format", "format", formats)}
      {route === "/files" && (
        <>
          {type("Rule", "rule", "rules")}
          <datalist id="rules">
            {rules.map((rule) => (
              <option value={rule} />
            ))}
          </datalist>
          {choose("Finding", "finding", ["fault", "accepted"])}
          {choose("Reason", "reason", [])}
        </>
      )}
      <span class="actions">
        <button type="submit">Filter</button>
        {!isEmpty(filter) && <a href={route}>Clear</a>}
      </span>
    </form>
  );
}
