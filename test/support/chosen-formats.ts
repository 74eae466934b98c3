import { formats } from "../../lib/formats/index.ts";

/** The formats that the tests of every format run on: all, or those that FORMATS names, as in FORMATS=cef,ames. */
export const CHOSEN = formats.filter(({ id }) => process.env.FORMATS?.split(",").includes(id) ?? true);

for (const [path, load] of Object.entries(import.meta.glob("../formats/**/*.cases.ts")))
  if (CHOSEN.some(({ id }) => path.startsWith(`../formats/${id}/`))) await load();
