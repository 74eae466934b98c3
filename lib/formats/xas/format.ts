import type { Format } from "../../engine/format.ts";
import { describe } from "./describe.ts";
import type { Watcher, XasFile } from "./model.ts";
import { base, wrapperRule } from "./profiles/xas/index.ts";
import { read, scan } from "./read.ts";
import { view } from "./view.ts";

export const format: Format<XasFile, Watcher> = { profiles: [base], read, scan, view, describe, wrapperRule };
