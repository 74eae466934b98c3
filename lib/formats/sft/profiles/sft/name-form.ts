import { withoutWrapperEnding } from "../../../../engine/choose-format.ts";
import { quoted } from "../../../../util/words.ts";
import { parseName } from "../../name.ts";
import { NAMING, rule } from "../../rule.ts";

export const nameForm = rule({
  id: "sft.name-form",
  severity: "warning",
  tier: "name",
  summary: "The name follows the SFT naming convention.",
  cites: NAMING,
  fix: "Name the file like H-1_H1_1800SFT_label-1257800000-1800.sft.",
  *check({ name }) {
    const problem = parseName(withoutWrapperEnding(name));
    if (typeof problem !== "string") return;
    yield { message: `The name ${quoted(name, 200)} ${problem}. It was not compared with the headers.` };
  },
});
