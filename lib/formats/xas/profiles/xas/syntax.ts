import { at, WARNING } from "../../../../engine/place.ts";
import { grouped, plural, quoted } from "../../../../util/words.ts";
import { firstUnlike } from "../../../shared/whole-records.ts";
import { type Keyword, REPEATABLE } from "../../keywords.ts";
import type { XasFile } from "../../model.ts";
import { widthOf } from "../../numbers.ts";
import { REPORT, rule } from "./rule.ts";

const KEYWORD_LIST = { severity: "error", tier: "header", cites: `${REPORT}, section 3.1.2` } as const;
const KEYWORD = { tier: "header", cites: `${REPORT}, section 5.1.2` } as const;
const LONGEST_VALUE = 68;

/** Without the noise that ends a list that has lost its way. */
const realOf = ({ keywords }: XasFile) => (keywords.ending === "lost" ? keywords.all.slice(0, -1) : keywords.all);

export const keywordType = rule({
  id: "xas.keyword-type",
  severity: "error",
  summary: "A keyword's type is 0 to 5.",
  cites: `${REPORT}, tables 3.2 and 5.2`,
  fix: "Write 0 for text, 1 for I*2, 2 for I*4, 3 for R*4, 4 for R*8 or 5 for an angle.",
  *check(file) {
    for (const each of realOf(file)) {
      if (!each.type)
        yield at(
          each,
          `${each.name} has the type ${each.code}, but only 0 to 5 are defined.`,
          each.code <= 7 ? WARNING : {},
        );
    }
    const { ending, all } = file.keywords;
    if (ending !== "lost") return;
    const { offset, code } = all.at(-1) as Keyword;
    const suspect = all.length > 1 ? `the length of ${all.at(-2)?.name}` : "DATASIZE or RECLEN";
    yield {
      message: `A keyword should start at byte ${grouped(offset)}, but there is the type ${code} and no name: ${suspect} is probably wrong.`,
      where: { offset },
      fix: "Make the counts of the mini-header and the length of each keyword match what was written.",
    };
  },
});

export const keywordLength = rule({
  id: "xas.keyword-length",
  ...KEYWORD,
  severity: "error",
  summary: "The length of a numeric keyword is a whole number of values.",
  fix: "Write the length of the value in bytes.",
  *check({ keywords }) {
    for (const each of keywords.all) {
      if (each.type && each.type !== "text" && !each.value)
        yield at(
          each,
          `${each.name} is of type ${each.type} and has the length ${each.length}, but that must be a multiple of ${widthOf(each.type)} above 0.`,
        );
    }
  },
});

export const keywordLengthLimit = rule({
  id: "xas.keyword-length-limit",
  severity: "warning",
  summary: "A value has at most 68 bytes, and text an even number.",
  cites: `${REPORT}, table 5.2`,
  fix: "Pad text with a blank to an even length, and split or shorten a long value.",
  *check(file) {
    for (const each of realOf(file)) {
      if (each.length > LONGEST_VALUE)
        yield at(each, `${each.name} has ${each.length} bytes, but only 68 fit a FITS card.`);
      else if (each.type === "text" && each.length % 2 === 1)
        yield at(each, `${each.name} has ${plural(each.length, "character")}, which is an odd number.`);
    }
  },
});

export const keywordOverrun = rule({
  id: "xas.keyword-overrun",
  ...KEYWORD_LIST,
  summary: "Every keyword ends within the header's records.",
  fix: "Raise HDRSIZE and add the records, or correct the keyword's length.",
  *check({ keywords: { ending, bytes, end, offset }, layout }) {
    if (ending !== "overrun") return;
    const keyword = bytes.toString("latin1", end + 2, end + 10).trim();
    yield {
      message: `The keyword ${quoted(keyword)} needs ${10 + (bytes[end + 1] ?? 0)} bytes, but with HDRSIZE = ${layout.hdrsize} the header ends after ${bytes.length - end}.`,
      where: { keyword, offset: offset + end },
    };
  },
});

export const keywordName = rule({
  id: "xas.keyword-name",
  ...KEYWORD_LIST,
  summary: "A keyword's name is one that FITS allows.",
  fix: "Use A to Z, digits, hyphens and underscores, with blanks after them to make 8 characters.",
  *check(file) {
    for (const each of realOf(file)) {
      if (!/^[\w-]+ *$/.test(each.written))
        yield at(
          each,
          `The name ${quoted(each.written)} is not letters, digits, hyphens and underscores with blanks only after them.`,
        );
      else if (/[a-z]/.test(each.written))
        yield at(each, `The name ${quoted(each.written.trim())} has lower-case letters.`, WARNING);
    }
  },
});

export const keywordText = rule({
  id: "xas.keyword-text",
  severity: "warning",
  summary: "Text is printable ASCII.",
  cites: `${REPORT}, table 5.2`,
  fix: "Write plain ASCII, padded with blanks.",
  *check({ keywords: { all, bytes, offset } }) {
    for (const each of all) {
      const start = each.offset - offset + 10;
      const text = each.type === "text" ? bytes.toString("latin1", start, start + each.length) : "";
      if (/[^ -~]/.test(text))
        yield at(each, `${each.name} = ${quoted(text)} has characters that are not printable ASCII.`);
    }
  },
});

export const keywordDuplicate = rule({
  id: "xas.keyword-duplicate",
  ...KEYWORD,
  severity: "error",
  summary: "Only COMMENT, HISTORY and PARENTS repeat.",
  fix: "Keep one of the keywords.",
  *check(file) {
    for (const each of realOf(file)) {
      const first = file.keywords.get(each.name) ?? each;
      if (first !== each && !REPEATABLE.includes(each.name))
        yield at(each, `${each.quote} repeats the earlier ${first.quote}.`);
    }
  },
});

export const keywordI2 = rule({
  id: "xas.keyword-i2",
  ...KEYWORD,
  severity: "warning",
  summary: "Integer keywords are I*4.",
  fix: "Write the keyword with type 2.",
  *check({ keywords }) {
    for (const each of keywords.all)
      if (each.type === "I*2") yield at(each, `${each.name} is of type I*2, which is deprecated.`);
  },
});

export const keywordArray = rule({
  id: "xas.keyword-array",
  ...KEYWORD,
  severity: "info",
  summary: "A keyword has one value, as in FITS.",
  fix: "Use a keyword for each value if the file is to be converted to FITS.",
  *check({ keywords }) {
    for (const each of keywords.all) {
      if (typeof each.value === "object" && each.value.length > 1)
        yield at(each, `${each.name} is an array of ${each.value.length} values, which is discouraged.`);
    }
  },
});

export const headerPadding = rule({
  id: "xas.header-padding",
  ...KEYWORD_LIST,
  summary: "Zeros follow the last keyword.",
  fix: "Fill the rest of the header with zeros. A text keyword of length 0 ends the header, so give it two blanks.",
  *check({ keywords: { ending, bytes, end, offset } }) {
    const stray = ending === "whole" ? firstUnlike(bytes, end, bytes.length) : -1;
    if (stray >= 0)
      yield {
        message: `The keywords end at byte ${grouped(offset + end)}, but byte ${grouped(offset + stray)} of the padding after them is not zero.`,
        where: { offset: offset + stray },
      };
  },
});
