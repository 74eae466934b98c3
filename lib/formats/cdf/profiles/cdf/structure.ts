// Whether the file is whole, and what stops the reader as it follows the file's offsets.

import { grouped, plural } from "../../../../util/words.ts";
import { MD5_LENGTH } from "../../layout.ts";
import { rule } from "../../rule.ts";
import { DAMAGE, FORMAT, inFileOrder, REWRITE, SEND_AGAIN } from "./common.ts";

export const recordBounds = rule({
  ...DAMAGE,
  id: "cdf.record-bounds",
  summary: "Every record lies inside the file and is long enough for its fields.",
  cites: `${FORMAT}, Internal Records`,
  check: ({ parseFaults }) => inFileOrder(parseFaults.of("cdf.record-bounds")),
});

export const recordType = rule({
  ...DAMAGE,
  id: "cdf.record-type",
  summary: "Every offset leads to a record of the type that belongs there.",
  cites: `${FORMAT}, Internal Records`,
  check: ({ parseFaults }) => inFileOrder(parseFaults.of("cdf.record-type")),
});

export const listLoop = rule({
  ...DAMAGE,
  id: "cdf.list-loop",
  summary: "No linked list of records comes back on itself.",
  cites: `${FORMAT}, Internal Records`,
  check: ({ parseFaults }) => inFileOrder(parseFaults.of("cdf.list-loop")),
});

export const variableShape = rule({
  ...DAMAGE,
  id: "cdf.variable-shape",
  summary: "A variable's dimensions, elements, last record and sparseness are within their ranges.",
  cites: `${FORMAT}, Variable Descriptor Record`,
  check: ({ parseFaults }) => inFileOrder(parseFaults.of("cdf.variable-shape")),
});

export const compressionType = rule({
  ...DAMAGE,
  id: "cdf.compression-type",
  summary: "The method of compression is one that CDF defines.",
  cites: `${FORMAT}, Compressed Parameters Record`,
  check: ({ parseFaults }) => inFileOrder(parseFaults.of("cdf.compression-type")),
});

export const fileInflate = rule({
  id: "cdf.file-inflate",
  severity: "error",
  tier: "deep",
  summary: "A compressed file inflates without fault to its declared size.",
  cites: `${FORMAT}, Compressed CDF Record`,
  fix: REWRITE,
  // The header is inside the compressed stream, so it is inflated at either depth.
  partial: true,
  applies: ({ compression, wrapper }) => compression !== undefined || wrapper?.fault !== undefined,
  check: ({ parseFaults }) => inFileOrder(parseFaults.of("cdf.file-inflate")),
});

export const index = rule({
  id: "cdf.index",
  severity: "error",
  tier: "sample",
  summary: "A variable's index leads to blocks that are inside the file and hold their records.",
  cites: `${FORMAT}, Variable Index Record`,
  fix: REWRITE,
  check: ({ parseFaults }) => inFileOrder(parseFaults.of("cdf.index")),
});

export const variableInflate = rule({
  id: "cdf.variable-inflate",
  severity: "error",
  tier: "deep",
  summary: "Each compressed block of a variable inflates without fault to its records.",
  cites: `${FORMAT}, Compressed Variable Values Record`,
  fix: REWRITE,
  applies: ({ variables }) => variables.some(({ compression }) => compression),
  check: ({ parseFaults }) => inFileOrder(parseFaults.of("cdf.variable-inflate")),
});

export const truncated = rule({
  id: "cdf.truncated",
  severity: "error",
  summary: "The file is as long as its records say.",
  cites: `${FORMAT}, Global Descriptor Record`,
  fix: SEND_AGAIN,
  *check({ cut, length: { actual, declared = 0, inflated = 0 } }) {
    if (!cut) return;
    const [ends, cause] = [`ends after ${plural(actual, "byte")}`, "the upload was probably cut short"];
    const message = {
      "before its length": `The file declares a length of ${grouped(declared)} bytes, but ${ends}: ${cause}.`,
      "in compressed content": `The file ${ends}, inside its compressed content: ${cause}.`,
      "in inflated content": `The inflated content ends after ${plural(inflated, "byte")}, before its last record: it was cut short before it was compressed.`,
      "in first records": `The file ${ends}, inside its first records: ${cause}.`,
    }[cut];
    yield { message, where: { offset: actual } };
  },
});

export const md5 = rule({
  id: "cdf.md5",
  severity: "error",
  tier: "deep",
  summary: "The MD5 checksum at the end matches the rest of the file.",
  cites: `${FORMAT}, Checksum`,
  fix: SEND_AGAIN,
  applies: ({ descriptor }) => descriptor?.hasMd5 === true,
  *check({ md5: sums, length }) {
    if (!sums || sums.stored === sums.computed) return;
    const message = `The file ends with the MD5 checksum ${sums.stored}, but its bytes give ${sums.computed}: it has changed since it was written.`;
    yield { message, where: { offset: length.actual - MD5_LENGTH } };
  },
});
