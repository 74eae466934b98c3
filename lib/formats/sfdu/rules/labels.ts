import type { Rule } from "../../../engine/rule.ts";
import { DFCD } from "../../shared/istp-names.ts";
import type { SfduFile } from "../model.ts";
import { logged } from "../rule.ts";

export const labelSize = logged({
  id: "sfdu.label-size",
  severity: "error",
  tier: "header",
  summary: "There are 20 bytes wherever a label must start.",
  cites: `${DFCD}, section 2.3.1`,
  fix: "Send the whole file, or correct the length of the enclosing object.",
});

export const labelCharset = logged({
  id: "sfdu.label-charset",
  severity: "error",
  tier: "header",
  summary: "The first 12 bytes of a label are digits and capital letters.",
  cites: `${DFCD}, section 2.3.2`,
  fix: "Write the label again. Look for a letter typed in place of a digit, such as l for 1.",
});

export const labelVersion = logged({
  id: "sfdu.label-version",
  severity: "error",
  tier: "header",
  summary: "The version of a label is 1, 2 or 3.",
  cites: `${DFCD}, section 2.3.2.2`,
  fix: "Write 1 for a length in digits, 2 for a binary length, or 3 with a delimitation type.",
});

export const labelClass = logged({
  id: "sfdu.label-class",
  severity: "warning",
  tier: "header",
  summary: "The class of a label is a known one.",
  cites: `${DFCD}, section 2.3.2.3`,
  fix: "Write a class of CCSDS 620.0, such as Z for an envelope, K for a catalogue or I for data.",
});

export const labelDelimitation = logged({
  id: "sfdu.label-delimitation",
  severity: "error",
  tier: "header",
  summary: "A label of version 3 has the delimitation type A, B, S, E, C or F.",
  cites: `${DFCD}, section 2.3.2.4`,
  fix: "Write A or B for a length, S for a marker, or E, C or F for the end of the file.",
});

export const labelSpare = logged({
  id: "sfdu.label-spare",
  severity: "warning",
  tier: "header",
  summary: "The spare bytes of a label are 0 or NUL.",
  cites: `${DFCD}, sections 2.3.2.4 and 2.3.2.5`,
  fix: "Write 0 in the spare byte.",
});

export const lengthAscii = logged({
  id: "sfdu.length-ascii",
  severity: "error",
  tier: "header",
  summary: "A length in ASCII is eight decimal digits.",
  cites: `${DFCD}, table 2-3`,
  fix: "Write the length of the value with leading zeros, as in 00001004.",
});

export const sharedEof = logged({
  id: "sfdu.shared-eof",
  severity: "error",
  tier: "header",
  summary: "A label of type F ends in 00000001.",
  cites: `${DFCD}, table 2-3`,
  fix: "Write 00000001 as the last eight bytes of the label.",
});

export const eofCount = logged({
  id: "sfdu.eof-count",
  severity: "warning",
  tier: "header",
  summary: "A label of type E or C counts at least one end-of-file mark.",
  cites: `${DFCD}, table 2-3`,
  fix: "Write the number of files with leading zeros, as in 00000001.",
});

export const markerEnd = logged({
  id: "sfdu.marker-end",
  severity: "error",
  tier: "deep",
  summary: "A value that is delimited by a marker ends with that marker.",
  cites: `${DFCD}, table 2-3 and figure D-8`,
  fix: "End the value with CCSD$$MARKER and the last eight bytes of its label.",
  partial: true,
  applies: ({ objects }) => objects.some(({ label }) => label.delimitation === "S"),
});

export const lengthOverrun = logged({
  id: "sfdu.length-overrun",
  severity: "error",
  tier: "header",
  summary: "A value ends within the file and within the value that encloses it.",
  cites: `${DFCD}, section 2.3.4`,
  fix: "Send the whole file again in binary mode, or correct the length in the label.",
});

export const nesting = logged({
  id: "sfdu.nesting",
  severity: "error",
  tier: "header",
  summary: "The inner objects fill the outer value exactly.",
  cites: `${DFCD}, section 2.3.4`,
  fix: "Make each length count all of its value, fill and line ends too. The outer length is the sum of the inner ones plus 20 for each label.",
});

export const trailingBytes = logged({
  id: "sfdu.trailing-bytes",
  severity: "error",
  tier: "sample",
  summary: "Nothing but padding follows the last object.",
  cites: `${DFCD}, section 2.5`,
  fix: "Remove the extra bytes, or make the length in the label cover them.",
});

export const notIstp: Rule<SfduFile> = {
  id: "sfdu.not-istp",
  severity: "info",
  tier: "header",
  summary: "An SFDU that is no ISTP header has only its labels checked.",
  cites: `${DFCD}, section 2.4`,
  fix: "Nothing, unless this was meant as an ISTP header: then give its second label the identifier NSSD0060.",
  *check({ header, objects }) {
    if (header || objects.length === 0) return;
    const reason = objects[1] ? ` (its second label is ${objects[1].label.adi})` : "";
    yield { message: `The file is no ISTP header${reason}, so its labels were checked and their values were not.` };
  },
};
