import type { Description } from "../../engine/format.ts";
import type { Owner, View } from "../../engine/view.ts";
import { firstText, longName } from "./globals.ts";
import type { CdfFile, Watcher } from "./model.ts";
import { textIn, type Variable } from "./variable.ts";

export function describe(file: CdfFile, { parts: [root] }: View<Watcher>): Description | undefined {
  const { descriptor } = file;
  if (!descriptor) return undefined;
  // Some missions write the names of the attributes in capitals.
  const spelt = (name: string) => (file.globals.has(name) ? name : name.toUpperCase());
  return {
    summary: {
      title: firstText(file, spelt("Logical_source_description")) ?? firstText(file, "TITLE"),
      mission: longName(file, spelt("Source_name")) ?? firstText(file, spelt("Mission_group")),
      instrument: longName(file, spelt("Descriptor")) ?? firstText(file, spelt("Instrument_type")),
    },
    storage: {
      version: `${descriptor.version}.${descriptor.release}.${descriptor.increment}`,
      encoding: descriptor.encoding?.name,
      majority: descriptor.isRowMajor ? "row" : "column",
      compression: file.compression,
      checksum: descriptor.hasMd5 ? "MD5" : undefined,
      leapSecondLastUpdated: file.leapSecondDate,
    },
    variables: file.variables.map((variable, index) => describeVariable(variable, root.variables[index])),
  };
}

function describeVariable(variable: Variable, viewed: Owner | undefined): Record<string, unknown> {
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
    attributes: viewed?.attributes,
  };
}
