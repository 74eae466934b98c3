import type { Description } from "../../engine/format.ts";
import type { View } from "../../engine/view.ts";
import { type CefFile, entryOf, type Watcher } from "./model.ts";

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

export function describe(file: CefFile, { parts: [{ variables }] }: View<Watcher>): Description {
  const { dialect, data } = file;
  const text = (...names: readonly string[]) => names.map((name) => entryOf(file, name)?.value).find(Boolean);
  const blocks = SUMMARY_BLOCKS[dialect];
  return {
    summary: {
      title: text(...blocks.title),
      mission: text(...blocks.mission),
      instrument: text(...blocks.instrument),
    },
    provenance: {
      platform: text(...blocks.platform),
      dataset: text("DATASET_ID"),
      version: text("VERSION_NUMBER", "DATA_VERSION"),
      written: text("GENERATION_DATE"),
    },
    dialect: `CEF-${dialect}`,
    includes: file.includes,
    variables: file.variables.map(({ name, sizes, inRecords, parameters }, index) => ({
      name,
      type: parameters.get("VALUE_TYPE")?.value,
      shape: sizes,
      units: variables[index]?.units,
      recordVarying: inRecords,
      attributes: variables[index]?.attributes,
    })),
    records: data.coverage === "whole" ? data.records : undefined,
  };
}
