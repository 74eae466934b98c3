// Compresses tiles, in the plainest way that each algorithm allows, and puts them in files.
import { gzipSync } from "node:zlib";
import { binaryTable, fits, numbers, primary } from "./build.ts";

const bitsOf = (value, count) =>
  count > 0 ? BigInt.asUintN(count, BigInt(value)).toString(2).padStart(count, "0") : "";
const bytesOf = (bits) =>
  Buffer.from((bits.match(/.{1,8}/g) ?? []).map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2)));

/** `low` is how many bits of each difference are written plainly, or "all". By default it suits each block. */
export function rice(values, { width = 4, block = 32, low } = {}) {
  const [size, codeBits, inFull] = [8 * width, { 1: 3, 2: 4, 4: 5 }[width], { 1: 7, 2: 15, 4: 26 }[width]];
  const folded = values.map((value, at) => {
    const step = Number(BigInt.asIntN(size, BigInt(value - values[Math.max(0, at - 1)])));
    return step < 0 ? -2 * step - 1 : 2 * step;
  });
  let bits = bitsOf(values[0], size);
  for (let first = 0; first < values.length; first += block) {
    const some = folded.slice(first, first + block);
    const split = low ?? Math.max(0, Math.floor(Math.log2(Math.max(...some))) - 2);
    if (some.every((each) => each === 0)) bits += bitsOf(0, codeBits);
    else if (!(split < inFull - 1)) bits += bitsOf(inFull, codeBits) + some.map((each) => bitsOf(each, size)).join("");
    else {
      bits += bitsOf(split + 1, codeBits);
      for (const each of some) bits += `${"0".repeat(Math.floor(each / 2 ** split))}1${bitsOf(each, split)}`;
    }
  }
  return bytesOf(bits);
}

export function gzip(type, values, { isShuffled = false } = {}) {
  const plain = numbers(type, values);
  const size = plain.length / values.length;
  return gzipSync(
    isShuffled ? plain.map((_, at) => plain[(at % values.length) * size + Math.floor(at / values.length)]) : plain,
  );
}

/** A line list of instructions, each `[operation, operand]` or a bare word. */
export function lineList(...instructions) {
  const words = instructions.map((each) => (Array.isArray(each) ? each[0] * 4096 + each[1] : each));
  return numbers("I", [0, 7, -100, words.length + 7, 0, 0, 0, ...words]);
}

export const plio = (values) =>
  lineList(...values.flatMap((value) => (value ? [[1, value % 4096], value >> 12, [4, 1]] : [[0, 1]])));

const HUFFMAN = "111110 000 001 1000 010 1001 11010 11011 011 11100 1010 11101 1011 11110 111111 1100".split(" ");
const half = (length) => Math.ceil(length / 2);
const grid = (rows, columns, valueAt) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => valueAt(row, column)));

function transformed(image) {
  const all = image.map((row) => [...row]);
  for (let [rows, columns, level] = [all.length, all[0].length, 0]; rows > 1 || columns > 1; level++) {
    const before = all.map((row) => [...row]);
    const [top, left, shift] = [half(rows), half(columns), level > 0 ? 1 : 0];
    grid(top, left, (row, column) => {
      // At an odd edge, a value stands in for its missing neighbour.
      const [below, right] = [Math.min(2 * row + 1, rows - 1), Math.min(2 * column + 1, columns - 1)];
      const [a, b, c, d] = [2 * row, below].flatMap((y) => [before[y][2 * column], before[y][right]]);
      const [sum, down, across] = [a + b + c + d, c + d - a - b, b + d - a - c].map((each) => each >> shift);
      all[row][column] = (sum + (sum >= 0 ? 2 << level : (2 << level) - 1)) & -(4 << level);
      if (below > 2 * row) all[top + row][column] = (down + (down >= 0 ? 1 << level : 0)) & -(2 << level);
      if (right > 2 * column) all[row][left + column] = (across + (across >= 0 ? 1 << level : 0)) & -(2 << level);
      if (below > 2 * row && right > 2 * column) all[top + row][left + column] = (a + d - b - c) >> shift;
      return 0;
    });
    [rows, columns] = [top, left];
  }
  return all;
}

/** Each square of four cells as four bits, which say whether they are set. */
const grouped = (cells) =>
  grid(half(cells.length), half(cells[0]?.length ?? 0), (row, column) =>
    [0, 1, 2, 3].reduce((group, at) => 2 * group + (cells[2 * row + (at >> 1)]?.[2 * column + (at & 1)] ? 1 : 0), 0),
  );

function plane(cells, asQuadtree) {
  const levels = [grouped(cells)];
  if (!asQuadtree || levels[0].flat().length === 0)
    return `0000${levels[0]
      .flat()
      .map((group) => bitsOf(group, 4))
      .join("")}`;
  while (levels[0].flat().length > 1) levels.unshift(grouped(levels[0]));
  const groups = levels.flatMap((level, at) =>
    level
      .flat()
      .filter((group) => group || at === 0)
      .reverse(),
  );
  return `1111${groups.map((group) => HUFFMAN[group]).join("")}`;
}

/** Without loss. `image` is a list of rows. Its bit planes are plain and quadtrees in turn. */
export function hcompress(image) {
  const [all, rows, columns] = [transformed(image), image.length, image[0].length];
  const sum = all[0].splice(0, 1, 0);
  const quadrants = [all.slice(0, half(rows)), all.slice(half(rows))].flatMap((part) => [
    part.map((row) => row.slice(0, half(columns))),
    part.map((row) => row.slice(half(columns))),
  ]);
  const planes = [[0], [1, 2], [3]].map(
    (which) => 32 - Math.clz32(Math.max(0, ...which.flatMap((at) => quadrants[at].flat().map(Math.abs)))),
  );
  let bits = "";
  for (const [at, quadrant] of quadrants.entries()) {
    for (let bit = planes[(at + 1) >> 1] - 1; bit >= 0; bit--)
      bits += plane(
        quadrant.map((row) => row.map((value) => (Math.abs(value) >> bit) & 1)),
        bit % 2 === 1,
      );
  }
  const signs = all
    .flat()
    .filter(Boolean)
    .map((value) => Number(value < 0));
  const header = [Buffer.from([0xdd, 0x99]), numbers("J", [rows, columns, 0]), numbers("K", sum), Buffer.from(planes)];
  return Buffer.concat([...header, bytesOf(`${bits}0000`), bytesOf(signs.join(""))]);
}

/** A table in which each cell that is a Buffer goes to the heap. */
export function withHeap(columns, cells, keywords) {
  const heap = [];
  const rows = cells.map((row) =>
    Object.values(columns).map((form, at) => {
      if (!Buffer.isBuffer(row[at])) return row[at];
      const offset = heap.reduce((sum, { length }) => sum + length, 0);
      heap.push(row[at]);
      return [row[at].length / ({ I: 2, J: 4, E: 4 }[form.at(-1)] ?? 1), offset];
    }),
  );
  return binaryTable(columns, { rows, heap: Buffer.concat(heap), keywords });
}

/** A tiled image, by default of 10 by 2 pixels in Rice. A tile is its bytes, or a row of cells. */
export function tiledImage(tiles, keywords, columns = { COMPRESSED_DATA: "1PB" }) {
  const usual = { ZIMAGE: true, ZCMPTYPE: "RICE_1", ZBITPIX: 16, ZNAXIS: 2, ZNAXIS1: 10, ZNAXIS2: 2 };
  return fits(
    primary(),
    withHeap(
      columns,
      tiles.map((tile) => (Array.isArray(tile) ? tile : [tile])),
      { ...usual, ...keywords },
    ),
  );
}
