// Any list as a download, in the formats of `headgate report`.
import { narrowed } from "../../pipeline/archive/filter.ts";
import type { Item } from "../../pipeline/archive/item.ts";
import { archiveSource } from "../../pipeline/archive/source.ts";
import { errorFacts } from "../../pipeline/log.ts";
import type { LiveArchive } from "../../pipeline/service/live-archive.ts";
import { isUnder } from "../../pipeline/sweep/listing.ts";
import { exported, REPORT_FORMATS, type ReportFormat } from "../../report/export.ts";
import { listed, quoted } from "../../util/words.ts";
import { type Filter, filterOf, filterText, matcherOf, prefixOf } from "../filter.ts";
import { Refusal } from "../refusal.ts";
import { isPlainKey } from "../upload.ts";
import type { App } from "./context.tsx";

export function exportRoutes(app: App, service: LiveArchive): void {
  app.get("/api/export", (c) => {
    const format = c.req.query("as") ?? "";
    if (!Object.hasOwn(REPORT_FORMATS, format))
      throw new Refusal(400, `\`as\` takes ${listed(Object.keys(REPORT_FORMATS), "or")}, not ${quoted(format)}.`);
    const { type, ending } = REPORT_FORMATS[format as ReportFormat];
    const parts = partsOf(service, filterOf(c.req.query(), service.list.files()), format as ReportFormat);
    return c.body(streamOf(service, parts), 200, {
      "content-type": type,
      "content-disposition": `attachment; filename="headgate-${new Date().toISOString().slice(0, 10)}.${ending}"`,
      // Told so, the server holds nothing back to learn the length, and a failure breaks the download off.
      "transfer-encoding": "chunked",
    });
  });
}

/** The list in memory has no titles, times or places, so the rows come from the listing and the index. */
async function* partsOf(
  { pipeline, prefix, list }: LiveArchive,
  filter: Filter,
  format: ReportFormat,
): AsyncGenerator<string> {
  const { policy } = pipeline;
  const [folder, matches] = [prefixOf(filter), matcherOf(filter)];
  const isNarrower = folder.startsWith(prefix) && list.files().some(matches) && isPlainKey(`${folder}file`);
  const source = archiveSource(pipeline, isNarrower ? folder : prefix);
  // A file that has no verdict yet is on no list.
  const isListed = ({ row }: Item) =>
    row.checkedAt !== null && matches({ ...row, collections: filter.collection ? policy.collectionsOf(row.key) : [] });
  yield* exported(narrowed(source, isListed), format, {
    policy,
    isRule: (rule) => !filter.rule || rule === filter.rule,
    subject: filterText(filter) ? `the files ${filterText(filter)}` : "the archive",
  });
  // The text, the HTML and JUnit name what could not be read. Rows cannot, and must not pass for the whole list.
  const hasGap = list.files().some((file) => matches(file) && isUnder(source.gaps, file.key));
  if (hasGap && ["jsonl", "csv", "stac"].includes(format))
    throw new Error(`${source.gaps[0]?.key}: ${source.gaps[0]?.why}`);
}

/** Makes each part only when the last has been taken. */
function streamOf({ pipeline }: LiveArchive, parts: AsyncGenerator<string>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(stream) {
      try {
        let next = await parts.next();
        while (next.value === "") next = await parts.next();
        if (next.done) stream.close();
        else stream.enqueue(Buffer.from(next.value));
      } catch (error) {
        pipeline.log("error", "An export could not be completed.", errorFacts(error));
        stream.error(error);
      }
    },
    cancel: async () => void (await parts.return(undefined)),
  });
}
