import { gzipSync } from "node:zlib";
import { AdaptiveTree } from "../../../lib/formats/cdf/compression/adaptive-huffman.ts";

const packed = (bits) => Buffer.from(bits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2)));

function runLength(bytes) {
  const text = bytes.toString("latin1").replace(/\0{1,256}/g, (run) => `\0${String.fromCharCode(run.length - 1)}`);
  return Buffer.from(text, "latin1");
}

function huffman(bytes) {
  const weights = new Array(256).fill(0);
  for (const byte of bytes) weights[byte] = Math.min(255, weights[byte] + 1);
  const codes = new Array(257).fill("");
  const nodes = [...weights, 1].flatMap((weight, id) => (weight > 0 ? { id, weight, symbols: [id] } : []));
  for (let id = 257; nodes.length > 1; id++) {
    const pair = nodes.sort((one, other) => one.weight - other.weight || one.id - other.id).splice(0, 2);
    for (const [bit, { symbols }] of pair.entries()) for (const symbol of symbols) codes[symbol] = bit + codes[symbol];
    nodes.push({ id, weight: pair[0].weight + pair[1].weight, symbols: pair.flatMap(({ symbols }) => symbols) });
  }
  const table = [0, 99, ...weights.slice(0, 100), 100, 255, ...weights.slice(100), 0];
  return Buffer.concat([Buffer.from(table), packed([...bytes, 256].map((symbol) => codes[symbol]).join(""))]);
}

function adaptiveHuffman(bytes) {
  const tree = new AdaptiveTree();
  const codeAt = (place) => (place === 0 ? "" : codeAt(tree.parents[place]) + (place % 2 === 1 ? "0" : "1"));
  let bits = "";
  for (const byte of bytes) {
    if (tree.places[byte] >= 0) bits += codeAt(tree.places[byte]);
    else {
      bits += codeAt(tree.places[257]) + byte.toString(2).padStart(8, "0");
      tree.add(byte);
    }
    tree.count(byte);
  }
  return packed(bits + codeAt(tree.places[256]));
}

/** By the code of the method. */
export const COMPRESSORS = { 1: runLength, 2: huffman, 3: adaptiveHuffman, 5: gzipSync };
