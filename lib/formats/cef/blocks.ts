import type { Block, Statement, Variable } from "./model.ts";
import { sameName, typeOf } from "./values.ts";

const FILE_PARAMETERS = ["FILE_NAME", "FILE_TYPE", "DATA_DELIMITER", "ATTRIBUTE_DELIMITER", "END_OF_RECORD_MARKER"];

/** Sorts statements into blocks. */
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

  #start(statement: Statement, kind: Block["kind"]): void {
    if (this.open) this.open.end = statement;
    this.#interrupted = this.open;
    this.open = { kind, name: statement.value, start: statement, statements: [] };
    this.all.push(this.open);
    this.#filesWithBlocks.add(statement.where.file);
    this.#loose = [];
  }

  #end(statement: Statement, kind: Block["kind"]): void {
    if (this.open) this.open.end = statement;
    else if (this.#interrupted && closes(statement, this.#interrupted)) {
      for (const loose of this.#loose) this.#interrupted.statements.push(loose);
    } else this.all.push({ kind, name: statement.value, start: statement, end: statement, statements: this.#loose });
    this.open = undefined;
    this.#loose = [];
  }
}

/** Whether a line that ends a block has the kind and the name of this one. */
export function closes({ key, value }: Statement, { kind, name }: Block): boolean {
  return key === `END_${kind}` && (name === "" || sameName(name, value));
}

export function variableOf(block: Block): Variable {
  const { where, excerpt } = block.start.inVariable(block.name);
  const statements = block.statements.map((statement) => statement.inVariable(block.name));
  const parameters = new Map(statements.toReversed().map((statement) => [statement.key, statement]));
  const given = parameters.get("SIZES")?.raw.replaceAll('"', "").split(",") ?? (block.isPartial ? undefined : []);
  const sizes = given?.every((size) => /^\s*\+?0*[1-9]\d{0,14}\s*$/.test(size)) ? given.map(Number) : undefined;
  return {
    ...block,
    where,
    excerpt,
    statements,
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
