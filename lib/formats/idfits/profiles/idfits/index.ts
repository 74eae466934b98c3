import { rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import type { Rule } from "../../../../engine/rule.ts";
import type { Dataset } from "../../model.ts";
import * as files from "./files.ts";
import * as keywords from "./keywords.ts";
import * as records from "./records.ts";

/** A data file is judged by its length, or by the lack of a header. What is wrong in that is for its own verdict. */
function forItsHalf(rule: Rule<Dataset>): Rule<Dataset> {
  const ofData = ({ unreadable }: Dataset) => (unreadable ? records.mandatory : files.dataSize);
  return { ...rule, applies: (file) => !file.headerName || rule === ofData(file) };
}

export const base: Profile<Dataset> = {
  id: "idfits",
  title: "IDFITS",
  about: `IRAM's disk-oriented FITS of 1983. A dataset is two files: a header of text lines, \`NAME.HEA\`, and its data, \`NAME.DAT\`. Each is looked for beside the other, with its ending in the same case. The data file is judged by its length alone, and has the metadata of its header.

A file is IDFITS if it starts with \`SIMPLE\`, has a line break in its first 82 bytes, and either ends in \`.HEA\` or has SIMPLE = F. A \`.DAT\` file is IDFITS if it is in no other format and such a header, not in a wrapper, declares data beside it. An ending alone is no claim. Lines end in LF or CR LF. A header may have 1 MiB and 50,000 records.

The document is a proposal, so the types of its recommended keywords give warnings, and unknown keywords are legal. Years are in the 1900s.

In a data set the header stands for the pair, and time may pass between two scans. A \`.DAT\` file of no format lacks its header if the folder has other IDFITS files, or probably does if it is named for a scan and made of whole records.

Not checked: the values in the data file and their byte order. VMS records with length prefixes are not read. No real file was found, so it was tried only on files made from the document.`,
  rules: rulesOf(records, keywords, files).map(forItsHalf),
  describe: ({ headerName }) => ({ series: headerName ? null : undefined }),
};
