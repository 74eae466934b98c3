import { over, rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import { versionInName } from "../../../shared/versions.ts";
import type { SfduFile } from "../../model.ts";
import * as described from "./described.ts";
import * as groups from "./groups.ts";
import * as labels from "./labels.ts";
import * as layout from "./layout.ts";
import * as names from "./names.ts";
import * as parameters from "./parameters.ts";
import * as references from "./references.ts";

export const base: Profile<SfduFile> = {
  id: "sfdu",
  title: "SFDU labels and ISTP headers",
  about: `Standard Formatted Data Units, in two layers. The label layer holds for every SFDU: labels of versions 1 to 3, every kind of delimitation, and nesting. The ISTP layer is the detached header of the ISTP Data Format Control Document: its parameters, groups, references and name. It applies if the second label is NSSD0060 or NSSD0213, or if the file has a long ISTP name that ends in \`.SFDU\`. Other SFDUs, such as PDS and UARS files, get the label layer alone.

A file is an SFDU if it starts with \`CCSD\`, a digit and \`Z\`, or if its content is unknown and its name ends in \`.sfdu\` or \`.SFD\`. In lower case, \`.sfd\` counts only in an ISTP name, since font sources use it too. Offsets count bytes from 0.

A detached header is compared with the files that it names, which are sought in the same folder: in the form and case of the header's own name, and then by the long name as written. A file that is absent is a note, since the two seldom arrive together; a policy can raise \`sfdu.referenced-file\`. Level-zero, Q/A, SIRIUS and wideband files are compared by spacecraft, instrument and times, and others only by length and, for CDF, by magic number.

The 512-byte records and the line ends are warnings, because the document's own examples depart from them. So are its vocabularies, which lived in a database and grew.

In a data set, a \`VOLDESC.SFD\` of up to 1 MiB is a manifest: the paths in its table and its references are sought as written and in lower case. Files that it does not list are no fault.

Not checked: whether an identifier is registered, the content of any other value, and the long halves of \`short>long\`. At header depth an end marker is sought for 60 KiB, and labels that lie far apart cost a request each until the budget ends the walk. Limits: 200,000 labels (the sidecar lists 1,000), 64 levels, 256 KiB for each object of a header, and 64 referenced files.

The label layer was tried on five real files, from UARS and the PDS. No real ISTP header could be had: that layer was tried only on files made from the specification.`,
  rules: [
    ...rulesOf(labels),
    ...over(({ header }: SfduFile) => header, rulesOf(layout, parameters, groups, references, described, names)),
  ],
  describe: ({ name, volume }) => ({ version: versionInName(name), forSets: volume }),
};
