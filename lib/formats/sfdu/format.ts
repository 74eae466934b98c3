import type { Format } from "../../engine/format.ts";
import { describe } from "./describe.ts";
import type { SfduFile } from "./model.ts";
import { base } from "./profiles/sfdu/index.ts";
import { read } from "./read.ts";
import { view } from "./view.ts";

export const format: Format<SfduFile> = {
  profiles: [base],
  read,
  view,
  describe,
  wrapperRule: () => "sfdu.length-overrun",
};
