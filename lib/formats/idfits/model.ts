import type { Place } from "../../engine/place.ts";
import { dateForm } from "../shared/date-forms.ts";
import type { HeaderRecord, Value } from "./record.ts";

export const MOST_AXES = 999;
export const BITPIX = [8, 16, 32, 64];

const DATE = dateForm(/^DD\/MM\/YY$/);

/** The Modified Julian Date of a day written as dd/mm/yy, which is in the 1900s. */
export function mjdOfDate(text: string): number | undefined {
  const date = DATE(text);
  return date?.isReal ? date.mjd : undefined;
}

/** The records of a header, with look-ups. Where a keyword is repeated, the first counts. */
export class Header {
  readonly keywords = new Map<string, HeaderRecord>();

  /** `records` are those before END. */
  constructor(readonly records: readonly HeaderRecord[]) {
    for (const record of records)
      if (record.kind === "value" && !this.keywords.has(record.keyword)) this.keywords.set(record.keyword, record);
  }

  /** The first value of a keyword, if the record can be read. */
  value(keyword: string): Value | undefined {
    const record = this.keywords.get(keyword);
    return record?.unreadable === undefined ? record?.values[0] : undefined;
  }

  number(keyword: string): number | undefined {
    const value = this.value(keyword)?.value;
    return typeof value === "number" ? value : undefined;
  }

  /** Undefined if it is blank. */
  text(keyword: string): string | undefined {
    const value = this.value(keyword)?.value;
    return (typeof value === "string" && value.trim()) || undefined;
  }

  /** An integer from 0 to `most`. */
  count(keyword: string, most = Number.MAX_SAFE_INTEGER): number | undefined {
    const number = this.number(keyword) ?? -1;
    return this.value(keyword)?.type === "integer" && number >= 0 && number <= most ? number : undefined;
  }

  /** NAXIS1 to NAXISn. Undefined if one of them, or NAXIS, is missing or at fault. */
  get shape(): number[] | undefined {
    const length = this.count("NAXIS", MOST_AXES);
    const lengths = Array.from({ length: length ?? 0 }, (_, at) => this.count(`NAXIS${at + 1}`));
    return length !== undefined && lengths.every((each) => each !== undefined) ? lengths : undefined;
  }

  /** The length of the data without padding, if the header gives it. */
  get dataBytes(): bigint | undefined {
    const [{ shape }, bits = 0] = [this, this.count("BITPIX")];
    if (!shape || !BITPIX.includes(bits)) return undefined;
    return shape.length === 0 ? 0n : shape.reduce((all, length) => all * BigInt(length), BigInt(bits / 8));
  }
}

/** What the rules see of an IDFITS dataset. */
export interface Dataset {
  readonly name: string;
  /** Given if the file is the data half of a pair. All else is then about its header, which has this name. */
  readonly headerName?: string;
  /** The first line with each mark of a spreadsheet, which has been undone. */
  readonly marks: ReadonlyMap<string, Place>;
  /** What the file is, if it is no IDFITS header at all. It continues "The file is ...". */
  readonly unreadable?: string;
  readonly header: Header;
  readonly end: HeaderRecord | undefined;
  /** The first line after END that is not empty. */
  readonly afterEnd: HeaderRecord | undefined;
  /** The file of data beside the header, without a size if it is absent. Undefined if none is declared. */
  readonly data: { readonly name: string; readonly size: number | undefined } | undefined;
}
