import type { Format } from "../../engine/format.ts";
import { describe } from "./describe.ts";
import type { Dataset } from "./model.ts";
import { base } from "./profiles/idfits/index.ts";
import { read } from "./read.ts";
import { view } from "./view.ts";

export const format: Format<Dataset> = { profiles: [base], read, view, describe, wrapperRule: () => "idfits.end" };
