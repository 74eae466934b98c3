import type { Place } from "../../engine/place.ts";
import { BANG, COMMA, isBlank, LF, pastBlanks, QUOTE } from "../shared/text/ascii.ts";
import type { Lines } from "../shared/text/lines.ts";
import type { RowScanner } from "../shared/text/scan.ts";
import { Entries, type Slot, slotsOf } from "./entries.ts";
import { type CefFile, type OddEntries, type Variable, type Watcher, widthOf } from "./model.ts";
import { TimeTags } from "./time-tags.ts";
import { isTime, sameName } from "./values.ts";

/** Values wait for the end of their record, where it shows whether they are in place. So many wait no longer. */
const MOST_HELD = 250_000;
/** A value is not followed over more lines once it is this long. */
const LONGEST_JOINED = 4096;

/** Follows the records, which end at the marker or else at each line end. */
export class Records implements RowScanner {
  readonly #lines: Lines;
  readonly #slots: readonly Slot[];
  readonly #width: number;
  readonly #entries = new Entries();
  readonly #tags: TimeTags | undefined;
  /** The byte that ends a record, or -1 where the line's end does. */
  readonly #marker: number;
  readonly #terminator: Buffer | undefined;
  /** Which bytes end a bare value. */
  readonly #stops = new Uint8Array(256);
  #slot: Slot;
  #slotIndex = 0;
  /** Entries that are still due for this slot, and those that the record has had. */
  #due: number;
  #count = 0;
  /** Whether a value has come since the last comma. */
  #filled = false;
  #lacksComma = false;
  /** A bare value at the end of a line, which may go on in the next: line ends inside a record are deleted on reading. */
  #open: { readonly text: string; readonly place: Place | undefined } | undefined;
  #hasJoined = false;
  /** They count only if the record has the right length: otherwise the values are out of place. */
  #odd: OddEntries[] = [];
  /** The record's numbers, if they are wanted, and the variable of each. */
  readonly #held: [value: number, variable: Variable][] | undefined;
  #firstLine = 0;
  #terminated = false;
  /** Whether the present record cannot be read: its start was not seen, or a quote is open. */
  #isUnreadable = false;
  #lastWasWhole = true;
  #jumped = false;

  constructor(
    private readonly file: CefFile,
    private readonly watcher: Watcher,
    marker: number | undefined,
  ) {
    this.#lines = file.lines;
    this.#slots = slotsOf(file.layout ?? []);
    this.#width = widthOf(file.layout ?? []);
    this.#slot = this.#slots[0] as Slot;
    this.#due = this.#slot.entries;
    this.#tags = isTime(this.#slot.type) ? new TimeTags(file, watcher, this.#slot.variable as Variable) : undefined;
    this.#held = watcher.value && [];
    this.#marker = marker ?? -1;
    const word = file.ending?.key === "DATA_UNTIL" ? file.ending.value : "";
    this.#terminator = word === "" ? undefined : Buffer.from(word);
    for (const byte of [COMMA, BANG, LF, marker ?? LF]) this.#stops[byte] = 1;
  }

  resume(): void {
    this.#release(false);
    this.#reset();
    this.#jumped = true;
    this.#isUnreadable = this.#marker >= 0;
  }

  line(): void {
    const { bytes, start, end } = this.#lines;
    let place = pastBlanks(bytes, start);
    if (place === end) return;
    if (bytes[place] === this.#terminator?.[0] && !this.#terminated && this.#isTerminator(place)) {
      this.#terminated = true;
      return;
    }
    if (bytes[place] === BANG) {
      this.watcher.comment?.();
      return;
    }
    if (this.#terminated) {
      this.watcher.afterTerminator?.();
      return;
    }
    if (this.#open) place = this.#resumeValue(bytes, place);
    if (this.#count === 0 && !this.#filled) this.#firstLine = this.#lines.number;
    else if (this.#filled && this.#lines.padded && bytes[place] !== COMMA && bytes[place] !== this.#marker)
      this.#nextEntry();
    for (; place < end; place = pastBlanks(bytes, place)) {
      const byte = bytes[place];
      if (byte === COMMA) {
        if (!this.#filled) this.#noteOdd("");
        this.#nextEntry();
        place++;
      } else if (byte === BANG) break;
      else if (byte === this.#marker) {
        this.#endRecord();
        this.#firstLine = this.#lines.number;
        place++;
      } else place = this.#value(bytes, place, end);
    }
    if (this.#marker < 0) this.#endRecord();
  }

  end(): boolean {
    const { ending, data } = this.file;
    this.#closeValue();
    const isCut = this.#terminator !== undefined && !this.#terminated && !sameName(ending?.value ?? "", "EOF");
    const isOpen = this.#count > 0 || this.#filled;
    const isFirst = data.records === 0 && !this.#jumped;
    if (isCut && ending) this.watcher.noTerminator?.(ending);
    else if (isOpen) this.watcher.openRecord?.(String.fromCharCode(this.#marker), isFirst, this.#began());
    else this.watcher.endOfFile?.();
    return !isCut && !isOpen && this.#marker < 0 && !this.#terminated && this.#lastWasWhole;
  }

  close(): void {
    this.#tags?.close();
  }

  #value(bytes: Buffer, from: number, end: number): number {
    if (this.#filled) {
      this.#lacksComma = true;
      this.#nextEntry();
    }
    this.#filled = true;
    if (bytes[from] === QUOTE && this.file.dialect === 2) return this.#quoted(bytes, from, end);
    const { type } = this.#slot;
    const stops = this.#stops;
    const past = this.#entries.read(type, bytes, from, end);
    let place = past < 0 ? from : pastBlanks(bytes, past);
    const isRead = past >= 0 && stops[bytes[place] as number] === 1;
    while (stops[bytes[place] as number] === 0) place++;
    if (this.#mayGoOn(bytes[place])) {
      const isOdd = !isRead && type !== "text";
      this.#open = { text: this.#lines.text(from, place).trim(), place: isOdd ? this.#lines.keep() : undefined };
    } else if (isRead) {
      if (this.#count === 0) this.#tag();
      if (this.#held) this.#hold(this.#lines.text(from, past));
    } else if (type !== "text") this.#noteOdd(this.#lines.text(from, place));
    return place;
  }

  #mayGoOn(stop: number | undefined): boolean {
    return (stop === LF || stop === BANG) && this.#marker >= 0 && !this.#lines.padded;
  }

  /** Joins the start of a line to the open value, unless they are two values that lack a comma. It returns where to go on. */
  #resumeValue(bytes: Buffer, from: number): number {
    const { text = "", place: began } = this.#open ?? {};
    let place = from;
    while (this.#stops[bytes[place] as number] === 0) place++;
    const rest = this.#lines.text(from, place).trim();
    const isOne =
      rest !== "" &&
      !rest.startsWith('"') &&
      (began !== undefined || this.#reads(text + rest) || this.#reads(`${text}${rest}0`));
    if (isOne && text.length < LONGEST_JOINED) {
      this.#hasJoined = true;
      this.#open = { text: text + rest, place: this.#reads(text + rest) ? undefined : (began ?? this.#lines.keep()) };
      if (!this.#mayGoOn(bytes[place])) this.#closeValue();
      return place;
    }
    this.#closeValue();
    return from;
  }

  #closeValue(): void {
    if (!this.#open) return;
    const { text, place } = this.#open;
    this.#open = undefined;
    if (place) this.#noteOdd(text, place);
    else if (this.#count === 0 && this.#tags && this.#reads(text)) this.#tag();
    else this.#hold(text);
  }

  /** Whether a text is a value of the present slot's type. */
  #reads(text: string): boolean {
    const bytes = Buffer.from(`${text}\n`);
    return (
      this.#slot.type === "text" || this.#entries.read(this.#slot.type, bytes, 0, bytes.length - 1) === bytes.length - 1
    );
  }

  #quoted(bytes: Buffer, from: number, end: number): number {
    let close = from + 1;
    while (close < end && bytes[close] !== QUOTE) close++;
    if (close === end) return this.#openQuote();
    const { type } = this.#slot;
    if (type === "text") return close + 1;
    const past = this.#entries.read(type, bytes, pastBlanks(bytes, from + 1), close);
    if (past < 0 || pastBlanks(bytes, past) !== close) this.#noteOdd(this.#lines.text(from + 1, close));
    else {
      if (this.#count === 0) this.#tag();
      if (this.#held) this.#hold(this.#lines.text(from + 1, past));
    }
    return close + 1;
  }

  /** It returns the place of a marker at the line's end, so that the next record can be read. */
  #openQuote(): number {
    const lines = this.#lines;
    this.file.seenInRecords.add("open-quote", lines);
    this.#isUnreadable = true;
    let last = lines.end - 1;
    while (isBlank(lines.bytes[last])) last--;
    return lines.bytes[last] === this.#marker ? last : lines.end;
  }

  #tag(): void {
    const { start, stop } = this.#entries;
    if (!this.#isUnreadable) this.#tags?.add(start, this.#slot.type === "range" ? stop : start);
  }

  #nextEntry(): void {
    this.#filled = false;
    this.#count++;
    if (--this.#due > 0) return;
    this.#slot = this.#slots[++this.#slotIndex] as Slot;
    this.#due = this.#slot.entries;
  }

  #noteOdd(written: string, place?: Place): void {
    const { variable, fill } = this.#slot;
    if (!variable) return;
    this.#hold("");
    const text = written.trim();
    if (text === fill && text !== "") return;
    const last = this.#odd.at(-1);
    if (last?.variable === variable) last.count++;
    else this.#odd.push({ variable, text, place: place ?? this.#lines.keep(), count: 1 });
  }

  /** No text gives NaN. */
  #hold(text: string): void {
    const { variable, type } = this.#slot;
    if (!this.#held || !variable || (type !== "real" && type !== "integer")) return;
    const value = Number.parseFloat(text);
    if (this.#held.push([value, variable]) === MOST_HELD) this.#release(!this.#isUnreadable);
  }

  #release(isInPlace: boolean): void {
    for (const [value, variable] of this.#held?.splice(0) ?? []) if (isInPlace) this.watcher.value?.(value, variable);
  }

  #endRecord(): void {
    const entries = this.#count + Number(this.#filled);
    if (entries > 0) {
      this.file.data.records++;
      this.#lastWasWhole = entries === this.#width;
      const isUnusual = !this.#lastWasWhole || !this.#filled || this.#lacksComma || this.#odd.length > 0;
      const isInPlace = !this.#isUnreadable && (!isUnusual || this.#handOn(entries));
      if (this.#held) this.#release(isInPlace);
    }
    this.#reset();
  }

  #reset(): void {
    this.#count = this.#slotIndex = 0;
    this.#filled = this.#lacksComma = this.#hasJoined = this.#isUnreadable = false;
    this.#open = undefined;
    this.#slot = this.#slots[0] as Slot;
    this.#due = this.#slot.entries;
    if (this.#odd.length > 0) this.#odd = [];
  }

  /** Tells the watcher of an unusual record. False if its entries are out of place. */
  #handOn(entries: number): boolean {
    const { watcher } = this;
    if (!this.file.layout) return false;
    if (!this.#filled && entries === this.#width - 1) this.#noteOdd("");
    else if (entries !== this.#width) {
      watcher.wrongLength?.({
        count: entries,
        wanted: this.#width,
        where: this.#began(),
        lacksComma: this.#lacksComma,
        hasJoined: this.#hasJoined,
      });
      return false;
    } else if (!this.#filled) watcher.trailingComma?.();
    if (this.#lacksComma) watcher.missingComma?.();
    for (const odd of this.#odd) watcher.oddEntries?.(odd);
    return true;
  }

  #began() {
    return this.#jumped ? this.#lines.where : { line: this.#firstLine };
  }

  #isTerminator(place: number): boolean {
    const { bytes, end } = this.#lines;
    const word = this.#terminator as Buffer;
    const past = place + word.length;
    if (past > end || word.compare(bytes, place, past) !== 0) return false;
    // A text value may start with the same letters.
    return this.#slot.type !== "text" || !this.file.layout || !/^(\w|\s*,)/.test(this.#lines.text(past));
  }
}
