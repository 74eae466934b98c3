import type { Fault } from "../../engine/rule.ts";
import { grouped, listed, plural, quoted } from "../../util/words.ts";
import { BANG, COMMA, isBlank, LF, pastBlanks, QUOTE } from "../shared/text/ascii.ts";
import { notANumber } from "../shared/text/fields.ts";
import { at, type Line, type Lines } from "../shared/text/lines.ts";
import type { RowScanner } from "../shared/text/scan.ts";
import { Entries, type Slot, slotsOf } from "./entries.ts";
import type { CefFile, Logged, Variable } from "./model.ts";
import { TimeTags } from "./time-tags.ts";
import { isTime, sameName, WANTED } from "./values.ts";

/** A fault in a value. It counts only if the record has the right length: otherwise the values are out of place. */
interface Doubt {
  readonly kind: Logged;
  readonly slot: number;
  /** Left out if one like it has been described. */
  readonly fault: Fault | undefined;
  count: number;
}

/** Follows the records, which end at the marker or else at each line end. */
export class Records implements RowScanner {
  readonly #lines: Lines;
  readonly #slots: readonly Slot[];
  readonly #width: number;
  readonly #entries = new Entries();
  readonly #tags: TimeTags | undefined;
  /** The byte that ends a record, or -1 where the line's end does. */
  readonly #marker: number;
  readonly #quotes: boolean;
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
  #doubts: Doubt[] = [];
  #firstLine = 0;
  #terminated = false;
  /** Whether the present record is past judging: its start was not seen, or a quote is open. */
  #spoilt = false;
  #lastWasWhole = true;
  #jumped = false;
  /** The last `!RECORDS= n` comment. */
  #announced: { readonly count: number; readonly line: Line } | undefined;

  constructor(
    private readonly file: CefFile,
    private readonly layout: readonly Variable[] | undefined,
    marker: number | undefined,
  ) {
    this.#lines = file.lines;
    this.#slots = slotsOf(layout ?? []);
    this.#width = layout?.reduce((sum, { entries }) => sum + (entries as number), 0) ?? 0;
    this.#slot = this.#slots[0] as Slot;
    this.#due = this.#slot.entries;
    this.#tags = isTime(this.#slot.type) ? new TimeTags(file, this.#slot) : undefined;
    this.#marker = marker ?? -1;
    this.#quotes = file.dialect === 2;
    const word = file.ending?.key === "DATA_UNTIL" ? file.ending.value : "";
    this.#terminator = word === "" ? undefined : Buffer.from(word);
    for (const byte of [COMMA, BANG, LF, marker ?? LF]) this.#stops[byte] = 1;
  }

  resume(): void {
    this.#reset();
    this.#jumped = true;
    this.#spoilt = this.#marker >= 0;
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
      this.#comment();
      return;
    }
    if (this.#terminated) {
      this.#afterData();
      return;
    }
    if (this.#count === 0 && !this.#filled) this.#firstLine = this.#lines.number;
    else if (this.#filled && this.#lines.padded && bytes[place] !== COMMA && bytes[place] !== this.#marker)
      this.#nextEntry();
    for (; place < end; place = pastBlanks(bytes, place)) {
      const byte = bytes[place];
      if (byte === COMMA) {
        if (!this.#filled) this.#doubt(place, place);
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
    const { log, ending, data } = this.file;
    const isCut = this.#terminator !== undefined && !this.#terminated && !sameName(ending?.value ?? "", "EOF");
    const isOpen = this.#count > 0 || this.#filled;
    if (isCut && ending) {
      const message = `The file ends without the line ${quoted(ending.value)} that DATA_UNTIL announces: it was probably cut short.`;
      log.add("cef.terminator", at(ending, message));
    } else if (isOpen) {
      const marker = quoted(String.fromCharCode(this.#marker));
      const subject = data.records === 0 && !this.#jumped ? "No record ends in" : "The last record does not end in";
      log.add("cef.record-end", {
        message: `${subject} the marker ${marker} that the header declares.`,
        where: this.#began(),
      });
    }
    if (isCut || isOpen) return false;
    if (!this.#jumped) this.#checkCount();
    return this.#marker < 0 && !this.#terminated && this.#lastWasWhole;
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
    if (this.#quotes && bytes[from] === QUOTE) return this.#quoted(bytes, from, end);
    const { type } = this.#slot;
    const stops = this.#stops;
    const past = this.#entries.read(type, bytes, from, end);
    let place = past < 0 ? from : pastBlanks(bytes, past);
    if (past >= 0 && stops[bytes[place] as number] === 1) {
      if (this.#count === 0) this.#tag();
      return place;
    }
    while (stops[bytes[place] as number] === 0) place++;
    if (type !== "text") this.#doubt(from, place);
    return place;
  }

  #quoted(bytes: Buffer, from: number, end: number): number {
    let close = from + 1;
    while (close < end && bytes[close] !== QUOTE) close++;
    if (close === end) return this.#openQuote();
    const { type } = this.#slot;
    if (type === "text") return close + 1;
    const past = this.#entries.read(type, bytes, pastBlanks(bytes, from + 1), close);
    if (past < 0 || pastBlanks(bytes, past) !== close) this.#doubt(from + 1, close);
    else if (this.#count === 0) this.#tag();
    return close + 1;
  }

  /** It returns the place of a marker at the line's end, so that the next record is not spoilt too. */
  #openQuote(): number {
    const lines = this.#lines;
    this.file.log.tally("cef.quotes", () => lines.fault("A quote opens on this line and does not close on it."));
    this.#spoilt = true;
    let last = lines.end - 1;
    while (isBlank(lines.bytes[last])) last--;
    return lines.bytes[last] === this.#marker ? last : lines.end;
  }

  #tag(): void {
    const { start, stop } = this.#entries;
    if (!this.#spoilt) this.#tags?.add(start, this.#slot.type === "range" ? stop : start);
  }

  #nextEntry(): void {
    this.#filled = false;
    this.#count++;
    if (--this.#due > 0) return;
    this.#slot = this.#slots[++this.#slotIndex] as Slot;
    this.#due = this.#slot.entries;
  }

  #doubt(from: number, to: number): void {
    const { variable, type, fill } = this.#slot;
    if (!variable) return;
    const text = this.#lines.text(from, to).trim();
    if (text === fill && text !== "") return;
    const slot = this.#slotIndex;
    const last = this.#doubts.at(-1);
    if (last?.slot === slot) {
      last.count++;
      return;
    }
    const kind = isTime(type) && text !== "" ? "cef.time-value" : "cef.record-value";
    const wanted = text === "" ? "it must hold a value or its FILLVAL" : `it must be ${WANTED[type]}`;
    const fault = this.file.log.has(kind, slot)
      ? undefined
      : this.#lines.fault(`An entry of ${variable.name} is ${notANumber(text)}, but ${wanted}.`, {
          where: { variable: variable.name },
        });
    this.#doubts.push({ kind, slot, fault, count: 1 });
  }

  #endRecord(): void {
    const entries = this.#count + Number(this.#filled);
    if (entries > 0) {
      this.file.data.records++;
      this.#lastWasWhole = entries === this.#width;
      const isFlawed = !this.#lastWasWhole || !this.#filled || this.#lacksComma || this.#doubts.length > 0;
      if (isFlawed && this.layout && !this.#spoilt) this.#blame(entries);
    }
    this.#reset();
  }

  #reset(): void {
    this.#count = this.#slotIndex = 0;
    this.#filled = this.#lacksComma = this.#spoilt = false;
    this.#slot = this.#slots[0] as Slot;
    this.#due = this.#slot.entries;
    if (this.#doubts.length > 0) this.#doubts = [];
  }

  #blame(entries: number): void {
    const { log } = this.file;
    const lines = this.#lines;
    if (!this.#filled && entries === this.#width - 1) this.#doubt(lines.end, lines.end);
    else if (entries !== this.#width) {
      log.tally("cef.record-length", () => this.#wrongLength(entries));
      return;
    } else if (!this.#filled) {
      const extras = { severity: "warning", fix: "Remove the comma." } as const;
      log.tally(
        "cef.record-value",
        () => lines.fault("A comma stands after the last entry of the record.", extras),
        "comma",
      );
    }
    if (this.#lacksComma) {
      const extras = { fix: "Put a comma between entries, also where a record goes on in the next line." };
      log.tally(
        "cef.record-value",
        () => lines.fault("Two entries of the record have no comma between them.", extras),
        "gap",
      );
    }
    for (const { kind, slot, fault, count } of this.#doubts) {
      for (let repeat = 0; repeat < count; repeat++) log.tally(kind, () => fault as Fault, slot);
    }
  }

  #wrongLength(entries: number): Fault {
    const parts = listed(
      (this.layout ?? []).map(({ name, entries }) => `${entries} for ${name}`),
      "and",
      8,
    );
    const { text } = this.#lines.keep();
    const hint =
      this.#lacksComma && entries % this.#width === 0
        ? " A record marker is probably missing."
        : entries === 1 && /\S[\t ;]+\S+[\t ;]+\S/.test(text)
          ? " Only commas separate entries."
          : "";
    const message = `The record has ${plural(entries, "entry", "entries")}, but the header asks for ${grouped(this.#width)}${parts && `: ${parts}`}.${hint}`;
    return { ...this.#lines.fault(message), where: this.#began() };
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
    return this.#slot.type !== "text" || !this.layout || !/^(\w|\s*,)/.test(this.#lines.text(past));
  }

  #afterData(): void {
    const message = "Text follows the line that DATA_UNTIL names as the end of the data. Readers ignore it.";
    const extras = { severity: "warning", fix: "Remove the text, or move the line after the last record." } as const;
    this.file.log.tally("cef.terminator", () => this.#lines.fault(message, extras));
  }

  #comment(): void {
    const lines = this.#lines;
    const count = /^\s*!\s*RECORDS\s*=\s*(\d+)\s*$/i.exec(lines.text())?.[1];
    if (count) this.#announced = { count: Number(count), line: lines.keep() };
  }

  #checkCount(): void {
    const { log, ending, data } = this.file;
    if (log.has("cef.record-length", "")) return;
    const held = `the file holds ${plural(data.records, "record")}`;
    const declared = ending?.key === "START_DATA" ? Number(ending.value) : 0;
    if (ending && declared > 0 && declared !== data.records) {
      log.add("cef.record-count", at(ending, `${ending.spelling} announces ${grouped(declared)}, but ${held}.`));
    }
    const comment = this.#announced;
    if (!comment || comment.count === data.records) return;
    log.add(
      "cef.record-count",
      at(comment.line, `A comment announces ${plural(comment.count, "record")}, but ${held}.`, { severity: "warning" }),
    );
  }
}
