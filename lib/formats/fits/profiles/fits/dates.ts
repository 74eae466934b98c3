import { gathered } from "../../../../util/lists.ts";
import { type Card, stringOf } from "../../card.ts";
import { dateMistake, parseDate } from "../../dates.ts";
import type { Hdu } from "../../hdu.ts";
import { DATE_KEYWORDS } from "../../keywords.ts";
import { at, lacking, rule, said } from "../../rule.ts";

const WRITE_ISO = "Write the date as 'YYYY-MM-DD' or 'YYYY-MM-DDThh:mm:ss[.s]'.";

export const dateFormat = rule({
  id: "fits.date-format",
  severity: "error",
  tier: "header",
  summary: "DATE, DATE-OBS, DATE-BEG, DATE-AVG, DATE-END and DATEREF are real dates in the standard's form.",
  cites: "FITS Standard 4.0, sections 4.4.2.1, 4.4.2.2 and 9.1.1",
  fix: WRITE_ISO,
  *check({ standard }) {
    for (const card of gathered(standard, (hdu) => hdu.present(DATE_KEYWORDS))) {
      const text = stringOf(card);
      if (text && !parseDate(text)) yield at(card, `${said(card)} is not a FITS date: it ${dateMistake(text)}.`);
    }
  },
});

export const dateOther = rule({
  id: "fits.date-other",
  severity: "warning",
  tier: "header",
  summary: "No date is blank, and every other keyword that starts with DATE holds a date in the standard's form.",
  cites: "FITS Standard 4.0, section 4.4.2.2",
  fix: `${WRITE_ISO} Remove the card if the date is unknown.`,
  *check({ standard }) {
    for (const card of dateCards(standard)) {
      const [text, isReserved] = [stringOf(card), DATE_KEYWORDS.includes(card.keyword)];
      if (text === "") yield at(card, `${card.keyword} is blank, but should hold a date.`);
      else if (!isReserved && card.hasValue && !parseDate(text ?? "")) {
        yield at(
          card,
          `${said(card)} has a name that starts with DATE, but it ${text ? dateMistake(text) : "is not a string"}.`,
        );
      }
    }
  },
});

export const dateOld = rule({
  id: "fits.date-old",
  severity: "info",
  tier: "header",
  summary: "Dates are in ISO form, and not dd/mm/yy.",
  cites: "FITS Standard 4.0, section 4.4.2.1",
  fix: WRITE_ISO,
  *check({ standard }) {
    for (const { card, year, iso } of oldDates(standard)) {
      if (year > 10) yield at(card, `${said(card)} is in the old form dd/mm/yy, and means ${iso}.`);
    }
  },
});

export const dateCentury = rule({
  id: "fits.date-century",
  severity: "warning",
  tier: "header",
  summary: "The form dd/mm/yy is not used for a year after 1999.",
  cites: "FITS Standard 4.0, section 4.4.2.1",
  fix: WRITE_ISO,
  *check({ standard }) {
    for (const { card, year, iso } of oldDates(standard)) {
      if (year <= 10)
        yield at(
          card,
          `${said(card)} means ${iso}, as dd/mm/yy is always in the 1900s; ${2000 + year} was probably meant.`,
        );
    }
  },
});

export const dateMissing = rule({
  id: "fits.date-missing",
  severity: "info",
  tier: "header",
  summary: "The primary header has DATE.",
  cites: "FITS Standard 4.0, section 9.8",
  fix: "Add DATE, the time in UTC at which the file was written.",
  *check({ primary }) {
    if (primary && !primary.has("DATE"))
      yield lacking(primary, "DATE", "The primary header has no DATE, which the standard recommends.");
  },
});

function dateCards(hdus: readonly Hdu[]): Card[] {
  return gathered(hdus, ({ values }) => values.filter(({ keyword }) => keyword.startsWith("DATE")));
}

function* oldDates(hdus: readonly Hdu[]) {
  for (const card of dateCards(hdus)) {
    const text = stringOf(card);
    const date = text?.[2] === "/" ? parseDate(text) : undefined;
    if (date?.oldYear !== undefined) yield { card, year: date.oldYear, iso: date.iso };
  }
}
