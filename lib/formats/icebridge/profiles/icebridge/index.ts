import { rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import { ABOUT_TEXT, textRules } from "../../../shared/text/text-rules.ts";
import type { IceBridgeFile, Watcher } from "../../model.ts";
import { section } from "../../rule.ts";
import * as header from "./header.ts";
import * as rows from "./rows.ts";

export const base: Profile<IceBridgeFile, Watcher> = {
  id: "icebridge",
  title: "IceBridge ASCII",
  about: `The aerogeophysics ASCII file format convention 1.0 of Operation IceBridge: header lines that start with \`#\`, and then rows separated by commas, tabs or spaces.

The format has no mark of its own. A file is taken for it if it starts with \`#\`, a header line lists a latitude and a longitude, and a row of numbers of that width follows. For any other file, require the profile.

The columns are named by the last header line that has as many fields as the first rows; one with a latitude and a longitude is preferred. A name gives its column a role by its whole words: \`LAT\`, \`GLAT\` and \`Aircraft_Latitude\` are latitudes, and \`LATENCY\` and \`LAT_ERROR\` are not. Of the times, the one with the plainest name orders the rows, together with any date columns: \`UTC_TIME\` before \`GPS_TIME\`, and never \`TRAVEL_TIME\`. If its name has other words too, a fall is only a warning. \`hour\`, \`minute\` and \`second\` together are one time. A number is seconds of the day, unless the name or the header says \`hhmmss\` or hours; if only the values show \`hhmmss\`, the summary is marked as approximate. Rows without a date take that of the header or of the file's name, if these agree. Dates are put in order if they start with a four-digit year, and otherwise only the times within one date are. Columns of text are allowed, and up to 50,000 columns in all.

Rules that look for words in the header cannot be sure, so they only warn. The policy option \`icebridge.level\` gives the product level: at L1B and L2 a missing position is an error, and from L3 the order of time is not checked. It was tried on one real LVIS file, and otherwise on files made from the convention.

${ABOUT_TEXT}

In a data set, a product is the files whose names agree up to the first run of four digits, and in their ending.

Not checked: units other than the imperial ones that the header states, the accompanying document, the length of the header outside one folder, the synchronisation of clocks, that a row has one place and time, and limits of detection.`,
  rules: [...textRules("icebridge", section("1"), { nonAscii: "error" }), ...rulesOf(header, rows)],
  describe: ({ header }) => ({ forSets: header.length }),
};
