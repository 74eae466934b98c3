import type { Format } from "../../engine/format.ts";
import { scan } from "./data/scan.ts";
import type { Watcher } from "./data/watcher.ts";
import { describe } from "./describe.ts";
import type { FitsFile } from "./model.ts";
import { aips } from "./profiles/aips/index.ts";
import { almaTi } from "./profiles/alma-ti/index.ts";
import { base } from "./profiles/fits/index.ts";
import { fitsIdi } from "./profiles/fits-idi/index.ts";
import { fitsWcs } from "./profiles/fits-wcs/index.ts";
import { ogipCaldb } from "./profiles/ogip-caldb/index.ts";
import { ogipTiming } from "./profiles/ogip-timing/index.ts";
import { soloFits } from "./profiles/solo-fits/index.ts";
import { read } from "./read.ts";
import { view } from "./view.ts";

export const format: Format<FitsFile, Watcher> = {
  profiles: [base, fitsWcs, aips, fitsIdi, almaTi, ogipTiming, ogipCaldb, soloFits],
  read,
  scan,
  view,
  describe,
  wrapperRule: () => "fits.gzip-stream",
};
