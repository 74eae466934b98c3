import { CheckError } from "../../bytes/errors.ts";
import type { Choice, Place, Statement } from "../../engine/place.ts";
import type { Where } from "../../engine/rule.ts";
import { grouped, quoted } from "../../util/words.ts";
import { single } from "../shared/single.ts";
import { firstUnlike } from "../shared/whole-records.ts";
import { DECODERS, type Encoding, type NumberType, widthOf } from "./numbers.ts";

const MOST_KEYWORDS = 100_000;
const LEAD = 10;

/** By type code. An angle (5) is a double in degrees. */
const TYPES: readonly (NumberType | "text")[] = ["text", "I*2", "I*4", "R*4", "R*8", "R*8"];
export const REPEATABLE = ["COMMENT", "HISTORY", "PARENTS", "PARENT"];

export class Keyword implements Statement {
  /** In upper case and without blanks at its ends. */
  readonly name: string;
  readonly type: NumberType | "text" | undefined;
  /** Text without its padding, or the numbers. Undefined if the type or the length is at fault. */
  readonly value: string | readonly number[] | undefined;

  /** `written` is all eight bytes of the name. */
  constructor(
    readonly written: string,
    readonly offset: number,
    readonly code: number,
    readonly length: number,
    value: Buffer,
    encoding: Encoding,
  ) {
    this.name = written.replaceAll("\0", " ").trim().toUpperCase();
    this.type = TYPES[code];
    this.value = decode(value, this.type, encoding);
  }

  get where(): Where {
    return { keyword: this.name || undefined, offset: this.offset };
  }

  get quote(): string {
    const { name, value } = this;
    return value === undefined ? name : `${name} = ${typeof value === "string" ? quoted(value) : value.join(", ")}`;
  }
}

/** Text for comparing: case does not count, and an underscore stands for a blank. */
export const wordOf = (text: string) => text.trim().toUpperCase().replaceAll("_", " ");

/** The keywords of the full header, in order and by name. */
export class Keywords {
  readonly all: Keyword[] = [];
  readonly #first = new Map<string, Keyword>();
  /** Where the list ends, from the header's start. */
  readonly end: number;
  /** "overrun" is a keyword that does not end in the header, and "lost" is one that is followed by no keyword. */
  readonly ending: "whole" | "overrun" | "lost" = "whole";

  constructor(
    readonly bytes: Buffer,
    readonly offset: number,
    encoding: Encoding,
  ) {
    let at = 0;
    // Padding of blanks is a fault of the padding, not a run of keywords of type 32.
    while ((bytes[at] || bytes[at + 1]) && firstUnlike(bytes, at, at + LEAD, 0, 0x20) >= 0) {
      if (this.all.length >= MOST_KEYWORDS)
        throw new CheckError("limit", `The header has more than the limit of ${grouped(MOST_KEYWORDS)} keywords.`);
      const [code = 0, length = 0] = [bytes[at], bytes[at + 1]];
      const written = bytes.toString("latin1", at + 2, at + LEAD);
      const isNoise = code > 7 && /[^ -~]/.test(written);
      if (!isNoise && at + LEAD + length > bytes.length) {
        this.ending = "overrun";
        break;
      }
      const value = bytes.subarray(at + LEAD, at + LEAD + length);
      const keyword = new Keyword(written, offset + at, code, length, value, encoding);
      this.all.push(keyword);
      if (isNoise) {
        this.ending = "lost";
        break;
      }
      if (!this.#first.has(keyword.name)) this.#first.set(keyword.name, keyword);
      at += LEAD + length;
    }
    this.end = at;
  }

  get(name: string): Keyword | undefined {
    return this.#first.get(name);
  }

  /** Where a keyword is, or is missing from. */
  placeOf(name: string): Place {
    return this.get(name) ?? { where: { keyword: name } };
  }

  /** A keyword with its value for comparing: a word, or one number. */
  choice(name: string): Choice | undefined {
    const keyword = this.get(name);
    return keyword && { where: keyword.where, quote: keyword.quote, value: this.word(name) ?? this.number(name) };
  }

  text(name: string): string | undefined {
    const value = this.get(name)?.value;
    return typeof value === "string" ? value : undefined;
  }

  word(name: string): string | undefined {
    const text = this.text(name);
    return text && wordOf(text);
  }

  number(name: string): number | undefined {
    const value = this.get(name)?.value;
    return typeof value === "object" && value.length === 1 ? value[0] : undefined;
  }

  integer(name: string): number | undefined {
    return this.get(name)?.type?.startsWith("I") ? this.number(name) : undefined;
  }
}

function decode(bytes: Buffer, type: Keyword["type"], encoding: Encoding): Keyword["value"] {
  if (type === "text") return bytes.toString("latin1").replace(/[ \0]+$/, "");
  if (!type || bytes.length === 0 || bytes.length % widthOf(type) !== 0) return undefined;
  const numbers = Array.from({ length: bytes.length / widthOf(type) }, (_, index) =>
    DECODERS[encoding][type](bytes, index * widthOf(type)),
  );
  return type === "R*4" ? numbers.map(single) : numbers;
}
