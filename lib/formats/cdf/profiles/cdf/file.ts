import { hex, plural } from "../../../../util/words.ts";
import { LEAP_STEPS, type LeapStep } from "../../../shared/leap-seconds.ts";
import { looksLike } from "../../../shared/looks-like.ts";
import { isMaster } from "../../file-name.ts";
import { FIRST_RECORD } from "../../layout.ts";
import { MAGIC, STORAGE } from "../../recognise.ts";
import { rule } from "../../rule.ts";
import { spanOf } from "../../time-span.ts";
import { TT2000 } from "../../types.ts";
import { FORMAT, REWRITE, SEND_AGAIN } from "./common.ts";

const dayOf = ({ year, month }: LeapStep) => `${year}-${String(month).padStart(2, "0")}-01`;
const numberOf = (step: LeapStep) => Number(dayOf(step).replaceAll("-", ""));

export const magic = rule({
  id: "cdf.magic",
  severity: "error",
  summary: "The file starts with the two magic numbers of a CDF.",
  cites: `${FORMAT}, Magic Numbers`,
  fix: "Send the CDF itself, in binary mode. If the file is something else, give it another ending.",
  *check({ head }) {
    if (head.length < 4 || !Object.values(MAGIC).includes(head.readUInt32BE(0))) {
      yield {
        message: `The file does not start with a CDF magic number: it is ${looksLike(head)}.`,
        where: { offset: 0 },
      };
    } else if (head.length < FIRST_RECORD) {
      yield {
        message: `The file ends after ${head.length} bytes, inside its magic numbers.`,
        where: { offset: 4 },
        fix: SEND_AGAIN,
      };
    } else if (!Object.values(STORAGE).includes(head.readUInt32BE(4))) {
      const wanted = `${hex(STORAGE.plain, 8)}, or ${hex(STORAGE.compressed, 8)} in a compressed file`;
      yield {
        message: `The second magic number is ${hex(head.readUInt32BE(4), 8)}, but must be ${wanted}.`,
        where: { offset: 4 },
        fix: REWRITE,
      };
    }
  },
});

export const version = rule({
  id: "cdf.version",
  severity: "warning",
  summary: "The version in the CDR is that of the magic number.",
  cites: `${FORMAT}, CDF Descriptor Record`,
  fix: REWRITE,
  *check({ descriptor, head }) {
    if (!descriptor) return;
    const wanted = head.readUInt32BE(0) === MAGIC.v3 ? 3 : 2;
    if (descriptor.version !== wanted) {
      yield {
        message: `The CDR gives version ${descriptor.version}, but the magic number is that of version ${wanted}.`,
        where: { offset: FIRST_RECORD },
      };
    }
  },
});

export const trailingBytes = rule({
  id: "cdf.trailing-bytes",
  severity: "info",
  summary: "Nothing follows the last record and the checksum.",
  cites: `${FORMAT}, Global Descriptor Record`,
  fix: "Old systems padded files to whole blocks, which does no harm. `cdfconvert` writes a copy without the extra bytes.",
  *check({ length: { actual, declared = actual } }) {
    if (actual > declared) {
      yield {
        message: `The file goes on for ${plural(actual - declared, "byte")} after its declared end.`,
        where: { offset: declared },
      };
    }
  },
});

export const encoding = rule({
  id: "cdf.encoding",
  severity: "error",
  summary: "The encoding is one that CDF defines.",
  cites: `${FORMAT}, Encodings`,
  fix: REWRITE,
  *check({ descriptor }) {
    if (!descriptor || descriptor.encoding) return;
    const message = `The CDR gives the encoding ${descriptor.encodingCode}, but a file's must be 1 to 7 or 9 to 21, so its numbers cannot be read.`;
    yield { message, where: { offset: FIRST_RECORD } };
  },
});

export const multiFile = rule({
  id: "cdf.multi-file",
  severity: "warning",
  summary: "The CDF is a single file.",
  cites: `${FORMAT}, CDF Descriptor Record`,
  fix: "Join the parts with `cdfconvert -single`, and send the result.",
  *check({ descriptor }) {
    if (descriptor && !descriptor.isSingleFile) {
      const message =
        "This is a multi-file CDF: its data are not in it, but in files beside it that end in .v0, .z0 and so on.";
      yield { message, where: { offset: FIRST_RECORD } };
    }
  },
});

export const dataPresent = rule({
  id: "cdf.data-present",
  severity: "warning",
  summary: "Some variable holds data, unless the file is named as a master, with 00000000 for its date.",
  cites: `${FORMAT}, Global and Variable Descriptor Records`,
  fix: "Make sure that the program which wrote the file came to its end, and closed it.",
  applies: (file) => !isMaster(file),
  *check({ records, cut, wrapper, variables, variableLists }) {
    const isWhole = records && !records.hasBrokenList && !cut && !wrapper?.fault;
    if (
      !isWhole ||
      variableLists.some(({ items, count }) => items.length !== count || items.some(({ isSound }) => !isSound))
    )
      return;
    // Labels and the like come from a skeleton, before any data do.
    const varying = variables.filter(({ isRecordVarying }) => isRecordVarying);
    if ((varying.length > 0 ? varying : variables).some((each) => each.records > 0)) return;
    const lack =
      variables.length === 0
        ? "has no variables"
        : `has no record in any variable${varying.length > 0 ? " that varies by record" : ""}`;
    yield { message: `The file ${lack}, so it holds no data.` };
  },
});

export const leapTable = rule({
  id: "cdf.leap-table",
  severity: "warning",
  summary: "TT2000 times were written with the leap seconds that apply to them.",
  cites: `${FORMAT}, Global Descriptor Record; IERS Bulletin C`,
  fix: "Update the leap-second table of the CDF library, and write the file again.",
  *check({ leapSecondDate, variables }) {
    const times = variables.filter(({ type }) => type === TT2000);
    if (leapSecondDate === undefined || times.length === 0) return;
    const subject = `The file was written with leap seconds up to ${leapSecondDate} (LeapSecondLastUpdated)`;
    const latest = LEAP_STEPS.at(-1) as LeapStep;
    const end = spanOf(times)?.end.iso ?? "";
    const missed = LEAP_STEPS.find((step) => numberOf(step) > leapSecondDate && dayOf(step) <= end);
    if (leapSecondDate > numberOf(latest)) {
      yield {
        message: `${subject}, but the last that headgate knows is that of ${dayOf(latest)}, so later times may be read a second off.`,
        fix: "If a leap second was added on that date, update headgate. Otherwise mend the leap-second table of the CDF library.",
      };
    } else if (missed) {
      yield {
        message: `${subject}, but its data reach ${end}, past the leap second of ${dayOf(missed)}: those times may be a second or more off.`,
      };
    }
  },
});
