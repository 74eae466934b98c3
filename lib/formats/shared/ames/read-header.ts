import type { Input } from "../../../engine/format.ts";
import { at } from "../../../engine/place.ts";
import type { Fault } from "../../../engine/rule.ts";
import { grouped, listed, plural, quoted } from "../../../util/words.ts";
import { LINE_END } from "../text/encoding.ts";
import { type Fields, INTEGER, tidy } from "../text/fields.ts";
import type { Line, Lines } from "../text/lines.ts";
import { type Header, hasProfiles, type Item, type ItemName, type Variable, wrongNlhead } from "./header.ts";

/** What keeps the rest of the header from being found. */
export type Stop = "first-line" | "ffi" | "nlhead" | "dates" | "count";

/** What Ames and ICARTT do differently. */
interface Dialect {
  readonly ffis: readonly number[];
  /** Whether a list may go on over several lines, and words may follow the numbers of a line. */
  readonly freeForm: boolean;
  /** It splits the present line into `fields`, expecting `wanted` numbers at its start. */
  readonly splitter: { readonly fields: Fields; split(wanted: number): void };
  stop(cause: Stop, fault: Fault): void;
}

/** A counter that leads this many lines past NLHEAD is no counter, and to follow it would take the data for the header. */
const MOST_OVERRUN = 1000;

const DATES = /^\s*\d{4}([\s,;]+\d\d?){2}[\s,;]+\d{4}([\s,;]+\d\d?){2}\b/;
/** The lines between the first and that of DATE. */
const BEFORE_DATES = 5;

/** Nothing after this point of the header can be found. */
class StopReading extends Error {}

/** Reads from the line `NLHEAD FFI`, which is the next of `lines`. */
export async function readHeader(lines: Lines, dialect: Dialect, input: Input): Promise<Header> {
  const reader = new HeaderReader(lines, dialect);
  try {
    await reader.read();
  } catch (error) {
    if (!(error instanceof StopReading)) throw error;
    input.gap({ reason: "The header could not be read to its end, so the rest of it and the data were not judged." });
  }
  return reader.header;
}

class HeaderReader {
  readonly header: Header = {
    texts: [],
    items: {},
    axes: [],
    oddFields: [],
    lists: [],
    independent: [],
    primary: [],
    auxiliary: [],
    special: [],
    normal: [],
    complete: false,
  };
  #taken = 0;
  /** A list had the wrong length. Its counter may be the cause, and then what follows is out of step too. */
  #hadWrongList = false;
  /** The last line of numbers lacked one. If the next is wrong too, a line is lost or extra. */
  #lackedNumber = false;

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
    dialect.splitter.split(2);
    const { fields } = dialect.splitter;
    if (fields.count < 2 || !INTEGER.test(fields.text(0)) || !INTEGER.test(fields.text(1))) {
      const found = line.text.trim() === "" ? "is blank" : `is ${quoted(line.text.trim(), 60)}`;
      const message = `The first line ${found}, but it must start with two integers, NLHEAD and FFI.`;
      this.#giveUp("first-line", at(line, message));
    }
    const [nlhead = 0, ffi = 0] = fields.values;
    header.nlhead = nlhead;
    if (dialect.freeForm) this.#surplus(line, ["NLHEAD", "FFI"]);
    if (!dialect.ffis.includes(ffi)) {
      this.#giveUp("ffi", at(line, `FFI is ${ffi}, but it must be ${listed(dialect.ffis, "or")}.`));
    }
    header.ffi = ffi;
    return ffi;
  }

  /** A line of text that is lost or extra shifts every item. The dates show it, since no other line looks like them. */
  async #findDates(): Promise<void> {
    const next = (await this.lines.ahead(4096)).replaceAll('"', "").split(LINE_END, BEFORE_DATES + 3);
    const found = next.findIndex((text) => DATES.test(text));
    if (found < 0 || DATES.test(next[BEFORE_DATES] ?? "")) return;
    const [line, due] = [this.lines.number + 1 + found, this.lines.number + 1 + BEFORE_DATES];
    this.#giveUp("dates", {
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
    if (ffi === 2160) await this.#item("LENX", ["LENX"]);
    if (dimensions > 1 && !hasProfiles(ffi)) {
      const counts = await this.#counts(undefined, indexed("NX", dimensions - 1), 1);
      const given = await this.#counts("NXDEF", indexed("NXDEF", dimensions - 1), Number.NEGATIVE_INFINITY);
      for (const [index, count] of counts.entries()) {
        const wanted = given[index] as number;
        if (wanted < 1) throw new StopReading();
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
    if (texts > 0) items.LENA = await this.#list("LENA", texts, "NAUXC");
    const missingTexts = await this.#texts(texts);
    return (await this.#texts(count)).map((name, index) => ({
      name,
      scale: items[`${kind}SCAL`]?.values[index] ?? Number.NaN,
      missing: items[`${kind}MISS`]?.values[index] ?? Number.NaN,
      coordinate: undefined,
      ...(index >= numeric && {
        text: {
          length: items.LENA?.values[index - numeric] ?? Number.NaN,
          missing: missingTexts[index - numeric]?.text.trim() ?? "",
          line: missingTexts[index - numeric],
        },
      }),
    }));
  }

  /** Where NLHEAD and the counters disagree, the data start at whichever of the two places looks like data. */
  async #normalComments(count: number): Promise<void> {
    const { normal, nlhead = 0 } = this.header;
    const counted = this.#taken + count;
    this.header.nncoml = { count, place: this.lines.keep() };
    const [sooner, later] = [Math.min(counted, nlhead), Math.max(counted, nlhead)];
    const isPlausible = nlhead >= this.#taken && (this.header.ffi !== 2160 || counted > nlhead);
    if (!isPlausible) this.#expect(count);
    while (this.#taken < (isPlausible ? later : counted)) {
      const inDoubt = isPlausible && this.#taken >= sooner;
      const line = inDoubt ? await this.lines.read() : await this.#line();
      if (!line) break;
      if (inDoubt && /^[\s,"]*[-+.]?\d[-+.\deE\s,;"]*$/.test(line.text)) {
        this.lines.unread();
        break;
      }
      if (inDoubt) this.#taken++;
      normal.push(line);
    }
    if (counted !== nlhead) this.#stopIfOutOfStep();
    this.header.length = { counted, found: this.#taken };
  }

  /** Gives up if `count` more lines are far more than NLHEAD leaves. */
  #expect(count: number): void {
    const { nlhead = 0 } = this.header;
    if (count <= MOST_OVERRUN || this.#taken + count <= nlhead + MOST_OVERRUN) return;
    this.#stopIfOutOfStep();
    const problem = `its counts ask for at least ${grouped(this.#taken + count)}.`;
    const hint = `If line ${this.lines.number} is not meant as a count, a line before it is lost or extra.`;
    this.#giveUp("nlhead", wrongNlhead(this.header, `${problem} ${hint}`));
  }

  async #line(): Promise<Line> {
    const line = await this.lines.read();
    if (line) {
      this.#taken++;
      return line;
    }
    const { first, nlhead = 0 } = this.header;
    if (this.lines.cut || this.lines.isEmpty || this.#hadWrongList) throw new StopReading();
    if (!first) this.#giveUp("first-line", { message: "The file has no line with NLHEAD and FFI." });
    const end = `the file ends after ${plural(this.#taken, "line")}`;
    const problem = this.#taken < nlhead ? `${end}: it was probably cut short` : `its counts ask for more, and ${end}`;
    this.#giveUp("nlhead", wrongNlhead(this.header, `${problem}.`));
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
    const { fields } = this.dialect.splitter;
    this.dialect.splitter.split(names.length);
    const values: number[] = [];
    for (const [index, name] of names.slice(0, Math.max(least, fields.count)).entries()) {
      const text = index < fields.count ? fields.text(index) : "";
      const value = text === "" ? Number.NaN : (fields.values[index] as number);
      if (Number.isNaN(value) || (integers && !INTEGER.test(text))) {
        if (Number.isNaN(value)) this.#stopIfOutOfStep();
        const wanted = integers ? "an integer" : "a number";
        this.header.oddFields.push({ item: key ?? name, place: line, text, name, index, wanted });
        this.#lackedNumber = Number.isNaN(value);
        if (!Number.isInteger(value)) return undefined;
      }
      values.push(tidy(value));
    }
    this.#surplus(line, names, key);
    this.#lackedNumber = false;
    if (key) this.header.items[key] = { values, line };
    return { values, line };
  }

  #surplus(line: Line, names: readonly string[], key?: string): void {
    const { freeForm } = this.dialect;
    const { fields } = this.dialect.splitter;
    if (fields.count <= names.length || (freeForm && Number.isNaN(fields.values[names.length]))) return;
    this.#stopIfOutOfStep();
    const [item, name, index] = [key ?? (names[0] as string), names.at(-1) as string, names.length];
    this.header.oddFields.push({ item, place: line, text: fields.text(index), name, index, wanted: "nothing" });
  }

  /** Numbers on which the layout of the rest depends. */
  async #counts(key: ItemName | undefined, names: readonly string[], least: number): Promise<readonly number[]> {
    const item = await this.#item(key, names);
    if (!item) throw new StopReading();
    const index = item.values.findIndex((value) => value < least);
    if (index < 0) return item.values;
    this.#giveUp("count", at(item.line, `${names[index]} is ${item.values[index]}, but it must be at least ${least}.`));
  }

  async #count(name: string, least: number, most = Number.POSITIVE_INFINITY): Promise<number> {
    const [count = 0] = await this.#counts(undefined, [name], least);
    if (count > most) this.#giveUp("count", at(this.lines, `${name} is ${count}, but it can be at most ${most}.`));
    return count;
  }

  /** A list of the wrong length has no values, since they cannot be matched with the variables. */
  async #list(name: string, count: number, counter: string): Promise<Item> {
    const { freeForm } = this.dialect;
    const { fields } = this.dialect.splitter;
    const { oddFields, lists } = this.header;
    const values: number[] = [];
    const line = await this.#line();
    for (let isFirst = true; ; isFirst = false) {
      const wanted = count - values.length;
      this.dialect.splitter.split(wanted);
      const here = { item: name, place: this.lines.keep() };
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
        oddFields.push({
          ...here,
          text: fields.text(numbers),
          name: "",
          index: values.length + numbers,
          wanted: "a number",
        });
        return { values: [], line };
      }
      for (let index = 0; index < (freeForm ? numbers : fields.count); index++) {
        values.push(fields.values[index] as number);
        if (name === "LENA" && !INTEGER.test(fields.text(index)))
          oddFields.push({ ...here, text: fields.text(index), name, index, wanted: "an integer" });
      }
      if (values.length >= count || !freeForm || numbers < fields.count || numbers === 0) break;
      await this.#line();
    }
    lists.push({ item: name, line, length: values.length, counter, count });
    if (values.length === count) return { values, line };
    this.#hadWrongList = true;
    return { values: [], line };
  }

  /** A further fault has the cause that was reported before it, and the names in between may be other lines. */
  #stopIfOutOfStep(): void {
    if (!this.#hadWrongList && !this.#lackedNumber) return;
    if (this.#hadWrongList) this.header.primary = this.header.auxiliary = [];
    else this.header.independent = [];
    throw new StopReading();
  }

  #giveUp(cause: Stop, fault: Fault): never {
    this.dialect.stop(cause, fault);
    throw new StopReading();
  }
}
