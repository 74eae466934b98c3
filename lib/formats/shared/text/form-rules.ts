import type { Input } from "../../../engine/format.ts";
import type { Rule, RuleInfo } from "../../../engine/rule.ts";
import type { Severity } from "../../../engine/schemas.ts";
import { gzipRule } from "../gzip.ts";
import type { Form, Lines } from "./lines.ts";

/** What the models of all text formats have. */
export interface TextFile {
  /** The base name as stored. */
  readonly name: string;
  readonly lines: Lines;
  readonly gzip: Input["gzip"];
}

type Wording = Omit<RuleInfo, "id" | "cites" | "tier">;

const SAVE_AS_ASCII = "Save the file as plain ASCII text, or as UTF-8 without a byte-order mark.";

const FORMS: Readonly<Record<Exclude<Form, "tab">, Wording>> = {
  empty: { severity: "error", summary: "The file is not empty.", fix: "Send the file again, with its content." },
  bom: { severity: "error", summary: "The file does not start with a byte-order mark.", fix: SAVE_AS_ASCII },
  "utf-16": { severity: "error", summary: "The file is not saved as UTF-16.", fix: SAVE_AS_ASCII },
  "mixed-eol": {
    severity: "warning",
    summary: "All lines end alike, in LF, CRLF or CR.",
    fix: "Convert the file to one kind of line end, for example with dos2unix.",
  },
  "non-ascii": {
    severity: "warning",
    summary: "The text is ASCII.",
    fix: 'Spell the character in ASCII, such as "deg" for a degree sign or "u" for micro.',
  },
  "nul-byte": {
    severity: "error",
    summary: "The file holds no NUL byte.",
    fix: "Remove the NUL bytes. A run of them is the mark of an interrupted copy: send the original again.",
  },
  "control-byte": {
    severity: "warning",
    summary: "The file holds no control byte but tabs and line ends.",
    fix: "Remove the byte.",
  },
  "padded-commas": {
    severity: "error",
    summary: "Lines are not padded with commas.",
    fix: "Remove the commas at the ends of the lines, and edit the file in a text editor, not in a spreadsheet.",
  },
  "final-newline": {
    severity: "warning",
    summary: "The last line has a line end.",
    fix: "Make sure that the file is complete, and end its last line.",
  },
};

interface Differences {
  readonly nonAscii?: Severity;
  /** Given if the format objects to tabs. */
  readonly tab?: Wording;
}

/** The rules on how a text file is saved, under the ids of one profile. */
export function formRules(profile: string, cites: string, { nonAscii, tab }: Differences = {}): Rule<TextFile>[] {
  const forms = { ...FORMS, ...(tab && { tab }) };
  const rules = Object.entries(forms).map(
    ([form, wording]): Rule<TextFile> => ({
      id: `${profile}.${form}`,
      ...wording,
      severity: (form === "non-ascii" && nonAscii) || wording.severity,
      tier: "header",
      partial: !["empty", "bom", "utf-16"].includes(form),
      cites,
      check: ({ lines }) => lines.forms.of(form as Form),
    }),
  );
  return [...rules, gzipRule(`${profile}.gzip`)];
}

/** For a profile's page. */
export const ABOUT_TEXT = `Lines may end in LF, CRLF or CR, and the file may be inside gzip. A byte-order mark, UTF-16 or padding by a spreadsheet gives one finding, and the rest is checked as if it were undone. At header depth the first and last 32 KiB of the data are judged (inside gzip or UTF-16, only the first), and a finding near the end gives a byte offset in place of a line number. A line of over 4 MiB, or a header of over 50,000 lines or 4 MiB, leaves the file unchecked.`;
