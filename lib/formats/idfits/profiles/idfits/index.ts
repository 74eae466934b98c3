import { rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import type { Dataset } from "../../model.ts";
import * as files from "./files.ts";
import * as keywords from "./keywords.ts";
import * as records from "./records.ts";

export const base: Profile<Dataset> = {
  id: "idfits",
  title: "IDFITS",
  about: `IRAM's disk-oriented FITS of 1983. A dataset is two files: a header of text lines, \`NAME.HEA\`, and its data, \`NAME.DAT\`. The header is the file that is judged, and the data are looked for beside it, with the ending in the same case.

A file is IDFITS if it starts with \`SIMPLE\`, has a line break in its first 82 bytes, and either ends in \`.HEA\` or has SIMPLE = F. Neither the ending alone nor a \`.DAT\` file is recognised. Lines end in LF or CR LF. A header may have 1 MiB and 50,000 records.

The document is a proposal, so the types of its recommended keywords give warnings, and unknown keywords are legal. Years are in the 1900s.

Not checked: the values in the data file and their byte order. VMS records with length prefixes are not read. No real file was found, so it was tried only on files made from the document.`,
  rules: rulesOf(records, keywords, files),
};
