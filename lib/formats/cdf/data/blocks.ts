// The index of a variable: a tree of VXRs, whose leaves are blocks of records.
import { grouped, plural } from "../../../util/words.ts";
import { together } from "../fetcher.ts";
import { ANY, CVVR, OFFSET_LENGTH, RECORDS, VXR } from "../layout.ts";
import { Allowance, type CdfRecord, isEndOfList, type Records, type Reference } from "../records.ts";
import { recordBytes, type Variable } from "../variable.ts";

export const MOST_INDEX_ENTRIES = 300_000;
/** The CDF library builds three levels at most. */
const DEEPEST_INDEX = 32;
const STEPS_AT_ONCE = 256;

/** Records `first` to `last`, from 0, stored from `start` up to `end`. */
export interface Block {
  readonly variable: Variable;
  readonly first: number;
  readonly last: number;
  readonly start: number;
  readonly end: number;
  readonly isCompressed: boolean;
}

/** One linked list of VXRs. */
interface Chain {
  readonly parent: Chain | undefined;
  readonly depth: number;
}

/** An offset still to be followed. With `span` it is an entry of a VXR, and without it a link of its chain. */
interface Step {
  readonly variable: Variable;
  readonly offset: number;
  readonly chain: Chain;
  readonly span?: Pick<Block, "first" | "last">;
}

export function indexAllowance(): Allowance {
  return new Allowance(MOST_INDEX_ENTRIES, "entries in the indexes of its variables");
}

/** Walks the indexes of many variables level by level, so that they share round trips. */
export class IndexWalk {
  readonly blocks: Block[] = [];
  /** The variables with a fault in their index, or with a part of it that the file has lost. */
  readonly damaged = new Set<Variable>();
  readonly #seen = new Map<Variable, Map<number, Chain>>();

  /** `wants` chooses the steps to take. */
  constructor(
    private readonly records: Records,
    private readonly wants: (step: Step) => boolean,
    private readonly allowance = indexAllowance(),
  ) {}

  /** With `isAlone`, a long level is read in one pass over the file. */
  async run(starts: readonly Pick<Step, "variable" | "offset">[], isAlone = false): Promise<this> {
    let steps: Step[] = starts.flatMap((start) =>
      isEndOfList(start.offset) ? [] : { ...start, chain: { parent: undefined, depth: 0 } },
    );
    while (steps.length > 0) {
      steps.sort((one, other) => one.offset - other.offset);
      const found: Step[][] = [];
      if (isAlone && steps.length > STEPS_AT_ONCE) {
        await this.records.fetcher.inOrder(
          steps.filter(this.wants),
          async (step) => void found.push(await this.#take(step)),
        );
      } else {
        for (let at = 0; at < steps.length; at += STEPS_AT_ONCE) {
          const batch = steps.slice(at, at + STEPS_AT_ONCE).filter(this.wants);
          found.push((await together(batch.map((step) => this.#take(step)))).flat());
        }
      }
      steps = found.flat();
    }
    return this;
  }

  async #take(step: Step): Promise<Step[]> {
    const { variable, offset, span } = step;
    const reference: Reference = {
      offset,
      kinds: span ? ["VXR", "VVR", "CVVR"] : ["VXR"],
      from: `The index of variable ${variable.name}`,
      where: { variable: variable.name },
    };
    const record = await this.records.follow(reference);
    if (!record) this.damaged.add(variable);
    else if (span && record.kind !== "VXR") this.#addBlock(record, variable, span);
    else {
      const chain = span ? { parent: step.chain, depth: step.chain.depth + 1 } : step.chain;
      if (chain.depth > DEEPEST_INDEX)
        return this.#refuse(variable, offset, `is more than ${DEEPEST_INDEX} levels deep`);
      if (this.#isNew(reference, variable, chain)) return this.#stepsFrom(record, variable, chain);
    }
    return [];
  }

  /** Some writers link the VXRs of one level and also list each above, so only a way back up is a loop. */
  #isNew(reference: Reference, variable: Variable, chain: Chain): boolean {
    const seen = this.#seen.get(variable) ?? new Map<number, Chain>();
    this.#seen.set(variable, seen);
    const earlier = seen.get(reference.offset);
    if (!earlier) seen.set(reference.offset, chain);
    for (let above: Chain | undefined = chain; earlier && above; above = above.parent) {
      if (above !== earlier) continue;
      this.records.noteLoop(reference);
      this.damaged.add(variable);
    }
    return !earlier;
  }

  async #stepsFrom(vxr: CdfRecord, variable: Variable, chain: Chain): Promise<Step[]> {
    const [allocated, used, width] = [vxr.int(VXR.allocated), vxr.int(VXR.used), vxr.at(OFFSET_LENGTH)];
    const refuse = (problem: string) => this.#refuse(variable, vxr.offset, problem);
    if (used < 0 || used > allocated)
      return refuse(`has a VXR that uses ${grouped(used)} of its ${plural(allocated, "entry", "entries")}`);
    if (vxr.at(VXR.entries) + allocated * (8 + width) > vxr.size) {
      return refuse(
        `has a VXR of ${plural(vxr.size, "byte")}, too short for its ${plural(allocated, "entry", "entries")}`,
      );
    }
    this.allowance.spend(1 + used);
    const column = (index: number, bytes: number) =>
      this.records.part(vxr, vxr.at(VXR.entries) + 4 * index * allocated, bytes * used);
    const [firsts, lasts, offsets] = await together([column(0, 4), column(1, 4), column(2, width)]);

    const steps: Step[] = isEndOfList(vxr.long(ANY.next)) ? [] : [{ variable, offset: vxr.long(ANY.next), chain }];
    for (let at = 0; at < used; at++) {
      const [first, last] = [firsts.readInt32BE(4 * at), lasts.readInt32BE(4 * at)];
      const offset = width === 8 ? Number(offsets.readBigInt64BE(8 * at)) : offsets.readInt32BE(4 * at);
      if (first < 0 || first > last)
        refuse(`has an entry with First = ${grouped(first)} and Last = ${grouped(last)}, which is no range of records`);
      else steps.push({ variable, offset, chain, span: { first, last } });
    }
    return steps;
  }

  #addBlock(record: CdfRecord, variable: Variable, { first, last }: Pick<Block, "first" | "last">): void {
    const isCompressed = record.kind === "CVVR";
    const start = record.offset + record.at(RECORDS[isCompressed ? "CVVR" : "VVR"].fixed);
    const length = isCompressed ? record.long(CVVR.length) : (last - first + 1) * recordBytes(variable);
    const refuse = (problem: string) =>
      this.#refuse(variable, record.offset, `puts ${recordsOf({ first, last })} in a ${record.kind} ${problem}`);
    if (length < 0 || start + length > record.end)
      refuse(`with room for ${plural(record.end - start, "byte")}, but they take ${grouped(length)}`);
    else if (isCompressed && !variable.compression) refuse("although the variable is not compressed");
    else this.blocks.push({ variable, first, last, start, end: start + length, isCompressed });
  }

  #refuse(variable: Variable, offset: number, problem: string): [] {
    this.records.parseFaults.add("cdf.index", {
      message: `The index of variable ${variable.name} ${problem}.`,
      where: { variable: variable.name, offset },
    });
    this.damaged.add(variable);
    return [];
  }

  /** The blocks in the order of the file, less any that lie inside another. */
  distinctBlocks(): Block[] {
    let previous: Block | undefined;
    return this.blocks
      .sort((one, other) => one.start - other.start)
      .filter((block) => {
        if (previous && block.start < previous.end) {
          const other = `${recordsOf(previous)} of ${previous.variable.name}`;
          this.#refuse(block.variable, block.start, `puts ${recordsOf(block)} in the same bytes as ${other}`);
          return false;
        }
        previous = block;
        return true;
      });
  }
}

/** For a message, counting from 1. */
export function recordsOf({ first, last }: Pick<Block, "first" | "last">): string {
  return first === last ? `record ${grouped(first + 1)}` : `records ${grouped(first + 1)} to ${grouped(last + 1)}`;
}

export function inflatedLength({ variable, first, last }: Block): number {
  return (last - first + 1) * recordBytes(variable);
}

/** The bytes that hold written records: a block may be allocated past the variable's last. */
export function writtenLength({ variable, first, last }: Block): number {
  return Math.max(0, Math.min(last + 1, variable.records) - first) * recordBytes(variable);
}
