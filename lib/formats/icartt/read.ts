import type { Input } from "../../engine/format.ts";
import type { Fault } from "../../engine/rule.ts";
import type { Header, Variable } from "../shared/ames/header.ts";
import { readHeader, type Stop } from "../shared/ames/read-header.ts";
import { undoSpreadsheet } from "../shared/ames/saved.ts";
import { Track } from "../shared/ames/track.ts";
import { FaultLog } from "../shared/fault-log.ts";
import { Coordinate } from "../shared/text/box.ts";
import { unquoted } from "../shared/text/cells.ts";
import { type Line, Lines } from "../shared/text/lines.ts";
import { axisNamed } from "../shared/text/names.ts";
import { type Column, type IcarttFile, KEYWORDS, type Keyword, type KeywordName, type ParseFault } from "./model.ts";
import { Splitter } from "./splitter.ts";
import { isTime } from "./times.ts";

export const REVISION_NOTE = /^\s*(R[A-Za-z0-9]{1,2})\s*:/;

const RULES: Readonly<Record<Stop, ParseFault>> = {
  "first-line": "icartt.first-line",
  ffi: "icartt.first-line",
  nlhead: "icartt.nlhead",
  dates: "icartt.date",
  count: "icartt.counts",
};

export async function read(input: Input): Promise<IcarttFile> {
  const lines = await Lines.open(input);
  const parseFaults = new FaultLog<ParseFault>();
  const [first = ""] = (await lines.ahead(4096)).split(/[\r\n]/, 1);
  lines.padded = /^[\s\d"]+,/.test(first) && first.trimEnd().endsWith(",");
  await undoSpreadsheet(lines, ",");
  const splitter = new Splitter(lines);
  const stop = (cause: Stop, fault: Fault) => parseFaults.add(RULES[cause], fault);
  const header = await readHeader(lines, { ffis: [1001, 2110, 2310], freeForm: false, splitter, stop }, input);
  // Free text may rightly be in quotes. A keyword, the note on a revision and the names of the columns may not.
  header.normal = header.normal.map((line, index, all) => {
    const isNames = header.complete && index === all.length - 1;
    const label = /^\s*"(\w+)\s*:/.exec(line.text)?.[1]?.toUpperCase() ?? "";
    const isKeyword = KEYWORDS.some((keyword) => keyword === label) || REVISION_NOTE.test(`${label}:`);
    return isNames || isKeyword ? withoutQuotes(line, lines) : line;
  });

  const version = header.ffi ? header.first?.text.trim().split(/[\s,;]+/)[2] || undefined : undefined;
  // A file that was saved with another delimiter has it in its variable lines too.
  const delimiter = lines.seen.has("semicolons") ? ";" : lines.seen.has("tab") ? "\t" : ",";
  const columnOf = (line: Line, kind: Column["kind"], variable?: Variable): Column => {
    const { text } = /^\s*"/.test(line.text) ? withoutQuotes(line, lines) : line;
    const [name = "", units = "", ...rest] = text
      .split(text.includes(",") ? "," : delimiter)
      .map((field) => field.trim());
    const standardName = version ? rest.shift() : undefined;
    const [where, longName] = [{ ...line.where, variable: name || undefined }, rest.join(", ") || undefined];
    return { line, where, excerpt: line.text, kind, name, units, standardName, longName, variable };
  };
  const columns = [
    ...header.independent.map((line) => columnOf(line, "independent")),
    ...header.primary.map((variable) => columnOf(variable.name, "primary", variable)),
    ...header.auxiliary.map((variable) => columnOf(variable.name, "auxiliary", variable)),
  ];
  const beside = columns.filter(({ kind }) => kind === (header.ffi === 1001 ? "primary" : "auxiliary"));
  return {
    name: input.name,
    wrapper: input.wrapper,
    lines,
    header,
    version,
    columns,
    time: columns[header.independent.length - 1],
    beside,
    mid: beside.find((column) => isTime(column, "mid")),
    stop: beside.find((column) => isTime(column, "stop|end")),
    keywords: keywordsOf(header),
    parseFaults,
    splitter,
    track: new Track(coordinatesOf(columns)),
  };
}

function withoutQuotes(line: Line, { seen }: Lines): Line {
  const text = unquoted(line.text);
  if (text !== line.text) seen.add("quotes", line);
  return { ...line, text };
}

/** Gives each latitude and longitude what takes its values. */
function coordinatesOf(columns: readonly Column[]): Coordinate[] {
  return columns.flatMap(({ name, units, standardName = "", variable }) => {
    const axis = axisNamed(name) ?? axisNamed(standardName);
    if (!variable || !axis || /^(k?m|min\w*)$|\//i.test(units.replace(/n\/a/i, ""))) return [];
    variable.coordinate = new Coordinate(axis, name, units);
    return [variable.coordinate];
  });
}

function keywordsOf({ normal }: Header): Map<KeywordName, Keyword> {
  const keywords = new Map<KeywordName, Keyword>();
  let open: Keyword | undefined;
  for (const [index, line] of normal.entries()) {
    const [label = "", spelling = ""] = /^\s*(\w+)\s*:/.exec(line.text) ?? [];
    const name = KEYWORDS.find((keyword) => keyword === spelling.toUpperCase());
    const known = name && keywords.get(name);
    // Free text may hold a line such as "Location: ...", which yields to the keyword itself.
    if (name && (!known || (known.spelling !== name && spelling === name))) {
      open = { line, spelling, value: line.text.slice(label.length).trim() };
      keywords.delete(name);
      keywords.set(name, open);
    } else if (REVISION_NOTE.test(line.text) || index === normal.length - 1) open = undefined;
    else if (open && line.text.trim() !== "") open.value += `${open.value && "\n"}${line.text.trim()}`;
  }
  return keywords;
}

/** The revision that the REVISION keyword gives. Earlier ones may follow it. */
export function revisionOf(keyword: Keyword | undefined): string | undefined {
  return /^R[A-Za-z0-9]{1,2}(?![A-Za-z0-9])/.exec(keyword?.value ?? "")?.[0];
}
