import { at } from "../../../../engine/place.ts";
import { plural } from "../../../../util/words.ts";
import { timeFault } from "../../../shared/istp-labels.ts";
import { DFCD } from "../../../shared/istp-names.ts";
import { inLabel } from "../../model.ts";
import { rule, watchRecords } from "./rule.ts";

const FLAGS = [0, 1, 10, 11];
const ANGLES = [
  [4, "pitch"],
  [8, "yaw"],
  [12, "roll"],
] as const;
const EXPONENT = 0x7f800000;

export const sohoFtr = rule({
  id: "istp-lz.soho-ftr",
  severity: "warning",
  tier: "sample",
  summary: "SOHO's attitude file is a year and a day, and then records of a time, three angles and a flag.",
  cites: `${DFCD}, section 3.8`,
  fix: "Write binary records of 20 bytes, and send the file in binary mode in spite of its extension.",
  *check({ label, size, fits, isReadable, hasBrokenWrapper }) {
    const fault = timeFault({ year: label.int(0), day: label.int(4), millisecond: 0, microsecond: 0 });
    if (!fits && !hasBrokenWrapper)
      yield {
        message: `The file has ${plural(size, "byte")}, which is not a header of 8 or 20 bytes and whole records of 20.`,
      };
    if (isReadable && fault) yield at(inLabel(0), `The header has ${fault}.`);
  },
  watch: watchRecords((_, flag) => ({
    record(record) {
      if (record.int(0) < 0 || record.int(0) > 86_400_999)
        flag(() => `has the millisecond of day ${record.int(0)}, outside 0 to 86400999`);
      if (!FLAGS.includes(record.int(16)))
        flag(() => `has the data flag ${record.int(16)}, which is not 0, 1, 10 or 11`);
      for (const [offset, angle] of ANGLES) {
        if (record.int(16) === 0 && (record.int(offset) & EXPONENT) === EXPONENT)
          flag(() => `is flagged as valid, but its ${angle} is not a finite IEEE number`);
      }
    },
  })),
});
