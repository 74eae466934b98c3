// Small pieces that several views have.
import type { Child } from "hono/jsx";
import { REPORT_FORMATS, type ReportFormat } from "../../report/export.ts";
import { grouped } from "../../util/words.ts";
import type { Filter } from "../filter.ts";
import type { Page } from "../paging.ts";
import { urlOf } from "../urls.ts";

/** A number that leads to a list of just that length. */
export function Count({ of, href, label }: { of: number; href: string; label: string }) {
  if (of === 0) return <span class="faint">0</span>;
  return (
    <a href={href} aria-label={`${grouped(of)} ${label}`}>
      {grouped(of)}
    </a>
  );
}

export function Pager({
  of: { page, pages },
  route,
  filter = {},
}: {
  of: Page<unknown>;
  route: string;
  filter?: Filter;
}) {
  if (pages === 1) return null;
  const link = (to: number, text: string) => <a href={urlOf(route, { ...filter, page: String(to) })}>{text}</a>;
  return (
    <nav class="links" aria-label="Pages">
      {page > 1 && link(page - 1, "Previous")}
      <span>
        Page {grouped(page)} of {grouped(pages)}
      </span>
      {page < pages && link(page + 1, "Next")}
    </nav>
  );
}

const FORMAT_NAMES: Readonly<Record<ReportFormat, string>> = {
  text: "text",
  html: "HTML",
  jsonl: "JSON Lines",
  csv: "CSV",
  stac: "STAC (files with a time)",
  junit: "JUnit",
};

export function Exports({ filter }: { filter: Filter }) {
  return (
    <nav class="links faint" aria-label="Export">
      Download as
      {(Object.keys(REPORT_FORMATS) as ReportFormat[]).map((as) => (
        <a href={urlOf("/api/export", { ...filter, as })} download="">
          {FORMAT_NAMES[as]}
        </a>
      ))}
    </nav>
  );
}

/** In a tab of its own, so that this one goes on with its uploads. */
export function JsonLink({ href, children }: { href: string; children: Child }) {
  return (
    <a href={href} target="_blank" rel="noopener">
      {children}
    </a>
  );
}
