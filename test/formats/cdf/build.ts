// Builds CDF files. The buffer's `at` gives the offset of each record: "GDR", "VDR B", "ADR UNITS", "AEDR UNITS B" and so on.
import { createHash } from "node:crypto";
import { COMPRESSORS } from "./compress.ts";

const TYPES = {
  INT1: [1, 1, "Int8"],
  INT2: [2, 2, "Int16"],
  INT4: [4, 4, "Int32"],
  INT8: [8, 8, "BigInt64"],
  UINT1: [11, 1, "Uint8"],
  UINT2: [12, 2, "Uint16"],
  UINT4: [14, 4, "Uint32"],
  REAL4: [21, 4, "Float32"],
  REAL8: [22, 8, "Float64"],
  EPOCH: [31, 8, "Float64"],
  EPOCH16: [32, 8, "Float64"],
  TT2000: [33, 8, "BigInt64"],
  FLOAT: [44, 4, "Float32"],
  CHAR: [51, 1],
};
const BIG_ENDIAN = [1, 2, 5, 7, 9, 11, 12, 18];
/** The bits in the exponent of a double, in the encodings with VAX reals. */
const VAX_EXPONENT = { 3: 8, 14: 8, 20: 8, 15: 11, 21: 11 };

/** An attribute's value with its type. A time of EPOCH16 is two numbers. */
export const typed = (type, ...values) => ({ type, values });

function vaxReal(value, width, exponentBits) {
  if (value === 0) return Buffer.alloc(width);
  const ieee = Buffer.alloc(8);
  ieee.writeDoubleBE(width === 4 ? Math.fround(value) : value);
  const bits = ieee.readBigUInt64BE();
  const exponent = ((bits >> 52n) & 2047n) - 1022n + 2n ** BigInt(exponentBits - 1);
  const fraction = (bits & (2n ** 52n - 1n)) << BigInt(11 - exponentBits);
  ieee.writeBigUInt64BE((bits & (2n ** 63n)) | (exponent << BigInt(63 - exponentBits)) | fraction);
  return ieee.subarray(0, width).swap16();
}

function encoded(type, values, encoding, length) {
  if (type === "CHAR") return Buffer.concat(values.map((text) => Buffer.from(text.padEnd(length ?? 0))));
  const [, width, name] = TYPES[type];
  if (name.startsWith("Float") && VAX_EXPONENT[encoding]) {
    return Buffer.concat(values.map((value) => vaxReal(value, width, width === 4 ? 8 : VAX_EXPONENT[encoding])));
  }
  const view = new DataView(new ArrayBuffer(width * values.length));
  for (const [at, value] of values.entries()) {
    view[`set${name}`](at * width, name === "BigInt64" ? BigInt(value) : value, !BIG_ENDIAN.includes(encoding));
  }
  return Buffer.from(view.buffer);
}

/** A field is a 32-bit number, bytes, `{ long }` for a size, or `{ to }` or `{ end }` for a record's offset or end. */
function assemble(magic, records, offsetLength) {
  const lengthOf = (field) => (typeof field === "number" ? 4 : (field.length ?? offsetLength));
  const at = {};
  let end = 8;
  const sized = records.map(([key, type, fields]) => {
    const size = fields.reduce((sum, field) => sum + lengthOf(field), offsetLength + 4);
    at[key] = end;
    end += size;
    return [{ long: size }, type, ...fields];
  });
  const bytesOf = (field) => {
    if (Buffer.isBuffer(field)) return field;
    const bytes = Buffer.alloc(8);
    bytes.writeBigInt64BE(
      BigInt(typeof field === "number" ? field : field.end ? end : (field.long ?? at[field.to] ?? 0)),
    );
    return bytes.subarray(8 - lengthOf(field));
  };
  return Object.assign(Buffer.concat([Buffer.from(magic, "hex"), ...sized.flat().map(bytesOf)]), { at });
}

/** `blocks` lists the first and last record of each block, in the order of the file. `nested` adds a level of VXRs. */
function dataRecords(variable, { encoding }) {
  const { name, type, records = [], length, compression, nested } = variable;
  const blocks = variable.blocks ?? (records.length > 0 ? [[0, records.length - 1]] : []);
  const stored = blocks.map(([first, last]) => {
    const bytes = encoded(type, records.slice(first, last + 1).flat(2), encoding, length);
    const packed = compression && (variable.packed ?? COMPRESSORS[compression](bytes));
    return [`block ${name} ${first}`, packed ? 13 : 7, packed ? [0, { long: packed.length }, packed] : [bytes]];
  });
  const vxr = (key, entries) => [
    key,
    6,
    [{}, entries.length, entries.length, ...[0, 1, 2].flatMap((column) => entries.map((entry) => entry[column]))],
  ];
  const entries = blocks
    .map(([first, last]) => [first, last, { to: `block ${name} ${first}` }])
    .sort(([one], [other]) => one - other);
  const index = nested
    ? [
        vxr(`VXR ${name}`, [[entries[0][0], records.length - 1, { to: `lower ${name}` }]]),
        vxr(`lower ${name}`, entries),
      ]
    : [vxr(`VXR ${name}`, entries)];
  return [
    ...(compression ? [[`CPR ${name}`, 11, [compression, 0, 1, 0]]] : []),
    ...(blocks.length > 0 ? index : []),
    ...stored,
  ];
}

function entryRecord(key, kind, next, attribute, number, value, { encoding }) {
  const { type, values, strings = 0 } = typeof value === "string" ? typed("CHAR", value) : value;
  const bytes = encoded(type, values, encoding);
  const elements = bytes.length / (type === "EPOCH16" ? 16 : TYPES[type][1]);
  return [key, kind, [{ to: next }, attribute, TYPES[type][0], number, elements, strings, 0, 0, -1, -1, bytes]];
}

/**
 * `globals` maps names to an entry or a list of them; an entry is text or `typed`. `variables` maps names to
 * `{ type, dimensions, records, attributes, ... }`, and `r: true` makes an rVariable. Undefined leaves a thing out.
 */
export function cdf({ globals = {}, variables = {}, ...given } = {}) {
  const options = { version: [3, 9], encoding: 6, flags: 3, rSizes: [], leapSecond: 20170101, ...given };
  const { version, encoding, flags, rSizes, md5, compression } = options;
  const [isV3, isOld] = [version[0] === 3, version[0] === 2 && version[1] < 5];
  const text = (name, length = isV3 ? 256 : 64) => Buffer.concat([Buffer.from(name)], length);
  const all = Object.entries(variables).flatMap(([name, variable]) => (variable ? { name, ...variable } : []));
  const [r, z] = [all.filter((each) => each.r), all.filter((each) => !each.r)];

  const names = [...new Set(all.flatMap(({ attributes = {} }) => Object.keys(attributes)))];
  const entriesOf = (family, name) =>
    family.flatMap((each, number) =>
      each.attributes?.[name] === undefined ? [] : { key: each.name, number, value: each.attributes[name] },
    );
  const attributes = [
    ...Object.entries(globals).flatMap(([name, values]) =>
      values === undefined
        ? []
        : { name, scope: 1, lists: [[values].flat().map((value, number) => ({ key: number, number, value })), []] },
    ),
    ...names.map((name) => ({ name, scope: 2, lists: [entriesOf(r, name), entriesOf(z, name)] })),
  ];
  const attributeRecords = attributes.flatMap(({ name, scope, lists }, number) => {
    const keyOf = (entry) => entry && `AEDR ${name} ${entry.key}`;
    const [gr, zs] = lists.map((list) => [{ to: keyOf(list[0]) }, list.length, list.at(-1)?.number ?? -1]);
    const next = { to: `ADR ${attributes[number + 1]?.name}` };
    return [
      [`ADR ${name}`, 4, [next, gr[0], scope, number, gr[1], gr[2], 0, ...zs, -1, text(name)]],
      ...lists.flatMap((list, family) =>
        list.map((entry, at) =>
          entryRecord(keyOf(entry), family ? 9 : 5, keyOf(list[at + 1]), number, entry.number, entry.value, options),
        ),
      ),
    ];
  });
  const variableRecords = [r, z].flatMap((family) =>
    family.flatMap((variable, number) => {
      const { name, type, dimensions = [], records = [], varies = true, sparse = 0, pad, length = 1 } = variable;
      const variances = variable.variances ?? (variable.r ? rSizes : dimensions).map(() => -1);
      const index = { to: `VXR ${name}` };
      const fields = [
        ...[
          { to: `VDR ${family[number + 1]?.name}` },
          TYPES[type][0],
          variable.lastRecord ?? records.length - 1,
          index,
          index,
        ],
        ...[Number(varies) + (pad === undefined ? 0 : 2) + (variable.compression ? 4 : 0), sparse, 0, -1, -1],
        ...[Buffer.alloc(isOld ? 128 : 0), length, number, { to: `CPR ${name}` }, 0, text(name)],
        ...(variable.r ? [] : [dimensions.length, ...dimensions]),
        ...[...variances, encoded(type, pad === undefined ? [] : [pad], encoding)],
      ];
      return [[`VDR ${name}`, variable.r ? 3 : 8, fields], ...dataRecords(variable, options)];
    }),
  );

  const heads = [`VDR ${r[0]?.name}`, `VDR ${z[0]?.name}`, `ADR ${attributes[0]?.name}`].map((to) => ({ to }));
  const records = [
    [
      "CDR",
      1,
      [{ to: "GDR" }, ...version, encoding, flags + (md5 ? 12 : 0), 0, 0, 0, -1, -1, text("", isOld ? 1945 : 256)],
    ],
    [
      "GDR",
      2,
      [
        ...heads,
        { end: true },
        r.length,
        attributes.length,
        -1,
        rSizes.length,
        z.length,
        {},
        0,
        options.leapSecond,
        -1,
        ...rSizes,
      ],
    ],
    ...attributeRecords,
    ...variableRecords,
  ];
  const magic = isV3 ? "cdf30001" : version[1] < 6 ? "0000ffff" : "cdf26002";
  const plain = assemble(`${magic}0000ffff`, records, isV3 ? 8 : 4);
  const file = compression ? compressed(plain, compression) : plain;
  return md5 ? Object.assign(Buffer.concat([file, createHash("md5").update(file).digest()]), { at: file.at }) : file;
}

/** A file compressed as a whole. `packed` and `length` replace the true ones. */
export function compressed(
  plain,
  method,
  { packed = COMPRESSORS[method](plain.subarray(8)), length = plain.length - 8 } = {},
) {
  const records = [
    ["CCR", 10, [{ to: "CPR" }, { long: length }, 0, packed]],
    ["CPR", 11, [method, 0, 1, 0]],
  ];
  return assemble(`${plain.toString("hex", 0, 4)}cccc0001`, records, plain[1] === 0xf3 ? 8 : 4);
}

/** A copy with a 32-bit number written into a record. For an offset of version 3, give the place of its low half. */
export function poked(file, record, place, value) {
  const copy = Object.assign(Buffer.from(file), { at: file.at });
  copy.writeInt32BE(value, file.at[record] + place);
  return copy;
}
