import { ERROR, logged } from "../rule.ts";

const SAMPLE = { ...ERROR, tier: "sample", partial: true } as const;

export const lodValue = logged({
  id: "icartt.lod-value",
  ...SAMPLE,
  severity: "info",
  summary: "A limit of detection is stated if its flag is used.",
  fix: "Give the limit after ULOD_VALUE or LLOD_VALUE.",
});

export const dataPresent = logged({
  id: "icartt.data-present",
  ...SAMPLE,
  severity: "warning",
  summary: "At least one record follows the header.",
  fix: "Add the data, or make sure that the upload was complete.",
});

export const rowLength = logged({
  id: "icartt.row-length",
  ...SAMPLE,
  summary: "Each row has one field for each of its variables, and no row is blank or missing.",
  fix: "Write one record a line, with the missing value where a variable has none, and no blank lines.",
});

export const dataNumber = logged({
  id: "icartt.data-number",
  ...SAMPLE,
  summary: "Every field is a number.",
  fix: "Write the variable's missing value, such as -9999, in place of NaN, text or nothing.",
});

export const timeOrder = logged({
  id: "icartt.time-order",
  ...SAMPLE,
  tier: "deep",
  summary: "The time rises from each record to the next, and is never missing.",
  fix: "Sort the records and remove repeats. After midnight, add 86400 to the time.",
});

export const timeStep = logged({
  id: "icartt.time-step",
  ...SAMPLE,
  severity: "warning",
  tier: "deep",
  summary: "With an interval above 0, the time steps by it, within 1 %.",
  fix: "Fill the gaps with records of missing values, or set the interval to 0 and add a stop time.",
});

export const timeInterval = logged({
  id: "icartt.time-interval",
  ...SAMPLE,
  severity: "warning",
  summary: "The first time falls on DATE, and start, middle and stop times come in that order.",
  fix: "Give every time in seconds from 0 h UTC of DATE.",
});
