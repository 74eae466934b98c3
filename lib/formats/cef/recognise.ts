import type { Signature } from "../../engine/format.ts";
import { firstLines } from "../shared/text/encoding.ts";

const OPENING =
  /^\s*(FILE_NAME|FILE_FORMAT_VERSION|FILE_TYPE|END_OF_RECORD_MARKER|INCLUDE|START_META|START_VARIABLE)\s*=/i;
/** Settings files also start with `file_name =` or `include =`, so one of these must come too. */
const TELLING = /^\s*((START_META|START_VARIABLE|DATA_UNTIL|START_DATA)\s*=|FILE_FORMAT_VERSION\s*=\s*"?CEF)/i;

export const cef: Signature = {
  id: "cef",
  title: "CEF",
  profiles: ["cef"],
  endings: [".cef", ".ceh"],
  options: { "cef.detached-header": ["none", "beside"] },
  fileOptions: { "cef.include-folder": { folderOf: [".ceh", ".cef"] } },
  recognise({ head }) {
    const lines = firstLines(head);
    const first = lines.find((line) => /^[\s,;]*[^\s,;!]/.test(line)) ?? "";
    return OPENING.test(first) && lines.some((line) => TELLING.test(line)) ? "probable" : undefined;
  },
};
