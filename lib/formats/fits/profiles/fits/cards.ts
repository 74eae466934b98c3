import { at } from "../../../../engine/place.ts";
import { hex, quoted } from "../../../../util/words.ts";
import type { Card } from "../../card.ts";
import type { Hdu } from "../../hdu.ts";
import { isMandatory, isReserved } from "../../keywords.ts";
import { withOddCards, withRepeats } from "../../prefilters.ts";
import { lacking, ofValue, repetition, rule } from "../../rule.ts";

const CONTROL_NAMES: Readonly<Record<number, string>> = {
  0: "a NUL",
  9: "a tab",
  10: "a line feed",
  13: "a carriage return",
};

export const headerAscii = rule({
  id: "fits.header-ascii",
  severity: "error",
  summary: "Headers hold only the printable ASCII characters 0x20 to 0x7E.",
  cites: "FITS Standard 4.0, section 4.1.2.3",
  fix: "Write the card in plain ASCII: blanks for tabs, and words such as deg or Angstrom for signs.",
  prefilter: withOddCards,
  *check({ oddCards, ending }) {
    if (ending.kind === "line breaks") {
      const message =
        "The header is lines of text with line breaks, but FITS needs cards of exactly 80 bytes with nothing between them.";
      yield {
        message,
        where: { hdu: 0, card: 1 },
        fix: "Send the FITS file itself and not a listing of its header. Transfer it in binary mode.",
      };
    }
    for (const card of oddCards) {
      if (card.isAscii) continue;
      const position = card.excerpt.search(/[^ -~]/);
      yield at(
        card,
        `${subject(card)} has ${characterAt(card.excerpt, position)} in byte ${position + 1}, which is not printable ASCII.`,
      );
    }
  },
});

export const keywordName = rule({
  id: "fits.keyword-name",
  severity: "error",
  summary: "A keyword starts in byte 1, and has only A to Z, digits, `_` and `-`.",
  cites: "FITS Standard 4.0, section 4.1.2.1",
  fix: "Rename the keyword, start it in byte 1 and pad it with blanks to 8 bytes. Put free text in a COMMENT card.",
  prefilter: withOddCards,
  *check({ oddCards }) {
    for (const card of oddCards) {
      const name = card.spelling.isLegal ? undefined : card.excerpt.slice(0, 8);
      if (!name || /[^ -~]/.test(name)) continue;
      const illegal = /[^A-Za-z0-9_ -]/.exec(name)?.[0];
      const spacing = name.startsWith(" ") ? "starts with a blank" : "has a blank inside";
      const fault = illegal
        ? `has the character "${illegal}"`
        : /[a-z]/.test(name)
          ? "has lower-case letters"
          : spacing;
      yield at(card, `The keyword "${name.trimEnd()}" ${fault}, which is not allowed.`, { cause: fault });
    }
  },
});

export const indexZeros = rule({
  id: "fits.index-zeros",
  severity: "warning",
  summary: "The index of a reserved keyword has no leading zero.",
  cites: "FITS Standard 4.0, section 4.1.2.1",
  fix: "Drop the leading zeros.",
  prefilter: withOddCards,
  *check({ oddCards }) {
    for (const card of oddCards) {
      if (!card.spelling.isPadded || card.kind !== "value") continue;
      const [, root, index] = /^([A-Z]+)0+(\d+)$/.exec(card.keyword) ?? [];
      if (root && isReserved(`${root}n`))
        yield at(
          card,
          `${card.keyword} has a leading zero in its index, so readers do not take it for ${root}${index}.`,
        );
    }
  },
});

export const valueIndicator = rule({
  id: "fits.value-indicator",
  severity: "warning",
  summary: "A keyword with a value has `=` in byte 9 and a blank in byte 10.",
  cites: "FITS Standard 4.0, section 4.1.2.2",
  fix: "Write `= ` in bytes 9 and 10, and the value after it.",
  prefilter: withOddCards,
  *check({ oddCards }) {
    for (const card of oddCards) {
      if (card.kind !== "commentary" || card.spelling.isCommentary) continue;
      const fault =
        card.excerpt[8] === "="
          ? 'has no blank after its "="'
          : misplacedEquals(card) || (isReserved(card.family) && 'has no "= " in bytes 9 and 10');
      if (fault) yield at(card, `${card.keyword} ${fault}, so it is read as a comment and has no value.`);
    }
  },
});

export const commentaryEquals = rule({
  id: "fits.commentary-equals",
  severity: "info",
  summary: "COMMENT, HISTORY and the blank keyword have no `= ` in bytes 9 and 10.",
  cites: "FITS Standard 4.0, section 4.4.2.4",
  fix: "Remove the `=`, or use another keyword if this is meant to be a value.",
  prefilter: withOddCards,
  *check({ oddCards }) {
    for (const card of oddCards) {
      if (card.spelling.isCommentary && card.excerpt.startsWith("= ", 8)) {
        yield at(
          card,
          `${card.keyword || "A blank keyword"} is followed by "= ", but such a card is only text and has no value.`,
        );
      }
    }
  },
});

export const valueSyntax = rule({
  id: "fits.value-syntax",
  severity: "error",
  summary: "A value is a quoted string, T or F, an integer, a real or a complex number.",
  cites: "FITS Standard 4.0, section 4.2",
  fix: "Put text in single quotes, write numbers as 12, 1.5 or 1.5E-3, and leave the value empty if it is unknown.",
  prefilter: withOddCards,
  *check({ oddCards }) {
    for (const card of oddCards) {
      if (card.type === "invalid" && card.kind === "value" && !/[^ -~]/.test(card.text)) {
        yield at(
          card,
          `${card.quote} is not a legal value: ${valueFault(card.text)}.`,
          ofValue(card, { cause: valueFault(card.text) }),
        );
      }
    }
  },
});

export const commentSlash = rule({
  id: "fits.comment-slash",
  severity: "error",
  summary: "Only a comment that starts with `/` follows a value.",
  cites: "FITS Standard 4.0, section 4.1.2.3",
  fix: "Put `/` before the comment. If the text belongs to the value, quote the whole, and double any quote inside it.",
  prefilter: withOddCards,
  *check({ oddCards }) {
    for (const card of oddCards) {
      if (card.kind === "value" && card.hasStrayText)
        yield at(card, `${card.quote} is followed by ${quoted(card.rest)} with no "/" before it.`, {
          cause: "no slash",
        });
    }
  },
});

export const valueUndefined = rule({
  id: "fits.value-undefined",
  severity: "warning",
  summary: "A keyword has a value. An empty one is legal, except on a mandatory keyword.",
  cites: "FITS Standard 4.0, sections 4.1.2.3 and 4.4.1",
  fix: "Give the keyword a value, or remove the card.",
  prefilter: withOddCards,
  *check({ oddCards, headers }) {
    for (const card of oddCards) {
      const hdu = headers[card.hdu] as Hdu;
      if (card.type !== "undefined" || hdu.card(card.keyword) !== card) continue;
      yield isMandatory(card, hdu)
        ? at(card, `${card.keyword} is mandatory, but has no value.`, {
            severity: "error",
            fix: "Give the keyword its value.",
          })
        : at(card, `${card.keyword} has no value, which is legal but stops some readers.`, {
            topic: `missing ${card.keyword}`,
          });
    }
  },
});

export const keywordDuplicate = rule({
  id: "fits.keyword-duplicate",
  severity: "warning",
  summary: "A keyword with a value appears once in a header, or a record-valued one such as DP1 once for each field.",
  cites: "FITS Standard 4.0, section 4.1.2.3",
  fix: "Keep one of the cards.",
  prefilter: withRepeats,
  *check({ headers }) {
    for (const hdu of headers) {
      const fields = new Map<string, Card>();
      for (const card of hdu.repeats) {
        if (isMandatory(card, hdu) || card.keyword === "CONTINUE" || card.keyword === "HIERARCH") continue;
        const [first, field] = [hdu.card(card.keyword) as Card, recordField(card)];
        const earlier = field && recordField(first) && recordField(first) !== field ? fields.get(field) : first;
        if (earlier) yield repetition(card, earlier);
        else fields.set(field as string, card);
      }
    }
  },
});

export const continueSyntax = rule({
  id: "fits.continue-syntax",
  severity: "warning",
  summary: "CONTINUE has two blanks and a quoted string, and follows a string that ends in `&`.",
  cites: "FITS Standard 4.0, section 4.2.1.2",
  fix: "End the string before it with `&` inside the quotes, and write `CONTINUE  'the rest'` with no `=`.",
  prefilter: withOddCards,
  *check({ oddCards }) {
    for (const card of oddCards) {
      if (card.keyword !== "CONTINUE" || card.continues) continue;
      const form =
        card.type === "string" ? 'does not follow a string that ends in "&"' : "does not hold a quoted string";
      const fault = card.excerpt.startsWith("  ", 8) ? form : "has no blanks in bytes 9 and 10";
      yield at(card, `CONTINUE ${fault}, so it continues nothing.`);
    }
  },
});

export const continueReserved = rule({
  id: "fits.continue-reserved",
  severity: "warning",
  summary: "Mandatory and reserved keywords are not continued.",
  cites: "FITS Standard 4.0, section 4.2.1.2",
  fix: "Shorten the value to 68 characters, and put the whole text in a keyword of your own.",
  prefilter: withOddCards,
  *check({ headers }) {
    for (const { others } of headers) {
      for (const { continues: card, number } of others) {
        if (card?.kind === "value" && card.number === number - 1 && isReserved(card.family)) {
          yield at(
            card,
            `${card.keyword} is a reserved keyword, but is continued with CONTINUE: some readers see only its first part.`,
          );
        }
      }
    }
  },
});

export const longstrn = rule({
  id: "fits.longstrn",
  severity: "info",
  summary: "A header with long strings says so with LONGSTRN.",
  cites: "The OGIP long string keyword convention",
  fix: "Add LONGSTRN = 'OGIP 1.0' for older software. The standard no longer asks for it.",
  prefilter: withOddCards,
  *check({ hdus }) {
    for (const hdu of hdus) {
      if (!hdu.has("LONGSTRN") && hdu.others.some(({ continues }) => continues))
        yield lacking(hdu, "LONGSTRN", `${hdu.label} uses CONTINUE, but has no LONGSTRN.`);
    }
  },
});

export const hierarchSyntax = rule({
  id: "fits.hierarch-syntax",
  severity: "warning",
  summary: "HIERARCH is followed by a blank, a name, an `=` and a legal value.",
  cites: "FITS User's Guide 4.0 (1997), section 5.7",
  fix: "Write the card as `HIERARCH ESO DET NAME = 'value' / comment`.",
  prefilter: withOddCards,
  *check({ oddCards }) {
    for (const card of oddCards) {
      const fault = card.kind === "hierarch" && hierarchFault(card);
      if (fault)
        yield at(card, `The HIERARCH card${card.type === "none" || !card.name ? "" : ` ${card.name}`} ${fault}.`);
    }
  },
});

export const hierarchDuplicate = rule({
  id: "fits.hierarch-duplicate",
  severity: "warning",
  summary: "A HIERARCH name appears once in a header.",
  cites: "FITS User's Guide 4.0 (1997), section 5.7",
  fix: "Keep one of the cards.",
  prefilter: withOddCards,
  *check({ headers }) {
    for (const { others } of headers) {
      const seen = new Map<string, Card>();
      for (const card of others) {
        if (card.kind !== "hierarch" || card.type === "none") continue;
        const first = seen.get(card.name);
        if (first) yield repetition(card, first, "HIERARCH ");
        else seen.set(card.name, card);
      }
    }
  },
});

/** An "=" after blanks, or after a name of more than 8 characters. */
function misplacedEquals({ excerpt }: Card): string | undefined {
  const [start, overflow] = /^.{8}((?<! )[\w-]+)? *=/.exec(excerpt) ?? [];
  if (!start) return undefined;
  const place = `has its "=" in byte ${start.length} and not in byte 9`;
  return overflow ? `runs on as ${excerpt.slice(0, 8)}${overflow}, beyond the 8 characters of a keyword` : place;
}

/** The keyword and the field of a card such as DP1 = 'AXIS.1: 1' (Calabretta et al., draft of WCS Paper IV, section 2). */
function recordField({ keyword, value }: Card): string | undefined {
  const field = typeof value === "string" && /^([A-Za-z_][\w.]*): *[+-]?[\d.][\d.EeDd+-]*$/.exec(value)?.[1];
  return field ? `${keyword} ${field}` : undefined;
}

function subject(card: Card): string {
  return card.keyword && card.spelling.isLegal ? `The card ${card.keyword}` : `Card ${card.number}`;
}

function characterAt(image: string, position: number): string {
  const code = image.charCodeAt(position);
  const [decoded = ""] = Buffer.from(image.slice(position, position + 4), "latin1").toString("utf8");
  const letter = code < 0xa1 ? undefined : `"${decoded === "\ufffd" ? image[position] : decoded}"`;
  const name = CONTROL_NAMES[code] ?? letter;
  return name ? `${name} (${hex(code)})` : hex(code);
}

const VALUE_FAULTS: readonly (readonly [RegExp, string])[] = [
  [/^'/, "the string has no closing quote"],
  [/^"/, "a string needs single quotes"],
  [/^[+-]?(nan|inf(inity)?)$/i, "a header cannot hold NaN or an infinity"],
  [/^[+-]?[\d.]+[ed][+-]?\d+$/, "the exponent needs an upper-case E or D"],
  [/^[+-]?\d+,\d+$/, "a number needs a decimal point and not a comma, and a card holds one value"],
  [/^[\d.E+-]+, /, "a card holds one value, and not a list"],
  [/^(t|f|true|false)$/i, "a logical value is an upper-case T or F"],
  [/^\(/, "a complex number is written (real, imaginary)"],
  [/^[+-]?\.?\d[\d.E+-]*$/, "it is not a well-formed number"],
];

function valueFault(text: string): string {
  return VALUE_FAULTS.find(([pattern]) => pattern.test(text))?.[1] ?? "it is no number, and text needs single quotes";
}

function hierarchFault(card: Card): string | undefined {
  if (card.excerpt[8] !== " ") return "has no blank in byte 9";
  if (card.type === "none") return 'has no "=" before its value';
  if (card.name === "") return 'has no name before its "="';
  if (card.type === "invalid") return `has the value ${card.text}, but ${valueFault(card.text)}`;
  return card.hasStrayText ? `has ${quoted(card.rest)} after its value, with no "/" before it` : undefined;
}
