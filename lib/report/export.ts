// The report in each of its formats, as text that comes a part at a time.
import type { Verdict } from "../engine/schemas.ts";
import { type FileRow, type Item, isSet, type Source } from "../pipeline/archive/item.ts";
import { overviewOf } from "../pipeline/archive/overview.ts";
import { storedVerdict } from "../pipeline/archive/source.ts";
import { NO_VERDICT, type TallyOptions } from "../pipeline/archive/tally.ts";
import { sidecarsOf } from "../pipeline/sidecars.ts";
import type { Store } from "../pipeline/store.ts";
import { jsonLine, plural } from "../util/words.ts";
import { Junit, type TestCase, testCaseOf } from "./junit.ts";
import { overviewText } from "./overview-text.ts";
import { type Paint, plain } from "./paint.ts";
import { CSV_HEADER, csvRow, jsonRow } from "./rows.ts";
import { hasTime, stacItem } from "./stac.ts";

export const REPORT_FORMATS = {
  text: { type: "text/plain; charset=utf-8", ending: "txt" },
  html: { type: "text/html; charset=utf-8", ending: "html" },
  jsonl: { type: "application/x-ndjson", ending: "jsonl" },
  csv: { type: "text/csv; charset=utf-8", ending: "csv" },
  stac: { type: "application/x-ndjson", ending: "stac.jsonl" },
  junit: { type: "application/xml", ending: "xml" },
} as const;

export type ReportFormat = keyof typeof REPORT_FORMATS;

/** For each fault, in a terminal. */
const FILES_NAMED = 5;

interface ExportOptions extends Pick<TallyOptions, "policy" | "isRule"> {
  /** What the report is on, for its heading. */
  readonly subject: string;
  readonly paint?: Paint;
  /** Told of what the format had to leave out. */
  warn?(message: string): void;
}

export async function* exported(source: Source, format: ReportFormat, options: ExportOptions): AsyncGenerator<string> {
  if (format === "text")
    yield overviewText(await overviewOf(source, { ...options, mostFiles: FILES_NAMED }), options.paint ?? plain);
  else if (format === "html") yield await (await import("./html/overview.tsx")).archiveHtml(source, options);
  else if (format === "junit") yield* junitOf(source);
  else if (format === "stac") yield* stacOf(source, options);
  else {
    // The header waits for the listing, so that an archive that cannot be reached prints nothing.
    let header = format === "csv" ? CSV_HEADER : "";
    for await (const rows of rowsOf(source)) {
      yield header + rows.map(format === "csv" ? csvRow : jsonRow).join("");
      header = "";
    }
    yield header;
  }
}

async function* rowsOf(source: Source): AsyncGenerator<FileRow[]> {
  for await (const items of source.items()) yield items.filter((item) => !isSet(item)).map(({ row }) => row);
}

async function* stacOf(source: Source, { warn }: ExportOptions): AsyncGenerator<string> {
  const { store } = source;
  const left = { timeless: 0, unconvertible: 0 };
  for await (const rows of rowsOf(source)) {
    const lines = rows.map((row) => {
      const item = store && stacItem(store, row);
      if (!item) left[hasTime(row) ? "unconvertible" : "timeless"] += 1;
      return item ? `${jsonLine(item)}\n` : "";
    });
    yield lines.join("");
  }
  if (left.timeless > 0) warn?.(`Left out: ${plural(left.timeless, "file")} with no time.`);
  if (left.unconvertible > 0)
    warn?.(
      `Left out: ${plural(left.unconvertible, "file")} with a time that cannot be given in UTC, between the years 1 and 9999.`,
    );
}

async function* junitOf(source: Source): AsyncGenerator<string> {
  const junit = new Junit();
  const seen = new Set<string>();
  async function caseOf({ row, verdict }: Item): Promise<TestCase> {
    const { store } = source;
    if (verdict || !store) return testCaseOf(row.key, verdict as Verdict);
    // The index has no messages. The first file with each fault is read for them.
    const unseen = row.faults.filter((rule) => !seen.has(rule));
    const read = unseen.length > 0 ? await storedVerdict(store, row.key).catch(() => undefined) : undefined;
    for (const rule of unseen) seen.add(rule);
    return read ? testCaseOf(row.key, read) : indexedCase(store, row);
  }
  for await (const items of source.items()) for (const item of items) junit.add(await caseOf(item));
  for (const { key, why } of source.gaps) junit.add({ name: key, status: "unchecked", message: why, details: why });
  yield* junit.parts();
}

function indexedCase(store: Store, { key, status, faults, reason, checkedAt }: FileRow): TestCase {
  const why = checkedAt === null ? NO_VERDICT : reason;
  const message = status === "unchecked" ? `Not checked: ${why ?? "see the verdict"}` : `Breaks ${faults.join(", ")}`;
  const verdict = checkedAt === null ? "" : ` The verdict is ${store.uriOf(sidecarsOf(store, key).verdict)}`;
  return { name: key, status, message, details: status === "pass" ? "" : `${message}.${verdict}` };
}
