import { rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import { ABOUT_TEXT, textRules } from "../../../shared/text/text-rules.ts";
import { versionInName } from "../../../shared/versions.ts";
import type { CefFile, Watcher } from "../../model.ts";
import { section } from "../../rule.ts";
import * as blocks from "./blocks.ts";
import * as dimensions from "./dimensions.ts";
import * as file from "./file.ts";
import * as records from "./records.ts";
import * as variables from "./variables.ts";

export const base: Profile<CefFile, Watcher> = {
  id: "cef",
  title: "Cluster Exchange Format (CEF)",
  about: `Both dialects of the Cluster Exchange Format. CEF-1 is that of DS-QMW-TN-0010 issue 1.4. A file is CEF-2 if it has FILE_FORMAT_VERSION, DATA_UNTIL or INCLUDE, and those rules rest on the Cluster archive's own checkers and on real files, not on the text of issue 2. Keywords, types and the names of blocks compare without case. It was tried on real CEF-2 files of the archive and of an instrument team, and for CEF-1 on the specification's examples only.

A file is CEF if it starts with a parameter of the format, or if its name ends in \`.cef\` or \`.ceh\`. A \`.ceh\` is a header alone, and needs no variables and no data.

An INCLUDE is read from the same folder, or else from the folder that the policy's option \`cef.include-folder\` names, up to 16 deep, 200 files and 100,000 lines once spliced. If one is missing, a warning names it, the rules that need every variable are listed as skipped, and a sweep checks the file again once it has come. 

A data file without variables takes them from a detached header in either place. That is the \`.ceh\` with the longest stem that starts its name: \`SC_B_19950123.ceh\`, \`SC_B.ceh\` or \`SC.ceh\` for \`SC_B_19950123.cef\`. Without one the file fails. With the policy option \`cef.detached-header: beside\` that is only a warning, as for an INCLUDE, and with \`none\` no such header is sought.

The summary's time is FILE_TIME_SPAN, or the times of the records where it is absent or they reach beyond it. If the two do not overlap there is none.

${ABOUT_TEXT}

Not checked: the archive's metadata dictionary, the order of array elements, the order of variables that have the same type, and the truth of units, frames and descriptions.`,
  rules: [...textRules("cef", section("2")), ...rulesOf(file, blocks, variables, dimensions, records)],
  describe: ({ name }) => ({ version: versionInName(name) }),
};
