import { at } from "../../../../engine/place.ts";
import { gathered } from "../../../../util/lists.ts";
import { stringOf } from "../../card.ts";
import { dateFault, parseDate } from "../../dates.ts";
import { type Keyword, keywordMemos } from "../../keyword.ts";
import { DATE_KEYWORDS } from "../../keywords.ts";
import { type FitsFile, fileMemos } from "../../model.ts";
import { when } from "../../prefilters.ts";
import { lacking, ofValue, rule } from "../../rule.ts";

const WRITE_ISO = "Write the date as 'YYYY-MM-DD' or 'YYYY-MM-DDThh:mm:ss[.s]'.";

/** The instant is plain, and whole missions write it so. */
const ZULU = {
  severity: "warning",
  cause: "Z",
  fix: "Drop the Z. A date is in UTC unless TIMESYS names another time scale; if it does, convert the date to that.",
} as const;

const isZulu = (text: string) => text.endsWith("Z") && parseDate(text.slice(0, -1)) !== undefined;

const isDateLike = keywordMemos.remember(({ keyword }: Keyword) => keyword.startsWith("DATE"));

/** The cards whose keyword starts with DATE, each with its text and, if that is one, its date. */
const datesOf = fileMemos.remember(({ standard }: FitsFile) =>
  gathered(standard, ({ values }) => values.filter(({ spelling }) => isDateLike(spelling))).map((card) => {
    const text = stringOf(card);
    return { card, text, date: text ? parseDate(text) : undefined, isReserved: DATE_KEYWORDS.includes(card.keyword) };
  }),
);

const withBadDates = when((file) => datesOf(file).some(({ date }) => !date));
const withOldDates = when((file) => datesOf(file).some(({ date }) => date?.oldYear !== undefined));

export const dateFormat = rule({
  id: "fits.date-format",
  severity: "error",
  summary:
    "DATE, DATE-OBS, DATE-BEG, DATE-AVG, DATE-END and DATEREF are real dates in the standard's form. A final Z is a warning.",
  cites: "FITS Standard 4.0, sections 4.4.2.1, 4.4.2.2 and 9.1.1",
  fix: WRITE_ISO,
  prefilter: withBadDates,
  *check(file) {
    for (const { card, text, date, isReserved } of datesOf(file)) {
      if (!isReserved || !text || date) continue;
      yield isZulu(text)
        ? at(card, `${card.quote} ends in Z, but a FITS date has no time zone.`, ofValue(card, ZULU))
        : at(
            card,
            `${card.quote} is not a FITS date: it ${dateFault(text)}.`,
            ofValue(card, { cause: dateFault(text) }),
          );
    }
  },
});

export const dateOther = rule({
  id: "fits.date-other",
  severity: "warning",
  summary: "No date is blank, and every other keyword that starts with DATE holds a date in the standard's form.",
  cites: "FITS Standard 4.0, section 4.4.2.2",
  fix: `${WRITE_ISO} Remove the card if the date is unknown.`,
  prefilter: withBadDates,
  *check(file) {
    for (const { card, text, date, isReserved } of datesOf(file)) {
      if (text === "") yield at(card, `${card.keyword} is blank, but should hold a date.`, ofValue(card));
      else if (!isReserved && card.hasValue && !date) {
        const fault = text ? dateFault(text) : "is not a string";
        yield at(
          card,
          `${card.quote} has a name that starts with DATE, but it ${fault}.`,
          ofValue(card, { cause: fault }),
        );
      }
    }
  },
});

export const dateOld = rule({
  id: "fits.date-old",
  severity: "info",
  summary: "Dates are in ISO form, and not dd/mm/yy.",
  cites: "FITS Standard 4.0, section 4.4.2.1",
  fix: WRITE_ISO,
  prefilter: withOldDates,
  *check(file) {
    for (const { card, date } of datesOf(file)) {
      if (date?.oldYear !== undefined && date.oldYear > 10)
        yield at(card, `${card.quote} is in the old form dd/mm/yy, and means ${date.iso}.`, { cause: "old" });
    }
  },
});

export const dateCentury = rule({
  id: "fits.date-century",
  severity: "warning",
  summary: "The form dd/mm/yy is not used for a year after 1999.",
  cites: "FITS Standard 4.0, section 4.4.2.1",
  fix: WRITE_ISO,
  prefilter: withOldDates,
  *check(file) {
    for (const { card, date } of datesOf(file)) {
      if (date?.oldYear !== undefined && date.oldYear <= 10)
        yield at(
          card,
          `${card.quote} means ${date.iso}, as dd/mm/yy is always in the 1900s; ${2000 + date.oldYear} was probably meant.`,
        );
    }
  },
});

export const dateMissing = rule({
  id: "fits.date-missing",
  severity: "info",
  summary: "The primary header has DATE.",
  cites: "FITS Standard 4.0, section 9.8",
  fix: "Add DATE, the time in UTC at which the file was written.",
  *check({ primary }) {
    if (primary && !primary.has("DATE"))
      yield lacking(primary, "DATE", "The primary header has no DATE, which the standard recommends.");
  },
});
