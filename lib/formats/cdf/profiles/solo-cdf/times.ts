import { skip } from "../../../../engine/rule.ts";
import { isoOfMjd, JD_OF_MJD_ZERO } from "../../../shared/dates.ts";
import { agrees, parseSoloName, STANDARD, secondsOfIso } from "../../../shared/solo-name.ts";
import { NO_FIELDS } from "../../../shared/solo-name-rules.ts";
import { firstText } from "../../globals.ts";
import type { CdfFile } from "../../model.ts";
import { inGlobal, NAMED_DAY, rule, wrongGlobal } from "../../rule.ts";
import { limitOf, spanOf } from "../../time-span.ts";
import { variableCalled } from "./lookup.ts";

const NOT_ISO = "which is not a real time in the form yyyy-mm-ddThh:mm:ss";
const NO_LIMIT = skip("TIME_MIN or TIME_MAX is not an ISO time, so nothing was compared with it.");

export const generationDate = rule({
  id: "solo-cdf.generation-date",
  severity: "error",
  summary: "Generation_date is an ISO date and time.",
  cites: `${STANDARD}, table 3-16`,
  fix: "Write it like 2022-03-31T12:00:00.",
  *check(file) {
    const text = firstText(file, "Generation_date");
    if (text && secondsOfIso(text.replace(/Z$/, "")) === undefined)
      yield wrongGlobal("Generation_date", text, `${NOT_ISO}.`);
  },
});

export const timeFormat = rule({
  id: "solo-cdf.time-format",
  severity: "error",
  summary: "TIME_MIN and TIME_MAX are ISO dates and times, in order.",
  cites: `${STANDARD}, table 3-18`,
  fix: "Write the start and the end of the data like 2022-03-31T00:00:00.",
  *check(file) {
    for (const name of ["TIME_MIN", "TIME_MAX"] as const) {
      const text = firstText(file, name);
      if (!text || limitOf(file, name)) continue;
      const julian = /^24\d{5}(\.\d*)?$/.test(text) ? isoOfMjd(Number(text) - JD_OF_MJD_ZERO) : undefined;
      const hint = julian ? ` It looks like the Julian day of ${julian}, as in files from before October 2023.` : "";
      yield wrongGlobal(name, text, `${NOT_ISO}.${hint}`, { cause: julian && "Julian day" });
    }
    const [least, most] = [limitOf(file, "TIME_MIN"), limitOf(file, "TIME_MAX")];
    if (least && most && least.seconds > most.seconds)
      yield inGlobal("TIME_MIN", `TIME_MIN ${least.iso} is after TIME_MAX ${most.iso}.`);
  },
});

export const nameStart = rule({
  id: "solo-cdf.name-start",
  severity: "error",
  summary: "The time in the name is that of TIME_MIN.",
  cites: `${STANDARD}, table 2-2`,
  fix: "Name the file for the start of its data, or correct TIME_MIN.",
  applies: hasNoOnBoardName,
  *check(file) {
    const [start, least] = [parseSoloName(file.name)?.start, limitOf(file, "TIME_MIN")];
    if (!start || !least) yield start ? NO_LIMIT : NO_FIELDS;
    else if (!agrees(start, least.seconds))
      yield inGlobal("TIME_MIN", `TIME_MIN is ${least.iso}, but the name gives the start ${start.text}.`, {
        topic: NAMED_DAY,
      });
  },
});

export const nameStop = rule({
  id: "solo-cdf.name-stop",
  severity: "warning",
  summary: "TIME_MAX is at the end that the name gives or implies.",
  cites: `${STANDARD}, table 2-2 and section 2.1.3.1`,
  fix: "Put the end of the data in the name, after a hyphen, or correct TIME_MAX.",
  applies: hasNoOnBoardName,
  *check(file) {
    const { start, end } = parseSoloName(file.name) ?? {};
    const [least, most] = [limitOf(file, "TIME_MIN"), limitOf(file, "TIME_MAX")];
    if (!start || !most) yield start ? NO_LIMIT : NO_FIELDS;
    else if (end && !agrees(end, most.seconds))
      yield inGlobal("TIME_MAX", `TIME_MAX is ${most.iso}, but the name gives the end ${end.text}.`);
    // Where the start is wrong too, that is the one fault.
    else if (!end && !agrees(start, most.seconds) && (!least || agrees(start, least.seconds))) {
      yield inGlobal(
        "TIME_MAX",
        `TIME_MAX is ${most.iso}, but a name without an end stands for the span of ${start.text} alone.`,
      );
    }
  },
});

export const timeSpan = rule({
  id: "solo-cdf.time-span",
  severity: "warning",
  tier: "sample",
  summary: "The first and last EPOCH lie from TIME_MIN to TIME_MAX.",
  cites: `${STANDARD}, table 3-18`,
  fix: "Set TIME_MIN and TIME_MAX from the first and the last time in the file.",
  *check(file) {
    const epoch = variableCalled(file, "EPOCH");
    const span = epoch && spanOf([epoch]);
    if (!epoch || !span) return;
    const [least, most] = [limitOf(file, "TIME_MIN"), limitOf(file, "TIME_MAX")];
    if (!least || !most) yield NO_LIMIT;
    if (least && span.start.seconds < least.seconds - 1)
      yield inGlobal("TIME_MIN", `TIME_MIN is ${least.iso}, but ${epoch.name} starts earlier, at ${span.start.iso}.`);
    if (most && span.end.seconds > most.seconds + 1)
      yield inGlobal("TIME_MAX", `TIME_MAX is ${most.iso}, but ${epoch.name} ends later, at ${span.end.iso}.`);
  },
});

function hasNoOnBoardName({ name }: CdfFile): boolean {
  return parseSoloName(name)?.start?.clock !== "OBT";
}
