import { CheckError } from "../../bytes/errors.ts";
import { withoutWrapperEnding } from "../../engine/choose-format.ts";
import type { Input } from "../../engine/format.ts";
import { grouped } from "../../util/words.ts";
import { Lines } from "../shared/text/lines.ts";
import type { Blocks } from "./blocks.ts";
import type { SkippedInclude, Statement, Syntax } from "./model.ts";
import { readHeaderLines, statementsOf } from "./statements.ts";

export const DEEPEST = 16;
const OPENED_TOGETHER = 16;
/** Statements after splicing, which a header that is included in many blocks multiplies. */
const MOST_STATEMENTS = 100_000;
const PATH = /[/\\]|\.\./;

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

  /** The statements of a header beside the file. */
  async load(name: string, dialect: 1 | 2 = 2): Promise<Statement[] | undefined> {
    if (this.#read.has(name)) return this.#read.get(name);
    const file = PATH.test(name) ? undefined : await this.input.companion(name);
    const lines = file && (await Lines.open(file, { name, by: this.lines }));
    const header = lines && (await readHeaderLines(lines, false));
    const statements = header && !lines.cut ? statementsOf(header, lines, dialect, this.syntax) : undefined;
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
    const statements = await this.load(name);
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
