import { ARCHIVE, hasData, logged, section } from "../rule.ts";

const ERROR = { severity: "error", tier: "sample", partial: true, cites: section("3.5"), applies: hasData } as const;

export const terminator = logged({
  id: "cef.terminator",
  ...ERROR,
  cites: ARCHIVE,
  summary: "The line that DATA_UNTIL names ends the data, and only comments follow it.",
  fix: "Send the whole file again. If it is complete, add that line after the last record.",
});

export const recordLength = logged({
  id: "cef.record-length",
  ...ERROR,
  summary: "A record has one entry for each element of each variable that has no Data.",
  fix: "Write every entry, with FILLVAL where there is no value, or correct the Sizes in the header.",
});

export const recordValue = logged({
  id: "cef.record-value",
  ...ERROR,
  summary: "Each entry is a value of its variable's type, or its FILLVAL.",
  fix: "Write the variable's FILLVAL where there is no value.",
});

export const timeValue = logged({
  id: "cef.time-value",
  ...ERROR,
  cites: section("2.1"),
  summary: "A time is a real one of the form yyyy-mm-ddTHH:MM:ss.sssZ, with any number of decimals.",
  fix: "Write the time like 1996-01-30T13:30:00.000Z, with the T and the Z.",
});

export const recordEnd = logged({
  id: "cef.record-end",
  ...ERROR,
  summary: "If the header declares a record marker, the last record has it too.",
  fix: "Make sure that the file is complete, and end every record with the marker.",
});

export const timeOrder = logged({
  id: "cef.time-order",
  ...ERROR,
  tier: "deep",
  cites: section("2"),
  summary: "The time that starts a record rises from each record to the next.",
  fix: "Sort the records by time, and remove repeats.",
});

export const timeInSpan = logged({
  id: "cef.time-in-span",
  ...ERROR,
  severity: "warning",
  cites: ARCHIVE,
  summary: "The times of the records lie within FILE_TIME_SPAN.",
  fix: "Widen FILE_TIME_SPAN, or move the records to the file that covers their time.",
});

export const recordCount = logged({
  id: "cef.record-count",
  ...ERROR,
  tier: "deep",
  partial: false,
  cites: section("2"),
  summary: "Start_data, unless it is 0, and a !RECORDS= comment give the number of records.",
  fix: "Make sure that no record was lost, and correct the number.",
});
