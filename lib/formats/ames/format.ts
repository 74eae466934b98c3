import type { Format } from "../../engine/format.ts";
import { describe } from "./describe.ts";
import type { AmesFile, Watcher } from "./model.ts";
import { base } from "./profiles/ames/index.ts";
import { read } from "./read.ts";
import { scan } from "./records.ts";
import { view } from "./view.ts";

export const format: Format<AmesFile, Watcher> = {
  profiles: [base],
  read,
  scan,
  view,
  describe,
  wrapperRule: () => "ames.gzip",
};
