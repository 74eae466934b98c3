import { CheckError } from "./errors.ts";
import type { Range } from "./source.ts";
import type { Reply, Transport } from "./transport.ts";

/** A file that is already in memory, among others by name. */
export class MemoryTransport implements Transport {
  readonly uri: string;

  constructor(
    private readonly name: string,
    private readonly files: ReadonlyMap<string, Uint8Array>,
  ) {
    this.uri = `memory:${name}`;
  }

  async get({ start, end }: Range): Promise<Reply> {
    const file = this.files.get(this.name);
    if (!file) throw new CheckError("not-found", "There is no such file.");
    const body = [Buffer.from(file.buffer, file.byteOffset, file.length).subarray(start, end)];
    return { etag: null, versionId: null, size: file.length, ranged: true, body, cancel() {} };
  }

  beside(name: string): Transport {
    return new MemoryTransport(name, this.files);
  }
}
