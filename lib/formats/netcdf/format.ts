import type { Format } from "../../engine/format.ts";
import { scan } from "./data/scan.ts";
import type { Watcher } from "./data/watcher.ts";
import { describe } from "./describe.ts";
import type { NetcdfFile } from "./model.ts";
import { acdd } from "./profiles/acdd/index.ts";
import { cf } from "./profiles/cf/index.ts";
import { base } from "./profiles/netcdf/index.ts";
import { obs4mips } from "./profiles/obs4mips/index.ts";
import { oco } from "./profiles/oco/index.ts";
import { withTopics } from "./profiles/overlaps.ts";
import { read } from "./read.ts";
import { view } from "./view.ts";
import { problemWithTable } from "./vocabulary/cf-names.ts";

export const format: Format<NetcdfFile, Watcher> = {
  profiles: [base, cf, acdd, oco, obs4mips].map(withTopics),
  read,
  scan,
  view,
  describe,
  problemWithPolicyFile: (_, content) => problemWithTable(content),
  wrapperRule: () => "netcdf.truncated",
};
