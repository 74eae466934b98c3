// The keywords that repeat the fields of the name.
import { withoutWrapperEnding } from "../../../../engine/choose-format.ts";
import { unlessOneOf, WARNING, wrongValue } from "../../../../engine/place.ts";
import { listed, quoted } from "../../../../util/words.ts";
import { agrees, INSTRUMENTS, isLowLatency, LEVELS, type NameTime, STANDARD } from "../../../shared/solo-name.ts";
import { NO_FIELDS } from "../../../shared/solo-name-rules.ts";
import type { Card } from "../../card.ts";
import type { Hdu } from "../../hdu.ts";
import type { FitsFile } from "../../model.ts";
import { rule } from "../../rule.ts";
import { axisCount, productOf, timeIn } from "./product.ts";

const TABLES = `${STANDARD}, tables 2-2 and 3-2`;

/** A keyword's cards that hold text, in the science HDUs, and whether each is the one to compare with the name. */
function* textCards(file: FitsFile, keyword: string): Generator<{ card: Card; text: string; isMain: boolean }> {
  const { science, main } = productOf(file);
  for (const hdu of science) {
    const text = hdu.text(keyword);
    if (text) yield { card: hdu.card(keyword) as Card, text, isMain: hdu === main };
  }
}

/** The card that a time in the name contradicts. */
function contradiction(main: Hdu, time: NameTime, keywords: Record<NameTime["clock"], string>): Card | undefined {
  const keyword = keywords[time.clock];
  const seconds = time.clock === "UTC" ? timeIn(main, keyword) : main.number(keyword);
  if (seconds === undefined) return undefined;
  const isAgreed = time.clock === "UTC" ? agrees(time, seconds) : Math.abs(Math.floor(seconds) - time.seconds) <= 1;
  return isAgreed ? undefined : main.card(keyword);
}

export const filename = rule({
  id: "solo-fits.filename",
  severity: "error",
  summary: "FILENAME is the name of the file.",
  cites: `${STANDARD}, table 3-2`,
  fix: "Set FILENAME to the file's name, or give the file back its original name.",
  *check(file) {
    for (const { card, text, isMain } of textCards(file, "FILENAME")) {
      const [found, wanted] = [withoutWrapperEnding(text), withoutWrapperEnding(file.name)];
      if (!isMain || found === wanted) continue;
      const severity = found.toLowerCase() === wanted.toLowerCase() ? "warning" : undefined;
      yield wrongValue(card, `the file is named ${quoted(file.name, 200)}${severity ? ", in another case" : ""}.`, {
        severity,
      });
    }
  },
});

export const level = rule({
  id: "solo-fits.level",
  severity: "error",
  summary: "LEVEL is a defined level, and that of the name.",
  cites: TABLES,
  fix: "Give the same processing level in LEVEL and in the name.",
  *check(file) {
    const { name } = productOf(file);
    for (const { card, text, isMain } of textCards(file, "LEVEL")) {
      if (!LEVELS.some((each) => each === text))
        yield* unlessOneOf(card, LEVELS, { suggests: LEVELS.some((each) => each === text.toUpperCase()) });
      else if (isMain && !name) yield NO_FIELDS;
      else if (isMain && name?.level && name.level !== text)
        yield wrongValue(card, `the name has the level ${name.levelText}.`);
    }
  },
});

export const version = rule({
  id: "solo-fits.version",
  severity: "error",
  summary: "VERSION is a string of two digits, and the version in the name.",
  cites: TABLES,
  fix: "Write the digits of the name's version in quotes: VERSION = '03' for V03.",
  *check(file) {
    const { name, level: fileLevel, science, main } = productOf(file);
    const [pattern, form] = isLowLatency(fileLevel) ? [/^\d+$/, "digits"] : [/^\d\d$/, "two digits"];
    for (const hdu of science) {
      const [card, text = ""] = [hdu.card("VERSION"), hdu.text("VERSION")];
      if (!card || card.type === "undefined" || card.value === "") continue;
      if (!pattern.test(text)) yield wrongValue(card, `it must be a string of ${form}.`);
      else if (hdu !== main) continue;
      else if (name?.versionDigits === undefined) yield NO_FIELDS;
      else if (Number(text) !== Number(name.versionDigits))
        yield wrongValue(card, `the name has the version ${name.version}.`);
    }
  },
});

export const nameStart = rule({
  id: "solo-fits.name-start",
  severity: "error",
  summary: "The time in the name is that of DATE-BEG, or at L0 that of OBT_BEG.",
  cites: TABLES,
  fix: "Name the file for the start of the observation, or correct the keyword.",
  *check(file) {
    const { name, main } = productOf(file);
    if (!name?.start) yield NO_FIELDS;
    if (!name?.start || !main) return;
    const card = contradiction(main, name.start, { UTC: "DATE-BEG", OBT: "OBT_BEG" });
    // Daily tables are named for their day, not for their first row.
    const severity = name.start.clock === "OBT" && axisCount(main) === 0 ? "warning" : undefined;
    if (card) yield wrongValue(card, `the name gives the start ${name.start.text}.`, { severity });
  },
});

export const nameStop = rule({
  id: "solo-fits.name-stop",
  severity: "warning",
  summary: "An end time in the name is that of DATE-END, or at L0 that of OBT_END.",
  cites: TABLES,
  fix: "Put the end of the observation in the name, or correct the keyword.",
  *check(file) {
    const { name, main } = productOf(file);
    const card = name?.end && main && contradiction(main, name.end, { UTC: "DATE-END", OBT: "OBT_END" });
    if (card) yield wrongValue(card, `the name gives the end ${name?.end?.text}.`);
  },
});

export const instrument = rule({
  id: "solo-fits.instrument",
  severity: "error",
  summary: "INSTRUME is one of the ten instruments, and the one in the name.",
  cites: `${STANDARD}, tables 2-2 and 3-3`,
  fix: `Set INSTRUME to ${listed(INSTRUMENTS, "or")}, as the name has it. A subunit belongs in DETECTOR.`,
  *check(file) {
    const { name } = productOf(file);
    const named = name?.level === "ANC" ? undefined : name?.descriptor.toLowerCase().split("-")[0];
    for (const { card, text, isMain } of textCards(file, "INSTRUME")) {
      const official = INSTRUMENTS.find((each) => each.toLowerCase() === text.toLowerCase());
      if (!official) yield* unlessOneOf(card, INSTRUMENTS);
      else if (isMain && named && named !== "multi" && named !== text.toLowerCase())
        yield wrongValue(card, `the descriptor in the name starts with ${quoted(named)}.`);
      else if (official !== text) yield wrongValue(card, `the instrument is spelt '${official}'.`, WARNING);
    }
  },
});
