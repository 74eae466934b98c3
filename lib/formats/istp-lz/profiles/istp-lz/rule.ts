import { at } from "../../../../engine/place.ts";
import { type Fault, ruleFor, Tally } from "../../../../engine/rule.ts";
import { grouped, plural } from "../../../../util/words.ts";
import { dateForm } from "../../../shared/date-forms.ts";
import { compareTimes, type Fields, isoOfTime, type Time, timeFault } from "../../../shared/istp-labels.ts";
import { inLabel, type LzFile, type Watcher, whereOfRecord } from "../../model.ts";

type Severity = Fault["severity"];

export const rule = ruleFor<LzFile, Watcher>();

/** For a rule on every record. At header depth it judges the first and the last. */
export const RECORDS = { tier: "deep", partial: true } as const;

/** Counts a fault in the record at hand. `predicate` continues "Record 5 ...", and is called only for the first. */
export type Flag = (predicate: () => string, severity?: Severity) => void;

interface RecordJudge {
  record(record: Fields, index: number): void;
  /** Runs only if every record came. */
  end?(): Iterable<Fault>;
}

/** The `watch` of a rule on the data records. Repeats of a fault are counted. */
export function watchRecords(judge: (file: LzFile, flag: Flag) => RecordJudge) {
  return function* (file: LzFile, report: (fault: Fault) => void): Generator<Watcher> {
    const { kind, layout } = file;
    if (!layout) return;
    const tallies = new Map<Severity, Tally>();
    let current = 0;
    const { record, end } = judge(file, (predicate, severity) => {
      const tally = tallies.get(severity) ?? new Tally();
      tallies.set(severity, tally);
      tally.add(() => {
        const where = whereOfRecord(kind, layout, current);
        const subject = where.block ? `Block ${grouped(current + 1)}` : `Record ${grouped(current + 2)}`;
        return { message: `${subject} ${predicate()}.`, where, severity };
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
  };
}

/** A time for a message, valid or not. */
export function timeText(time: Time): string {
  return isoOfTime(time) ?? `year ${time.year}, day ${time.day}, millisecond ${time.millisecond}`;
}

/** What is wrong with the label's first and last time, which are at these offsets. */
export function* spanFaults({ first, last }: LzFile, offsets: readonly [number, number]): Generator<Fault> {
  if (!first || !last) return;
  const [early, late] = [timeFault(first), timeFault(last)];
  if (early) yield at(inLabel(offsets[0]), `The label's time of the first frame has ${early}.`);
  if (late) yield at(inLabel(offsets[1]), `The label's time of the last frame has ${late}.`);
  if (!early && !late && compareTimes(first, last) > 0)
    yield at(
      inLabel(offsets[0]),
      `The label's time of the first frame, ${timeText(first)}, is after that of the last, ${timeText(last)}.`,
    );
}

/** What is wrong with the file's size. `counted` continues "The label counts ...". */
export function* sizeFaults(
  { size, layout, fits, hasBrokenWrapper }: LzFile,
  counted: string,
  severity?: Severity,
): Generator<Fault> {
  if (hasBrokenWrapper || !layout || size === layout.size) return;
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

const runTimeForm = dateForm(/^(?=19|20)YYYYDDDhhmmss\d{3}$/);

/** YYYYDDDHHMMSSUUU. */
export function isRunTime(text: string): boolean {
  return runTimeForm(text)?.isReal ?? false;
}
