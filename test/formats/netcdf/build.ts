import { sketch } from "./sketch.ts";

const ARRAYS = {
  byte: Int8Array,
  char: Uint8Array,
  short: Int16Array,
  int: Int32Array,
  float: Float32Array,
  double: Float64Array,
  ubyte: Uint8Array,
  ushort: Uint16Array,
  uint: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
};
const CODES = Object.keys(ARRAYS);
const product = (numbers) => numbers.reduce((all, each) => all * each, 1);
const padded = (bytes) => Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);

function typed(type, values) {
  if (type === "char") return new Uint8Array(Buffer.from(values[0]));
  return ARRAYS[type].from(values, type.endsWith("64") ? BigInt : Number);
}

/** A variable's values, repeated to fill it. Without any, it counts from 1. */
function dataOf({ type, values }, shape) {
  const width = type === "char" ? (shape.at(-1) ?? 1) : 1;
  const all = Array.from(
    { length: product(shape) / width },
    (_, index) => values?.[index % values.length] ?? index + 1,
  );
  if (type === "string") return all.map(String);
  return type === "char"
    ? new Uint8Array(Buffer.concat(all.map((text) => Buffer.concat([Buffer.from(String(text))], width))))
    : typed(type, all);
}

function bigEndian(array) {
  const bytes = Buffer.from(array.slice().buffer);
  return array.BYTES_PER_ELEMENT > 1 ? bytes[`swap${8 * array.BYTES_PER_ELEMENT}`]() : bytes;
}

function integer(value, width) {
  const bytes = Buffer.alloc(8);
  bytes.writeBigInt64BE(BigInt(value));
  return bytes.subarray(8 - width);
}

/** The header of a classic file, and where each variable starts. */
export function classicLayout({ dimensions, variables, groups }, version) {
  const count = (value) => integer(value, version === 5 ? 8 : 4);
  const name = (text) => [count(Buffer.byteLength(text)), padded(Buffer.from(text))];
  const list = (tag, map, each) => [
    integer(map.size > 0 ? tag : 0, 4),
    count(map.size),
    ...[...map].flatMap(([key, value]) => [...name(key), ...each(value, key)]),
  ];
  const code = (type) => integer(CODES.indexOf(type) + 1, 4);
  const attributes = (map) =>
    list(12, map, ({ type, values }) => [
      code(type),
      count(typed(type, values).length),
      padded(bigEndian(typed(type, values))),
    ]);
  const records = [...dimensions.values()].find(({ unlimited }) => unlimited)?.length ?? 0;
  const places = new Map(
    [...variables].map(([key, variable]) => {
      const shape = variable.axes.map((axis) => dimensions.get(axis).length);
      const isRecord = dimensions.get(variable.axes[0])?.unlimited === true;
      return [
        key,
        {
          variable,
          shape,
          isRecord,
          begin: 0,
          bytes: product(shape.slice(Number(isRecord))) * ARRAYS[variable.type].BYTES_PER_ELEMENT,
        },
      ];
    }),
  );
  const room = ({ bytes }) => Math.ceil(bytes / 4) * 4;
  const write = () =>
    Buffer.concat([
      Buffer.from(`CDF${String.fromCharCode(version)}`),
      count(records),
      ...list(10, dimensions, ({ length, unlimited }) => [count(unlimited ? 0 : length)]),
      ...attributes(groups.get("/")),
      ...list(11, variables, (variable, key) => [
        count(variable.axes.length),
        ...variable.axes.map((axis) => count([...dimensions.keys()].indexOf(axis))),
        ...attributes(variable.attributes),
        code(variable.type),
        count(version === 5 ? room(places.get(key)) : Math.min(room(places.get(key)), 2 ** 32 - 1)),
        integer(places.get(key).begin, version === 1 ? 4 : 8),
      ]),
    ]);
  const [fixed, inRecord] = [false, true].map((kind) =>
    [...places.values()].filter(({ isRecord }) => isRecord === kind),
  );
  let end = write().length;
  for (const place of [...fixed, ...inRecord]) [place.begin, end] = [end, end + room(place)];
  const recordSize = inRecord.length === 1 ? inRecord[0].bytes : inRecord.reduce((sum, place) => sum + room(place), 0);
  return { header: write(), places, recordSize, size: inRecord[0] ? inRecord[0].begin + records * recordSize : end };
}

export function classicOf(file, version = 1) {
  const { header, places, recordSize, size } = classicLayout(file, version);
  const bytes = Buffer.concat([header], size);
  for (const { variable, shape, begin, bytes: length } of places.values()) {
    const data = bigEndian(dataOf(variable, shape));
    for (let row = 0; row * length < data.length; row++)
      data.copy(bytes, begin + row * recordSize, row * length, (row + 1) * length);
  }
  return bytes;
}

export const cdf1 = (...texts) => classicOf(sketch(...texts), 1);
export const cdf2 = (...texts) => classicOf(sketch(...texts), 2);
export const cdf5 = (...texts) => classicOf(sketch(...texts), 5);

let made = 0;

/** A netCDF-4 file. `amend` gets the open HDF5 file; `storage` gives h5wasm's options for a variable, by name. */
export async function netcdf4(text, { amend, storage = {}, libver } = {}) {
  const h5 = await import("h5wasm");
  const { FS } = await h5.ready;
  const { dimensions, variables, groups } = sketch(text);
  const path = `/made-${made++}`;
  const file = new h5.File(path, "w", { track_order: true, libver });
  const folders = [...groups.keys(), ...variables.keys(), ...dimensions.keys()].map((name) =>
    name.slice(0, name.lastIndexOf("/") + 1),
  );
  for (const folder of new Set(folders.sort())) if (folder.length > 1) file.create_group(folder.slice(1, -1), true);
  const annotate = (owner, attributes) => {
    for (const [name, { type, values }] of attributes) {
      if (type === "char") owner.create_attribute(name, values[0], [], `A${Math.max(1, Buffer.byteLength(values[0]))}`);
      else owner.create_attribute(name, type === "string" ? values : typed(type, values));
    }
  };
  for (const [name, attributes] of groups) annotate(file.get(name), attributes);
  for (const [name, variable] of variables) {
    const shape = variable.axes.map((axis) => dimensions.get(axis).length);
    const maxshape = variable.axes.map((axis, index) => (dimensions.get(axis).unlimited ? null : shape[index]));
    const data = dataOf(variable, shape);
    const growth = maxshape.includes(null) && { maxshape, chunks: shape.with(0, 1) };
    annotate(
      file.create_dataset({ name, data, shape, track_order: true, ...growth, ...storage[name] }),
      variable.attributes,
    );
  }
  for (const [name, { length, unlimited }] of dimensions) {
    if (variables.has(name)) file.get(name).make_scale(name);
    else {
      const growth = unlimited && { maxshape: [null], chunks: [1] };
      file
        .create_dataset({ name, data: new Float32Array(length), ...growth })
        .make_scale("This is a netCDF dimension but not a netCDF variable.");
    }
  }
  for (const [name, { axes }] of variables) {
    for (const [index, axis] of axes.entries()) if (axis !== name) file.get(name).attach_scale(index, axis);
  }
  amend?.(file);
  file.close();
  const bytes = Buffer.from(FS.readFile(path));
  FS.unlink(path);
  return bytes;
}

/** Model output: each variable gets one chunk of `values` at each step, unless `skips(variable, step)`. */
export function stepByStep({ variables, steps, values, compression, skips = () => false }) {
  const names = Array.from({ length: variables }, (_, at) => `v${at}`);
  const lines = names.map((name) => `float ${name}(t n) actual_range=0f,999f`);
  const storage = Object.fromEntries(
    names.map((name) => [name, { compression, ...(compression > 9 && { compression_opts: [1] }) }]),
  );
  function amend(file) {
    for (let step = 0; step < steps; step++) {
      const row = Float32Array.from({ length: values }, (_, at) => ((at + 1) * (at + step) * 7919) % 1000);
      for (const [at, name] of names.entries()) {
        if (skips(at, step)) continue;
        const dataset = file.get(name);
        dataset.resize([step + 1, values]);
        dataset.write_slice([[step, step + 1], []], row);
      }
    }
  }
  return netcdf4(`t = 1*; n = ${values}; ${lines.join(";")}`, { storage, amend, libver: ["earliest", "v108"] });
}

/** A copy with other bytes at an offset, or over the first place where a text stands. */
export function patched(file, place, bytes) {
  const copy = Buffer.from(file);
  copy.set(
    typeof bytes === "string" ? Buffer.from(bytes, "latin1") : bytes,
    typeof place === "string" ? file.indexOf(place) : place,
  );
  return copy;
}

export const int32 = (value) => integer(value, 4);

/** A builder of files that amend a sound one, in the notation of `sketch`. "4:" or "5:" in front picks the container. */
export function amended(base, name = "sample.nc") {
  return (amendment = "") => {
    const build = { "4:": netcdf4, "5:": cdf5 }[amendment.slice(0, 2)] ?? cdf1;
    return { file: () => build(`${base}\n${amendment.replace(/^\d:/, "")}`), name };
  };
}
