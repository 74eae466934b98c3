import { noCounts, STATUSES, totalOf } from "../engine/statuses.ts";
import type { Ranked } from "../pipeline/archive/ranking.ts";
import type { Overview } from "../pipeline/archive/tally.ts";
import { compareKeys, folderOf } from "../pipeline/keys.ts";
import { groupedBy } from "../util/lists.ts";
import { grouped, plural, printable, shortened } from "../util/words.ts";
import type { Paint } from "./paint.ts";
import { acceptanceOf } from "./phrases.ts";
import { caveatsOf, IN_NO_COLLECTION, SECTIONS, type SectionName, sectionsOf, shownOf } from "./sections.ts";
import { detailLine, totalsText } from "./text.ts";

const WIDTH = 100;
const MOST_SETS = 20;
const COMMONEST = 5;
/** The files that are named for a note, which nearly all may have. */
const FEW = 3;

/** The report for a terminal. */
export function overviewText(overview: Overview, paint: Paint): string {
  const caveats = caveatsOf(overview).map((text) => `${paint("unchecked", printable(text))}\n`);
  const parts = [
    totalsText(overview.counts, paint) + caveats.join(""),
    collectionsText(overview, paint),
    setsText(overview, paint),
    sectionsText(overview, paint),
  ];
  return parts.filter(Boolean).join("\n");
}

/** Each fault once, with its files. */
export function sectionsText(overview: Overview, paint: Paint): string {
  return sectionsOf(overview)
    .flatMap(([name, entries]) => [
      `${paint("strong", SECTIONS[name])}\n`,
      ...entries.map((entry) => entryText(name, entry, paint)),
    ])
    .join("\n");
}

/** A line for each of the few faults that most files have. Empty if no two files share one. */
export function commonestText({ faults }: Overview, paint: Paint): string {
  const shared = faults.filter(({ files }) => files > 1).slice(0, COMMONEST);
  const counts = shared.map(({ files }) => plural(files, "file"));
  const lines = shared.map((entry, at) => {
    const { tone, message = "" } = shownOf("faults", entry);
    const count = counts[at]?.padStart(counts[0]?.length ?? 0);
    return `  ${count}  ${paint(tone, tone.padEnd(7))}  ${entry.id}  ${paint("faint", shortened(message, WIDTH))}\n`;
  });
  const heading = `${paint("strong", "The commonest faults")}${paint("faint", "  (--by rule gives each once, with its files)")}\n`;
  return lines.length > 0 ? `${heading}${lines.join("")}\n` : "";
}

function collectionsText({ collections }: Overview, paint: Paint): string {
  if (collections.length === 0) return "";
  const names = collections.map(([glob]) => printable(glob) || IN_NO_COLLECTION);
  const width = Math.max("Collection".length, ...names.map(({ length }) => length));
  const line = (name: string, cells: readonly string[]) =>
    name.padEnd(width) + cells.map((cell) => cell.padStart(11)).join("");
  const lines = collections.map(([, counts], at) =>
    line(names[at] as string, [totalOf(counts), ...STATUSES.map((status) => counts[status])].map(grouped)),
  );
  return `${[paint("strong", line("Collection", ["files", ...STATUSES])), ...lines].join("\n")}\n`;
}

function setsText({ sets }: Overview, paint: Paint): string {
  if (sets.length === 0) return "";
  const counts = noCounts();
  for (const { status } of sets) counts[status] += 1;
  const lines = sets.slice(0, MOST_SETS).map(({ folder, status, files, faults }) => {
    const about = [plural(totalOf(files), "file"), faults.join(", ")].filter(Boolean).join("; ");
    return `  ${paint(status, status.padEnd(9))} ${printable(folder)}${paint("faint", `  (${printable(about)})`)}\n`;
  });
  const more = sets.length > MOST_SETS ? `  and ${grouped(sets.length - MOST_SETS)} more\n` : "";
  return totalsText(counts, paint, "data set") + lines.join("") + more;
}

export function entryText(section: SectionName, entry: Ranked, paint: Paint): string {
  const { tone, id, count, message, finding, origin } = shownOf(section, entry);
  const label =
    section === "accepted" ? "accepted" : section === "skipped" ? "skipped" : tone === "info" ? "note" : tone;
  const isMinor = section === "notes" || section === "skipped";
  const detail = (name: string, text: string | undefined) => detailLine(name, text && printable(text), paint);
  const lines = [
    `${paint(tone, label.padEnd(10))} ${id ? `${paint("strong", printable(id))}  ` : ""}${count}`,
    ...(message ? [`${" ".repeat(11)}${printable(message)}`] : []),
    ...detail(...origin),
    ...detail("fix", finding?.fix),
    ...detail("source", finding?.cites),
    ...detail("note", finding && acceptanceOf(finding)),
    ...fileLines(isMinor ? { ...entry, first: entry.first.slice(0, FEW) } : entry).flatMap((line, at) =>
      detail(at === 0 ? "files" : "", line),
    ),
  ];
  return `${lines.join("\n")}\n`;
}

/** Files that share a folder share its name, and as many lines as they need. */
export function fileLines({ first, files }: Ranked): string[] {
  const lines: string[] = [];
  const keys = first.map(({ key }) => key).sort(compareKeys);
  for (const [folder, own] of groupedBy(keys, (key) => folderOf(key.slice(0, -1)))) {
    const isShared = folder === "" || (own.length > 1 && folder.length * own.length > WIDTH) || own.length > 5;
    if (!isShared) {
      lines.push(...own);
      continue;
    }
    let line = folder && `in ${folder}:`;
    for (const [at, key] of own.entries()) {
      const name = key.slice(folder.length) + (at < own.length - 1 ? "," : "");
      if (line !== "" && line.length + name.length >= WIDTH) {
        lines.push(line);
        line = folder && " ";
      }
      line += line === "" ? name : ` ${name}`;
    }
    lines.push(line);
  }
  return files > first.length ? [...lines, `and ${grouped(files - first.length)} more`] : lines;
}
