import type { Fault } from "../../../engine/rule.ts";
import { grouped, listed, plural, quoted } from "../../../util/words.ts";
import { LINE_END } from "../text/encoding.ts";
import { type Fields, INTEGER, notANumber, tidy } from "../text/fields.ts";
import { at, type Line, type Lines } from "../text/lines.ts";
import { type Header, hasProfiles, type Item, type ItemName, type Variable } from "./header.ts";

export type Flaw = "first-line" | "ffi" | "nlhead" | "number" | "surplus" | "count" | "list";

/** What Ames and ICARTT do differently. */
export interface Dialect {
  readonly ffis: readonly number[];
  /** Whether a list may go on over several lines, and words may follow the numbers of a line. */
  readonly freeForm: boolean;
  readonly leastComments: number;
  readonly fields: Fields;
  /** Splits the present line into `fields`, expecting `wanted` numbers at its start. */
  split(wanted: number): void;
  note(flaw: Flaw, item: string, fault: Fault): void;
}

/** A counter that leads this many lines past NLHEAD is no counter, and to follow it would take the data for the header. */
const MOST_OVERRUN = 1000;

const DATES = /^\s*\d{4}([\s,;]+\d\d?){2}[\s,;]+\d{4}([\s,;]+\d\d?){2}\b/;
/** The lines between the first and that of DATE. */
const BEFORE_DATES = 5;

/** Nothing after this point of the header can be found. */
class Lost extends Error {}

/** Reads from the line `NLHEAD FFI`, which is the next of `lines`. */
export async function readHeader(lines: Lines, dialect: Dialect): Promise<Header> {
  const reader = new HeaderReader(lines, dialect);
  try {
    await reader.read();
  } catch (error) {
    if (!(error instanceof Lost)) throw error;
  }
  return reader.header;
}

class HeaderReader {
  readonly header: Header = {
    texts: [],
    items: {},
    axes: [],
    independent: [],
    primary: [],
    auxiliary: [],
    special: [],
    normal: [],
    complete: false,
  };
  #taken = 0;
  /** A list had the wrong length. Its counter may be the cause, and then what follows is out of step too. */
  #shaken = false;
  /** The last line of numbers lacked one. If the next is wrong too, a line is lost or extra. */
  #stumbled = false;

  constructor(
    private readonly lines: Lines,
    private readonly dialect: Dialect,
  ) {}

  async read(): Promise<void> {
    const { header } = this;
    const ffi = await this.#firstLine();
    await this.#findDates();
    header.texts.push(...(await this.#texts(4)));
    await this.#item("IVOL", ["IVOL", "NVOL"]);
    await this.#item(
      "DATE",
      ["DATE", "RDATE"].flatMap((date) => ["year", "month", "day"].map((part) => `the ${part} of ${date}`)),
    );
    await this.#independent(ffi);
    header.primary = await this.#variables("V", await this.#count("NV", 1), 0);
    if (ffi !== 1001) {
      const count = await this.#count("NAUXV", ffi === 2310 ? 3 : Number(hasProfiles(ffi)));
      const texts = ffi === 2160 ? await this.#count("NAUXC", 0, count - 1) : 0;
      header.auxiliary = await this.#variables("A", count, texts);
    }
    header.special = await this.#texts(await this.#count("NSCOML", 0));
    await this.#normalComments(await this.#count("NNCOML", 0));
    header.complete = true;
  }

  async #firstLine(): Promise<number> {
    const { header, dialect } = this;
    const line = await this.#line();
    header.first = line;
    dialect.split(2);
    const { fields } = dialect;
    if (fields.count < 2 || !INTEGER.test(fields.text(0)) || !INTEGER.test(fields.text(1))) {
      const found = line.text.trim() === "" ? "is blank" : `is ${quoted(line.text.trim(), 60)}`;
      this.#giveUp(
        "first-line",
        "NLHEAD",
        at(line, `The first line ${found}, but it must start with two integers, NLHEAD and FFI.`),
      );
    }
    const [nlhead = 0, ffi = 0] = fields.values;
    header.nlhead = nlhead;
    if (dialect.freeForm) this.#surplus(line, ["NLHEAD", "FFI"]);
    if (!dialect.ffis.includes(ffi)) {
      this.#giveUp("ffi", "FFI", at(line, `FFI is ${ffi}, but it must be ${listed(dialect.ffis, "or")}.`));
    }
    header.ffi = ffi;
    return ffi;
  }

  /** A line of text that is lost or extra shifts every item. The dates show it, since no other line looks like them. */
  async #findDates(): Promise<void> {
    const next = (await this.lines.ahead(4096)).split(LINE_END, BEFORE_DATES + 3);
    const found = next.findIndex((text) => DATES.test(text));
    if (found < 0 || DATES.test(next[BEFORE_DATES] ?? "")) return;
    const [line, due] = [this.lines.number + 1 + found, this.lines.number + 1 + BEFORE_DATES];
    this.#giveUp("number", "DATE", {
      message: `DATE and RDATE stand on line ${line}, but belong on line ${due}: a line before them is ${line < due ? "lost" : "extra"}.`,
      fix: "After NLHEAD and FFI, give one line each to the originator, the organisation, the source of the data, the mission, and IVOL with NVOL.",
      where: { line },
      excerpt: next[found],
    });
  }

  async #independent(ffi: number): Promise<void> {
    const dimensions = Math.floor(ffi / 1000);
    const indexed = (name: string, count: number) =>
      Array.from({ length: count }, (_, index) => `${name}(${index + 1})`);
    if (this.dialect.freeForm)
      await this.#item("DX", ffi === 2310 ? ["DX(2)"] : indexed("DX", ffi === 2160 ? 1 : dimensions), false);
    else await this.#item("DX", ffi === 2110 ? indexed("DX", 2) : ["DX"], false, 1);
    if (ffi === 1020) await this.#counts("NVPM", ["NVPM"], 1);
    if (ffi === 2160) this.#atLeast(await this.#item("LENX", ["LENX"]), ["LENX"], 1);
    if (dimensions > 1 && !hasProfiles(ffi)) {
      const counts = await this.#counts(undefined, indexed("NX", dimensions - 1), 1);
      const given = await this.#counts("NXDEF", indexed("NXDEF", dimensions - 1), Number.NEGATIVE_INFINITY);
      for (const [index, count] of counts.entries()) {
        const wanted = given[index] as number;
        if (wanted < 1) throw new Lost();
        this.header.axes.push({ count, given: await this.#list(`X(i,${index + 1})`, wanted, `NXDEF(${index + 1})`) });
      }
    }
    this.header.independent = await this.#texts(dimensions);
  }

  async #variables(kind: "V" | "A", count: number, texts: number): Promise<Variable[]> {
    const { items } = this.header;
    const numeric = count - texts;
    const counter = kind === "V" ? "NV" : texts > 0 ? "NAUXV - NAUXC" : "NAUXV";
    if (count === 0) return [];
    for (const name of [`${kind}SCAL`, `${kind}MISS`] as const) items[name] = await this.#list(name, numeric, counter);
    if (texts > 0) {
      items.LENA = await this.#list("LENA", texts, "NAUXC");
      this.#atLeast(items.LENA, ["LENA"], 1);
    }
    const missingTexts = await this.#texts(texts);
    return (await this.#texts(count)).map((name, index) => ({
      name,
      scale: items[`${kind}SCAL`]?.values[index] ?? Number.NaN,
      missing: items[`${kind}MISS`]?.values[index] ?? Number.NaN,
      ...(index >= numeric && {
        text: {
          length: items.LENA?.values[index - numeric] ?? Number.NaN,
          missing: missingTexts[index - numeric]?.text.trim() ?? "",
        },
      }),
    }));
  }

  /** Where NLHEAD and the counters disagree, the data start at whichever of the two places looks like data. */
  async #normalComments(count: number): Promise<void> {
    const { normal, nlhead = 0 } = this.header;
    const counted = this.#taken + count;
    if (count < this.dialect.leastComments) {
      const message = `NNCOML is ${count}, but the normal comments must hold the keywords and the column names.`;
      this.dialect.note("count", "NNCOML", this.lines.fault(message));
    }
    const [sooner, later] = [Math.min(counted, nlhead), Math.max(counted, nlhead)];
    const isPlausible = nlhead >= this.#taken && (this.header.ffi !== 2160 || counted > nlhead);
    if (!isPlausible) this.#expect(count);
    while (this.#taken < (isPlausible ? later : counted)) {
      const inDoubt = isPlausible && this.#taken >= sooner;
      const line = inDoubt ? await this.lines.read() : await this.#line();
      if (!line) break;
      if (inDoubt && /^[\s,]*[-+.]?\d[-+.\deE\s,]*$/.test(line.text)) {
        this.lines.unread();
        break;
      }
      if (inDoubt) this.#taken++;
      normal.push(line);
    }
    if (counted === nlhead) return;
    this.#stopIfOutOfStep();
    const start =
      this.#taken === nlhead ? " The data do start after NLHEAD lines, so a count is wrong, probably NNCOML." : "";
    this.dialect.note("nlhead", "NLHEAD", this.#againstNlhead(`its counts add up to ${grouped(counted)}.${start}`));
  }

  /** Gives up if `count` more lines are far more than NLHEAD leaves. */
  #expect(count: number): void {
    const { nlhead = 0 } = this.header;
    if (count <= MOST_OVERRUN || this.#taken + count <= nlhead + MOST_OVERRUN) return;
    this.#stopIfOutOfStep();
    const problem = `its counts ask for at least ${grouped(this.#taken + count)}.`;
    const hint = `If line ${this.lines.number} is not meant as a count, a line before it is lost or extra.`;
    this.#giveUp("nlhead", "NLHEAD", this.#againstNlhead(`${problem} ${hint}`));
  }

  #againstNlhead(problem: string): Fault {
    const { first, nlhead = 0 } = this.header;
    return at(first as Line, `NLHEAD says that the header has ${plural(nlhead, "line")}, but ${problem}`);
  }

  async #line(): Promise<Line> {
    const line = await this.lines.read();
    if (line) {
      this.#taken++;
      return line;
    }
    const { first, nlhead = 0 } = this.header;
    if (this.lines.cut || this.lines.forms.has("empty") || this.#shaken) throw new Lost();
    if (!first) this.#giveUp("first-line", "NLHEAD", { message: "The file has no line with NLHEAD and FFI." });
    const end = `the file ends after ${plural(this.#taken, "line")}`;
    const problem = this.#taken < nlhead ? `${end}: it was probably cut short` : `its counts ask for more, and ${end}`;
    this.#giveUp("nlhead", "NLHEAD", this.#againstNlhead(`${problem}.`));
  }

  async #texts(count: number): Promise<Line[]> {
    this.#expect(count);
    const texts: Line[] = [];
    while (texts.length < count) texts.push(await this.#line());
    return texts;
  }

  /** One line of numbers, of which the first `least` must be there. */
  async #item(
    key: ItemName | undefined,
    names: readonly string[],
    integers = true,
    least = names.length,
  ): Promise<Item | undefined> {
    const line = await this.#line();
    const { fields } = this.dialect;
    this.dialect.split(names.length);
    const values: number[] = [];
    for (const [index, name] of names.slice(0, Math.max(least, fields.count)).entries()) {
      const text = index < fields.count ? fields.text(index) : "";
      const value = text === "" ? Number.NaN : (fields.values[index] as number);
      if (Number.isNaN(value) || (integers && !INTEGER.test(text))) {
        if (Number.isNaN(value)) this.#stopIfOutOfStep();
        const found = text === "" ? "is missing" : `is ${notANumber(text)}`;
        const message = `${name.replace(/^the/, "The")} ${found}, but this line must give it as ${integers ? "an integer" : "a number"}.`;
        const hint = index === 0 && !/^[-+.\d]/.test(text) ? " Is a line before it lost or extra?" : "";
        this.dialect.note("number", key ?? name, at(line, message + hint));
        this.#stumbled = Number.isNaN(value);
        if (!Number.isInteger(value)) return undefined;
      }
      values.push(tidy(value));
    }
    this.#surplus(line, names, key);
    this.#stumbled = false;
    if (key) this.header.items[key] = { values, line };
    return { values, line };
  }

  #surplus(line: Line, names: readonly string[], key?: string): void {
    const { fields, freeForm } = this.dialect;
    if (fields.count <= names.length || (freeForm && Number.isNaN(fields.values[names.length]))) return;
    this.#stopIfOutOfStep();
    const extra = `${quoted(fields.text(names.length), 40)} follows ${names.at(-1)}`;
    const message = freeForm
      ? `The number ${extra}. It was read as an annotation.`
      : `${extra}, which must end the line.`;
    this.dialect.note("surplus", key ?? (names[0] as string), at(line, message));
  }

  #atLeast(item: Item | undefined, names: readonly string[], least: number): boolean {
    const index = item?.values.findIndex((value) => value < least) ?? -1;
    if (!item || index < 0) return item !== undefined;
    const name = names[index] ?? (names[0] as string);
    this.dialect.note(
      "count",
      name,
      at(item.line, `${name} is ${item.values[index]}, but it must be at least ${least}.`),
    );
    return false;
  }

  /** Numbers on which the layout of the rest depends. */
  async #counts(key: ItemName | undefined, names: readonly string[], least: number): Promise<readonly number[]> {
    const item = await this.#item(key, names);
    if (!item || !this.#atLeast(item, names, least)) throw new Lost();
    return item.values;
  }

  async #count(name: string, least: number, most = Number.POSITIVE_INFINITY): Promise<number> {
    const [count = 0] = await this.#counts(undefined, [name], least);
    if (count > most)
      this.#giveUp("count", name, this.lines.fault(`${name} is ${count}, but it can be at most ${most}.`));
    return count;
  }

  /** A list of the wrong length has no values, since they cannot be matched with the variables. */
  async #list(name: string, count: number, counter: string): Promise<Item> {
    const { fields, freeForm } = this.dialect;
    const values: number[] = [];
    const line = await this.#line();
    for (let isFirst = true; ; isFirst = false) {
      const wanted = count - values.length;
      this.dialect.split(wanted);
      const numbers = fields.firstText < 0 ? fields.count : fields.firstText;
      if (!isFirst && (numbers === 0 || numbers > wanted) && !(values.length > numbers && numbers > 0)) {
        // This line is rather the next item than the rest of a short list.
        this.lines.unread();
        this.#taken--;
        break;
      }
      const isMisspelt =
        numbers < wanted && fields.count >= wanted && (!freeForm || /^[-+.\d]|^nan$/i.test(fields.text(numbers)));
      if (isMisspelt) {
        const message = `Value ${values.length + numbers + 1} of ${name} is ${notANumber(fields.text(numbers))}, but it must be a number.`;
        this.dialect.note("number", name, this.lines.fault(message));
        return { values: [], line };
      }
      for (let index = 0; index < (freeForm ? numbers : fields.count); index++) {
        values.push(fields.values[index] as number);
        if (name !== "LENA" || INTEGER.test(fields.text(index))) continue;
        this.dialect.note(
          "number",
          name,
          this.lines.fault(`LENA is ${quoted(fields.text(index))}, but it must be an integer.`),
        );
      }
      if (values.length >= count || !freeForm || numbers < fields.count || numbers === 0) break;
      await this.#line();
    }
    if (values.length === count) return { values, line };
    this.#shaken = true;
    this.dialect.note(
      "list",
      name,
      at(line, `${name} has ${plural(values.length, "value")}, but ${counter} is ${grouped(count)}.`),
    );
    return { values: [], line };
  }

  /** A further fault has the cause that was reported before it, and the names in between may be other lines. */
  #stopIfOutOfStep(): void {
    if (!this.#shaken && !this.#stumbled) return;
    if (this.#shaken) this.header.primary = this.header.auxiliary = [];
    else this.header.independent = [];
    throw new Lost();
  }

  #giveUp(flaw: Flaw, item: string, fault: Fault): never {
    this.dialect.note(flaw, item, fault);
    throw new Lost();
  }
}
