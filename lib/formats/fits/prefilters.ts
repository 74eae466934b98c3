// For a rule's `prefilter`. Most rules are about something that most files lack, and are not run on those.
import type { FitsFile } from "./model.ts";

export type Prefilter = (file: FitsFile) => boolean;

/** A file that was not read to its end may hold anything, so the rule stays among those that its verdict lists as skipped. */
export function when(holds: Prefilter): Prefilter {
  return (file) => file.ending.kind !== "clean" || holds(file);
}

/** Some header has one of these keywords, which are separated by blanks. A final n stands for an index. */
export function withKeyword(names: string): Prefilter {
  const wanted = names.split(" ");
  return ({ ending, families }) => {
    for (let at = 0; at < wanted.length; at++) if (families.has(wanted[at] as string)) return true;
    return ending.kind !== "clean";
  };
}

/** The walk did not reach a clean end, as it cannot where BITPIX, NAXIS or an NAXISn is at fault. */
export const withOddEnding = when(() => false);

export const withOddCards = when(({ oddCards }) => oddCards.length > 0);

export const withRepeats = when(({ headers }) => headers.some(({ repeats }) => repeats.length > 0));

export const withExtensions = when(({ headers }) => headers.length > 1);

/** Some TFORMn is missing or at fault. */
export const withUnformedColumn = when(({ columns }) => columns.some(({ form }) => !form));

export const hasTables: Prefilter = ({ tables }) => tables.length > 0;

export const hasBinaryTables: Prefilter = ({ binaryTables }) => binaryTables.length > 0;
