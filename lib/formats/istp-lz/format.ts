import type { Format } from "../../engine/format.ts";
import { describe } from "./describe.ts";
import type { LzFile, Watcher } from "./model.ts";
import { base, wrapperRule } from "./profiles/istp-lz/index.ts";
import { read, scan } from "./read.ts";
import { view } from "./view.ts";

export const format: Format<LzFile, Watcher> = { profiles: [base], read, scan, view, describe, wrapperRule };
