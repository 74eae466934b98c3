import type { Format } from "../../engine/format.ts";
import { scan } from "./data/scan.ts";
import type { Watcher } from "./data/watcher.ts";
import { describe } from "./describe.ts";
import type { FitsFile } from "./model.ts";
import { base } from "./profiles/fits/index.ts";
import { soloFits } from "./profiles/solo-fits/index.ts";
import { read } from "./read.ts";

export const format: Format<FitsFile, Watcher> = { profiles: [base, soloFits], read, scan, describe };
