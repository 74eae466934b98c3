import { CheckError } from "../../bytes/errors.ts";
import { HeldSource } from "../../bytes/held-source.ts";
import { withoutWrapperEnding } from "../../engine/choose-format.ts";
import type { Input } from "../../engine/format.ts";
import { grouped } from "../../util/words.ts";
import { Lines } from "../shared/text/lines.ts";
import type { Blocks } from "./blocks.ts";
import type { SkippedInclude, Statement, Syntax } from "./model.ts";
import { undoInHeader } from "./saved.ts";
import { dialectOf, type HeaderLines, readHeaderLines, statementsOf } from "./statements.ts";

export const DEEPEST = 16;
const OPENED_TOGETHER = 16;
/** Statements after splicing, which a header that is included in many blocks multiplies. */
const MOST_STATEMENTS = 100_000;
const PATH = /[/\\]|\.\./;

/** The names that are tried for a detached header. */
const MOST_STEMS = 8;

interface Detached {
  readonly dialect: 1 | 2;
  readonly ending: Statement | undefined;
}

/**
 * What the detached header of a data file may be called, the longest name first. Section 3.2.1 has it share the stem of
 * a series of files, up to their date or event code: SC_B.ceh for SC_B_19950123.cef.
 */
export function detachedNamesOf(name: string): string[] {
  const [, stem = "", ending = ""] = /^(.*?)(\.cef)?$/is.exec(withoutWrapperEnding(name)) ?? [];
  const cuts = [...stem.matchAll(/(?<=[^-_.])[-_.]|(?<=[a-z])\d{4}/gi)].map(({ index }) => stem.slice(0, index));
  return [stem, ...cuts.reverse()].slice(0, MOST_STEMS).map((each) => each + (ending === ".CEF" ? ".CEH" : ".ceh"));
}

/** Splices included headers in place. */
export class Includes {
  /** The headers that were asked for and could not be read. */
  readonly missing = new Set<string>();
  readonly skipped: SkippedInclude[] = [];
  readonly #read = new Map<string, Statement[] | undefined>();
  readonly #damaged = new Set<string>();
  readonly #spliced = new Set<string>();
  #count = 0;

  constructor(
    private readonly input: Input,
    private readonly lines: Lines,
    private readonly syntax: Syntax,
    private readonly blocks: Blocks,
  ) {}

  get names(): string[] {
    return [...this.#read.keys()];
  }

  async splice(statements: readonly Statement[], chain = [withoutWrapperEnding(this.input.name)]): Promise<void> {
    const names = statements.filter(
      ({ key, value }) => key === "INCLUDE" && !PATH.test(value) && !chain.includes(value),
    );
    // Opened together, the headers of one file cost one round trip. A failure shows when that header's turn comes.
    await Promise.allSettled(names.slice(0, OPENED_TOGETHER).map(({ value }) => this.input.companion(value)));
    for (const statement of statements) {
      if (++this.#count > MOST_STATEMENTS) {
        throw new CheckError(
          "limit",
          `With its includes the header has more than the limit of ${grouped(MOST_STATEMENTS)} lines.`,
        );
      }
      if (statement.key === "INCLUDE") await this.#include(statement, chain);
      else if (statement.key !== "DATA_UNTIL" && statement.key !== "START_DATA") this.blocks.add(statement);
    }
  }

  /** The first of `names` that is a header of variables, which becomes part of this one. Its own syntax tells its dialect. */
  async detached(names: readonly string[]): Promise<Detached | undefined> {
    await Promise.allSettled(names.map((name) => this.input.companion(name)));
    for (const name of names) {
      const { lines, header } = (await this.#open(name)) ?? {};
      if (!lines || !header || lines.cut || !(header.keys.has("START_VARIABLE") || header.keys.has("INCLUDE")))
        continue;
      const dialect = dialectOf(header, true);
      const statements = statementsOf(header, lines, dialect, this.syntax);
      this.#read.set(name, statements);
      await this.splice(statements, [name]);
      return { dialect, ending: statements.find(({ key }) => key === "DATA_UNTIL") };
    }
    return undefined;
  }

  /** A header beside the file comes before one in the policy's folder. */
  async #open(name: string): Promise<{ lines: Lines; header: HeaderLines } | undefined> {
    if (PATH.test(name)) return undefined;
    const shared = this.input.policyFiles["cef.include-folder"]?.get(name);
    const file =
      (await this.input.companion(name)) ?? (shared && { bytes: new HeldSource(shared), wrapper: undefined });
    if (!file) return undefined;
    const lines = await Lines.open(file, { name, by: this.lines });
    await undoInHeader(lines);
    return { lines, header: await readHeaderLines(lines, false) };
  }

  async #load(name: string): Promise<Statement[] | undefined> {
    if (this.#read.has(name)) return this.#read.get(name);
    const { lines, header } = (await this.#open(name)) ?? {};
    const statements = lines && header && !lines.cut ? statementsOf(header, lines, 2, this.syntax) : undefined;
    if (!statements) this.missing.add(name);
    if (lines?.cut) this.#damaged.add(name);
    this.#read.set(name, statements);
    return statements;
  }

  async #include(statement: Statement, chain: readonly string[]): Promise<void> {
    const name = statement.value;
    const skip = (cause: SkippedInclude["cause"]) => void this.skipped.push({ statement, cause, chain });
    if (chain.includes(name)) return skip("loop");
    if (chain.length > DEEPEST) {
      this.missing.add(name);
      return skip("depth");
    }
    const isKnown = this.#read.has(name);
    const statements = await this.#load(name);
    if (!statements) {
      if (this.blocks.open) this.blocks.open.isPartial = true;
      if (!isKnown) skip(PATH.test(name) ? "path" : this.#damaged.has(name) ? "damaged" : "absent");
      return;
    }
    // Inside blocks, one fragment may rightly serve several of them.
    const place = `${name}\n${this.blocks.open ? this.blocks.all.length : ""}`;
    if (this.#spliced.has(place)) return skip("repeat");
    this.#spliced.add(place);
    await this.splice(statements, [...chain, name]);
  }
}
