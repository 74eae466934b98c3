import type { Description } from "../../engine/format.ts";
import { firstText, longName } from "./globals.ts";
import type { CdfFile, Entry } from "./model.ts";
import { spanOf, timeAxes } from "./time-span.ts";
import { shown } from "./times.ts";
import { textIn, type Variable } from "./variable.ts";

export function describe(file: CdfFile): Description | undefined {
  const { descriptor } = file;
  if (!descriptor || !file.records) return undefined;
  const span = spanOf(timeAxes(file));
  return {
    summary: {
      title: firstText(file, "Logical_source_description") ?? firstText(file, "TITLE"),
      mission: longName(file, "Source_name") ?? firstText(file, "Mission_group"),
      instrument: longName(file, "Descriptor") ?? firstText(file, "Instrument_type"),
      time: span && { start: span.start.iso, end: span.end.iso, scale: "UTC" },
    },
    storage: {
      version: `${descriptor.version}.${descriptor.release}.${descriptor.increment}`,
      encoding: descriptor.encoding?.name,
      majority: descriptor.isRowMajor ? "row" : "column",
      compression: file.compression,
      checksum: descriptor.hasMd5 ? "MD5" : undefined,
      leapSecondLastUpdated: file.leapSecondDate,
    },
    attributes: new Map([...file.globals].map(([name, entries]) => [name, oneOrAll(entries.map(jsonValueOf))])),
    variables: file.variables.map(describeVariable),
  };
}

function describeVariable(variable: Variable): Record<string, unknown> {
  const { name, family, type, dimensions, records, isRecordVarying, sparse, compression, times } = variable;
  return {
    name,
    kind: `${family}Variable`,
    type: type.name,
    characters: type.kind === "text" ? variable.elements : undefined,
    shape: dimensions,
    records,
    recordVarying: isRecordVarying,
    sparse,
    compression,
    role: textIn(variable, "VAR_TYPE"),
    units: textIn(variable, "UNITS"),
    description: textIn(variable, "CATDESC"),
    firstTime: times?.first?.iso,
    lastTime: times?.last?.iso,
    attributes: new Map([...variable.attributes].map(([attribute, entry]) => [attribute, jsonValueOf(entry)])),
  };
}

function jsonValueOf({ type, text, strings, values }: Entry): unknown {
  return strings ?? text ?? oneOrAll(values.map((value) => shown(type, value)));
}

function oneOrAll(values: readonly unknown[]): unknown {
  return values.length === 1 ? values[0] : values;
}
