import { CheckError } from "../../bytes/errors.ts";
import { MiB } from "../../bytes/source.ts";
import { withoutWrapperEnding } from "../../engine/choose-format.ts";
import type { Input } from "../../engine/format.ts";
import type { Place } from "../../engine/place.ts";
import { byteSize, grouped } from "../../util/words.ts";
import { looksLike } from "../shared/looks-like.ts";
import { withoutPadding } from "../shared/text/ascii.ts";
import { unquoted } from "../shared/text/cells.ts";
import { type Dataset, Header } from "./model.ts";
import { headerNameOf, vouches } from "./recognise.ts";
import { type HeaderRecord, parseRecord } from "./record.ts";

const LARGEST_HEADER = MiB;
const MOST_RECORDS = 50_000;

export async function read(input: Input): Promise<Dataset> {
  const { name } = input;
  const headerName = headerNameOf(name);
  const isData = headerName !== undefined && !isHeader(await input.bytes.read(0, 256));
  const beside = isData ? await input.companion(headerName) : undefined;
  const bytes = await (beside ?? input).bytes.read(0, isData && !beside ? 512 : LARGEST_HEADER + 1);
  if (isData && beside && vouches({ name: headerName, head: bytes, size: undefined }))
    return { name, headerName, ...parseHeader(bytes), data: { name, size: await input.bytes.size() } };
  if (!isData && isHeader(bytes)) {
    const parsed = parseHeader(bytes);
    return { name, ...parsed, data: parsed.header.dataBytes ? await dataBeside(input) : undefined };
  }
  input.gap({
    reason: "The file has no IDFITS header that can be read.",
    rules: ({ id, tier }) => tier !== "name" && id !== "idfits.mandatory",
    blocks: true,
  });
  const nothing = { header: new Header([]), marks: new Map(), end: undefined, afterEnd: undefined, data: undefined };
  return { name, headerName: isData ? headerName : undefined, unreadable: looksLike(bytes), ...nothing };
}

function isHeader(bytes: Buffer): boolean {
  const start = bytes.toString("latin1", 0, 256);
  const isText = /^[^\n]{0,200}\n/.test(start) || bytes.length <= 80;
  return isText && /^[ "]*(SIMPLE|BITPIX|NAXIS|COMMENT|HISTORY)/i.test(start);
}

function parseHeader(bytes: Buffer): Pick<Dataset, "header" | "marks" | "end" | "afterEnd"> {
  if (bytes.length > LARGEST_HEADER)
    throw new CheckError("limit", `The header is larger than the limit of ${byteSize(LARGEST_HEADER)}.`);
  const written = bytes
    .toString("latin1")
    .replace(/\r?\n$/, "")
    .split(/\r?\n/);
  if (written.length > MOST_RECORDS)
    throw new CheckError("limit", `The header has more than the limit of ${grouped(MOST_RECORDS)} records.`);

  const { lines, marks } = undoSpreadsheet(written);
  const all = lines.map((line, at) => parseRecord(line, at + 1));
  const end = all.find(({ kind }) => kind === "end");
  const records = end ? all.slice(0, end.line - 1) : all;
  joinArrays(records);
  const afterEnd = end && all.slice(end.line).find((record) => record.text.trim() !== "");
  return { header: new Header(records), marks, end, afterEnd };
}

/** A record never starts with a quote, nothing follows END, and no semicolon stands between two values. */
function undoSpreadsheet(written: readonly string[]): { lines: string[]; marks: Dataset["marks"] } {
  const marks = new Map<string, Place>();
  const padding = written.map((line) => /^"?END"? *([,;])/.exec(line)?.[1]).find(Boolean);
  const lines = written.map((line, at) => {
    const note = (mark: string, mended: string) => {
      if (!marks.has(mark)) marks.set(mark, { where: { line: at + 1 }, excerpt: line });
      return mended;
    };
    let text = line;
    if (padding && text.endsWith(padding))
      text = note(`${padding === "," ? "commas" : "semicolons"} at the ends of lines`, withoutPadding(text));
    if (text.startsWith('"') && unquoted(text) !== text) text = note("quotes round lines", unquoted(text));
    const [, start = "", rest = ""] = /^(?!COMMENT|HISTORY)(\S[^=]{7}=|CONTINUE)(.*)$/s.exec(text) ?? [];
    const values = rest.replace(/'[^']*'|\/.*|;/gs, (part) => (part === ";" ? "," : part));
    return values === rest ? text : note("semicolons between values", start + values);
  });
  return { lines, marks };
}

function joinArrays(records: readonly HeaderRecord[]): void {
  let first: HeaderRecord | undefined;
  for (const record of records) {
    if (record.kind === "continue") first?.values.push(...record.values);
    else first = record.kind === "value" ? record : undefined;
  }
}

async function dataBeside(input: Input): Promise<Dataset["data"]> {
  const [, stem, ending = ""] = /^(.*?)(?:\.([^.]*))?$/s.exec(withoutWrapperEnding(input.name)) ?? [];
  const name = `${stem}.${/[a-z]/.test(ending) && !/[A-Z]/.test(ending) ? "dat" : "DAT"}`;
  const file = await input.companion(name);
  return { name, size: await file?.bytes.size() };
}
