import { at } from "../../../../engine/place.ts";
import { listed, plural } from "../../../../util/words.ts";
import { DFCD } from "../../../shared/istp-names.ts";
import { dateOf, kindOf, spanOf } from "../../header.ts";
import { rule } from "../../rule.ts";
import type { Statement } from "../../statements.ts";

export const groupPairing = rule({
  id: "sfdu.group-pairing",
  severity: "error",
  summary: "Each Begin_group is closed by an End_group of the same value.",
  cites: `${DFCD}, section 2.4.2.13`,
  fix: "Add the missing statement, or give both the same value.",
  *check({ unpaired }) {
    for (const each of unpaired)
      yield at(
        each,
        `${each.quote} has no ${each.key === "end_group" ? "open Begin_group" : "End_group"} of the same value.`,
      );
  },
});

export const groupName = rule({
  id: "sfdu.group-name",
  severity: "warning",
  summary: "A group is CIO or REFDES.",
  cites: `${DFCD}, section 2.4.2.13`,
  fix: "Name the group CIO or REFDES.",
  *check({ groups }) {
    for (const group of groups) {
      if (group.begin && kindOf(group) !== "CIO" && kindOf(group) !== "REFDES")
        yield at(group.begin, `${group.begin.quote}, but the only groups are CIO and REFDES.`);
    }
  },
});

export const refdesEntry = rule({
  id: "sfdu.refdes-entry",
  severity: "error",
  summary: "REFDES has Ref_file, Start_date and Stop_date for each referenced file.",
  cites: `${DFCD}, section 2.4.2.13.2`,
  fix: "For each file of REFERENCE write Ref_file, Start_date and Stop_date, in that order.",
  *check({ groups, entries, references, unpaired }) {
    const begin = groups.find((group) => kindOf(group) === "REFDES")?.begin;
    if (!begin || unpaired.length > 0) return;
    const broken = entries.filter(
      ({ statements }) => statements.map(({ key }) => key).join() !== "ref_file,start_date,stop_date",
    );
    for (const { statements } of broken) {
      const first = statements[0] as Statement;
      const names = statements.map(({ spelling }) => spelling);
      const subject = `The REFDES entry that starts with ${first.quote}`;
      yield at(first, `${subject} has ${listed(names, "and", 6)}, but must have Ref_file, Start_date and Stop_date.`);
    }
    const files = new Set(entries.map(({ statements }) => statements[0]?.value.toUpperCase())).size;
    if (broken.length === 0 && references.length > 0 && (files !== references.length || entries.length !== files)) {
      yield at(
        begin,
        `REFDES has ${plural(entries.length, "Ref_file entry", "Ref_file entries")} for ${plural(files, "file")}, but REFERENCE names ${plural(references.length, "file")}.`,
      );
    }
  },
});

export const refdesFile = rule({
  id: "sfdu.refdes-file",
  severity: "error",
  summary: "Each Ref_file is a file of REFERENCE.",
  cites: `${DFCD}, section 2.4.2.13.2`,
  fix: "Spell the name as REFERENCE does.",
  *check({ cio, references }) {
    if (references.length === 0) return;
    const names = new Set(references.flatMap(({ long, short }) => [long?.toUpperCase(), short?.toUpperCase()]));
    for (const each of cio?.statements ?? []) {
      if (each.key === "ref_file" && !names.has(each.value.toUpperCase()))
        yield at(each, `${each.quote} is none of the names in REFERENCE.`);
    }
  },
});

export const refdesSpan = rule({
  id: "sfdu.refdes-span",
  severity: "warning",
  summary: "The dates of the CIO are the earliest and the latest in REFDES.",
  cites: `${DFCD}, section 2.4.2.6`,
  fix: "Give the CIO the earliest Start_date and the latest Stop_date of the files.",
  *check({ top, entries }) {
    const { start, stop } = spanOf(entries.flatMap(({ statements }) => statements));
    for (const [key, wanted, word] of [
      ["start_date", start, "earliest"],
      ["stop_date", stop, "latest"],
    ] as const) {
      const each = top.first.get(key);
      if (each && wanted && (dateOf(each) ?? wanted) !== wanted)
        yield at(each, `${each.quote}, but the ${word} in REFDES is ${wanted}Z.`);
    }
  },
});
