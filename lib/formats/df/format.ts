import type { Format } from "../../engine/format.ts";
import { describe } from "./describe.ts";
import type { DfFile } from "./model.ts";
import { base } from "./profiles/df/index.ts";
import { read } from "./read.ts";
import { view } from "./view.ts";

export const format: Format<DfFile> = { profiles: [base], read, view, describe, wrapperRule: () => "df.truncated" };
