import { isUtf8 } from "node:buffer";
import { CheckError } from "../../../bytes/errors.ts";
import { KiB, MiB } from "../../../bytes/source.ts";
import type { FileBytes } from "../../../engine/format.ts";
import type { Place } from "../../../engine/place.ts";
import type { Where } from "../../../engine/rule.ts";
import { byteSize, grouped } from "../../../util/words.ts";
import { COMMA, CR, isBlank, LF, pastBlanks, SPACE, TAB, TILDE } from "./ascii.ts";
import { unquoted, withoutSemicolons } from "./cells.ts";
import { type Encoding, encodingOf } from "./encoding.ts";
import { Occurrences } from "./occurrences.ts";

const LONGEST_LINE = 4 * MiB;
const HEADER_LIMIT = { lines: 50_000, bytes: 4 * MiB };
const STEP = 64 * KiB;
/** Room for a last line feed, and for reading four bytes from there. */
const SLACK = 4;
const EXCERPT = 300;
export const DOUBLED = "CR CR LF";

export type SpreadsheetMark = "semicolons" | "quotes" | "padded-commas";

/** What is noted of how lines were saved. */
export type Irregularity =
  "mixed-eol" | typeof DOUBLED | "non-ascii" | "nul-byte" | "control-byte" | "tab" | SpreadsheetMark | "final-newline";

/** A line of a header. */
export interface Line extends Place {
  readonly text: string;
}

/** What the models of all text formats have. */
export interface TextFile extends Pick<FileBytes, "wrapper"> {
  /** The base name as stored. */
  readonly name: string;
  readonly lines: Lines;
}

/**
 * Reads text line by line, and undoes what an editor did to it: a byte-order mark, UTF-16, any kind of line end,
 * control bytes. It notes each of these. The present line is `bytes` from `start` to `end`, where a line feed always
 * stands, so a scanner needs no bounds check. A scanner may write to the line. As a place, it is the present line.
 */
export class Lines implements Place {
  bytes = Buffer.allocUnsafeSlow(2 * STEP);
  start = 0;
  end = 0;
  /** Counts from 1. After `jump` it is no longer the number in the file. */
  number = 0;
  hasTab = false;
  /** Set it to have commas at the ends of lines removed and noted. */
  padded = false;
  /** Set it to have each line changed before it is seen, with `unquote` or `replaceSemicolons`. */
  restore: (() => void) | undefined;
  /** How far the content has been fetched. */
  fetched = 0;
  /** Whether the content's last byte has been fetched. */
  ended = false;
  /** The last line, if it has text and no line end. */
  unterminated: Place | undefined;
  /** Whether the content has no byte, and not because of a damaged wrapper. */
  isEmpty = false;
  /** These two cover the included files too. */
  readonly seen: Occurrences<Irregularity>;
  readonly encodings: { readonly name: Encoding["name"]; readonly file: string | undefined }[];
  /** What header lines have taken so far, shared with included files. */
  readonly #spent: { lines: number; bytes: number };
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #view = new DataView(this.bytes.buffer);
  #next = 0;
  /** The end of the last whole line in `bytes`. */
  #whole = 0;
  #filled = 0;
  /** The offset in the content of the first of `bytes`. */
  #base = 0;
  #ending = "";
  #lacksEnding = false;
  #held = false;
  #jumped = false;

  private constructor(
    private readonly file: Pick<FileBytes, "bytes" | "wrapper">,
    private readonly included: { name: string; by: Lines } | undefined,
  ) {
    this.seen = included?.by.seen ?? new Occurrences();
    this.encodings = included?.by.encodings ?? [];
    this.#spent = included ? included.by.#spent : { lines: 0, bytes: 0 };
  }

  static async open(
    file: Pick<FileBytes, "bytes" | "wrapper">,
    included?: { name: string; by: Lines },
  ): Promise<Lines> {
    const lines = new Lines(file, included);
    const head = await file.bytes.read(0, 8);
    const { name, mark } = encodingOf(head);
    lines.isEmpty = head.length === 0 && !file.wrapper?.fault;
    lines.encodings.push({ name, file: included?.name });
    if (name.startsWith("utf-16")) lines.#decoder = new TextDecoder(name);
    lines.fetched = lines.#base = mark;
    return lines;
  }

  /** The offset of the next line. In UTF-16 it counts the decoded text. */
  get offset(): number {
    return this.#base + this.#next;
  }

  /** Whether the content stops early because its wrapper is damaged, so that its end says nothing. */
  get cut(): boolean {
    return this.ended && this.file.wrapper?.fault !== undefined;
  }

  get canJump(): boolean {
    return this.file.bytes.seekable && !this.#decoder;
  }

  /** Whether the present line is the next one too. */
  get isHeld(): boolean {
    return this.#held;
  }

  get isBlank(): boolean {
    return pastBlanks(this.bytes, this.start) === this.end;
  }

  get where(): Where {
    if (this.#jumped) return { offset: this.#base + this.start };
    return this.included ? { file: this.included.name, line: this.number } : { line: this.number };
  }

  get excerpt(): string {
    return this.text(this.start, Math.min(this.end, this.start + EXCERPT));
  }

  /** Moves to the next line, if it has been fetched. */
  next(): boolean {
    if (this.#held) {
      this.#held = false;
      return true;
    }
    if (this.#next >= this.#whole) return false;
    const { bytes } = this;
    const view = this.#view;
    let place = this.#next;
    this.start = place;
    this.number++;
    this.hasTab = false;
    let odd = -1;
    let byte: number;
    for (; ; place++) {
      while (isPrintable(view.getInt32(place, true))) place += 4;
      byte = bytes[place] as number;
      if ((byte - SPACE) >>> 0 <= TILDE - SPACE) continue;
      if (byte === LF || byte === CR) break;
      if (byte === TAB) this.hasTab = true;
      else if (odd < 0) odd = place;
    }
    this.end = place;
    this.#next = place + 1;
    if (place - this.start > LONGEST_LINE) throw tooLong();
    const isLast = this.#lacksEnding && this.#next === this.#whole;
    let ending = "LF";
    if (byte === CR) {
      ending = this.#afterReturn();
      bytes[place] = LF;
    }
    if (odd >= 0) this.#mend(odd);
    if (ending !== this.#ending && !isLast) this.#noteEnding(ending);
    this.restore?.();
    if (this.padded) this.unpad();
    if (isLast && !this.isBlank) this.unterminated = this.keep();
    return true;
  }

  /** Makes the present line the next one too. */
  unread(): void {
    this.#held = true;
  }

  /** The next line of a header, or nothing at the end of the file. */
  async read(): Promise<Line | undefined> {
    while (!this.next()) if (!(await this.fetch())) return undefined;
    this.#spent.bytes += this.end - this.start;
    if (++this.#spent.lines > HEADER_LIMIT.lines || this.#spent.bytes > HEADER_LIMIT.bytes) {
      const limit = `${grouped(HEADER_LIMIT.lines)} lines or ${byteSize(HEADER_LIMIT.bytes)}`;
      throw new CheckError("limit", `The header is longer than the limit of ${limit}.`);
    }
    const text = this.text();
    return { text, excerpt: text, where: this.where };
  }

  /** The text of the next `length` bytes, which stay unread. */
  async ahead(length: number): Promise<string> {
    while (this.#filled - this.#next < length && !this.ended) await this.fetch();
    const held = this.#held ? `${this.text()}\n` : "";
    return held + this.bytes.toString("latin1", this.#next, Math.min(this.#filled, this.#next + length));
  }

  /** Fetches a little more. False if the end had been reached before. */
  async fetch(): Promise<boolean> {
    if (this.ended) return false;
    const wanted = STEP - (this.fetched % STEP);
    const chunk = await this.file.bytes.read(this.fetched, wanted);
    this.push(chunk);
    if (chunk.length < wanted) this.finish();
    return true;
  }

  /** Adds the content's next bytes. */
  push(chunk: Buffer): void {
    this.fetched += chunk.length;
    const added = this.#decoder ? Buffer.from(this.#decoder.decode(chunk, { stream: true })) : chunk;
    if (this.#filled - this.#whole > LONGEST_LINE + 2) throw tooLong();
    this.#makeRoom(added.length + SLACK);
    const from = Math.max(this.#whole, this.#filled - 2);
    this.#filled += added.copy(this.bytes, this.#filled);
    // Carriage returns at the very end may be the first part of a line end.
    let place = this.#filled - 1;
    while (place >= this.#filled - 2 && this.bytes[place] === CR) place--;
    while (place >= from && this.bytes[place] !== LF && this.bytes[place] !== CR) place--;
    if (place >= from) this.#whole = place + 1;
  }

  /** Says that the content has no more bytes. */
  finish(): void {
    this.ended = true;
    if (this.#filled === this.#whole || this.cut) return;
    this.#lacksEnding = this.bytes[this.#filled - 1] !== CR;
    if (this.#lacksEnding) this.bytes[this.#filled++] = LF;
    this.#whole = this.#filled;
  }

  /** Goes on at the first line that starts in `tail`, the content's last bytes. False if none does. */
  jump(offset: number, tail: Buffer): boolean {
    const found = /\r\n?|\n/.exec(tail.toString("latin1"));
    const skipped = found ? found.index + found[0].length : tail.length;
    if (skipped === tail.length) return false;
    this.#next = this.#whole = this.#filled = 0;
    this.#held = false;
    this.#jumped = true;
    this.fetched = this.#base = offset + skipped;
    this.push(tail.subarray(skipped));
    this.finish();
    return true;
  }

  /** Part of the present line: UTF-8 if it is valid as such, and else Latin-1. */
  text(start = this.start, end = this.end): string {
    const text = this.bytes.toString("latin1", start, end);
    const isWide = /[\x80-\xff]/.test(text) && isUtf8(this.bytes.subarray(start, end));
    return isWide ? this.bytes.toString("utf8", start, end) : text;
  }

  /** The present line, as far as a finding shows it. */
  keep(): Place {
    return { excerpt: this.excerpt, where: this.where };
  }

  /** Removes the commas at the end of the present line. */
  unpad(): void {
    const { bytes } = this;
    let end = this.end;
    for (let place = end - 1; place >= this.start; place--) {
      if (bytes[place] === COMMA) end = place;
      else if (!isBlank(bytes[place])) break;
    }
    if (end === this.end) return;
    this.seen.add("padded-commas", this);
    this.end = end;
    bytes[end] = LF;
  }

  /** Removes the quotes round the cells of the present line, and notes them. False if it has none. */
  unquote(change: (line: string) => string = unquoted): boolean {
    return this.#rewrite("quotes", change);
  }

  /** Puts `delimiter` in place of the semicolons between the cells of the present line, and notes them and any quotes. */
  replaceSemicolons(delimiter: string, keepsQuotes = false): void {
    const text = this.text();
    if (!text.includes(";")) {
      if (!keepsQuotes) this.unquote();
      return;
    }
    if (!keepsQuotes && unquoted(text) !== text) this.seen.add("quotes", this);
    this.#rewrite("semicolons", (line) => withoutSemicolons(line, delimiter, keepsQuotes));
  }

  /** `change` never makes a line longer. */
  #rewrite(mark: SpreadsheetMark, change: (line: string) => string): boolean {
    const before = this.bytes.toString("latin1", this.start, this.end);
    const after = change(before);
    if (after === before) return false;
    this.seen.add(mark, this);
    this.end = this.start + this.bytes.write(after, this.start, "latin1");
    this.bytes[this.end] = LF;
    return true;
  }

  #makeRoom(length: number): void {
    const keep = this.#held ? this.start : this.#next;
    const needed = this.#filled - keep + length;
    const target = needed > this.bytes.length ? Buffer.allocUnsafeSlow(2 * needed) : this.bytes;
    this.bytes.copy(target, 0, keep, this.#filled);
    this.bytes = target;
    this.#view = new DataView(target.buffer);
    this.#base += keep;
    this.start -= keep;
    this.end -= keep;
    this.#next -= keep;
    this.#whole -= keep;
    this.#filled -= keep;
  }

  /** Takes what belongs to a carriage return. CR CR LF comes of writing CRLF to a text file on Windows. */
  #afterReturn(): string {
    const { bytes } = this;
    const isDoubled = this.#next + 1 < this.#whole && bytes[this.#next] === CR && bytes[this.#next + 1] === LF;
    if (isDoubled) this.#next++;
    if (this.#next === this.#whole || bytes[this.#next] !== LF) return "CR";
    this.#next++;
    return isDoubled ? DOUBLED : "CRLF";
  }

  #noteEnding(ending: string): void {
    if (ending === DOUBLED) this.seen.add(DOUBLED, this);
    else if (this.#ending === "") this.#ending = ending;
    else this.seen.add("mixed-eol", this, () => ({ found: ending, usual: this.#ending }));
  }

  /** Notes the odd bytes of a line, each kind once, and turns control bytes into blanks. */
  #mend(from: number): void {
    let last: Irregularity | undefined;
    for (let place = from; place < this.end; place++) {
      const byte = this.bytes[place] as number;
      if ((byte >= SPACE && byte <= TILDE) || byte === TAB) continue;
      const kind = byte > TILDE ? "non-ascii" : byte === 0 ? "nul-byte" : "control-byte";
      if (kind !== last) this.seen.add(kind, this, () => this.#characterAt(place));
      last = kind;
      if (byte < SPACE) this.bytes[place] = SPACE;
    }
  }

  #characterAt(place: number): { found: string; column: number } {
    const [found = ""] = this.text(place, this.end);
    return { found, column: place - this.start + 1 };
  }
}

/** Whether four bytes are all from a space to a tilde: any other sets a top bit in the sum or the difference. */
function isPrintable(word: number): boolean {
  return ((word | (word + 0x01010101) | (word - 0x20202020)) & 0x80808080) === 0;
}

function tooLong(): CheckError {
  return new CheckError("limit", `A line is longer than the limit of ${byteSize(LONGEST_LINE)}.`);
}
