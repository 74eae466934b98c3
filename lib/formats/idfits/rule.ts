import { type Fault, ruleFor } from "../../engine/rule.ts";
import { shortened } from "../../util/words.ts";
import type { Dataset } from "./model.ts";
import type { HeaderRecord } from "./record.ts";

export const rule = ruleFor<Dataset>();

export const DOCUMENT = "Data Formats for IRAM Telescopes (1983)";

/** A fault in a record. */
export function at(record: HeaderRecord, message: string, extras?: Pick<Fault, "severity" | "fix">): Fault {
  return {
    message,
    where: { line: record.line, keyword: record.keyword || undefined },
    excerpt: record.text,
    ...extras,
  };
}

/** A record as a message quotes it: `BITPIX = 16`. */
export function said({ keyword, values }: HeaderRecord): string {
  return `${keyword} = ${shortened(values.map(({ text }) => text).join(", "), 100) || "(no value)"}`;
}
