/** FITS Standard 4.0, table 30. */
export const TIME_SCALES = "TAI TT TDT ET IAT UT1 UTC GMT UT GPS TCG TCB TDB LOCAL".split(" ");

/** The time units of FITS Standard 4.0, section 9.3, in days. The tropical and Besselian years are those of 1900. */
export const DAYS_IN: ReadonlyMap<string, number> = new Map([
  ["s", 1 / 86_400],
  ["min", 1 / 1440],
  ["h", 1 / 24],
  ["d", 1],
  ["a", 365.25],
  ["yr", 365.25],
  ["cy", 36_525],
  ["ta", 365.242_198_78],
  ["Ba", 365.242_198_78],
]);

/** "s" or "d" for the ways in which those two are written. Any other unit is given back as it is. */
export function timeUnitOf(text: string | undefined): string | undefined {
  const unit = text?.trim();
  if (!unit) return undefined;
  return /^(s|secs?|seconds?)$/i.test(unit) ? "s" : /^(d|days?)$/i.test(unit) ? "d" : unit;
}
