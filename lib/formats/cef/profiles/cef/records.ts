import { at, type Place, WARNING } from "../../../../engine/place.ts";
import { grouped, listed, plural, quoted } from "../../../../util/words.ts";
import { notANumber } from "../../../shared/text/fields.ts";
import { type Tallies, tallying } from "../../../shared/text/watcher.ts";
import { entryOf, type Watcher } from "../../model.ts";
import { ARCHIVE, hasData, rule, section } from "../../rule.ts";
import { rangeOf } from "../../time.ts";
import { isTime, WANTED } from "../../values.ts";

const ROWS = { severity: "error", tier: "sample", partial: true, cites: section("3.5"), applies: hasData } as const;

/** A watcher for the entries that are not of their variable's type: those that should be times, or else the others. */
function oddEntriesIn(tallies: Tallies, ofTimes: boolean): Watcher["oddEntries"] {
  return ({ variable, text, place, count }) => {
    const { name, type = "text" } = variable;
    if (ofTimes !== (isTime(type) && text !== "")) return;
    const wanted = text === "" ? "hold a value or its FILLVAL" : `be ${WANTED[type]}`;
    const describe = () =>
      at(place, `An entry of ${name} is ${notANumber(text)}, but it must ${wanted}.`, { where: { variable: name } });
    tallies.add(describe, variable, count);
  };
}

export const terminator = rule({
  id: "cef.terminator",
  ...ROWS,
  cites: ARCHIVE,
  summary: "The line that DATA_UNTIL names ends the data, and only comments follow it.",
  fix: "Send the whole file again. If it is complete, add that line after the last record.",
  ...tallying(({ lines }, tallies, report) => ({
    noTerminator(ending) {
      const message = `The file ends without the line ${quoted(ending.value)} that DATA_UNTIL announces: it was probably cut short.`;
      report(at(ending, message));
    },
    afterTerminator() {
      const message = "Text follows the line that DATA_UNTIL names as the end of the data. Readers ignore it.";
      tallies.add(() =>
        at(lines, message, { ...WARNING, fix: "Remove the text, or move the line after the last record." }),
      );
    },
  })),
});

export const recordLength = rule({
  id: "cef.record-length",
  ...ROWS,
  summary: "A record has one entry for each element of each variable that has no Data.",
  fix: "Write every entry, with FILLVAL where there is no value, or correct the Sizes in the header.",
  ...tallying(({ lines, layout = [] }, tallies, report) => ({
    undeclaredMarker(marker, where) {
      const message = `The records end in ${quoted(marker)}, but no End_of_record_marker declares it, so readers take each line for a record.`;
      report({ message, fix: `Add End_of_record_marker = ${marker} at the top of the header.`, where });
    },
    wrongLength: ({ count, wanted, where, lacksComma, hasJoined }) =>
      tallies.add(() => {
        const { excerpt } = lines;
        const shares = layout.map(({ name, entries }) => `${entries} for ${name}`);
        const due = `${grouped(wanted)}${shares.length > 0 ? `: ${listed(shares, "and", 8)}` : ""}`;
        let hint = count === 1 && /\S[\t ;]+\S+[\t ;]+\S/.test(excerpt) ? " Only commas separate entries." : "";
        if (hasJoined && count < wanted)
          hint = " A line of it ends without a comma, so readers join its last value to the next.";
        if (lacksComma && count % wanted === 0) hint = " A record marker is probably missing.";
        const message = `The record has ${plural(count, "entry", "entries")}, but the header asks for ${due}.${hint}`;
        return { message, where, excerpt };
      }),
  })),
});

export const recordValue = rule({
  id: "cef.record-value",
  ...ROWS,
  summary: "Each entry is a value of its variable's type, or its FILLVAL.",
  fix: "Write the variable's FILLVAL where there is no value.",
  ...tallying(({ lines }, tallies) => ({
    oddEntries: oddEntriesIn(tallies, false),
    trailingComma() {
      const extras = { ...WARNING, fix: "Remove the comma." };
      tallies.add(() => at(lines, "A comma stands after the last entry of the record.", extras), "trailing");
    },
    missingComma() {
      const fix = "Put a comma between entries, also where a record goes on in the next line.";
      tallies.add(() => at(lines, "Two entries of the record have no comma between them.", { fix }), "missing");
    },
  })),
});

export const timeValue = rule({
  id: "cef.time-value",
  ...ROWS,
  cites: section("2.1"),
  summary: "A time is a real one of the form yyyy-mm-ddTHH:MM:ss.sssZ, with any number of decimals.",
  fix: "Write the time like 1996-01-30T13:30:00.000Z, with the T and the Z.",
  ...tallying((_, tallies) => ({ oddEntries: oddEntriesIn(tallies, true) })),
});

export const recordEnd = rule({
  id: "cef.record-end",
  ...ROWS,
  summary: "If the header declares a record marker, the last record has it too.",
  fix: "Make sure that the file is complete, and end every record with the marker.",
  *watch(_, report) {
    yield {
      openRecord(marker, isFirst, where) {
        const subject = isFirst ? "No record ends in" : "The last record does not end in";
        report({ message: `${subject} the marker ${quoted(marker)} that the header declares.`, where });
      },
    };
  },
});

export const timeOrder = rule({
  id: "cef.time-order",
  ...ROWS,
  tier: "deep",
  cites: section("2"),
  summary: "The time that starts a record rises from each record to the next.",
  fix: "Sort the records by time, and remove repeats.",
  ...tallying(({ lines }, tallies) => ({
    timeDoesNotRise(from, to, { name, type }) {
      const repeats = to.since(from) === 0;
      tallies.add(() => {
        const change = repeats ? `repeats ${to.iso}Z` : `falls from ${from.iso}Z to ${to.iso}Z`;
        const extras = { ...((repeats || type === "range") && WARNING), where: { variable: name } };
        return at(lines, `${name} ${change}, but the records must be in order of time.`, extras);
      }, repeats);
    },
  })),
});

export const timeInSpan = rule({
  id: "cef.time-in-span",
  ...ROWS,
  severity: "warning",
  cites: ARCHIVE,
  summary: "The times of the records lie within FILE_TIME_SPAN.",
  fix: "Widen FILE_TIME_SPAN, or move the records to the file that covers their time.",
  ...tallying((file, tallies) => {
    const span = rangeOf(entryOf(file, "FILE_TIME_SPAN")?.value);
    if (!span || span.stop.since(span.start) < 0) return {};
    const outside = `outside FILE_TIME_SPAN, ${span.start.iso}Z to ${span.stop.iso}Z`;
    return {
      span,
      outsideSpan: (time, { name }) =>
        tallies.add(() => at(file.lines, `${name} is ${time.iso}Z, ${outside}.`, { where: { variable: name } })),
    };
  }),
});

export const recordCount = rule({
  id: "cef.record-count",
  ...ROWS,
  tier: "deep",
  partial: false,
  cites: section("2"),
  summary: "Start_data, unless it is 0, and a !RECORDS= comment give the number of records.",
  fix: "Make sure that no record was lost, and correct the number.",
  *watch({ lines, ending, data }, report) {
    let comment: { readonly count: number; readonly place: Place } | undefined;
    let isCountable = true;
    yield {
      comment() {
        const count = /^\s*!\s*RECORDS\s*=\s*(\d+)\s*$/i.exec(lines.text())?.[1];
        if (count) comment = { count: Number(count), place: lines.keep() };
      },
      wrongLength() {
        isCountable = false;
      },
      endOfFile() {
        if (!isCountable) return;
        const held = `the file holds ${plural(data.records, "record")}`;
        const declared = ending?.key === "START_DATA" ? Number(ending.value) : 0;
        if (ending && declared > 0 && declared !== data.records)
          report(at(ending, `${ending.spelling} announces ${grouped(declared)}, but ${held}.`));
        if (comment && comment.count !== data.records)
          report(at(comment.place, `A comment announces ${plural(comment.count, "record")}, but ${held}.`, WARNING));
      },
    };
  },
});
