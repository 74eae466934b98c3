import { hasProfiles } from "../../shared/ames/header.ts";
import { logged, section } from "../rule.ts";

const ERROR = { severity: "error", tier: "sample", partial: true, cites: section("3") } as const;
const WARNING = { ...ERROR, severity: "warning" } as const;

export const recordSize = logged({
  id: "ames.record-size",
  ...WARNING,
  cites: section("4"),
  summary: "A record has at most 32,766 characters.",
  fix: "Write fewer digits, or divide the variables among several files.",
});

export const dataPresent = logged({
  id: "ames.data-present",
  ...WARNING,
  summary: "At least one data record follows the header.",
  fix: "Add the data, or make sure that the upload was complete.",
});

export const dataNumber = logged({
  id: "ames.data-number",
  ...ERROR,
  summary: "Every value is a number.",
  fix: "Write the variable's missing value (VMISS or AMISS) where there is no number.",
});

export const recordShape = logged({
  id: "ames.record-shape",
  ...ERROR,
  cites: section("7.1"),
  summary: "Each record has the number of values that the header gives it, and the next one starts on a new line.",
  fix: "Write every variable in every record, with its missing value where there is none.",
});

export const recordComplete = logged({
  id: "ames.record-complete",
  ...ERROR,
  cites: section("7.1"),
  summary: "The file does not end inside the records of a mark.",
  fix: "Send the whole file again, or remove the unfinished records.",
});

export const nxValue = logged({
  id: "ames.nx-value",
  ...ERROR,
  cites: section("7"),
  summary: "In FFI 2110, 2160 and 2310, NX(1) is a whole number, 0 or more, or missing.",
  fix: "Give the number of values of the bounded variable as the first auxiliary variable.",
  applies: ({ header }) => hasProfiles(header.ffi),
});

export const monotonic = logged({
  id: "ames.monotonic",
  ...ERROR,
  tier: "deep",
  summary: "The marks of the independent variable all rise or all fall.",
  fix: "Sort the records and remove repeats. Let seconds go on past 86400 at midnight.",
  applies: ({ header }) => header.ffi !== 2160,
});

export const dxMarks = logged({
  id: "ames.dx-marks",
  ...WARNING,
  tier: "deep",
  cites: section("6"),
  summary: "The marks step by DX, within 1 %, unless DX is 0.",
  fix: "Set DX to 0 if the marks are not evenly spaced, or fill the gaps with missing values.",
  applies: ({ header }) => header.ffi !== 2160,
});

export const missingLargest = logged({
  id: "ames.missing-largest",
  ...WARNING,
  summary: "A variable's missing value is larger than all its recorded values.",
  fix: "Choose a missing value above every good value, such as 99999.",
});

export const numberRange = logged({
  id: "ames.number-range",
  ...WARNING,
  severity: "info",
  cites: section("4"),
  summary: "Values have at most 7 significant digits, and a size from 1E-38 to 1E+38.",
  fix: "Round or scale the values if readers will hold them in single precision.",
});

export const paddingRecords = logged({
  id: "ames.padding-records",
  ...WARNING,
  cites: section("4"),
  summary: "The data neither begin nor end with records of missing values.",
  fix: "Remove the records before the first measurement and after the last.",
});

export const blankLine = logged({
  id: "ames.blank-line",
  ...WARNING,
  summary: "No blank line stands among the data records.",
  fix: "Remove the blank lines.",
});
