import { byId, over, rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import type { SftFile, Watcher } from "../../model.ts";
import type { Band } from "../../set-rules.ts";
import * as blocks from "./blocks.ts";
import * as header from "./header.ts";
import { nameForm } from "./name-form.ts";
import * as names from "./names.ts";

const named = (file: SftFile) => (file.fields && file.first ? (file as names.NamedFile) : undefined);

export const base: Profile<SftFile, Watcher> = {
  id: "sft",
  title: "Short Fourier Transform (SFT)",
  about: `Gravitational-wave SFT files of versions 2 and 3, after LIGO-T040164-v4: either byte order, one block or many, the CRC-64, and the name against the content. Blocks and samples count from 1.

A file is an SFT if it starts with the double 2.0 or 3.0 and has a detector in its header, or if its name ends in \`.sft\`. The naming convention is optional, so a name outside it only warns. A name inside it that contradicts the headers is an error, because tools select files by name.

At header depth a file of over 1 MiB is taken to have blocks of one length, and the first two and last two are read to confirm that. If they do not, the first 1 MiB is walked and the rest is left to a deep check. The sidecar lists the blocks that were read, up to 1,000, and \`blockCount\` counts them all.

Where LALSuite's library differs from the specification, the specification decides: the reserved detectors Xn, Yn and Zn pass, while a NaN tbase, an unassigned window, padding that is not zero and samples that are not finite fail. It was tried on LALSuite's version 2 test files; version 3 only on files made from the specification.

In a data set, a series is the files whose names differ only in the number of SFTs, the start and the span, so each narrow band and each revision is one of its own. Gaps between files are no fault, unless the policy sets \`maxGap\`.

Not checked: limits that need the length of the time series, the normalisation, that the window was applied, the channel, and that a public name is unique.`,
  rules: [...rulesOf(blocks, header), ...byId([nameForm], over(named, rulesOf(names)))],
  describe: ({ first, fields }) => ({
    series: fields && `${fields.site}-${fields.description.replace(/^\d+/, "*")}-*-*.sft`,
    forSets:
      first && ({ firstIndex: first.firstFrequencyIndex, bins: first.nsamples, tbase: first.tbase } satisfies Band),
  }),
};
