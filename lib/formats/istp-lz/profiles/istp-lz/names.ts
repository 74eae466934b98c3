import { quoted } from "../../../../util/words.ts";
import { isoOfTime, namesInstrument } from "../../../shared/istp-labels.ts";
import { DFCD, longNameOf, parseIstpName, shortNameHasDay } from "../../../shared/istp-names.ts";
import type { LzFile } from "../../model.ts";
import { rule } from "./rule.ts";

const COVERAGE_AT: Readonly<Record<string, number>> = { "level-zero": 92, qa: 52 };
const DATA_TYPES: ReadonlyMap<string, string> = new Map([
  ["PROD", "LZ"],
  ["QL", "QL"],
  ["Q/L", "QL"],
]);

/** SOHO's attitude file is described so briefly that nothing about it is an error. */
const severityIn = ({ kind }: LzFile) => (kind === "soho-ftr" ? "warning" : undefined);

export const nameGrammar = rule({
  id: "istp-lz.name-grammar",
  severity: "error",
  tier: "name",
  summary: "The file has a long, short or catalogue name of ISTP's, with the extension of a data file.",
  cites: `${DFCD}, sections 2.6 and D.1`,
  fix: "Name the file like WI_LZ_MFI_19950115_V01.DAT, or in short like 95011501.DAT.",
  *check(file) {
    const name = parseIstpName(file.name);
    const severity = severityIn(file);
    if (!name)
      yield {
        message: `The name ${quoted(file.name)} is not mission_datatype_descriptor_YYYYMMDD_Vnn.DAT with a real date and a version from 01, nor a short or catalogue name.`,
        severity,
      };
    else if (/^(SFD|CDF)/.test(name.extension) || (name.form === "catalogue" && name.extension.startsWith("S")))
      yield {
        message: `The name has the extension ${name.extension}, which is not that of a telemetry file.`,
        severity,
      };
  },
});

export const nameMatchesLabel = rule({
  id: "istp-lz.name-matches-label",
  severity: "error",
  summary: "A long name has the mission, the instrument and the first day of the label.",
  cites: `${DFCD}, section 2.6`,
  fix: "Rename the file after its label, or send the file that the name stands for.",
  *check(file) {
    const name = longNameOf(file.name);
    if (!name) return;
    const { spacecraft, instrument } = file;
    const day = isoOfTime(file.first)?.slice(0, 10);
    if (spacecraft && name.mission !== spacecraft.code)
      yield {
        message: `The name has the mission ${name.mission}, but the label's spacecraft id is that of ${spacecraft.name} (${spacecraft.code}).`,
      };
    if (instrument && !namesInstrument(name.descriptor, instrument))
      yield {
        message: `The name has the descriptor ${name.descriptor ?? "left out"}, but the label's instrument is ${instrument}.`,
      };
    if (day && name.day !== day)
      yield {
        message: `The name has the date ${name.day}, but the first frame is of ${day}.`,
        severity: severityIn(file),
      };
  },
});

export const nameCoverage = rule({
  id: "istp-lz.name-coverage",
  severity: "warning",
  summary: "LZ names a production file and QL a quicklook one, and a short name has the day of the first frame.",
  cites: `${DFCD}, sections 2.6 and 3.1.1.2`,
  fix: "Rename the file after its label.",
  *check({ name: text, kind, label, first }) {
    const name = parseIstpName(text);
    const day = isoOfTime(first)?.slice(0, 10);
    if (name?.form === "short" && day && !shortNameHasDay(name.stem, day))
      yield { message: `The short name ${quoted(text)} does not give the day of the first frame, ${day}.` };
    const offset = COVERAGE_AT[kind];
    const coverage = offset === undefined ? "" : label.text(offset, 4);
    const wanted = DATA_TYPES.get(coverage);
    if (name?.form === "long" && wanted && name.dataType !== wanted)
      yield {
        message: `The name has the data type ${name.dataType}, but the label's coverage type is ${coverage}, which goes with ${wanted}.`,
      };
  },
});
