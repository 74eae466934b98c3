import { rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import { hasSoloName } from "../../../shared/solo-name.ts";
import { easingsAt, soloNameRules } from "../../../shared/solo-name-rules.ts";
import type { Watcher } from "../../data/watcher.ts";
import type { Hdu } from "../../hdu.ts";
import type { FitsFile } from "../../model.ts";
import * as agreement from "./agreement.ts";
import * as coordinates from "./coordinates.ts";
import * as data from "./data.ts";
import { describe } from "./describe.ts";
import * as observation from "./observation.ts";
import { productOf } from "./product.ts";
import * as required from "./required.ts";
import * as structure from "./structure.ts";
import * as times from "./times.ts";
import * as values from "./values.ts";

const MISSION = /^(solar[ _-]?orbiter\b|solo\/)/i;

const rules = [
  ...soloNameRules("solo-fits", ".fits"),
  ...rulesOf(structure, required, agreement, values, times, observation, coordinates, data),
];

export const soloFits: Profile<FitsFile, Watcher> = {
  id: "solo-fits",
  title: "Solar Orbiter FITS",
  about: `The Solar Orbiter metadata standard, issue 2.6, for the remote-sensing instruments' FITS files: the name and its agreement with the keywords, the keywords that each processing level needs, their types and ranges, and the checksums.

A file claims it with a name, or a \`FILENAME\`, that starts with \`solo_\` and has a level, an instrument, or a time and a version; or with an \`OBSRVTRY\`, \`TELESCOP\` or \`MISSION\` that is Solar Orbiter or starts with \`SOLO/\`, in any case.

The science HDUs are the primary HDU, image extensions other than \`WCSDVARR\`, and tile-compressed images. Each needs all the keywords, but only the first is compared with the name. A compressed image that follows an empty primary HDU without \`FILENAME\` stands in for it, and needs neither \`EXTEND\` nor \`EXTNAME\`. In a file of tables, a column may stand for a keyword of the empty primary HDU.

The level comes from the name, or else from \`LEVEL\`. L3 counts among "L1+" and "L2+". At LL01 to LL03, CAL and ANC only the name and its agreement with the keywords can be errors. A time agrees with the name if it lies within the name's last unit, give or take a second, or an hour for a daily file. On-board time is never converted to UTC. \`BLANK\` is never asked for, and \`PXENDn\` is not compared with \`NAXISn\`, which would be wrong for binned images.

In a data set, the latest version of a file stands for the earlier ones.

Not checked: the names and codes of campaigns, whether the pointing and the ephemeris are true, whether north is up, the words of a UCD, and \`DATAMIN\` and \`DATAMAX\` of an image that was compressed with loss. Real headers of EUI, Metis, PHI, SPICE and STIX were tried.`,
  rules,
  claims(file) {
    const says = (hdu: Hdu | undefined) =>
      ["OBSRVTRY", "TELESCOP", "MISSION"].some((keyword) => MISSION.test(hdu?.text(keyword) ?? "")) ||
      hasSoloName(hdu?.text("FILENAME") ?? "");
    return hasSoloName(file.name) || says(file.primary) || (file.hdus[1]?.kind === "tiled-image" && says(file.hdus[1]));
  },
  *eases(file) {
    const { level } = productOf(file);
    if (level && !/^L\d$/.test(level)) yield* easingsAt(level, rules, Object.values(agreement));
    yield {
      rule: "fits.time-system",
      to: "info",
      reason: "Solar Orbiter gives on-board time as TIMESYS = 'OBT'.",
      at: ({ hdu }) => file.hdus[Number(hdu)]?.text("TIMESYS") === "OBT",
    };
  },
  describe,
};
