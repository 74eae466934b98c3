import type { Format } from "../../engine/format.ts";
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
  wrapperRule: () => "cef.gzip",
};
