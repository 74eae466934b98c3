import { rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import { byteSize, grouped } from "../../../../util/words.ts";
import { versionInName } from "../../../shared/versions.ts";
import { LARGEST_INFLATED } from "../../container.ts";
import { MOST_INDEX_ENTRIES } from "../../data/blocks.ts";
import { MOST_INFLATED } from "../../data/pass.ts";
import { INDEX_BUDGET } from "../../data/scan.ts";
import { MOST_SAMPLED } from "../../data/time-axes.ts";
import type { CdfFile, Watcher } from "../../model.ts";
import { MOST_ATTRIBUTES, MOST_ENTRIES, MOST_VALUE_BYTES } from "../../read-attributes.ts";
import { MOST_VARIABLES } from "../../read-variables.ts";
import * as descriptors from "./descriptors.ts";
import * as file from "./file.ts";
import * as structure from "./structure.ts";

export const base: Profile<CdfFile, Watcher> = {
  id: "cdf",
  title: "NASA Common Data Format",
  about: `The structure of a CDF of version 2 or 3: its records and their lists, r- and zVariables, attributes, the index of each variable, compression of the file or of variables (run-length, Huffman, adaptive Huffman and gzip), and the MD5 checksum. All encodings are read, the VAX ones too.

A file is CDF if it starts with a CDF magic number, also inside gzip, bzip2 or Zstandard, or if its content is unknown and its name ends in \`.cdf\`. A netCDF file with that ending is netCDF. Messages count records from 1; \`offset\` counts bytes from 0, in the inflated content if the file is compressed. Blanks at the end of a name are not significant.

Where a list of variables or attributes breaks off, the conventions are listed as skipped, since every lost attribute would be reported as missing. At header depth the indexes are read for ${INDEX_BUDGET.roundTrips} round trips or ${INDEX_BUDGET.ranges} ranges, and the first and last times come from the two outer blocks of up to ${MOST_SAMPLED} time variables.

The summary's time covers the time variables that some \`DEPEND_0\` names, or else all that vary by record: their first and last times at header depth, and their earliest and latest at deep depth. A virtual epoch, as THEMIS writes it, is its base time plus its seconds. \`TIME_MIN\` and \`TIME_MAX\` stand in their place if they are ISO times and the data keep to them. Times that start over a year from the date in the name are left out, and there is no time if the data lie outside those two attributes. CDF has no convention for an extent.

A file that is compressed as a whole has no cheap header: it is inflated into memory at either depth, up to ${byteSize(LARGEST_INFLATED)}. The other limits are ${grouped(MOST_VARIABLES)} variables, ${grouped(MOST_ATTRIBUTES)} attributes, ${grouped(MOST_ENTRIES)} entries with ${byteSize(MOST_VALUE_BYTES)} of values, ${grouped(MOST_INDEX_ENTRIES)} index entries, and compressed variables that inflate to ${byteSize(MOST_INFLATED.bytes)} or ${MOST_INFLATED.ratio} times the file's size, whichever is more. Past a limit the verdict is \`unchecked\`.

Not checked: whether the values are right, and the data of a multi-file CDF. Real files of versions 2.4 to 3.9 were tried and compared with JCDF. The VAX encodings, the codes 18 to 21 and multi-file CDFs were tried only on made files.`,
  rules: rulesOf(file, { ...structure, ...descriptors }),
  describe: ({ name }) => ({ version: versionInName(name) }),
};
