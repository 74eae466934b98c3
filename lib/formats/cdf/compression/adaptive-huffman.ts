import { InflateFault } from "../../../bytes/inflate.ts";
import type { Decoder } from "./decoder.ts";

const END = 256;
const ESCAPE = 257;
const HEAVIEST = 32_768;
const NONE = -1;

/** A leaf has a symbol. Any other node has the place of its first child, which the second follows. */
interface TreeNode {
  weight: number;
  readonly symbol: number;
  readonly child: number;
}

const leaf = (symbol: number, weight: number): TreeNode => ({ weight, symbol, child: NONE });
const fork = (child: number, weight: number): TreeNode => ({ weight, symbol: NONE, child });

/** The code tree that writer and reader both grow from the bytes so far. Its nodes are kept by falling weight. */
export class AdaptiveTree {
  readonly nodes = [fork(1, 2), leaf(END, 1), leaf(ESCAPE, 1)];
  /** By place. */
  readonly parents = [NONE, 0, 0];
  /** By symbol. */
  readonly places: number[] = [...new Array(END).fill(NONE), 1, 2];

  add(symbol: number): void {
    const last = this.nodes.length - 1;
    const lightest = this.#at(last);
    this.#put(last + 1, lightest);
    this.#put(last + 2, leaf(symbol, 0));
    this.#put(last, fork(last + 1, lightest.weight));
  }

  count(symbol: number): void {
    if (this.#at(0).weight === HEAVIEST) this.#halve();
    for (let place = this.places[symbol] as number; place !== NONE; ) {
      const node = this.#at(place);
      node.weight++;
      let earliest = place;
      while (earliest > 0 && this.#at(earliest - 1).weight < node.weight) earliest--;
      if (earliest !== place) {
        this.#put(place, this.#at(earliest));
        this.#put(earliest, node);
      }
      place = this.parents[earliest] as number;
    }
  }

  #at(place: number): TreeNode {
    return this.nodes[place] as TreeNode;
  }

  #put(place: number, node: TreeNode): void {
    this.nodes[place] = node;
    if (node.child === NONE) this.places[node.symbol] = place;
    else this.parents[node.child] = this.parents[node.child + 1] = place;
  }

  #halve(): void {
    const total = this.nodes.length;
    const rebuilt = this.nodes.flatMap((node) =>
      node.child === NONE ? leaf(node.symbol, (node.weight + 1) >> 1) : [],
    );
    // Places count from the end, which stays put while parents are inserted in front.
    for (let child = total - 2; child > 0; child -= 2) {
      const weightAt = (place: number) => (rebuilt.at(place - total) as TreeNode).weight;
      const parent = fork(child, weightAt(child) + weightAt(child + 1));
      rebuilt.splice(
        rebuilt.findIndex(({ weight }) => weight <= parent.weight),
        0,
        parent,
      );
    }
    for (const [place, node] of rebuilt.entries()) this.#put(place, node);
  }
}

export class AdaptiveHuffmanDecoder implements Decoder {
  readonly growth = 8;
  isComplete = false;
  readonly #tree = new AdaptiveTree();
  #place = 0;
  /** After an escape: a 1, followed by the bits of the new byte so far. */
  #literal = 0;

  take(byte: number, output: Buffer, at: number): number {
    let end = at;
    for (let shift = 7; shift >= 0 && !this.isComplete; shift--) {
      const bit = (byte >> shift) & 1;
      const symbol = this.#literal > 0 ? this.#takeLiteral(bit) : this.#takeCode(bit);
      if (symbol === END) this.isComplete = true;
      else if (symbol === ESCAPE) this.#literal = 1;
      else if (symbol !== NONE) {
        output[end++] = symbol;
        this.#tree.count(symbol);
      }
    }
    return end;
  }

  #takeCode(bit: number): number {
    const { nodes } = this.#tree;
    const place = (nodes[this.#place] as TreeNode).child + bit;
    const { symbol } = nodes[place] as TreeNode;
    this.#place = symbol === NONE ? place : 0;
    return symbol;
  }

  #takeLiteral(bit: number): number {
    this.#literal = 2 * this.#literal + bit;
    if (this.#literal < 256) return NONE;
    const symbol = this.#literal - 256;
    this.#literal = 0;
    if (this.#tree.places[symbol] !== NONE) throw new InflateFault("corrupt", "is damaged (it brings in a byte twice)");
    this.#tree.add(symbol);
    return symbol;
  }
}
