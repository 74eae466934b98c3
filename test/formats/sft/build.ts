import { Crc64 } from "../../../lib/formats/sft/crc64.ts";

export const START = 1_257_800_000;

/** The checksum of the specification, bit by bit. */
export function slowCrc(bytes) {
  let crc = 2n ** 64n - 1n;
  for (const byte of bytes) {
    crc ^= BigInt(byte);
    for (let bit = 0; bit < 8; bit++) crc = (crc >> 1n) ^ (crc & 1n ? 0xd800000000000000n : 0n);
  }
  return crc;
}

function fastCrc(bytes) {
  const crc = new Crc64();
  crc.add(new DataView(bytes.buffer, bytes.byteOffset), 0, bytes.length);
  return crc.value;
}

/** One block with a right checksum. `comment` is written as it is, in Latin-1. */
export function block({
  samples = [1, 0, 0.5, -0.5],
  comment = "made\0\0\0\0",
  big = false,
  crc = slowCrc,
  ...fields
} = {}) {
  const { version = 3, sec = START, nsec = 0, tbase = 1800, first = 18_000, detector = "H1" } = fields;
  const { window = version === 3 ? 1 : 0, nsamples = samples.length / 2, commentLength = comment.length } = fields;
  const bytes = Buffer.alloc(48 + comment.length + 4 * samples.length);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  view.setFloat64(0, version, !big);
  view.setFloat64(16, tbase, !big);
  for (const [at, value] of [
    [8, sec],
    [12, nsec],
    [24, first],
    [28, nsamples],
    [44, commentLength],
  ])
    view.setInt32(at, value, !big);
  view.setUint16(42, window, !big);
  bytes.write(detector, 40, "latin1");
  bytes.write(comment, 48, "latin1");
  for (let index = 0; index < samples.length; index++)
    view.setFloat32(48 + comment.length + 4 * index, samples[index], !big);
  view.setBigUint64(32, crc(bytes), !big);
  return bytes;
}

/** Blocks that follow one another in time. */
export function merged(...blocks) {
  return Buffer.concat(blocks.map((fields, index) => block({ sec: START + 1800 * index, ...fields })));
}

const NOISE = Float32Array.from({ length: 100_000 }, (_, index) => Math.sin(index) * 1e-22);

/** A maker of large files, with blocks of 400 kB. The name is outside the convention, which needs their number. */
export const large = {
  name: "large.sft",
  head: Buffer.alloc(0),
  block: (index, fields = {}) => block({ sec: START + 1800 * index, samples: NOISE, crc: fastCrc, ...fields }),
  tail: Buffer.alloc(0),
};
