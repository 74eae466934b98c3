import { type Fault, type Rule, type RuleInfo, Tally } from "../../engine/rule.ts";
import { grouped, plural } from "../../util/words.ts";
import { compareTimes, type Fields, isoOfTime, type Time, timeProblem } from "../shared/istp-labels.ts";
import type { Kind, LzFile, Watcher } from "./model.ts";

export type LzRule = Rule<LzFile, Watcher>;
type Severity = Fault["severity"];

/** A rule on the label of one kind of file. */
export function labelRule(kind: Kind, rule: LzRule): LzRule {
  return { applies: (file) => file.kind === kind, ...rule };
}

/** Counts a fault in the record at hand. `problem` continues "Record 5 ...", and is called only for the first. */
export type Flag = (problem: () => string, severity?: Severity) => void;

interface RecordJudge {
  record(record: Fields, index: number): void;
  /** Runs only if every record came. */
  end?(): Iterable<Fault>;
}

interface RecordRule extends RuleInfo, Pick<LzRule, "partial" | "check" | "applies"> {
  judge(file: LzFile, flag: Flag): RecordJudge;
}

/** A rule on the data records of one kind of file. Repeats of a fault are counted. */
export function recordRule(kind: Kind, { judge, ...rule }: RecordRule): LzRule {
  return {
    ...rule,
    applies: (file) => file.kind === kind && (rule.applies?.(file) ?? true),
    *watch(file, report) {
      if (!file.layout) return;
      const { start, length } = file.layout;
      const tallies = new Map<Severity, Tally>();
      let current = 0;
      const { record, end } = judge(file, (problem, severity) => {
        const tally = tallies.get(severity) ?? new Tally();
        tallies.set(severity, tally);
        tally.add(() => {
          // The label is record 1, and shares the first SIRIUS block.
          const [noun, number] = kind === "sirius" ? ["Block", current + 1] : ["Record", current + 2];
          const where = { [noun.toLowerCase()]: number, offset: start + current * length };
          return { message: `${noun} ${grouped(number)} ${problem()}.`, where, severity };
        });
      });
      yield {
        record(fields, index) {
          current = index;
          record(fields, index);
        },
        end(sawAll) {
          for (const tally of tallies.values()) tally.flush(report);
          if (sawAll) for (const fault of end?.() ?? []) report(fault);
        },
      };
    },
  };
}

/** A fault in a field of the label. `offset` counts from the label's start. */
export function inLabel(offset: number, message: string, severity?: Severity): Fault {
  return { message, where: { record: 1, offset }, severity };
}

/** A time for a message, valid or not. */
export function said(time: Time): string {
  return isoOfTime(time) ?? `year ${time.year}, day ${time.day}, millisecond ${time.millisecond}`;
}

/** What is wrong with the label's first and last time, which are at these offsets. */
export function* spanFaults({ first, last }: LzFile, offsets: readonly [number, number]): Generator<Fault> {
  if (!first || !last) return;
  const [early, late] = [timeProblem(first), timeProblem(last)];
  if (early) yield inLabel(offsets[0], `The label's time of the first frame has ${early}.`);
  if (late) yield inLabel(offsets[1], `The label's time of the last frame has ${late}.`);
  if (!early && !late && compareTimes(first, last) > 0)
    yield inLabel(
      offsets[0],
      `The label's time of the first frame, ${said(first)}, is after that of the last, ${said(last)}.`,
    );
}

/** What is wrong with the file's size. `counted` continues "The label counts ...". */
export function* sizeFaults(
  { size, layout, fits, brokenWrapper }: LzFile,
  counted: string,
  severity?: Severity,
): Generator<Fault> {
  if (brokenWrapper) yield brokenWrapper;
  if (brokenWrapper || !layout || size === layout.size) return;
  if (fits) {
    yield {
      message: `The last record is followed by ${plural(size - layout.size, "byte")} of padding to a multiple of 512.`,
      severity: "info",
      fix: "Nothing: files from VMS disks are padded so.",
    };
    return;
  }
  const cause = size < layout.size ? ": the upload was probably cut short" : "";
  yield {
    message: `The label counts ${counted}, so the file should have ${plural(layout.size, "byte")}, but it has ${grouped(size)}${cause}.`,
    severity,
  };
}

/** YYYYDDDHHMMSSUUU. */
export function isRunTime(text: string): boolean {
  return /^(19|20)\d\d(?!000)([0-2]\d\d|3[0-5]\d|36[0-6])([01]\d|2[0-3])[0-5]\d([0-5]\d|60)\d{3}$/.test(text);
}
