import { sleep } from "../util/async.ts";
import { messageOf } from "../util/errors.ts";
import { CheckError, ObjectChanged, TransientError } from "./errors.ts";
import type { Meter } from "./meter.ts";
import type { Reply, Request, Transport, Version } from "./transport.ts";

const RETRY_DELAYS_MS = [50, 150, 450, 1200];

/** Fetches ranges of the version that the first reply came from, and resumes where a connection was cut. */
export class Downloader {
  /** Known after the first reply. */
  first: (Version & Pick<Reply, "size" | "ranged">) | undefined;

  constructor(
    private readonly transport: Transport,
    private readonly meter: Meter,
  ) {}

  /** The bytes of `range`, or as many as the object has. */
  async *chunks({ start, end, borrows }: Request): AsyncGenerator<Buffer> {
    let next = start;
    for (let failures = 0; ; failures++) {
      const before = next;
      let reply: Reply | undefined;
      try {
        this.meter.checkTime();
        this.meter.io.requests += 1;
        reply = await this.transport.get({ start: next, end, borrows }, this.first, this.meter);
        this.#pin(reply);
        const stop = Math.min(end, reply.size ?? end);
        let position = reply.ranged ? next : 0;
        for await (const chunk of reply.body) {
          this.meter.io.bytes += chunk.length;
          this.meter.checkTime();
          const wanted = chunk.subarray(Math.max(0, next - position), Math.max(0, stop - position));
          position += chunk.length;
          next += wanted.length;
          if (wanted.length > 0) yield wanted;
          // A body that is read to its end leaves the connection fit for the next request.
          if (position > stop) return;
        }
        if (next >= stop || reply.size === undefined) return;
        throw new TransientError("The store sent fewer bytes than it announced.");
      } catch (error) {
        this.meter.checkTime();
        if (error instanceof CheckError && !(error instanceof TransientError)) throw error;
        if (next > before) failures = 0;
        const delay = RETRY_DELAYS_MS[failures];
        if (delay === undefined) {
          const said = messageOf(error).replace(/\.$/, "");
          throw new CheckError("unreachable", `The store could not be read in ${failures + 1} attempts: ${said}.`);
        }
        await sleep(delay * (0.75 + Math.random() / 2));
      } finally {
        reply?.cancel();
      }
    }
  }

  /** Not every server honours a conditional request, so each reply is compared with the first. */
  #pin({ etag, versionId, modified, size, ranged }: Reply): void {
    const first = this.first ?? { etag, versionId, modified, size, ranged };
    this.first = first;
    const differs = <T>(now: T, then: T) => now != null && then != null && now !== then;
    if (differs(etag, first.etag) || differs(size, first.size) || differs(modified, first.modified)) {
      throw new ObjectChanged();
    }
  }
}
