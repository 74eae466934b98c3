import { type Rule, ruleFor } from "../../../engine/rule.ts";
import type { Severity } from "../../../engine/schemas.ts";
import { wrapperRule } from "../../../engine/wrapper.ts";
import { grouped, hex, quoted } from "../../../util/words.ts";
import { DOUBLED, type Irregularity, type TextFile } from "./lines.ts";
import { atFirst, type Occurrence } from "./occurrences.ts";
import { spreadsheetFaults } from "./spreadsheet.ts";

/** A rule but for its id and its citation, which are the profile's. */
type TextRule = Omit<Rule<TextFile>, "id" | "cites" | "tier">;

const SAVE_AS_ASCII = "Save the file as plain ASCII text, or as UTF-8 without a byte-order mark.";
const CONTROL_NAMES: Readonly<Record<string, string>> = {
  "\f": " (form feed)",
  "\x1a": " (Ctrl-Z)",
  "\x1b": " (escape)",
};
const LOOKALIKES: Readonly<Record<string, string>> = {
  "\u00a0": "a no-break space",
  "\u2212": "a typographic minus sign",
};

function ifSavedAs(encoding: string, says: string): TextRule["check"] {
  return ({ lines }) =>
    lines.encodings
      .filter(({ name }) => name.startsWith(encoding))
      .map(({ file }) => ({ message: `${file ?? "The file"} ${says}.`, where: { file, line: 1 } }));
}

function ifSeen(
  kinds: readonly Irregularity[],
  messageOf: (first: Occurrence<Irregularity>) => string,
): TextRule["check"] {
  return ({ lines }) => lines.seen.of(...kinds).map((first) => atFirst(first, messageOf(first)));
}

function ifHeld(kind: Irregularity, wordsFor: (character: string) => string): TextRule["check"] {
  return ifSeen([kind], ({ column = 0, found = "" }) => `Column ${grouped(column)} holds ${wordsFor(found)}.`);
}

const RULES: Readonly<Record<string, TextRule>> = {
  empty: {
    severity: "error",
    partial: false,
    summary: "The file is not empty.",
    fix: "Send the file again, with its content.",
    check: ({ lines }) => (lines.isEmpty ? [{ message: "The file is empty." }] : []),
  },
  bom: {
    severity: "error",
    partial: false,
    summary: "The file does not start with a byte-order mark.",
    fix: SAVE_AS_ASCII,
    check: ifSavedAs("utf-8", "starts with a UTF-8 byte-order mark (BOM), which readers take for part of line 1"),
  },
  "utf-16": {
    severity: "error",
    partial: false,
    summary: "The file is not saved as UTF-16.",
    fix: SAVE_AS_ASCII,
    check: ifSavedAs("utf-16", "is saved as UTF-16, but it must be ASCII text"),
  },
  "mixed-eol": {
    severity: "warning",
    summary: "All lines end alike, in LF, CRLF or CR.",
    fix: "Convert the file to one kind of line end, for example with dos2unix.",
    check: ifSeen(["mixed-eol", DOUBLED], ({ kind, found, usual }) =>
      kind === DOUBLED
        ? `The line ends in ${DOUBLED}, which some readers take for two line ends.`
        : `This line ends in ${found}, but the first in ${usual}.`,
    ),
  },
  "non-ascii": {
    severity: "warning",
    summary: "The text is ASCII.",
    fix: 'Spell the character in ASCII, such as "deg" for a degree sign or "u" for micro.',
    check: ifHeld(
      "non-ascii",
      (found) => `${LOOKALIKES[found] ?? quoted(found)}, which is not a printable ASCII character`,
    ),
  },
  "nul-byte": {
    severity: "error",
    summary: "The file holds no NUL byte.",
    fix: "Remove the NUL bytes. A run of them is the mark of an interrupted copy: send the original again.",
    check: ifHeld("nul-byte", () => "a NUL byte, which has no place in text"),
  },
  "control-byte": {
    severity: "warning",
    summary: "The file holds no control byte but tabs and line ends.",
    fix: "Remove the byte.",
    check: ifHeld(
      "control-byte",
      (found) =>
        `the control byte ${hex(found.charCodeAt(0))}${CONTROL_NAMES[found] ?? ""}, which has no place in text`,
    ),
  },
  "padded-commas": {
    severity: "error",
    summary: "Lines are not padded with commas.",
    fix: "Remove the commas at the ends of the lines, and edit the file in a text editor, not in a spreadsheet.",
    check: ({ lines }) =>
      spreadsheetFaults(
        lines,
        "padded-commas",
        "The line is padded with commas at its end, as a spreadsheet does when it saves CSV.",
      ),
  },
  "quoted-cells": {
    severity: "error",
    summary: "Lines, names and numbers are not wrapped in the quotes of CSV.",
    fix: "Remove those quotes, and undouble any inside them. Edit the file in a text editor, or write it without quotes: quote = FALSE in R.",
    check: ({ lines }) =>
      spreadsheetFaults(
        lines,
        "quotes",
        "The line, or a cell of it, is wrapped in quotes, as spreadsheets and R write CSV. Readers of this format take them for part of the text.",
      ),
  },
  "final-newline": {
    severity: "warning",
    summary: "The last line has a line end.",
    fix: "Make sure that the file is complete, and end its last line.",
    check: ifSeen(["final-newline"], () => "The last line has no line end, so its last value may have been cut short."),
  },
};

interface Differences {
  readonly nonAscii?: Severity;
  /** Given if the format objects to tabs between values. */
  readonly tab?: TextRule & { readonly message: string };
}

/** The rules on how a text file is saved, under the ids of one profile. */
export function textRules(profile: string, cites: string, { nonAscii, tab }: Differences = {}): Rule<TextFile>[] {
  const rule = ruleFor<TextFile>();
  const all = { ...RULES, ...(tab && { tab: { ...tab, check: ifSeen(["tab"], () => tab.message) } }) };
  const rules = Object.entries(all).map(([name, own]) => {
    const severity = (name === "non-ascii" && nonAscii) || own.severity;
    return rule({ id: `${profile}.${name}`, tier: "header", partial: true, cites, ...own, severity });
  });
  return [...rules, wrapperRule(`${profile}.gzip`)];
}

/** For a profile's page. */
export const ABOUT_TEXT = `Lines may end in LF, CRLF or CR, and the file may be inside gzip, bzip2 or Zstandard. A byte-order mark, UTF-16, or a spreadsheet's padding, semicolons and quotes give one finding, and the rest is checked as if it were undone. At header depth the first and last 32 KiB of the data are judged (inside gzip or UTF-16, only the first), and a finding near the end gives a byte offset in place of a line number. A line of over 4 MiB, or a header of over 50,000 lines or 4 MiB, leaves the file unchecked.`;
