import { CheckError } from "../../bytes/errors.ts";
import { MiB } from "../../bytes/source.ts";
import { withoutWrapperEnding } from "../../engine/choose-format.ts";
import type { Input } from "../../engine/format.ts";
import { byteSize, grouped } from "../../util/words.ts";
import { looksLike } from "../shared/looks-like.ts";
import { type Dataset, Header } from "./model.ts";
import { type HeaderRecord, parseRecord } from "./record.ts";

const LARGEST_HEADER = MiB;
const MOST_RECORDS = 50_000;

export async function read(input: Input): Promise<Dataset> {
  const bytes = await input.bytes.read(0, LARGEST_HEADER + 1);
  const text = bytes.toString("latin1");
  const isText = /^[^\n]{0,200}\n/.test(text) || bytes.length <= 80;
  if (!isText || !/^ *(SIMPLE|BITPIX|NAXIS|COMMENT|HISTORY)/i.test(text)) {
    input.gap({
      reason: "The file has no IDFITS header that can be read.",
      rules: ({ id, tier }) => tier !== "name" && id !== "idfits.mandatory",
      blocks: true,
    });
    return {
      name: input.name,
      unreadable: looksLike(bytes),
      header: new Header([]),
      end: undefined,
      afterEnd: undefined,
      data: undefined,
    };
  }
  if (bytes.length > LARGEST_HEADER)
    throw new CheckError("limit", `The header is larger than the limit of ${byteSize(LARGEST_HEADER)}.`);
  const lines = text.replace(/\r?\n$/, "").split(/\r?\n/);
  if (lines.length > MOST_RECORDS)
    throw new CheckError("limit", `The header has more than the limit of ${grouped(MOST_RECORDS)} records.`);

  const all = lines.map((line, at) => parseRecord(line, at + 1));
  const end = all.find(({ kind }) => kind === "end");
  const records = end ? all.slice(0, end.line - 1) : all;
  joinArrays(records);
  const header = new Header(records);
  return {
    name: input.name,
    header,
    end,
    afterEnd: end && all.slice(end.line).find((record) => record.text.trim() !== ""),
    data: header.dataBytes ? await dataBeside(input) : undefined,
  };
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
