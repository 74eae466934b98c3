import { rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import type { Rule } from "../../../../engine/rule.ts";
import { volumeFactsOf } from "../../../shared/ames/volume-facts.ts";
import { ABOUT_TEXT, textRules } from "../../../shared/text/text-rules.ts";
import { isEbas } from "../../ebas.ts";
import type { AmesFile, Watcher } from "../../model.ts";
import { section } from "../../rule.ts";
import * as data from "./data.ts";
import * as header from "./header.ts";
import * as names from "./names.ts";

const text = textRules("ames", section("4"), {
  tab: {
    severity: "warning",
    summary: "Spaces, not tabs, separate the values.",
    fix: "Replace the tabs with spaces.",
    message: "Tabs stand between the values, where the format asks for spaces.",
  },
});

/** EBAS writes its files in UTF-8, with the names of stations and people as its database has them. */
function easedInEbas(rule: Rule<AmesFile>): Rule<AmesFile> {
  return rule.id === "ames.non-ascii"
    ? { ...rule, severityFor: (file) => (isEbas(file.header) ? "info" : undefined) }
    : rule;
}

export const base: Profile<AmesFile, Watcher> = {
  id: "ames",
  title: "NASA Ames",
  about: `The Format Specification for Data Exchange 1.1 of Gaines and Hipskind, with all nine file format indices: 1001, 1010, 1020, 2010, 2110, 2160, 2310, 3010 and 4010. Records may run over several lines and end in an annotation.

A file is NASA Ames if its first line (the second, in NDACC files) gives NLHEAD and one of these indices, or if its name ends in \`.na\` or \`.nas\`. No naming rule can fail a file, and the two that ask for names of the 1990s run only if a policy gives them a severity.

Some demands of the specification only warn, because archived files ignore them: tabs, lines of over 132 characters, text that is not ASCII, missing values below the data, and a DX that is rounded or kept across gaps. It was tried on real files of NDACC, IAGOS-CARIBIC and NCAR, and on the examples of the specification and of the nappy library.

In an EBAS file, which says so in the comment \`Data definition\`, long lines and text that is not ASCII are only notes, \`Startdate\` is checked, and the comments give the summary its title and instrument. No other rule of EBAS is checked.

The summary's time comes from an independent variable whose name gives a unit of time. It counts from the date in that name, as in \`days since 2006-01-01\`, or else from DATE. Failing that, it comes from the line that NDACC adds, from \`Startdate\`, or from DATE alone, which is marked as approximate. Where these contradict each other there is none. The extent comes from the variables that are named as latitude and longitude, the independent ones first, or else from the station of an EBAS file.

${ABOUT_TEXT} The end of the data is sampled only in FFI 1001 with one record a line. In the other indices, a record of the wrong shape ends the checks of the data, since no later mark can be told from a value.

In a data set, the volumes of one dataset are the files with the same ONAME, MNAME and NVOL. Where a number comes twice, FFI, SNAME and DATE tell the datasets apart. Only volumes with one FFI and SNAME must continue one another. The grid is that of the bounded variables whose values the header gives.

Not checked: units within names, the form of ONAME, the agreed mission name, whether DATE is the day of take-off, what belongs in which kind of comment, and Fortran carriage control.`,
  rules: [...text.map(easedInEbas), ...rulesOf(names, header, data)],
  describe: ({ name, header, track }) => ({
    // Samples are often named for their FFI, which is no date.
    series: name.match(/\d{4,}/g)?.join() === String(header.ffi) && header.ffi !== 2010 ? name : undefined,
    forSets: volumeFactsOf(header, track),
  }),
};
