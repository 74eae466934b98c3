import { rmSync } from "node:fs";
import { join } from "node:path";
import { written } from "./files.ts";
import { largeFileOf } from "./from-tests.js";
import { atLeast, atMost, check, medians, observed, type Row, type Setting } from "./measure.ts";

const SIZE = 500e6;
const TARGETS = { cef: 100, ames: 100, icartt: 100, icebridge: 100, sft: 300 };

export async function* throughput({ work }: Setting): AsyncGenerator<Row> {
  for (const [format, least] of Object.entries(TARGETS)) {
    const { name, head, block, tail } = await largeFileOf(format);
    function* parts() {
      yield head;
      for (let [index, size] = [0, 0]; size < SIZE; index++) {
        const part = block(index);
        size += part.length;
        yield part;
      }
      yield tail;
    }
    const command = check("deep", written(join(work, name), parts()));
    const {
      megabytes,
      first: { object, status },
    } = await observed(command);
    if (status === "fail") throw new Error(`The large ${format} file fails.`);
    const [time] = await medians([command], 3);
    yield atLeast(`500 MB of ${format}, deep, start to exit`, Number(object.size) / 1e6 / time, least, " MB/s");
    yield atMost(`Peak memory, deep: 500 MB of ${format}`, megabytes, 256, " MB");
    rmSync(join(work, name));
  }
}
