import { type Algorithm, DigestedSource, type Digests } from "./digests.ts";
import { Downloader } from "./download.ts";
import { ForwardSource } from "./forward-source.ts";
import { HeldSource } from "./held-source.ts";
import type { Meter } from "./meter.ts";
import { collected, FIRST_READ, RangedSource } from "./ranged-source.ts";
import type { ByteSource } from "./source.ts";
import type { Transport, Version } from "./transport.ts";
import { unwrapped, type Wrapper, wrapperOf } from "./wrapper.ts";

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
  /** The content: what is inside the wrapper if there is one, else `stored`. */
  readonly bytes: ByteSource;
  readonly wrapper: Readonly<Wrapper> | undefined;
  /** Present if any were asked for. It reads what the reader has left of the stored bytes, and may be called once. */
  readonly digests?: (() => Promise<Digests>) | undefined;
  close(): Promise<void>;
}

/** The bytes as they are stored, and their start. */
interface Stored extends Version {
  readonly source: ByteSource;
  readonly head: Buffer;
}

/** Opens the present version of an object. One request brings its size, its ETag and its first bytes. */
export async function openObject(
  transport: Transport,
  meter: Meter,
  algorithmsFor?: (size: number) => readonly Algorithm[],
): Promise<OpenObject> {
  const cursors: ForwardSource[] = [];
  async function close(): Promise<void> {
    for (const cursor of cursors) await cursor.close();
    transport.close?.();
  }
  try {
    meter.charge(FIRST_READ);
    meter.checkTime();
    const { source, head, etag, versionId } = held(transport, meter) ?? (await begun(transport, meter));
    if (source instanceof ForwardSource) cursors.push(source);
    const size = await source.size();
    const algorithms = algorithmsFor?.(size) ?? [];
    const digested = algorithms.length > 0 ? new DigestedSource(source, algorithms) : undefined;
    const [stored, wrapper] = [digested ?? source, wrapperOf(head)];
    const content = wrapper && unwrapped(stored, meter, wrapper);
    if (content) cursors.unshift(content);
    const object = { uri: transport.uri, size, etag, versionId };
    return { object, stored, bytes: content ?? stored, wrapper, digests: digested && (() => digested.finish()), close };
  } catch (error) {
    await close();
    throw error;
  }
}

function held(transport: Transport, { io }: Meter): Stored | undefined {
  const whole = transport.whole?.();
  if (!whole) return undefined;
  io.requests += 1;
  io.bytes += whole.bytes.length;
  return { source: new HeldSource(whole.bytes), head: whole.bytes, etag: whole.etag, versionId: null };
}

async function begun(transport: Transport, meter: Meter): Promise<Stored> {
  const downloader = new Downloader(transport, meter);
  const head = await collected(downloader.chunks({ start: 0, end: FIRST_READ }));
  const { etag = null, versionId = null, ranged, size: told } = downloader.first ?? {};
  const known = head.length < FIRST_READ ? head.length : told;
  const source =
    known !== undefined && (ranged || known === head.length)
      ? new RangedSource(downloader, meter, known, head, transport.isNear)
      : new ForwardSource(async function* () {
          yield head;
          yield* downloader.chunks({ start: head.length, end: Number.POSITIVE_INFINITY });
        }, known);
  return { source, head, etag, versionId };
}
