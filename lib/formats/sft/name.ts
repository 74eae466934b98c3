/** A frequency or a width as a name gives it: whole hertz, and the bins that remain. */
interface Bins {
  readonly hertz: number;
  readonly remainder: number;
}

/** The fields of a name that follows the convention. */
export interface SftName {
  readonly site: string;
  readonly description: string;
  readonly count: number;
  readonly detector: string;
  readonly tbase: number;
  readonly start: number;
  readonly span: number;
  readonly published:
    | { text: string; run: number; kind: string; revision: number; channel: string; window: string }
    | undefined;
  readonly band: { text: string; first: Bins; width: Bins } | undefined;
}

const POSITIVE = "0*[1-9]\\d*";
const OUTER = /^([A-Z])-([^-]+)-(\d{9,10})-(\d+)\.sft$/;
const CORE = new RegExp(`^(${POSITIVE})_([A-Z]\\d)_(${POSITIVE})SFT(?:_(.*))?$`);
const PUBLIC = new RegExp(`^O(${POSITIVE})(RUN|AUX|SIM|DEV)\\+R(${POSITIVE})\\+C([A-Za-z0-9]+)\\+W([A-Z]{4}\\d*)$`);
const BAND = /^NBF(\d+)Hz(\d+)W(\d+)Hz(\d+)$/;

/** The fields, or else why the name is outside the convention: it continues "The name ...". */
export function parseName(name: string): SftName | string {
  const [, site, description = "", start, span] = OUTER.exec(name) ?? [];
  if (!site)
    return "is not of the form S-D-G-T.sft: a site letter, a description, a GPS start of 9 or 10 digits and a span";
  const [, count, detector, tbase, rest] = CORE.exec(description) ?? [];
  if (!detector) return "has a description that does not start NUM_IFO_<TBASE>SFT, as 1_H1_1800SFT does";
  const parts = rest?.split("_") ?? [];
  const band = BAND.exec(parts.at(-1) ?? "");
  if (band) parts.pop();
  const [label, ...surplus] = parts;
  if (surplus.length > 0) return "has more than one label after SFT, or a label after the NBF field";
  const published = PUBLIC.exec(label ?? "");
  if (label !== undefined && !published && !/^[A-Za-z0-9]+$/.test(label)) {
    return "has a label that is neither letters and digits nor of the public form O<n>RUN+R<n>+C<channel>+W<window>";
  }
  const bins = (hertz?: string, remainder?: string) => ({ hertz: Number(hertz), remainder: Number(remainder) });
  return {
    site,
    description,
    count: Number(count),
    detector,
    tbase: Number(tbase),
    start: Number(start),
    span: Number(span),
    published: published
      ? {
          text: published[0],
          run: Number(published[1]),
          kind: published[2] as string,
          revision: Number(published[3]),
          channel: published[4] as string,
          window: published[5] as string,
        }
      : undefined,
    band: band ? { text: band[0], first: bins(band[1], band[2]), width: bins(band[3], band[4]) } : undefined,
  };
}
