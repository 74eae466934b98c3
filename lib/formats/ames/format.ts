import type { Format } from "../../engine/format.ts";
import { rulesOf } from "../../engine/groups.ts";
import type { Profile } from "../../engine/profile.ts";
import { ABOUT_TEXT, formRules } from "../shared/text/form-rules.ts";
import { describe } from "./describe.ts";
import type { AmesFile } from "./model.ts";
import { read } from "./read.ts";
import { scan } from "./records.ts";
import { section } from "./rule.ts";
import * as data from "./rules/data.ts";
import * as header from "./rules/header.ts";
import * as names from "./rules/names.ts";

const forms = formRules("ames", section("4"), {
  tab: { severity: "warning", summary: "Spaces, not tabs, separate the values.", fix: "Replace the tabs with spaces." },
});

const base: Profile<AmesFile> = {
  id: "ames",
  title: "NASA Ames",
  about: `The Format Specification for Data Exchange 1.1 of Gaines and Hipskind, with all nine file format indices: 1001, 1010, 1020, 2010, 2110, 2160, 2310, 3010 and 4010. Records may run over several lines and end in an annotation.

A file is NASA Ames if its first line (the second, in NDACC files) gives NLHEAD and one of these indices, or if its name ends in \`.na\` or \`.nas\`. No naming rule can fail a file, and the two that ask for names of the 1990s run only if a policy gives them a severity.

Some demands of the specification only warn, because archived files ignore them: tabs, lines of over 132 characters, text that is not ASCII, missing values below the data, and a DX that is rounded or kept across gaps. It was tried on real files of NDACC, IAGOS-CARIBIC and NCAR, and on the examples of the specification and of the nappy library.

${ABOUT_TEXT} The end of the data is sampled only in FFI 1001 with one record a line. In the other indices, a record of the wrong shape ends the checks of the data, since no later mark can be told from a value.

Not checked: units within names, the form of ONAME, the agreed mission name, whether DATE is the day of take-off, what belongs in which kind of comment, the other volumes, and Fortran carriage control.`,
  rules: [...forms, ...rulesOf(names, header, data)],
};

export const format: Format<AmesFile> = { profiles: [base], read, scan, describe };
