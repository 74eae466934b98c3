import { hasEnding } from "../../engine/choose-format.ts";
import type { Input } from "../../engine/format.ts";
import { listed } from "../../util/words.ts";
import { FaultLog } from "../shared/fault-log.ts";
import { looksLike } from "../shared/looks-like.ts";
import { Lines } from "../shared/text/lines.ts";
import { Occurrences } from "../shared/text/occurrences.ts";
import { Blocks, byName, variableOf } from "./blocks.ts";
import { detachedNamesOf, Includes } from "./includes.ts";
import type { CefFile, Syntax } from "./model.ts";
import { undoInHeader } from "./saved.ts";
import { NEED_LAYOUT } from "./scan.ts";
import { dialectOf, type HeaderLines, isPadded, readHeaderLines, statementsOf } from "./statements.ts";

const NEED_ALL_VARIABLES = ["cef.variables-present", "cef.time-first", ...NEED_LAYOUT];
/** These pass over a variable that has part of its block in a missing header. */
const NEED_WHOLE_VARIABLES = ["cef.value-type", "cef.data-values", "cef.units", "cef.depend-shape"];

const NO_HEADER: HeaderLines = { lines: [], keys: new Set(), strayRecord: undefined };

export async function read(input: Input): Promise<CefFile> {
  const lines = await Lines.open(input);
  const syntax: Syntax = { parseFaults: new FaultLog(), openQuotes: [] };
  const isHeader = hasEnding(input.name, [".ceh"]);
  const isForeign = await isSomethingElse(lines);
  if (isForeign) {
    const message = `The file is ${looksLike(await input.bytes.read(0, 512))}, but CEF starts with lines of "parameter = value".`;
    syntax.parseFaults.add("cef.line-syntax", { message, where: { line: 1 } });
  }
  await undoInHeader(lines);
  const found = isForeign ? NO_HEADER : await readHeaderLines(lines, !isHeader);
  const hasEnd = found.keys.has("DATA_UNTIL") || found.keys.has("START_DATA") || found.strayRecord !== undefined;
  const isReadable = !isForeign && !lines.isEmpty && (hasEnd || !lines.cut);
  const header = isReadable ? found : NO_HEADER;
  const dialect = dialectOf(header, isHeader);
  const own = statementsOf(header, lines, dialect, syntax);
  lines.padded = isPadded(header);

  const blocks = new Blocks();
  const includes = new Includes(input, lines, syntax, blocks);
  const wanted = input.options["cef.detached-header"];
  const lacksVariables = !isHeader && isReadable && !header.keys.has("START_VARIABLE") && !header.keys.has("INCLUDE");
  const headerNames = lacksVariables && wanted !== "none" ? detachedNamesOf(input.name) : [];
  const detached = headerNames.length > 0 ? await includes.detached(headerNames) : undefined;
  // Where the policy says that headers are detached, one that is absent may yet come.
  const absentHeader = wanted === "beside" && !detached ? headerNames[0] : undefined;
  if (absentHeader) includes.missing.add(absentHeader);
  await includes.splice(own);

  if (!isReadable) input.gap({ reason: "No header could be read, so nothing else was judged." });
  if (includes.missing.size > 0) {
    const reason = `Not all variables are known without ${listed(includes.missing, "and", 10)}, which could not be read.`;
    input.gap({ reason, rules: NEED_ALL_VARIABLES, blocks: true });
    if (blocks.all.some(({ kind, isPartial }) => kind === "VARIABLE" && isPartial))
      input.gap({ reason, rules: NEED_WHOLE_VARIABLES });
  }
  const metas = blocks.all.filter(({ kind }) => kind === "META");
  const variables = blocks.all.filter(({ kind }) => kind === "VARIABLE").map(variableOf);
  const isComplete = includes.missing.size === 0;
  const varying = variables.filter(({ inRecords }) => inRecords);
  const hasLayout = isComplete && variables.length > 0 && varying.every(({ entries }) => entries !== undefined);
  return {
    ...syntax,
    name: input.name,
    wrapper: input.wrapper,
    lines,
    dialect: detached?.dialect === 2 ? 2 : dialect,
    isHeader,
    isReadable,
    isComplete,
    isDetached: detached !== undefined || absentHeader !== undefined,
    absentHeader,
    headerNames,
    top: blocks.top,
    late: blocks.late,
    blocks: blocks.all,
    metas,
    variables,
    layout: hasLayout ? varying : undefined,
    metaNamed: byName(metas),
    variableNamed: byName(variables),
    includes: includes.names,
    skippedIncludes: includes.skipped,
    ending: own.find(({ key }) => key === "DATA_UNTIL" || key === "START_DATA") ?? detached?.ending,
    strayRecord: header.strayRecord,
    seenInRecords: new Occurrences(),
    data: { coverage: "start", records: 0, first: undefined, last: undefined },
  };
}

/** Whether the start of the file has text, but no comment, parameter or record. */
async function isSomethingElse(lines: Lines): Promise<boolean> {
  const start = await lines.ahead(4096);
  return /\S/.test(start) && !/^[ \t]*"?(!|\w+[ \t]*=|[-+.]?\d)/m.test(start);
}
