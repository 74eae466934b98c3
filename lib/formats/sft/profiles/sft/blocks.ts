import { at } from "../../../../engine/place.ts";
import { grouped, plural } from "../../../../util/words.ts";
import { looksLike } from "../../../shared/looks-like.ts";
import { type Block, HEADER_LENGTH, lengthOf, placeOfBlock } from "../../block.ts";
import { eachBlock, rule, SPECIFICATION } from "../../rule.ts";

export const empty = rule({
  id: "sft.empty",
  severity: "error",
  summary: "The file holds at least one block.",
  cites: SPECIFICATION,
  fix: "Send the file again, with its content.",
  *check({ head, wrapper }) {
    if (head.length === 0 && !wrapper?.fault)
      yield { message: "The file is empty, but it must hold at least one SFT block." };
  },
});

export const version = rule({
  id: "sft.version",
  severity: "error",
  partial: true,
  summary: "Each block starts with the version, 2.0 or 3.0, in either byte order.",
  cites: SPECIFICATION,
  fix: "Write the file as version 2 or 3, or send the original again if it is damaged.",
  *check({ ending, head }) {
    if (ending.kind !== "version") return;
    const { version, number } = ending;
    const wanted = "the version, 2.0 or 3.0";
    if (Number.isInteger(version) && version >= 1 && version <= 1e6) {
      const age = version === 1 ? "is older than this format" : "is not defined";
      yield at(placeOfBlock(ending), `The version is ${version}.0, which ${age}: it must be 2.0 or 3.0.`);
    } else if (number === 1)
      yield at(placeOfBlock(ending), `The file is ${looksLike(head)}, but it must start with ${wanted}.`);
    else {
      const causes = `either it is damaged, or nsamples or comment_length of block ${grouped(number - 1)} is wrong`;
      yield at(placeOfBlock(ending), `Block ${grouped(number)} does not start with ${wanted}: ${causes}.`);
    }
  },
});

export const length = rule({
  id: "sft.length",
  severity: "error",
  tier: "sample",
  partial: true,
  summary: "The last block ends exactly at the end of the file.",
  cites: SPECIFICATION,
  fix: "Send the file again. If it is complete, make nsamples and comment_length match what is written.",
  *check({ ending, last }) {
    if (ending.kind !== "cut") return;
    const { block, offset, size } = ending;
    const rest = plural(size - offset, "byte");
    if (block) {
      const needs = `Block ${grouped(block.number)} needs ${plural(lengthOf(block) as number, "byte")}`;
      yield at(
        placeOfBlock(block),
        `${needs}, but the file ends after ${rest} of it: the upload was probably cut short.`,
      );
    } else {
      const subject = last ? `After block ${grouped(last.number)} the file goes on for` : "The file has only";
      yield { message: `${subject} ${rest}, less than the ${HEADER_LENGTH} of a header.`, where: { offset } };
    }
  },
});

function same(field: string, read: (block: Block) => string | number | undefined) {
  return rule({
    id: `sft.same-${field.replaceAll("_", "-")}`,
    severity: "error",
    tier: "sample",
    partial: true,
    summary: `All blocks have the same ${field}.`,
    cites: SPECIFICATION,
    fix: `Merge only SFTs that have the same ${field}.`,
    watch: eachBlock((block, previous) => {
      const [value, before] = [read(block), previous && read(previous)];
      if (!previous || value === undefined || before === undefined || Object.is(value, before)) return undefined;
      return `${field} is ${value} in block ${grouped(block.number)}, but ${before} in block ${grouped(previous.number)}.`;
    }),
  });
}

export const sameDetector = same("detector", (block) => block.detector);
export const sameVersion = same("version", (block) => block.version);
export const sameTbase = same("tbase", (block) => block.tbase);
export const sameFirstFrequencyIndex = same("first_frequency_index", (block) => block.firstFrequencyIndex);
export const sameNsamples = same("nsamples", (block) => block.nsamples);
export const sameWindowspec = same("windowspec", (block) => (block.version === 3 ? block.windowspec : undefined));

export const timeOrder = rule({
  id: "sft.time-order",
  severity: "error",
  tier: "sample",
  partial: true,
  summary: "Each block starts later than the one before it.",
  cites: SPECIFICATION,
  fix: "Merge the SFTs in order of time, and each only once.",
  watch: eachBlock((block, previous) => {
    if (!previous || (block.gpsSec - previous.gpsSec || block.gpsNsec - previous.gpsNsec) > 0) return undefined;
    const start = ({ gpsSec, gpsNsec }: Block) => `gps_sec ${gpsSec}${gpsNsec ? ` and gps_nsec ${gpsNsec}` : ""}`;
    const before = `block ${grouped(previous.number)} at ${start(previous)}`;
    return `Block ${grouped(block.number)} starts at ${start(block)}, which is not later than ${before}.`;
  }),
});

export const crc64 = rule({
  id: "sft.crc64",
  severity: "error",
  tier: "deep",
  summary: "crc64 is the checksum of the block.",
  cites: SPECIFICATION,
  fix: "The block changed after it was written: send the original again, or make the SFT again.",
  watch: eachBlock(({ number, crc64, data }) => {
    if (!data || data.crc64 === crc64) return undefined;
    const spelt = (sum: bigint) => `0x${sum.toString(16).toUpperCase().padStart(16, "0")}`;
    return `crc64 of block ${grouped(number)} is ${spelt(crc64)}, but its bytes give ${spelt(data.crc64)}.`;
  }),
});

export const finite = rule({
  id: "sft.finite",
  severity: "error",
  tier: "deep",
  summary: "No sample is NaN or infinite.",
  cites: "LIGO-T040164-v4, appendix A",
  fix: "Find the fault in the time series or the normalisation, and make the SFT again.",
  watch: eachBlock(({ number, data }) => {
    if (!data?.notFinite) return undefined;
    const first = `the first is sample ${grouped(data.firstNotFinite + 1)}`;
    return `Block ${grouped(number)} has NaN or infinity in ${plural(data.notFinite, "sample")}; ${first}.`;
  }),
});
