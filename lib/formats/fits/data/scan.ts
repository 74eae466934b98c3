import { MiB } from "../../../bytes/source.ts";
import type { Input } from "../../../engine/format.ts";
import { groupedBy } from "../../../util/lists.ts";
import type { Hdu } from "../hdu.ts";
import type { FitsFile } from "../model.ts";
import { addToSum, hasChecksums } from "./checksum.ts";
import { HeapFeed } from "./heap-feed.ts";
import { rowFeed, wideRowFeed } from "./row-feed.ts";
import type { Rows } from "./rows.ts";
import { type Feed, type Watcher, WIDEST_ROW } from "./watcher.ts";

/** Reading through a gap this small is quicker than another request. */
const BRIDGED_GAP = 4 * MiB;

/** What the pass does with one HDU. Offsets are the file's. */
interface Job {
  readonly start: number;
  readonly end: number;
  push(chunk: Buffer, offset: number): void;
  finish(): void;
}

/** Streams each HDU that is watched or has a checksum, once. */
export async function scan(file: FitsFile, watchers: readonly Watcher[], input: Input): Promise<void> {
  if (input.depth !== "deep") return;
  const byHdu = groupedBy(watchers, ({ hdu }) => hdu);
  const jobs: Job[] = [];
  for (const hdu of file.standard) {
    const own = byHdu.get(hdu);
    if (!hdu.isWhole || !(own || hasChecksums(hdu))) continue;
    const decoders = own?.some(({ tiles }) => tiles) ? await decodersFor(hdu, own, input) : [];
    jobs.push(jobFor(hdu, [...decoders, ...(own ?? [])], input));
  }

  for (let next = 0; next < jobs.length; ) {
    let last = next;
    while ((jobs[last + 1]?.start ?? Number.POSITIVE_INFINITY) - (jobs[last] as Job).end <= BRIDGED_GAP) last++;
    let offset = (jobs[next] as Job).start;
    for await (const chunk of input.bytes.stream(offset, (jobs[last] as Job).end, true)) {
      input.clock.checkTime();
      for (; next <= last; next++) {
        const job = jobs[next] as Job;
        const [from, to] = [Math.max(0, job.start - offset), Math.min(chunk.length, job.end - offset)];
        if (from < to) job.push(chunk.subarray(from, to), offset + from);
        if (job.end > offset + chunk.length) break;
        job.finish();
      }
      offset += chunk.length;
    }
    for (; next <= last; next++) (jobs[next] as Job).finish();
  }
}

/** Kept, since even a repeated import is slow beside a small file. */
let decoding: typeof import("../tiles/watchers.ts") | undefined;

async function decodersFor(hdu: Hdu, watchers: readonly Watcher[], { clock }: Input): Promise<Watcher[]> {
  decoding ??= await import("../tiles/watchers.ts");
  const listeners = watchers.flatMap(({ tiles }) => tiles ?? []);
  return decoding.tileWatchers(hdu, listeners, clock);
}

function jobFor(hdu: Hdu, watchers: readonly Watcher[], input: Input): Job {
  const { dataOffset } = hdu;
  const feeds = hdu.rowBytes > 0 ? feedsFor(hdu, watchers, input) : [];
  // A sum over an HDU that has lost its END or some padding would only report that fault again.
  const isIntact = hdu.raw.end !== undefined && hdu.padding?.length === hdu.end - hdu.dataEnd;
  const sums = hasChecksums(hdu) && isIntact ? { header: 0, data: 0 } : undefined;
  const needsHeap = watchers.some(({ heap }) => heap);
  let reached = 0;
  return {
    start: sums ? hdu.raw.offset : dataOffset,
    end: sums ? hdu.end : needsHeap ? hdu.dataEnd : dataOffset + hdu.rowBytes * hdu.rowCount,
    push(chunk, offset) {
      const inHeader = Math.max(0, dataOffset - offset);
      const data = chunk.subarray(inHeader);
      if (sums) {
        sums.header = addToSum(sums.header, chunk.subarray(0, inHeader), offset);
        sums.data = addToSum(sums.data, data, offset + inHeader);
      }
      if (data.length > 0) for (const feed of feeds) feed.push(data, offset + inHeader - dataOffset);
      reached = offset + chunk.length;
    },
    finish() {
      if (reached === hdu.end) hdu.sums = sums;
      for (const watcher of watchers) watcher.end?.();
    },
  };
}

function feedsFor(hdu: Hdu, watchers: readonly Watcher[], { clock }: Input): Feed[] {
  if (watchers.length === 0) return [];
  const heapWatchers = watchers.filter(({ heap }) => heap);
  const heap = heapWatchers.length > 0 ? new HeapFeed(hdu, heapWatchers, clock) : undefined;
  const deliverTo = (some: readonly Watcher[]) => (rows: Rows) => {
    for (const watcher of some) {
      watcher.rows?.(rows);
      if (watcher.heap) heap?.note(rows, watcher);
    }
  };
  const feeds =
    hdu.rowBytes <= WIDEST_ROW
      ? [rowFeed(hdu, deliverTo(watchers))]
      : watchers.map((watcher) => wideRowFeed(hdu, watcher.fields, deliverTo([watcher])));
  return heap ? [...feeds, heap] : feeds;
}
