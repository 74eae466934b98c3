import { grouped, hex, quoted } from "../../../../util/words.ts";
import { windowOf } from "../../block.ts";
import { eachBlock, hasUsableNanoseconds, hasUsableTbase, rule, SPECIFICATION } from "../../rule.ts";

const DETECTOR = /^[A-Z]\d$/;
/** The prefixes that LALSuite knows, and those that the specification reserves. */
const KNOWN_DETECTOR = /^([ABCGIKLNOPTU]1|E[0-3]|H[12]|V[0-2]|[XYZ]\d)$/;
const HEADER = { severity: "error", tier: "header", partial: true, cites: SPECIFICATION } as const;

export const gpsNsec = rule({
  id: "sft.gps-nsec",
  ...HEADER,
  summary: "gps_nsec is from 0 to 999,999,999.",
  fix: "Carry whole seconds into gps_sec.",
  watch: eachBlock((block) =>
    hasUsableNanoseconds(block)
      ? undefined
      : `gps_nsec is ${grouped(block.gpsNsec)}, but it must be from 0 to 999,999,999.`,
  ),
});

export const gpsSec = rule({
  id: "sft.gps-sec",
  ...HEADER,
  severity: "warning",
  summary: "gps_sec is not negative.",
  fix: "Give the start in seconds since the GPS epoch, 1980-01-06.",
  watch: eachBlock(({ gpsSec }) => (gpsSec >= 0 ? undefined : `gps_sec is ${gpsSec}, a time before the GPS epoch.`)),
});

export const tbase = rule({
  id: "sft.tbase",
  ...HEADER,
  summary: "tbase is finite and above 0.",
  fix: "Set tbase to the length in seconds of the data that were transformed.",
  watch: eachBlock((block) =>
    hasUsableTbase(block) ? undefined : `tbase is ${block.tbase}, but it must be finite and above 0.`,
  ),
});

export const firstFrequencyIndex = rule({
  id: "sft.first-frequency-index",
  ...HEADER,
  summary: "first_frequency_index is not negative.",
  fix: "Set first_frequency_index to the first frequency times tbase.",
  watch: eachBlock(({ firstFrequencyIndex: index }) =>
    index >= 0 ? undefined : `first_frequency_index is ${index}, but it must be 0 or more.`,
  ),
});

export const nsamples = rule({
  id: "sft.nsamples",
  ...HEADER,
  summary: "nsamples is at least 1.",
  fix: "Set nsamples to the number of complex samples in the block.",
  watch: eachBlock(({ nsamples }) =>
    nsamples >= 1 ? undefined : `nsamples is ${nsamples}, but it must be 1 or more.`,
  ),
});

export const detectorForm = rule({
  id: "sft.detector-form",
  ...HEADER,
  summary: "detector is a capital letter and a digit.",
  fix: "Write the detector's prefix, such as H1, L1 or V1.",
  watch: eachBlock(({ detector }) =>
    DETECTOR.test(detector)
      ? undefined
      : `detector is ${quoted(detector)}, but it must be a capital letter and a digit.`,
  ),
});

export const detectorKnown = rule({
  id: "sft.detector-known",
  ...HEADER,
  severity: "warning",
  summary: "detector is a known prefix, or one of the reserved Xn, Yn and Zn.",
  fix: "Write the detector's prefix. For a simulated detector use Xn, Yn or Zn.",
  watch: eachBlock(({ detector }) =>
    KNOWN_DETECTOR.test(detector) || !DETECTOR.test(detector)
      ? undefined
      : `detector is ${quoted(detector)}, which is neither a prefix that LALSuite knows nor a reserved one.`,
  ),
});

export const padding = rule({
  id: "sft.padding",
  ...HEADER,
  summary: "In version 2 the two bytes after detector are zero.",
  fix: "Zero the padding, or write version 3 if the bytes are meant as a windowspec.",
  watch: eachBlock(({ version, windowspec }) =>
    version === 2 && windowspec !== 0
      ? `The padding is ${hex(windowspec, 4)}, but in version 2 it must be zero.`
      : undefined,
  ),
});

export const windowspec = rule({
  id: "sft.windowspec",
  ...HEADER,
  summary: "In version 3, windowspec stands for a window.",
  fix: "Write 0 (unknown), 1 (rectangular), 2 (Hann), or 5001 + 5000 beta for a Tukey window.",
  watch: eachBlock((block) =>
    windowOf(block) ? undefined : `windowspec is ${block.windowspec}, but it must be 0, 1, 2, or from 5001 to 10001.`,
  ),
});

export const commentLength = rule({
  id: "sft.comment-length",
  ...HEADER,
  summary: "comment_length is a multiple of 8, and not negative.",
  fix: "Pad the comment with NUL bytes to a multiple of 8, and count them in comment_length.",
  watch: eachBlock(({ commentLength: length }) =>
    length >= 0 && length % 8 === 0
      ? undefined
      : `comment_length is ${length}, but it must be 0 or a positive multiple of 8.`,
  ),
});

export const commentNul = rule({
  id: "sft.comment-nul",
  ...HEADER,
  summary: "A comment ends in a NUL byte.",
  fix: "End the comment with at least one NUL, and pad it to a multiple of 8 bytes.",
  watch: eachBlock(({ comment, commentLength }) =>
    comment && commentLength > 0 && comment.nul < 0
      ? `The comment fills all its ${grouped(commentLength)} bytes, with no NUL to end it.`
      : undefined,
  ),
});

export const commentHidden = rule({
  id: "sft.comment-hidden",
  ...HEADER,
  summary: "Only NUL bytes follow the first NUL of a comment.",
  fix: "Fill the rest of the comment with NUL bytes.",
  watch: eachBlock(({ comment }) =>
    comment && comment.hidden >= 0
      ? `The comment ends with a NUL at its byte ${comment.nul + 1}, but its byte ${comment.hidden + 1} is not NUL.`
      : undefined,
  ),
});

export const commentAscii = rule({
  id: "sft.comment-ascii",
  ...HEADER,
  severity: "warning",
  summary: "A comment is ASCII text.",
  fix: "Spell the comment in ASCII.",
  watch: eachBlock(({ comment }) =>
    comment && comment.notAscii >= 0 ? `Byte ${comment.notAscii + 1} of the comment is not ASCII.` : undefined,
  ),
});
