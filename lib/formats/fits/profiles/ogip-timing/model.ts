import type { Easing } from "../../../../engine/profile.ts";
import { type Card, realOf } from "../../card.ts";
import { codeOf, valued } from "../../conventions/faults.ts";
import { classOf, type Table, tablesOf } from "../../conventions/table.ts";
import type { Column, Hdu } from "../../hdu.ts";
import { type FitsFile, fileMemos } from "../../model.ts";
import { datasetNumbers } from "../ogip-caldb/model.ts";

export const MEMO = "OGIP/93-003";

/** The keywords that may be split, each with its integer part and its fraction. */
export const SPLIT = {
  MJDREF: ["MJDREFI", "MJDREFF"],
  TSTART: ["TSTARTI", "TSTARTF"],
  TSTOP: ["TSTOPI", "TSTOPF"],
  TIMEZERO: ["TIMEZERI", "TIMEZERF"],
} as const;

/** The values of TIMESYS that the memo gives: a count of days, or the decimal year from which times run. */
export const OWN_TIME_SYSTEM = /^(MJD|JD|TJD|\d{4}(\.\d*)?)$/;

/** OGIP, and the Chandra X-ray Center, whose own guide builds on the memo. */
const OWN_CLASS = /OGIP|HEASARC|^(ASC|CXC)$/;
/** Keywords of the memo that the FITS standard has not taken over. */
const OWN_KEYWORDS = "HDUCLASS TIMEZERO TIMEZERI TSTARTI TIMEREF TASSIGN CLOCKCOR CLOCKAPP".split(" ");
const CORRECTIONS = /^(TIME|TIMEDEL|ERROR|BACKV|BACKE|DEADC|FRACEXP)$/i;

type Kind = "events" | "rate";
const KIND_OF_CLASS = new Map<unknown, Kind>([
  ["EVENTS", "events"],
  ["EVENT", "events"],
  ["LIGHTCURVE", "rate"],
  ["LIGHT CURVE", "rate"],
]);
const KIND_OF_NAME = new Map<unknown, Kind>([
  ["EVENTS", "events"],
  ["RATE", "rate"],
]);

/** An event list or a light curve. A keyword is looked for in its header, and then in the primary one. */
export class TimingTable {
  readonly hdu: Hdu;

  constructor(
    readonly table: Table,
    readonly kind: Kind,
    readonly primary: Hdu,
  ) {
    this.hdu = table.hdu;
  }

  /** The first of `keywords` that has a value. */
  card(...keywords: string[]): Card | undefined {
    return valued(this.hdu, ...keywords) ?? valued(this.primary, ...keywords);
  }

  /** The header in which `keyword` is found, or else the table's. */
  holder(keyword: string): Hdu {
    return this.card(keyword)?.hdu === 0 ? this.primary : this.hdu;
  }

  code(keyword: string): string | undefined {
    return codeOf(this.card(keyword));
  }

  number(keyword: string): number | undefined {
    return readNumber(this.card(keyword));
  }

  /** The cards that give a time: its two halves if both are there, or else the single keyword, or else one half. */
  timeCards(keyword: keyof typeof SPLIT): Card[] {
    for (const hdu of [this.hdu, this.primary]) {
      const halves = SPLIT[keyword].flatMap((half) => valued(hdu, half) ?? []);
      const single = valued(hdu, keyword);
      if (single || halves.length > 0) return single && halves.length < 2 ? [single] : halves;
    }
    return [];
  }

  /** Undefined if it is absent, and NaN if it is at fault. */
  time(keyword: keyof typeof SPLIT): number | undefined {
    const cards = this.timeCards(keyword);
    if (cards.length === 1 && cards[0]?.keyword !== keyword) return Number.NaN;
    return cards.length === 0 ? undefined : cards.reduce((sum, card) => sum + (readNumber(card) ?? Number.NaN), 0);
  }

  get intensity(): Column | undefined {
    return this.table.column("RATE|COUNTS|COUNT|RATE1");
  }

  /** Whether each row holds a histogram for one time, in place of an intensity (section 5.3). */
  get hasPackets(): boolean {
    const isHistogram = ({ name = "", form }: Column) =>
      form && classOf(form.type) === "number" && (form.heap || form.repeat > 1) && !CORRECTIONS.test(name);
    return !this.intensity && this.table.column("TIME") !== undefined && this.hdu.columns.some(isHistogram);
  }

  /** The number of energy bands in a light curve. */
  get bands(): number | undefined {
    const form = this.kind === "rate" ? this.intensity?.form : undefined;
    return form?.heap ? undefined : form?.repeat;
  }
}

/** A number, even one that is written as text. */
export function readNumber(card: Card | undefined): number | undefined {
  if (typeof card?.value === "number") return card.value;
  const text = codeOf(card);
  return text && text.length <= 80 && /^[+-]?(\d+\.?\d*|\.\d+)([ED][+-]?\d+)?$/.test(text) ? realOf(text) : undefined;
}

export const gtiTablesOf = fileMemos.remember((file: FitsFile) =>
  tablesOf(file).filter(({ name, hdu }) => /^(STD)?GTI\d*$/.test(name) || codeOf(hdu.card("HDUCLAS1")) === "GTI"),
);

const candidatesOf = fileMemos.remember((file: FitsFile) => {
  const { primary } = file;
  const named = tablesOf(file).flatMap((table) => {
    const kind = KIND_OF_CLASS.get(codeOf(table.hdu.card("HDUCLAS1"))) ?? KIND_OF_NAME.get(table.name);
    return kind && primary ? new TimingTable(table, kind, primary) : [];
  });
  return { named, claiming: named.filter((timing) => makesClaim(timing, file)) };
});

function makesClaim(timing: TimingTable, file: FitsFile): boolean {
  const { table, hdu } = timing;
  if (datasetNumbers(hdu).length > 0) return false;
  const version = timing.card("TIMVERSN", "TIMVERS");
  if (followsAnother(timing) && !codeOf(version)?.includes("OGIP")) return false;
  const time = table.column("TIME");
  if (KIND_OF_CLASS.has(codeOf(hdu.card("HDUCLAS1"))) && (time || hdu.has("TSTART") || hdu.has("TSTARTI"))) return true;
  if (!KIND_OF_NAME.has(table.name)) return false;
  const hasMarks = timing.card(...OWN_KEYWORDS) || OWN_TIME_SYSTEM.test(timing.code("TIMESYS") ?? "");
  return Boolean(version || (time && time.form?.type !== "A" && (hasMarks || gtiTablesOf(file).length > 0)));
}

/** Other conventions, such as that of gamma-ray astronomy (GADF), have taken over OGIP's HDUCLASn. */
function followsAnother(timing: TimingTable): boolean {
  const convention = timing.code("HDUCLASS");
  return (Boolean(convention) && !OWN_CLASS.test(convention ?? "")) || /GAMMA-ASTRO/.test(timing.code("HDUDOC") ?? "");
}

export function claimsTiming(file: FitsFile): boolean {
  return candidatesOf(file).claiming.length > 0;
}

/** In a file that makes no claim, the profile was asked for, and the name or the class of a table is enough. */
export function timingTablesOf(file: FitsFile): readonly TimingTable[] {
  const { named, claiming } = candidatesOf(file);
  return claiming.length > 0 ? claiming : named;
}

export function ownTimeSystems({ hdus }: FitsFile, memo: string): Easing {
  return {
    rule: "fits.time-system",
    to: "info",
    reason: `${memo} gives MJD, JD, TJD or a decimal year as TIMESYS.`,
    at: ({ hdu }) => OWN_TIME_SYSTEM.test(hdus[Number(hdu)]?.text("TIMESYS") ?? ""),
  };
}
