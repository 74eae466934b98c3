// What the name of a column says, by whole words: "Relative humidity" holds no latitude, and "salt" no altitude.

export type Axis = "latitude" | "longitude";

/** LVIS puts g, t, h or c (ground, top, highest, centroid) before LAT and LON, and aircraft the source of the position. */
const AXIS = /^(?:g|gg|t|h|c|gps|gnss|ins|irs|ac|geo)?(?:(lats?)|lons?|long)(?:deg|dd|[cne])?$|(latitude)|longitude/;
/** Words that make it another quantity than a position on the Earth. */
const NO_POSITION =
  /\b(eq|equiv\w*|\w*mag|\w*magnetic|invariant|sun|\w*solar|err|error|unc|uncert\w*|sigma|sd|std|stdev|rms|precision|accuracy|diff|difference|delta|offset|rate|speed|vel|velocity|acc|accel\w*|gradient|number|interval|increment|step|spacing|index|flag|minutes|arcmin|heat|wave|term|range|period|axis)\b/;

/** The words of a name in lower case, with blanks between them. Punctuation, digits and a capital start a new one. */
export function wordsOf(name: string): string {
  return name
    .slice(0, 200)
    .replace(/([a-z])(?=[A-Z])/g, "$1 ")
    .toLowerCase()
    .replace(/[^a-z]+/g, " ")
    .trim();
}

/** The coordinate that a name stands for. */
export function axisNamed(name: string): Axis | undefined {
  if (!/l(at|on)/i.test(name)) return undefined;
  const words = wordsOf(name);
  const found = words.split(" ").flatMap((word) => (AXIS.test(word) ? [AXIS.exec(word)] : []));
  if (found.length !== 1 || NO_POSITION.test(words)) return undefined;
  return found[0]?.[1] || found[0]?.[2] ? "latitude" : "longitude";
}
