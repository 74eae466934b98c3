import type { Description } from "../../engine/format.ts";
import { type CefFile, entryOf, type Statement } from "./model.ts";
import { rangeOf } from "./time.ts";
import { listOf } from "./values.ts";

/** The global blocks that the summary comes from, the usual one first. */
export const SUMMARY_BLOCKS = {
  1: { title: ["LOGICAL_FILE_ID"], mission: ["PROJECT"], platform: ["SOURCE_NAME"], instrument: ["DESCRIPTOR"] },
  2: {
    title: ["DATASET_TITLE"],
    mission: ["MISSION"],
    platform: ["OBSERVATORY"],
    instrument: ["INSTRUMENT_NAME", "EXPERIMENT"],
  },
} as const;

export function describe(file: CefFile): Description | undefined {
  if (!file.isReadable) return undefined;
  const { dialect, data } = file;
  const text = (...names: readonly string[]) => names.map((name) => entryOf(file, name)?.value).find(Boolean);
  const blocks = SUMMARY_BLOCKS[dialect];
  const span = rangeOf(text("FILE_TIME_SPAN"));
  const [start, end] = span
    ? [span.start.iso, span.stop.iso]
    : [data.first, data.coverage === "start" ? undefined : data.last];

  const attributes = new Map<string, unknown>(file.top.map(({ spelling, value }) => [spelling, value]));
  for (const block of file.metas) {
    if (file.metaNamed.get(block.name.toUpperCase()) !== block) continue;
    const entries = block.statements.filter(({ key }) => key === "ENTRY").map(({ value }) => value);
    attributes.set(block.name, entries.length === 1 ? entries[0] : entries);
  }
  return {
    summary: {
      title: text(...blocks.title),
      mission: text(...blocks.mission),
      instrument: text(...blocks.instrument),
      time: start ? { start, end: end ?? null, scale: "UTC" } : undefined,
    },
    provenance: {
      platform: text(...blocks.platform),
      dataset: text("DATASET_ID"),
      version: text("VERSION_NUMBER", "DATA_VERSION"),
      written: text("GENERATION_DATE"),
    },
    dialect: `CEF-${dialect}`,
    includes: file.includes,
    attributes,
    variables: file.variables.map(({ name, sizes, inRecords, parameters, statements }) => ({
      name,
      type: parameters.get("VALUE_TYPE")?.value,
      shape: sizes,
      units: parameters.get("UNITS")?.value,
      recordVarying: inRecords,
      attributes: new Map(
        statements
          .filter((each) => each.key !== "DATA" && parameters.get(each.key) === each)
          .map((each) => [each.key, jsonValueOf(each)]),
      ),
    })),
    records: data.coverage === "whole" ? data.records : undefined,
  };
}

function jsonValueOf({ raw, value }: Statement): string | string[] {
  const isListOfTexts = raw.startsWith('"') && raw === value;
  return isListOfTexts ? listOf(raw) : value;
}
