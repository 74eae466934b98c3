import type { Format } from "../../engine/format.ts";
import { scan } from "./data/scan.ts";
import { describe } from "./describe.ts";
import type { CdfFile, Watcher } from "./model.ts";
import { base } from "./profiles/cdf/index.ts";
import { istp } from "./profiles/istp/index.ts";
import { soloCdf } from "./profiles/solo-cdf/index.ts";
import { read } from "./read.ts";
import { view } from "./view.ts";

export const format: Format<CdfFile, Watcher> = {
  profiles: [base, istp, soloCdf],
  read,
  scan,
  view,
  describe,
  wrapperRule: () => "cdf.file-inflate",
};
