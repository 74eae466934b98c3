import { byId, over, rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import type { DfFile, TestedFile } from "../../model.ts";
import * as codes from "./codes.ts";
import * as dimensions from "./dimensions.ts";
import * as groups from "./groups.ts";
import * as magic from "./magic.ts";
import * as names from "./names.ts";
import * as records from "./records.ts";
import * as testRecord from "./test-record.ts";

const tested = (file: DfFile) => file.test && (file as TestedFile);

export const base: Profile<DfFile> = {
  id: "df",
  title: "df",
  about: `The df format of NASA Goddard's Atmospheric Chemistry and Dynamics Branch: the TEST record, the grammar of records, dimensions and their descriptors, audit trees, processing, auxiliary, packing and compression groups, and the optional naming convention. Streams, f77 records and XDR are read, in any byte and word order, with IEEE, VAX, IBM and Cray reals and with ASCII or EBCDIC text.

A file is df if a TEST record starts within its first 4096 bytes, unless it is named as an SFDU header or is an archive. Where the profile is required, the first 4 MiB are searched. Objects and data records count from 1, offsets count bytes from 0, and dimensions are numbered as IDXSTART says.

Records carry no length, so a fault in a count can end the walk; the verdict then says where. The document does not lay out XDR or f77 records: f77 marks are taken as 4 bytes, and XDR as IDL writes it. AUXSUP may have the type 82 or 83.

At header depth the first and last data record of each object are read, and the rest is found by arithmetic. Strings of varying length, and an unbounded dimension in any object but the last, must be walked, and the budget may end that walk.

Not checked: anything after TEST in VMS, Cray COS or IBM VBS records; values whose size is not specified (extended reals, strings that follow their length, structures); the meaning of codes; INFOSPEC; compressed content; data values. Limits: 1,000,000 integers of metadata, 64 dimensions at a level, 8,000,000 records of differing lengths (divided by the Level 1 dimensions), and 20,000,000 comparisons in a search for overlapping ranges. The sidecar gives no range for a grid that lists more than 8,192 values.

No real file could be had. All of this was tried only on files made from the specification.`,
  rules: [
    ...byId(rulesOf(magic), over(tested, rulesOf(testRecord))),
    ...rulesOf(records, dimensions, groups, codes),
    ...over(tested, rulesOf(names)),
  ],
};
