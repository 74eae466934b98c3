import { rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import { volumeFactsOf } from "../../../shared/ames/volume-facts.ts";
import { ABOUT_TEXT, textRules } from "../../../shared/text/text-rules.ts";
import type { IcarttFile, Watcher } from "../../model.ts";
import { productOf } from "../../name.ts";
import { STANDARD } from "../../rule.ts";
import * as comments from "./comments.ts";
import * as data from "./data.ts";
import * as header from "./header.ts";
import * as names from "./names.ts";

const text = textRules("icartt", STANDARD, {
  tab: {
    severity: "error",
    summary: "Commas, not tabs, separate the values.",
    fix: "Replace the tabs with commas.",
    message: "The values are separated by tabs, but they must be separated by commas.",
  },
});

export const base: Profile<IcarttFile, Watcher> = {
  id: "icartt",
  title: "ICARTT",
  about: `The ICARTT file format, versions 1.1 and 2.0, with the file format indices 1001, 2110 and 2310. A third field on line 1 means version 2.0. Findings name the items of the header as NASA Ames does: NLHEAD, NV, VSCAL, VMISS and so on.

A file is ICARTT if its name ends in \`.ict\`, or if line 1 is two integers with a comma and the header has a version or PI_CONTACT_INFO. A file of 2004, with spaces and another ending, is checked as NASA Ames.

The rules were drawn not from the full text of the standard, but from its opening and its amendments for FFI 2110 and 2310, from the \`icartt\` Python package, from the naming notes of TOLNet and SeaBASS, and from real files. What these do not settle only warns. It was tried on archived files of ATom and ACT-America in FFI 1001; the data of FFI 2110 and 2310 only on made files.

The summary's time is DATE and the independent variable, up to the last stop time. There is none if the name has another date, or if the time starts again at midnight. Its extent comes from the first variables whose short or standard names say latitude and longitude.

${ABOUT_TEXT} The end of the data is sampled only in FFI 1001. In the other two, a row of the wrong length ends the checks of the data.

In a data set, a series is the files whose names differ only in date, revision, launch and volume. The latest revision stands for the earlier ones, and those with a letter come before those with a number.

Not checked: whether ids and standard names are those registered for the campaign, whether uncertainty and limits are stated for each variable, and the meaning of the prose.`,
  rules: [...text, ...rulesOf(names, header, comments, data)],
  describe({ name, header, track }) {
    const { series, version, flight } = productOf(name) ?? {};
    return { series, version, forSets: volumeFactsOf(header, track, flight) };
  },
};
