import { Downloader } from "./download.ts";
import { ForwardSource } from "./forward-source.ts";
import { gzipSource, type Wrapper } from "./gzip-source.ts";
import { isGzip } from "./inflate.ts";
import type { Meter } from "./meter.ts";
import { collected, FIRST_READ, RangedSource } from "./ranged-source.ts";
import type { ByteSource } from "./source.ts";
import type { Transport } from "./transport.ts";

export interface ObjectInfo {
  readonly uri: string;
  readonly size: number;
  readonly etag: string | null;
  readonly versionId: string | null;
}

export interface OpenObject {
  readonly object: ObjectInfo;
  /** The bytes as they are stored. */
  readonly stored: ByteSource;
  /** The content: what is inside the gzip wrapper if there is one, else `stored`. */
  readonly bytes: ByteSource;
  readonly gzip: Readonly<Wrapper> | undefined;
  close(): Promise<void>;
}

/** Opens the present version of an object. One request brings its size, its ETag and its first bytes. */
export async function openObject(transport: Transport, meter: Meter): Promise<OpenObject> {
  const downloader = new Downloader(transport, meter);
  const cursors: ForwardSource[] = [];
  async function close(): Promise<void> {
    for (const cursor of cursors) await cursor.close();
    transport.close?.();
  }
  try {
    meter.charge(FIRST_READ);
    const head = await collected(downloader.chunks({ start: 0, end: FIRST_READ }));
    const { etag = null, versionId = null, ranged, size: told } = downloader.first ?? {};
    const known = head.length < FIRST_READ ? head.length : told;
    let stored: ByteSource;
    if (known !== undefined && (ranged || known === head.length)) {
      stored = new RangedSource(downloader, meter, known, head);
    } else {
      const cursor = new ForwardSource(async function* () {
        yield head;
        yield* downloader.chunks({ start: head.length, end: Number.POSITIVE_INFINITY });
      }, known);
      cursors.push(cursor);
      stored = cursor;
    }
    const gzip = isGzip(head) ? {} : undefined;
    const content = gzip && gzipSource(stored, meter, gzip);
    if (content) cursors.unshift(content);
    const object = { uri: transport.uri, size: await stored.size(), etag, versionId };
    return { object, stored, bytes: content ?? stored, gzip, close };
  } catch (error) {
    await close();
    throw error;
  }
}
