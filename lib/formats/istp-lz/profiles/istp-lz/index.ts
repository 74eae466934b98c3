import { group, rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import { versionInName } from "../../../shared/versions.ts";
import { LABEL_LENGTH } from "../../layouts.ts";
import type { Kind, LzFile, Watcher } from "../../model.ts";
import * as attitude from "./attitude.ts";
import * as label from "./label.ts";
import * as names from "./names.ts";
import * as quality from "./quality.ts";
import * as records from "./records.ts";
import * as sirius from "./sirius.ts";
import * as wideband from "./wideband.ts";

const ofKind = (kind: Kind) => ({ applies: (file: LzFile) => file.kind === kind });

export const base: Profile<LzFile, Watcher> = {
  id: "istp-lz",
  title: "ISTP level-zero",
  about: `The telemetry files of the ISTP Data Format Control Document: level-zero and housekeeping files of GEOTAIL, WIND and POLAR (production, quicklook and near-real-time), quality and accounting (Q/A) files, GEOTAIL SIRIUS segments, POLAR PWI wideband files, and SOHO's full-time-resolution attitude.

Most have no magic number. A level-zero file is known by a spacecraft id, an instrument number and an instrument name, with one more field that agrees; the other kinds by their own marks. Where the content is unknown, a name such as \`WI_LZ_*.DAT\` claims the file, and SOHO's attitude file is known only by its name. The document states no byte order, so either is accepted: the one in which the spacecraft id is 24, 25 or 26. A SIRIUS control block is read as big-endian.

The label is record 1, and offsets count bytes from 0. A file may be padded to a multiple of 512 bytes. A label that counts no edit files is taken for a near-real-time one, whose size and times give only warnings. At header depth the first and the last record are read.

Not checked: the telemetry itself, the spacecraft clock, the experiment flags, and agreement between a Q/A file and the data. Unallocated bytes are checked only for WIND, and only where the document's lists agree with one another. GEOTAIL's engineering mode is taken to have the normal layout. There are no limits beyond the format's own.

No real file could be had. All of this was tried only on files made from the specification.`,
  rules: [
    ...rulesOf(names),
    ...group(ofKind("level-zero"), rulesOf(label, records)),
    ...group(ofKind("qa"), rulesOf(quality)),
    ...group(ofKind("sirius"), rulesOf(sirius)),
    ...group(ofKind("wideband"), rulesOf(wideband)),
    ...group(ofKind("soho-ftr"), rulesOf(attitude)),
  ],
  describe: ({ name }) => ({ version: versionInName(name) }),
};

/** The rule on the size of each kind of file. */
export function wrapperRule({ kind, size }: LzFile): string {
  if (kind === "level-zero") return (size < LABEL_LENGTH ? label.labelSize : label.fileSize).id;
  return kind === "soho-ftr" ? attitude.sohoFtr.id : `istp-lz.${kind}-size`;
}
