import { at } from "../../../../engine/place.ts";
import { listed, plural, quoted } from "../../../../util/words.ts";
import { NUMBER } from "../../../shared/text/fields.ts";
import { closes } from "../../blocks.ts";
import { SUMMARY_BLOCKS } from "../../describe.ts";
import { type Block, entryOf } from "../../model.ts";
import { ARCHIVE, hasData, lineOf, rule, section, typesOf } from "../../rule.ts";
import { rangeOf } from "../../time.ts";
import { listOf, parsesAs, sameName, typeOf, type ValueType, WANTED } from "../../values.ts";

const HEADER = { severity: "error", tier: "header", cites: section("3.2.2") } as const;
const HEADER_WARNING = { ...HEADER, severity: "warning" } as const;

function entriesOf({ statements }: Block): number {
  return statements.filter(({ key }) => key === "ENTRY").length;
}

export const blockName = rule({
  id: "cef.block-name",
  ...HEADER,
  summary: "Start_meta and Start_variable give a name.",
  fix: "Name the block, on its first line and on its last.",
  *check({ blocks }) {
    for (const { name, start, end } of blocks)
      if (name === "" && start !== end) yield at(start, `${start.spelling} gives no name.`);
  },
});

export const blockClosed = rule({
  id: "cef.block-closed",
  ...HEADER,
  summary: "A block is closed before the next one starts, and before the header ends.",
  fix: "Add End_meta or End_variable, with the block's name.",
  *check({ blocks }) {
    for (const { kind, name, start, end } of blocks) {
      if (end?.key.startsWith("END")) continue;
      const next = end ? `${end.spelling} = ${end.value} on line ${end.where.line}` : "the header ends";
      yield at(start, `${start.spelling} = ${name} is not closed by END_${kind} before ${next}.`);
    }
  },
});

export const blockEnd = rule({
  id: "cef.block-end",
  ...HEADER,
  summary: "End_meta and End_variable match the kind and name of the open block.",
  fix: "Give the block the same kind and name on its first line and on its last.",
  *check({ blocks }) {
    for (const block of blocks) {
      const { kind, name, start, end } = block;
      if (!end?.key.startsWith("END")) continue;
      const [line, open] = [
        `${end.spelling} = ${end.value}`,
        `${start.spelling} = ${name} on line ${start.where.line}`,
      ];
      if (start === end) yield at(end, `${line} closes a block that no START_${kind} has opened.`);
      else if (!closes(end, block)) yield at(end, `${line} does not match the open block, ${open}.`);
    }
  },
});

export const metaEntryCount = rule({
  id: "cef.meta-entry-count",
  ...HEADER,
  summary: "Number_of_entries is the number of Entry lines in its block.",
  fix: "Correct Number_of_entries.",
  *check({ metas, isComplete }) {
    for (const block of metas) {
      const stated = block.statements.find(({ key }) => key === "NUMBER_OF_ENTRIES");
      const count = entriesOf(block);
      if (!stated || (/^\+?\d+$/.test(stated.value) && Number(stated.value) === count)) continue;
      const isMild = /^0+$/.test(stated.value) || (!isComplete && Number(stated.value) > count);
      const message = `Number_of_entries of ${block.name} is ${stated.value || "empty"}, but the block has ${plural(count, "Entry line")}.`;
      yield at(stated, message, { severity: isMild ? "warning" : "error" });
    }
  },
});

export const metaEmpty = rule({
  id: "cef.meta-empty",
  ...HEADER_WARNING,
  summary: "A global block has an Entry.",
  fix: "Add an Entry, or remove the block.",
  *check({ metas, isComplete }) {
    for (const block of metas)
      if (isComplete && entriesOf(block) === 0) yield at(block.start, `The block ${block.name} has no Entry.`);
  },
});

export const metaDuplicate = rule({
  id: "cef.meta-duplicate",
  ...HEADER_WARNING,
  summary: "No two global blocks have the same name.",
  fix: "Put all the entries in one block.",
  *check({ metas, metaNamed }) {
    for (const block of metas) {
      const first = metaNamed.get(block.name.toUpperCase()) as Block;
      if (first !== block)
        yield at(block.start, `The block ${block.name} has already been given, on ${lineOf(first)}.`);
    }
  },
});

export const metaValue = rule({
  id: "cef.meta-value",
  ...HEADER,
  summary: "The Value_type of a global block is a known type, and the entries after it are of that type.",
  fix: "Correct the entry or the type. Without a Value_type, entries are text.",
  *check(file) {
    const allowed = typesOf(file);
    for (const { name, statements } of file.metas) {
      let type: ValueType | undefined;
      let isEpoch = false;
      for (const statement of statements) {
        if (statement.key === "VALUE_TYPE") {
          type = typeOf(statement.value);
          isEpoch = sameName(statement.value, "epoch");
          if (allowed.some((known) => sameName(known, statement.value))) continue;
          const message = `${statement.spelling} of ${name} is ${quoted(statement.value)}, but it must be ${listed(allowed, "or")}.`;
          yield at(statement, message);
        } else if (statement.key === "ENTRY" && type && type !== "text") {
          const wanted = type;
          const values = statement.raw === "" ? [""] : listOf(statement.raw);
          const wrong = values.find((value) => !parsesAs(wanted, value) && !(isEpoch && NUMBER.test(value)));
          if (wrong !== undefined)
            yield at(statement, `An entry of ${name} is ${quoted(wrong)}, but it must be ${WANTED[wanted]}.`);
        }
      }
    }
  },
});

export const timeSpan = rule({
  id: "cef.time-span",
  ...HEADER,
  cites: ARCHIVE,
  summary: "FILE_TIME_SPAN is an ISO_TIME_RANGE that does not end before it starts.",
  fix: "Give VALUE_TYPE = ISO_TIME_RANGE, and the entry as start/stop.",
  *check(file) {
    const entry = entryOf(file, "FILE_TIME_SPAN");
    if (!entry) return;
    const span = rangeOf(entry.value);
    const type = file.metaNamed.get("FILE_TIME_SPAN")?.statements.find(({ key }) => key === "VALUE_TYPE");
    if (span && span.stop.since(span.start) < 0) {
      yield at(entry, `FILE_TIME_SPAN ends at ${span.stop.iso}Z, before it starts at ${span.start.iso}Z.`);
    } else if (!span && file.dialect === 2 && parsesAs(typeOf(type?.value ?? "") ?? "text", entry.value)) {
      yield at(entry, `FILE_TIME_SPAN is ${quoted(entry.value)}, but it must be ${WANTED.range}.`);
    }
  },
});

export const archiveMetadata = rule({
  id: "cef.archive-metadata",
  ...HEADER,
  severity: "info",
  cites: ARCHIVE,
  summary: "The header has the global blocks that a catalogue needs.",
  fix: "Add the blocks, or include the headers that hold them.",
  applies: (file) => hasData(file) && file.isComplete,
  *check({ dialect, metaNamed, metas, variables }) {
    const extra = dialect === 2 ? [["DATASET_ID"], ["VERSION_NUMBER"], ["GENERATION_DATE"], ["FILE_TIME_SPAN"]] : [];
    const absent = [...Object.values<readonly string[]>(SUMMARY_BLOCKS[dialect]), ...extra].filter(
      (names) => !names.some((name) => metaNamed.has(name)),
    );
    if (absent.length === 0 || metas.length + variables.length === 0) return;
    const names = absent.map(([name]) => name as string);
    yield { message: `The header has no global block ${listed(names, "or")}, so the metadata lack that.` };
  },
});
