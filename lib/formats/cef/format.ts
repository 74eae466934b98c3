import type { Format } from "../../engine/format.ts";
import { looksLike } from "../shared/looks-like.ts";
import { firstLines } from "../shared/text/encoding.ts";
import { describe } from "./describe.ts";
import type { CefFile, Watcher } from "./model.ts";
import { base } from "./profiles/cef/index.ts";
import { read } from "./read.ts";
import { scan } from "./scan.ts";
import { view } from "./view.ts";

export const format: Format<CefFile, Watcher> = {
  profiles: [base],
  read,
  scan,
  view,
  describe,
  problemWithPolicyFile: (_, content) =>
    firstLines(content).some((line) => /^\s*(!|\w+\s*=)/.test(line))
      ? undefined
      : `It is ${looksLike(content)}, but a CEF header has lines of "parameter = value".`,
  wrapperRule: () => "cef.gzip",
};
