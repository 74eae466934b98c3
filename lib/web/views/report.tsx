import { totalOf } from "../../engine/statuses.ts";
import type { Ranked } from "../../pipeline/archive/ranking.ts";
import { FaultCard, type FaultLinks } from "../../report/html/fault.tsx";
import { SECTIONS, type SectionName } from "../../report/sections.ts";
import { plural, printable } from "../../util/words.ts";
import { type Filter, filterText, UNKNOWN_REASON } from "../filter.ts";
import type { Page } from "../paging.ts";
import type { ListedSet } from "../sets.ts";
import type { Choices, Sums } from "../sums.ts";
import { filesUrl, fileUrl, ruleUrl, setsUrl, setUrl, urlOf } from "../urls.ts";
import { WorstSets } from "./datasets.tsx";
import { FilterForm } from "./filter-form.tsx";
import { Exports, Pager } from "./parts.tsx";
import { Totals } from "./totals.tsx";

interface Props {
  filter: Filter;
  choices: Choices;
  sums: Sums;
  sets: readonly ListedSet[];
  /** Those of all sections, one after another. */
  cards: Page<{ section: SectionName; entry: Ranked }>;
  /** The page on which each section starts. */
  starts: readonly (readonly [SectionName, page: number])[];
}

export function ReportPage({ filter, choices, sums, sets, cards, starts }: Props) {
  const total = totalOf(sums.counts);
  return (
    <>
      <h1>Report</h1>
      <FilterForm route="/report" filter={filter} choices={choices} />
      <div class="live">
        {total === 0 ? (
          <p>No file matches.</p>
        ) : (
          <>
            <p>
              <a href={filesUrl(filter)}>{plural(total, "file")}</a> {printable(filterText(filter)) || "in the archive"}
              .
            </p>
            <nav class="links" aria-label="Sections">
              {starts.map(([section, page]) => (
                <a href={`${urlOf("/report", { ...filter, page: page > 1 ? String(page) : undefined })}#${section}`}>
                  {SECTIONS[section]}
                </a>
              ))}
            </nav>
            <Exports filter={filter} />
          </>
        )}
        {total > 0 && cards.page === 1 && (
          <>
            <Totals sums={sums} filter={filter} />
            <WorstSets sets={sets} filter={filter} />
            {sums.faults.length === 0 && <p class="card pass">No file has an error or a warning.</p>}
          </>
        )}
        {cards.items.map(({ section, entry }, index) => (
          <>
            {section !== cards.items[index - 1]?.section && (
              <h2 id={section}>
                {SECTIONS[section]} <span class="faint">the commonest first</span>
              </h2>
            )}
            <FaultCard section={section} entry={entry} links={linksOf(section, entry, filter)} />
          </>
        ))}
        <Pager of={cards} route="/report" filter={filter} />
      </div>
    </>
  );
}

function linksOf(section: SectionName, { id }: Ranked, filter: Filter): FaultLinks {
  if (section === "reasons") return { all: filesUrl({ ...filter, reason: id || UNKNOWN_REASON }), file: fileUrl };
  const narrowed = { ...filter, rule: id, finding: section === "accepted" ? "accepted" : "fault" };
  return section === "setFaults"
    ? { all: setsUrl(narrowed), rule: ruleUrl(id), file: (folder) => setUrl(folder === "./" ? "" : folder) }
    : { all: filesUrl(narrowed), rule: ruleUrl(id), file: fileUrl };
}
