import type { Format } from "../../engine/format.ts";
import { describe } from "./describe.ts";
import type { SftFile, Watcher } from "./model.ts";
import { base } from "./profiles/sft/index.ts";
import { read } from "./read.ts";
import { scan } from "./scan.ts";
import { view } from "./view.ts";

export const format: Format<SftFile, Watcher> = {
  profiles: [base],
  read,
  scan,
  view,
  describe,
  wrapperRule: () => "sft.length",
};
