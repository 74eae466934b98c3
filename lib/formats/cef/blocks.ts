import type { FaultLog } from "../shared/fault-log.ts";
import { at } from "../shared/text/lines.ts";
import type { Block, Logged, Statement, Variable } from "./model.ts";
import { sameName, typeOf } from "./values.ts";

const FILE_PARAMETERS = ["FILE_NAME", "FILE_TYPE", "DATA_DELIMITER", "ATTRIBUTE_DELIMITER", "END_OF_RECORD_MARKER"];

/** Sorts statements into blocks, and notes where blocks do not pair up. */
export class Blocks {
  readonly top: Statement[] = [];
  readonly late: Statement[] = [];
  readonly all: Block[] = [];
  open: Block | undefined;
  /** A block that another one started inside. Its end may yet come, and is then no new fault. */
  #interrupted: Block | undefined;
  /** The statements since the last block, which belong to one if its start was lost. */
  #loose: Statement[] = [];
  readonly #filesWithBlocks = new Set<unknown>();

  constructor(private readonly log: FaultLog<Logged>) {}

  add(statement: Statement): void {
    const [, edge, kind] = /^(START|END)_(META|VARIABLE)$/.exec(statement.key) ?? [];
    if (edge === "START") this.#start(statement, kind as Block["kind"]);
    else if (edge === "END") this.#end(statement, kind as Block["kind"]);
    else if (this.open) this.open.statements.push(statement);
    else {
      this.top.push(statement);
      this.#loose.push(statement);
      if (FILE_PARAMETERS.includes(statement.key) && this.#filesWithBlocks.has(statement.where.file))
        this.late.push(statement);
    }
  }

  /** The header has ended. */
  close(): void {
    if (this.open) this.#unclosed(this.open, "the header ends");
  }

  #start(statement: Statement, kind: Block["kind"]): void {
    if (this.open)
      this.#unclosed(this.open, `${statement.spelling} = ${statement.value} on line ${statement.where.line}`);
    if (statement.value === "") this.log.add("cef.block-name", at(statement, `${statement.spelling} gives no name.`));
    this.#interrupted = this.open;
    this.open = { kind, name: statement.value, start: statement, statements: [] };
    this.all.push(this.open);
    this.#filesWithBlocks.add(statement.where.file);
    this.#loose = [];
  }

  #end(statement: Statement, kind: Block["kind"]): void {
    const { open } = this;
    const matches = (block?: Block) =>
      block?.kind === kind && (block.name === "" || sameName(block.name, statement.value));
    const said = `${statement.spelling} = ${statement.value}`;
    if (open && !matches(open)) {
      const message = `${said} does not match the open block, ${open.start.spelling} = ${open.name} on line ${open.start.where.line}.`;
      this.log.add("cef.block-end", at(statement, message));
    } else if (!open && matches(this.#interrupted)) {
      for (const loose of this.#loose) this.#interrupted?.statements.push(loose);
    } else if (!open) {
      this.log.add("cef.block-end", at(statement, `${said} closes a block that no START_${kind} has opened.`));
      this.all.push({ kind, name: statement.value, start: statement, statements: this.#loose });
    }
    this.open = undefined;
    this.#loose = [];
  }

  #unclosed({ start, name, kind }: Block, next: string): void {
    this.log.add(
      "cef.block-closed",
      at(start, `${start.spelling} = ${name} is not closed by END_${kind} before ${next}.`),
    );
  }
}

export function variableOf(block: Block): Variable {
  const parameters = new Map(block.statements.toReversed().map((statement) => [statement.key, statement]));
  const given = parameters.get("SIZES")?.raw.replaceAll('"', "").split(",") ?? (block.isPartial ? undefined : []);
  const sizes = given?.every((size) => /^\s*\+?0*[1-9]\d{0,14}\s*$/.test(size)) ? given.map(Number) : undefined;
  return {
    ...block,
    parameters,
    type: typeOf(parameters.get("VALUE_TYPE")?.value ?? ""),
    sizes,
    entries: sizes?.reduce((product, size) => product * size, 1),
    inRecords: !parameters.has("DATA"),
  };
}

/** The first block of each name, by its name in capitals. */
export function byName<B extends Block>(blocks: readonly B[]): Map<string, B> {
  return new Map(blocks.toReversed().map((block) => [block.name.toUpperCase(), block]));
}
