import { hasEnding, withoutWrapperEnding } from "../../engine/choose-format.ts";
import type { Input } from "../../engine/format.ts";
import { listed } from "../../util/words.ts";
import { FaultLog } from "../shared/fault-log.ts";
import { looksLike } from "../shared/looks-like.ts";
import { Lines } from "../shared/text/lines.ts";
import { Occurrences } from "../shared/text/occurrences.ts";
import { Blocks, byName, variableOf } from "./blocks.ts";
import { Includes } from "./includes.ts";
import type { CefFile, Syntax } from "./model.ts";
import { NEED_LAYOUT } from "./scan.ts";
import { type HeaderLines, isPadded, readHeaderLines, statementsOf } from "./statements.ts";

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
  const found = isForeign ? NO_HEADER : await readHeaderLines(lines, !isHeader);
  const hasEnd = found.keys.has("DATA_UNTIL") || found.keys.has("START_DATA") || found.strayRecord !== undefined;
  const isReadable = !isForeign && !lines.isEmpty && (hasEnd || !lines.cut);
  const header = isReadable ? found : NO_HEADER;
  const dialect = dialectOf(header, isHeader);
  const own = statementsOf(header, lines, dialect, syntax);
  lines.padded = isPadded(header);

  const blocks = new Blocks();
  const includes = new Includes(input, lines, syntax, blocks);
  const isDetached =
    input.options["cef.detached-header"] === "beside" &&
    !isHeader &&
    isReadable &&
    !header.keys.has("START_VARIABLE") &&
    !header.keys.has("INCLUDE");
  const headerName = `${withoutWrapperEnding(input.name).replace(/\.cef$/i, "")}.ceh`;
  const detached = isDetached ? await includes.load(headerName, dialect) : undefined;
  if (detached) await includes.splice(detached, [headerName]);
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
    dialect,
    isHeader,
    isReadable,
    isComplete,
    isDetached,
    absentHeader: isDetached && !detached ? headerName : undefined,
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
    ending: own.find(({ key }) => key === "DATA_UNTIL" || key === "START_DATA"),
    strayRecord: header.strayRecord,
    seenInRecords: new Occurrences(),
    data: { coverage: "start", records: 0, first: undefined, last: undefined },
  };
}

/** Whether the start of the file has text, but no comment, parameter or record. */
async function isSomethingElse(lines: Lines): Promise<boolean> {
  const start = await lines.ahead(4096);
  return /\S/.test(start) && !/^[ \t]*(!|\w+[ \t]*=|[-+.]?\d)/m.test(start);
}

/** A header alone has no keyword that tells, so its quotes and types do. */
function dialectOf({ keys, lines }: HeaderLines, isHeader: boolean): 1 | 2 {
  if (["FILE_FORMAT_VERSION", "DATA_UNTIL", "INCLUDE"].some((key) => keys.has(key))) return 2;
  const isLoose = isHeader || !keys.has("START_DATA");
  return isLoose && lines.some(({ text }) => /^\s*\w+\s*=\s*("|ISO_TIME)/i.test(text)) ? 2 : 1;
}
