import { rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import { isMaster } from "../../file-name.ts";
import { firstText, textsOf } from "../../globals.ts";
import type { CdfFile, Watcher } from "../../model.ts";
import { textIn, type Variable } from "../../variable.ts";
import * as cdhf from "./cdhf.ts";
import * as epoch from "./epoch.ts";
import * as globals from "./globals.ts";
import * as identifiers from "./identifiers.ts";
import * as names from "./names.ts";
import * as pointers from "./pointers.ts";
import * as ranges from "./ranges.ts";
import { globalsOf } from "./require.ts";
import * as required from "./required.ts";
import { kindOf } from "./terms.ts";
import * as texts from "./texts.ts";

const OWN_GLOBALS = ["Source_name", "Descriptor", "Data_type", "Mission_group", "Instrument_type", "PI_name"];

/** Other conventions share FIELDNAM, FILLVAL and DEPEND_0, so only ISTP's kinds and its CATDESC tell. */
function isMarked(variable: Variable): boolean {
  const marks = [kindOf(variable), textIn(variable, "CATDESC")].filter(Boolean).length;
  return marks > 1 || (marks > 0 && variable.attributes.has("DEPEND_0"));
}

export const istp: Profile<CdfFile, Watcher> = {
  id: "istp",
  title: "ISTP metadata guidelines",
  about: `The ISTP Metadata Guidelines, which CDAWeb and most heliophysics archives ask for: the file's name, the global attributes, the attributes of each kind of variable, the pointers between variables, and the times. Notes from the ISTP's Data Format Control Document cover the key-parameter, orbit and attitude files of the 1990s.

A CDF claims it with a \`Logical_source\` or a \`Logical_file_id\`, or with \`Source_name\`, \`Descriptor\` and \`Data_type\` together. So does one that has lost those, if its variables have two of \`VAR_TYPE\`, \`CATDESC\` and \`DEPEND_0\`: half of them, or one where another ISTP global attribute is left. A data file that gets its attributes from a master at the archive has none of them, and fails if the profile is required. A master, with \`_00000000_\` in its name, need not match \`Logical_file_id\`.

Variables with \`VAR_TYPE\` \`ignore_data\` are exempt. A blank entry counts as present, except in a pointer and in a required global attribute; a blank description, title, label or \`DISPLAY_TYPE\` is a warning. Only dimensions whose variance is true count. Names of attributes are compared with case, and words such as those of \`VAR_TYPE\` and \`SCALETYP\` without. Where several variables have the same fault, one finding names them all. The recommended attributes make one note for the file and one for its variables. The seconds of a virtual epoch are a time axis, and need no \`DEPEND_0\`.

Where the guidelines contradict themselves, or older editions allowed what they now forbid, the fault is a warning: \`FORMAT\` and \`FILLVAL\` on text, \`LABLAXIS\` on support data, \`Data_type\` without a long name, the characters of names, the types of deltas, and a \`CDF_REAL8\` or \`CDF_INT8\` limit on a time. A vector shown as a \`time_series\` needs no \`DEPEND_1\`, and \`FIELDNAM\` need not be the variable's name.

In a data set, the latest version of a file stands for the earlier ones.

Not checked: the quality of descriptions, whether times mark the centres of bins, and the words of \`DICT_KEY\`. Real files of ACE, Geotail, Parker Solar Probe, Solar Orbiter, IMAP and other missions were tried; the orbit and attitude skeletons only on made files.`,
  rules: rulesOf(names, globals, identifiers, epoch, required, pointers, ranges, texts, cdhf),
  claims(file) {
    const isGiven = (name: string) => globalsOf(file).state(name) === "present";
    if (["Logical_source", "Logical_file_id"].some(isGiven)) return true;
    if (["Source_name", "Descriptor", "Data_type"].every((name) => file.globals.has(name))) return true;
    const marked = file.variables.filter(isMarked).length;
    return marked > 0 && (2 * marked >= file.variables.length || OWN_GLOBALS.some(isGiven));
  },
  describe: (file) => ({
    details: {
      dataset: firstText(file, "Logical_source"),
      version: firstText(file, "Data_version"),
      doi: firstText(file, "DOI"),
      missionGroup: firstText(file, "Mission_group"),
      instrumentTypes: textsOf(file, "Instrument_type"),
      master: isMaster(file),
    },
  }),
};
