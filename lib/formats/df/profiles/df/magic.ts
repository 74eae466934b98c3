import { MEMO, rule } from "../../rule.ts";

export const magic = rule({
  id: "df.magic",
  severity: "error",
  summary: "The file has the magic number of a TEST record.",
  cites: `${MEMO}, section 2.4.1`,
  fix: "Write the TEST record first, and send the file in binary mode.",
  check: ({ parseFaults }) => parseFaults.of("df.magic"),
});

export const testSize = rule({
  id: "df.test-size",
  severity: "error",
  summary: "The TEST record has all its 24 bytes.",
  cites: `${MEMO}, section 2.4.1`,
  fix: "Send the whole file again.",
  check: ({ parseFaults }) => parseFaults.of("df.test-size"),
});
