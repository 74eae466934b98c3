import { type Fault, ruleFor } from "../../../../engine/rule.ts";
import { grouped, plural, quoted } from "../../../../util/words.ts";
import { DFCD } from "../../../shared/istp-names.ts";
import type { Label } from "../../label.ts";
import type { SfduFile } from "../../model.ts";
import { classFaults, eofCountFaults, sharedEofFaults, spareFaults } from "./label-fields.ts";

const rule = ruleFor<SfduFile>();

/** A `check` of each label. What `faultsIn` yields continues "The label ...". */
function eachLabel(faultsIn: (label: Label) => Iterable<string>) {
  return function* ({ labels }: SfduFile): Generator<Fault> {
    for (const { label, offset } of labels)
      for (const fault of faultsIn(label))
        yield { message: `The label ${quoted(label.text)} ${fault}.`, where: { offset } };
  };
}

export const labelSize = rule({
  id: "sfdu.label-size",
  severity: "error",
  summary: "There are 20 bytes wherever a label must start.",
  cites: `${DFCD}, section 2.3.1`,
  fix: "Send the whole file, or correct the length of the enclosing object.",
  check: ({ parseFaults }) => parseFaults.of("sfdu.label-size"),
});

export const labelCharset = rule({
  id: "sfdu.label-charset",
  severity: "error",
  summary: "The first 12 bytes of a label are digits and capital letters.",
  cites: `${DFCD}, section 2.3.2`,
  fix: "Write the label again. Look for a letter typed in place of a digit, such as l for 1.",
  check: ({ parseFaults }) => parseFaults.of("sfdu.label-charset"),
});

export const labelVersion = rule({
  id: "sfdu.label-version",
  severity: "error",
  summary: "The version of a label is 1, 2 or 3.",
  cites: `${DFCD}, section 2.3.2.2`,
  fix: "Write 1 for a length in digits, 2 for a binary length, or 3 with a delimitation type.",
  check: ({ parseFaults }) => parseFaults.of("sfdu.label-version"),
});

export const labelClass = rule({
  id: "sfdu.label-class",
  severity: "warning",
  summary: "The class of a label is a known one.",
  cites: `${DFCD}, section 2.3.2.3`,
  fix: "Write a class of CCSDS 620.0, such as Z for an envelope, K for a catalogue or I for data.",
  check: eachLabel(classFaults),
});

export const labelDelimitation = rule({
  id: "sfdu.label-delimitation",
  severity: "error",
  summary: "A label of version 3 has the delimitation type A, B, S, E, C or F.",
  cites: `${DFCD}, section 2.3.2.4`,
  fix: "Write A or B for a length, S for a marker, or E, C or F for the end of the file.",
  check: ({ parseFaults }) => parseFaults.of("sfdu.label-delimitation"),
});

export const labelSpare = rule({
  id: "sfdu.label-spare",
  severity: "warning",
  summary: "The spare bytes of a label are 0 or NUL.",
  cites: `${DFCD}, sections 2.3.2.4 and 2.3.2.5`,
  fix: "Write 0 in the spare byte.",
  check: eachLabel(spareFaults),
});

export const lengthAscii = rule({
  id: "sfdu.length-ascii",
  severity: "error",
  summary: "A length in ASCII is eight decimal digits.",
  cites: `${DFCD}, table 2-3`,
  fix: "Write the length of the value with leading zeros, as in 00001004.",
  check: ({ parseFaults }) => parseFaults.of("sfdu.length-ascii"),
});

export const sharedEof = rule({
  id: "sfdu.shared-eof",
  severity: "error",
  summary: "A label of type F ends in 00000001.",
  cites: `${DFCD}, table 2-3`,
  fix: "Write 00000001 as the last eight bytes of the label.",
  check: eachLabel(sharedEofFaults),
});

export const eofCount = rule({
  id: "sfdu.eof-count",
  severity: "warning",
  summary: "A label of type E or C counts at least one end-of-file mark.",
  cites: `${DFCD}, table 2-3`,
  fix: "Write the number of files with leading zeros, as in 00000001.",
  check: eachLabel(eofCountFaults),
});

export const markerEnd = rule({
  id: "sfdu.marker-end",
  severity: "error",
  tier: "deep",
  summary: "A value that is delimited by a marker ends with that marker.",
  cites: `${DFCD}, table 2-3 and figure D-8`,
  fix: "End the value with CCSD$$MARKER and the last eight bytes of its label.",
  partial: true,
  applies: ({ objects }) => objects.some(({ label }) => label.delimitation === "S"),
  check: ({ parseFaults }) => parseFaults.of("sfdu.marker-end"),
});

export const lengthOverrun = rule({
  id: "sfdu.length-overrun",
  severity: "error",
  summary: "A value ends within the file and within the value that encloses it.",
  cites: `${DFCD}, section 2.3.4`,
  fix: "Send the whole file again in binary mode, or correct the length in the label.",
  check: ({ parseFaults }) => parseFaults.of("sfdu.length-overrun"),
});

export const nesting = rule({
  id: "sfdu.nesting",
  severity: "error",
  summary: "The inner objects fill the outer value exactly.",
  cites: `${DFCD}, section 2.3.4`,
  fix: "Make each length count all of its value, fill and line ends too. The outer length is the sum of the inner ones plus 20 for each label.",
  check: ({ parseFaults }) => parseFaults.of("sfdu.nesting"),
});

export const trailingBytes = rule({
  id: "sfdu.trailing-bytes",
  severity: "error",
  tier: "sample",
  summary: "Nothing but padding follows the last object.",
  cites: `${DFCD}, section 2.5`,
  fix: "Remove the extra bytes, or make the length in the label cover them.",
  *check({ rest, size }) {
    if (!rest) return;
    const { offset, start } = rest;
    const found = `The last object ends at byte ${grouped(offset)}, and is followed by ${plural(size - offset, "byte")}`;
    if (start === undefined) yield { message: `${found} of padding.`, where: { offset }, severity: "info" };
    else yield { message: `${found} that are no SFDU object: ${quoted(start)}.`, where: { offset } };
  },
});

export const notIstp = rule({
  id: "sfdu.not-istp",
  severity: "info",
  summary: "An SFDU that is no ISTP header has only its labels checked.",
  cites: `${DFCD}, section 2.4`,
  fix: "Nothing, unless this was meant as an ISTP header: then give its second label the identifier NSSD0060.",
  *check({ header, objects }) {
    if (header || objects.length === 0) return;
    const reason = objects[1] ? ` (its second label is ${objects[1].label.adi})` : "";
    yield { message: `The file is no ISTP header${reason}, so its labels were checked and their values were not.` };
  },
});
