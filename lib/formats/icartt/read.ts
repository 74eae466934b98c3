import type { Input } from "../../engine/format.ts";
import { HEADER_LOST } from "../shared/ames/checks.ts";
import type { Header } from "../shared/ames/header.ts";
import { type Flaw, readHeader } from "../shared/ames/read-header.ts";
import { Track } from "../shared/ames/track.ts";
import { FaultLog } from "../shared/fault-log.ts";
import { type Line, Lines } from "../shared/text/lines.ts";
import { type Column, type IcarttFile, KEYWORDS, type Keyword, type KeywordName, type Logged } from "./model.ts";
import { Splitter } from "./splitter.ts";

export const REVISION_NOTE = /^\s*(R[A-Za-z0-9]{1,2})\s*:/;

function ruleOf(flaw: Flaw, item: string): Logged {
  if (flaw === "first-line" || flaw === "ffi") return "icartt.first-line";
  if (flaw === "nlhead") return "icartt.nlhead";
  if (/SCAL|MISS/.test(item)) return "icartt.list-length";
  return ({ IVOL: "icartt.volume", DATE: "icartt.date", DX: "icartt.interval" } as const)[item] ?? "icartt.counts";
}

export async function read(input: Input): Promise<IcarttFile> {
  const lines = await Lines.open(input);
  const log = new FaultLog<Logged>();
  const [first = ""] = (await lines.ahead(4096)).split(/[\r\n]/, 1);
  lines.padded = /^[\s\d]+,/.test(first) && first.trimEnd().endsWith(",");
  const splitter = new Splitter(lines, log);
  const header = await readHeader(lines, {
    ffis: [1001, 2110, 2310],
    freeForm: false,
    leastComments: 1,
    fields: splitter.fields,
    split: (wanted) => splitter.split(wanted),
    note: (flaw, item, fault) => log.add(ruleOf(flaw, item), fault),
  });
  if (!header.complete) input.gap({ reason: HEADER_LOST });

  const version = header.ffi ? header.first?.text.trim().split(/[\s,;]+/)[2] || undefined : undefined;
  // A file that was saved with another delimiter has it in its variable lines too.
  const delimiter = log.has("icartt.comma-delimiter", "semicolon") ? ";" : lines.forms.has("tab") ? "\t" : ",";
  const columnOf = (line: Line, kind: Column["kind"]): Column => {
    const [name = "", units = "", ...rest] = line.text
      .split(line.text.includes(",") ? "," : delimiter)
      .map((field) => field.trim());
    const standardName = version ? rest.shift() : undefined;
    return { line, kind, name, units, standardName, longName: rest.join(", ") || undefined };
  };
  const columns = [
    ...header.independent.map((line) => columnOf(line, "independent")),
    ...header.primary.map(({ name }) => columnOf(name, "primary")),
    ...header.auxiliary.map(({ name }) => columnOf(name, "auxiliary")),
  ];
  const named = (pattern: RegExp) => {
    const line = columns.find(({ name, kind }) => kind !== "independent" && pattern.test(name))?.line;
    return [...header.auxiliary, ...header.primary].find(({ name }) => name === line);
  };
  return {
    name: input.name,
    gzip: input.gzip,
    lines,
    header,
    version,
    columns,
    time: columns[header.independent.length - 1],
    keywords: keywordsOf(header),
    log,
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
