import type { Decoder } from "./decoder.ts";

const END = 256;

/** A table of weights, in runs of symbols, and then the codes with their most significant bit first. */
export class HuffmanDecoder implements Decoder {
  readonly growth = 8;
  isComplete = false;
  readonly #weights: number[] = new Array(END).fill(0);
  #expects: "first run" | "run" | "last symbol" | "weight" | "codes" = "first run";
  #symbol = 0;
  #lastSymbol = 0;
  /** The two children of each node above the symbols. */
  readonly #children = new Int16Array(4 * (END + 1));
  #root = END;
  #node = END;

  take(byte: number, output: Buffer, at: number): number {
    if (this.#expects !== "codes") {
      this.#takeTable(byte);
      return at;
    }
    let end = at;
    for (let bit = 7; bit >= 0 && !this.isComplete; bit--) {
      this.#node = this.#children[2 * this.#node + ((byte >> bit) & 1)] as number;
      if (this.#node > END) continue;
      if (this.#node === END) this.isComplete = true;
      else output[end++] = this.#node;
      this.#node = this.#root;
    }
    return end;
  }

  #takeTable(byte: number): void {
    if (this.#expects === "run" && byte === 0) this.#buildTree();
    else if (this.#expects === "run" || this.#expects === "first run") {
      this.#symbol = byte;
      this.#expects = "last symbol";
    } else {
      if (this.#expects === "weight") this.#weights[this.#symbol++] = byte;
      else this.#lastSymbol = byte;
      this.#expects = this.#symbol <= this.#lastSymbol ? "weight" : "run";
    }
  }

  #buildTree(): void {
    const nodes = [...this.#weights, 1].flatMap((weight, id) => (weight > 0 ? [{ id, weight }] : []));
    // The sort is stable, and a new node goes behind its equals, so ties go to the lower number.
    nodes.sort((one, other) => one.weight - other.weight);
    for (let [zero, one] = nodes.splice(0, 2); zero && one; [zero, one] = nodes.splice(0, 2)) {
      const parent = { id: ++this.#root, weight: zero.weight + one.weight };
      this.#children.set([zero.id, one.id], 2 * parent.id);
      nodes.splice(nodes.findLastIndex(({ weight }) => weight <= parent.weight) + 1, 0, parent);
    }
    this.#node = this.#root;
    this.isComplete = this.#root === END;
    this.#expects = "codes";
  }
}
