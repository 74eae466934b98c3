import type { Input } from "../../engine/format.ts";
import type { Fault } from "../../engine/rule.ts";
import type { Header, Variable } from "../shared/ames/header.ts";
import { readHeader, type Stop } from "../shared/ames/read-header.ts";
import { Track } from "../shared/ames/track.ts";
import { FaultLog } from "../shared/fault-log.ts";
import { type Line, Lines } from "../shared/text/lines.ts";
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
  lines.padded = /^[\s\d]+,/.test(first) && first.trimEnd().endsWith(",");
  const splitter = new Splitter(lines);
  const stop = (cause: Stop, fault: Fault) => parseFaults.add(RULES[cause], fault);
  const header = await readHeader(lines, { ffis: [1001, 2110, 2310], freeForm: false, splitter, stop }, input);

  const version = header.ffi ? header.first?.text.trim().split(/[\s,;]+/)[2] || undefined : undefined;
  // A file that was saved with another delimiter has it in its variable lines too.
  const delimiter = splitter.seen.has("semicolons") ? ";" : lines.seen.has("tab") ? "\t" : ",";
  const columnOf = (line: Line, kind: Column["kind"], variable?: Variable): Column => {
    const [name = "", units = "", ...rest] = line.text
      .split(line.text.includes(",") ? "," : delimiter)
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
  const named = (pattern: RegExp) => columns.find(({ name, variable }) => variable && pattern.test(name))?.variable;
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
    track: new Track(named(/(^|_|gps|gg)lat(itude)?($|_)/i), named(/(^|_|gps|gg)lon(g|gitude)?($|_)/i)),
    lastStop: Number.NaN,
  };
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
