import { CheckError, isLimit } from "../../bytes/errors.ts";
import { KiB, MiB } from "../../bytes/source.ts";
import type { Input } from "../../engine/format.ts";
import type { Fault } from "../../engine/rule.ts";
import { grouped, plural, quoted } from "../../util/words.ts";
import { FaultLog } from "../shared/fault-log.ts";
import { looksLike } from "../shared/looks-like.ts";
import { LABEL_LENGTH, type Label, type Lvo, parseLabel, whyNoEnd, whyNoLabel } from "./label.ts";
import type { ParseFault, SfduFile } from "./model.ts";

const MOST_LABELS = 200_000;
const DEEPEST = 64;
/** How far a marker is sought, and padding is read, at header depth. */
const SAMPLE = 60 * KiB;
/** How far from its place a label is sought, to tell a wrong length from a wrong label. */
const NEARBY = 64;
const LABEL_START = /[0-9A-Z]{4}[123][A-Z][0-9A-Z\0]{2}[0-9A-Z]{4}/;

/** A run of objects: the file, or a value of class Z, U or F. */
interface Run {
  readonly start: number;
  readonly end: number;
  readonly depth: number;
  /** True if only the end of the file bounds it, so that what is left over is trailing bytes. */
  readonly isOpen: boolean;
}

/** Follows the labels of a file. */
export class Walk {
  readonly objects: Lvo[] = [];
  readonly labels: SfduFile["labels"][number][] = [];
  rest: SfduFile["rest"];
  readonly parseFaults = new FaultLog<ParseFault>();
  /** Why the walk did not cover the file, if it did not. */
  stop: { readonly reason: string; readonly limit?: CheckError } | undefined;
  #isCutShort = false;

  constructor(
    private readonly input: Input,
    private readonly size: number,
  ) {}

  async run(): Promise<void> {
    if (this.input.wrapper?.fault) this.#cutShort();
    try {
      await this.#walk({ start: 0, end: this.size, depth: 0, isOpen: true });
    } catch (error) {
      if (!isLimit(error)) throw error;
      this.stop = { reason: error.message, limit: error };
    }
  }

  #fail(rule: ParseFault, offset: number, message: string): false {
    if (!this.#isCutShort) this.parseFaults.add(rule, { message, where: { offset } });
    this.stop ??= { reason: `The labels could not be followed past byte ${grouped(offset)}.` };
    return false;
  }

  #cutShort(fault?: Fault): void {
    if (fault && !this.#isCutShort) this.parseFaults.add("sfdu.length-overrun", fault);
    this.#isCutShort = true;
    this.stop ??= { reason: "The file is shorter than its labels say." };
  }

  async #text(start: number, length: number): Promise<string> {
    return (await this.input.bytes.read(start, length)).toString("latin1");
  }

  /** False if the walk cannot go on. */
  async #walk(run: Run): Promise<boolean> {
    if (run.depth > DEEPEST) throw new CheckError("limit", `The labels nest deeper than the limit of ${DEEPEST}.`);
    for (let at = run.start; at < run.end || at === 0; ) {
      if (this.objects.length >= MOST_LABELS)
        throw new CheckError("limit", `The file has more than the limit of ${grouped(MOST_LABELS)} labels.`);
      const text = await this.#text(at, Math.min(LABEL_LENGTH, run.end - at));
      if (at > run.start && text.search(LABEL_START) !== 0) {
        if (run.isOpen && !text.startsWith("CCSD")) return this.#trailing(at);
        if (!run.isOpen && (await this.#misfits(at, text, run))) return false;
      }
      if (text.length < LABEL_LENGTH) {
        return this.#fail(
          "sfdu.label-size",
          at,
          `A label of 20 bytes must start at byte ${grouped(at)}, but there are only ${text.length}.`,
        );
      }
      const label = parseLabel(text);
      if (!(await this.#accepts(label, at))) return false;
      const end = await this.#endOf(label, at, run);
      this.objects.push({ label, offset: at, depth: run.depth, end });
      if (end === undefined) return false;
      const isOpen = run.isOpen && "EFC".includes(label.delimitation);
      const inner = { start: at + LABEL_LENGTH, end: Math.min(end, this.size), depth: run.depth + 1, isOpen };
      if ("ZUF".includes(label.class) && !(await this.#walk(inner))) return false;
      at = end + (label.delimitation === "S" ? LABEL_LENGTH : 0);
    }
    return true;
  }

  async #accepts(label: Label, offset: number): Promise<boolean> {
    const notOne = whyNoLabel(label.text);
    if (!notOne) this.labels.push({ label, offset });
    const [rule, problem] = notOne ?? whyNoEnd(label) ?? [];
    if (!rule) return true;
    if (offset > 0 || /^[A-Z]{4}\d/i.test(label.text))
      return this.#fail(rule, offset, `The label ${quoted(label.text)} ${problem}.`);
    const kind = looksLike(await this.input.bytes.read(0, 512));
    return this.#fail(rule, offset, `The file does not start with an SFDU label: it is ${kind}.`);
  }

  /** Whether what stands after an inner object shows that the lengths do not add up. */
  async #misfits(at: number, text: string, run: Run): Promise<boolean> {
    const from = Math.max((this.objects.at(-1)?.offset ?? 0) + LABEL_LENGTH, at - NEARBY);
    const found = (await this.#text(from, at + NEARBY - from)).search(/(CCSD|NSSD|NJPL)[123][A-Z]/);
    let message: string;
    if (found >= 0 && from + found !== at) {
      const off = from + found - at;
      message = `The object before byte ${grouped(at)} should end there, but the next label is at byte ${grouped(from + found)}: its length is ${plural(Math.abs(off), "byte")} too ${off > 0 ? "small" : "large"}.`;
    } else if (text.length < LABEL_LENGTH || /^[\s\0]*$/.test(text)) {
      message = `The inner objects end at byte ${grouped(at)}, which leaves ${plural(run.end - at, "byte")} of the enclosing value that no label covers.`;
    } else return false;
    this.#fail("sfdu.nesting", at, message);
    return true;
  }

  async #endOf(label: Label, offset: number, run: Run): Promise<number | undefined> {
    const start = offset + LABEL_LENGTH;
    if (label.delimitation === "S") return this.#markerOf(label, offset, run);
    if (label.length === undefined) return run.end;
    const end = start + label.length;
    if (end <= run.end) return end;
    const claim = `The label ${quoted(label.text)} gives its value ${plural(label.length, "byte")}`;
    if (!run.isOpen) {
      this.#fail(
        "sfdu.length-overrun",
        offset,
        `${claim}, but the enclosing value ends after ${grouped(run.end - start)}.`,
      );
      return undefined;
    }
    const head = await this.#text(0, 4 * KiB);
    const cause = head.includes(";\n")
      ? "its CR LF line ends were probably turned into LF by a transfer in text mode"
      : "the upload was probably cut short";
    this.#cutShort({
      message: `${claim}, but the file ends after ${grouped(run.end - start)}: ${cause}.`,
      where: { offset },
    });
    return end;
  }

  async #markerOf({ text, parameter }: Label, offset: number, run: Run): Promise<number | undefined> {
    const start = offset + LABEL_LENGTH;
    const stop = this.input.depth === "deep" ? run.end : Math.min(run.end, start + SAMPLE);
    for (let at = start, length = 256; at + LABEL_LENGTH <= stop; length = Math.min(4 * MiB, length * 2)) {
      const window = await this.input.bytes.read(at, Math.min(length, stop - at));
      const found = ["CCSD$$MARKER", "CCSD3RE00000"]
        .map((lead) => window.indexOf(lead + parameter, 0, "latin1"))
        .filter((each) => each >= 0);
      if (found.length > 0) return at + Math.min(...found);
      at += length - LABEL_LENGTH + 1;
    }
    if (stop < run.end)
      this.stop ??= {
        reason: `The value at byte ${grouped(start)} ends at a marker, which only a deep check seeks so far.`,
      };
    else
      this.#fail(
        "sfdu.marker-end",
        offset,
        `The value of the label ${quoted(text)} must end with ${quoted(`CCSD$$MARKER${parameter}`)}, but that never comes.`,
      );
    return undefined;
  }

  async #trailing(offset: number): Promise<true> {
    const end = this.input.depth === "deep" ? this.size : Math.min(this.size, offset + SAMPLE);
    let isPadding = true;
    for (let at = offset; at < end && isPadding; at += MiB)
      isPadding = !/[^ \0\r\n]/.test(await this.#text(at, Math.min(MiB, end - at)));
    if (isPadding && end < this.size)
      this.input.gap({
        rules: ["sfdu.trailing-bytes"],
        reason: "At header depth only the start of the padding was read.",
      });
    this.rest = { offset, start: isPadding ? undefined : await this.#text(offset, LABEL_LENGTH) };
    return true;
  }
}
