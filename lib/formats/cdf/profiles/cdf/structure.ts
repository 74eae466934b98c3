// The rules on what the reader meets as it follows the file's offsets.
import { rule } from "../../rule.ts";
import { FORMAT, REWRITE, SEND_AGAIN } from "./words.ts";

export const truncated = rule({
  id: "cdf.truncated",
  severity: "error",
  tier: "header",
  summary: "The file is as long as its records say.",
  cites: `${FORMAT}, Global Descriptor Record`,
  fix: SEND_AGAIN,
  check: ({ flaws }) => flaws.of("truncated"),
});

export const recordBounds = rule({
  id: "cdf.record-bounds",
  severity: "error",
  tier: "header",
  summary: "Every record lies inside the file and is long enough for its fields.",
  cites: `${FORMAT}, Internal Records`,
  fix: REWRITE,
  check: ({ flaws }) => flaws.of("record-bounds"),
});

export const recordType = rule({
  id: "cdf.record-type",
  severity: "error",
  tier: "header",
  summary: "Every offset leads to a record of the type that belongs there.",
  cites: `${FORMAT}, Internal Records`,
  fix: REWRITE,
  check: ({ flaws }) => flaws.of("record-type"),
});

export const listLoop = rule({
  id: "cdf.list-loop",
  severity: "error",
  tier: "header",
  summary: "No linked list of records comes back on itself.",
  cites: `${FORMAT}, Internal Records`,
  fix: REWRITE,
  check: ({ flaws }) => flaws.of("list-loop"),
});

export const listCount = rule({
  id: "cdf.list-count",
  severity: "error",
  tier: "header",
  summary: "The lists of variables, attributes and entries are as long as their counts say.",
  cites: `${FORMAT}, Global and Attribute Descriptor Records`,
  fix: REWRITE,
  check: ({ flaws }) => flaws.of("list-count"),
});

export const numbering = rule({
  id: "cdf.numbering",
  severity: "error",
  tier: "header",
  summary: "Variables, attributes and entries have distinct numbers within their ranges.",
  cites: `${FORMAT}, Variable, Attribute and Attribute Entry Descriptor Records`,
  fix: REWRITE,
  check: ({ flaws }) => flaws.of("numbering"),
});

export const attributeScope = rule({
  id: "cdf.attribute-scope",
  severity: "error",
  tier: "header",
  summary: "An attribute's scope is global or variable.",
  cites: `${FORMAT}, Attribute Descriptor Record`,
  fix: REWRITE,
  check: ({ flaws }) => flaws.of("attribute-scope"),
});

export const dataType = rule({
  id: "cdf.data-type",
  severity: "error",
  tier: "header",
  summary: "Every variable and entry has a data type that CDF defines.",
  cites: `${FORMAT}, Variable and Attribute Entry Descriptor Records`,
  fix: REWRITE,
  check: ({ flaws }) => flaws.of("data-type"),
});

export const entrySize = rule({
  id: "cdf.entry-size",
  severity: "error",
  tier: "header",
  summary: "An entry's value fits in its record.",
  cites: `${FORMAT}, Attribute Entry Descriptor Record`,
  fix: REWRITE,
  check: ({ flaws }) => flaws.of("entry-size"),
});

export const entryEmpty = rule({
  id: "cdf.entry-empty",
  severity: "warning",
  tier: "header",
  summary: "An entry has at least one element.",
  cites: `${FORMAT}, Attribute Entry Descriptor Record`,
  fix: "Write a single blank for an empty text, or leave the entry out.",
  check: ({ flaws }) => flaws.of("entry-empty"),
});

export const entryOrphan = rule({
  id: "cdf.entry-orphan",
  severity: "warning",
  tier: "header",
  summary: "An entry of a variable attribute belongs to a variable that exists.",
  cites: `${FORMAT}, Attribute Entry Descriptor Record`,
  fix: "Delete the entry, or add the variable that it was meant for.",
  check: ({ flaws }) => flaws.of("entry-orphan"),
});

export const duplicateName = rule({
  id: "cdf.duplicate-name",
  severity: "error",
  tier: "header",
  summary: "No two variables, and no two attributes, have the same name.",
  cites: `${FORMAT}, Variable and Attribute Descriptor Records`,
  fix: "Rename or remove one of the two. Blanks at the end of a name do not count.",
  check: ({ flaws }) => flaws.of("duplicate-name"),
});

export const variableShape = rule({
  id: "cdf.variable-shape",
  severity: "error",
  tier: "header",
  summary: "A variable's dimensions, elements, last record and sparseness are within their ranges.",
  cites: `${FORMAT}, Variable Descriptor Record`,
  fix: REWRITE,
  check: ({ flaws }) => flaws.of("variable-shape"),
});

export const compressionType = rule({
  id: "cdf.compression-type",
  severity: "error",
  tier: "header",
  summary: "The method of compression is one that CDF defines.",
  cites: `${FORMAT}, Compressed Parameters Record`,
  fix: REWRITE,
  check: ({ flaws }) => flaws.of("compression-type"),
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
  applies: ({ compression, flaws }) => compression !== undefined || flaws.has("file-inflate"),
  check: ({ flaws }) => flaws.of("file-inflate"),
});

export const index = rule({
  id: "cdf.index",
  severity: "error",
  tier: "sample",
  summary: "A variable's index leads to blocks that are inside the file and hold their records.",
  cites: `${FORMAT}, Variable Index Record`,
  fix: REWRITE,
  check: ({ flaws }) => flaws.of("index"),
});

export const variableInflate = rule({
  id: "cdf.variable-inflate",
  severity: "error",
  tier: "deep",
  summary: "Each compressed block of a variable inflates without fault to its records.",
  cites: `${FORMAT}, Compressed Variable Values Record`,
  fix: REWRITE,
  applies: ({ variables }) => variables.some(({ compression }) => compression),
  check: ({ flaws }) => flaws.of("variable-inflate"),
});

export const md5 = rule({
  id: "cdf.md5",
  severity: "error",
  tier: "deep",
  summary: "The MD5 checksum at the end matches the rest of the file.",
  cites: `${FORMAT}, Checksum`,
  fix: SEND_AGAIN,
  applies: ({ descriptor }) => descriptor?.hasMd5 === true,
  check: ({ flaws }) => flaws.of("md5"),
});
