import type { Format } from "../../engine/format.ts";
import { describe } from "./describe.ts";
import type { IceBridgeFile, Watcher } from "./model.ts";
import { base } from "./profiles/icebridge/index.ts";
import { read } from "./read.ts";
import { scan } from "./rows.ts";
import { view } from "./view.ts";

export const format: Format<IceBridgeFile, Watcher> = {
  profiles: [base],
  read,
  scan,
  view,
  describe,
  wrapperRule: () => "icebridge.gzip",
};
