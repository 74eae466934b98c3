// How a time that is one number is written. Section 3 allows seconds of the day, and hours, minutes and seconds.
import type { Line } from "../shared/text/lines.ts";
import { wordsOf } from "../shared/text/names.ts";
import type { Column } from "./columns.ts";

/** "other" is a count that cannot be tied to the date, such as seconds of the week. */
export type TimeForm = "seconds" | "hhmmss" | "hours" | "other";

/** The first that fits decides. A file name such as yyyymmdd_hhmmss says nothing of a column. */
const FORMS: readonly (readonly [TimeForm, inName: RegExp, inProse: RegExp])[] = [
  [
    "other",
    /\b(week|sow|ms|msec|unix|posix|j)\b/,
    /sec(ond)?s?[ _]of[ _](the )?(GPS )?week|sec(ond)?s? (since|from|after) (the )?(\d{4}-|19|20|\d\d? ?jan|jan|take|start of (the )?(fl|line|sur|file))/i,
  ],
  ["seconds", /\b(sod|seconds?|secs?|s)\b|ofday/, /\bsod\b|sec(ond)?s?[ _](of|past|since|from|after)[ _]/i],
  ["hhmmss", /hhmmss|\bhms\b/, /(?<![_\w])hhmmss/i],
  ["hours", /\b(hours?|hrs?)\b/, /(decimal|fractional|\bin) hours/i],
];

/** What the column's name says, or else a header line that speaks of it, or else one that speaks of times. */
export function declaredFormOf({ name }: Column, comments: readonly Line[]): TimeForm | undefined {
  const words = wordsOf(name);
  const named = FORMS.find(([, inName]) => inName.test(words))?.[0];
  if (named && named !== "seconds") return named;
  const timed = comments.map(({ text }) => text.slice(0, 1000)).filter((text) => !/\bfile ?names?\b/i.test(text));
  const own = timed.filter((text) => ` ${wordsOf(text)} `.includes(` ${words} `));
  const [inOwn, inAny] = [own, timed.filter((text) => /time/i.test(text))].map(
    (lines) => FORMS.find(([, , inProse]) => lines.some((text) => inProse.test(text)))?.[0],
  );
  return inOwn === "other" ? inOwn : (named ?? inOwn ?? inAny);
}
