const PLAIN = /^[ !#-[\]-~]*$/;
const PIECE = 65_536;

/** The bytes of plain data as JSON in UTF-8, without making the text. With a `depth`, from 0, it is indented by two. */
export function jsonBytes(value: unknown, scalarBytes: (value: unknown) => number, depth?: number): number {
  if (typeof value !== "object" || value === null) return scalarBytes(value);
  const inner = depth === undefined ? undefined : depth + 1;
  let [bytes, count] = [0, 0];
  if (Array.isArray(value)) {
    for (const entry of value) bytes += jsonBytes(entry, scalarBytes, inner);
    count = value.length;
  } else {
    for (const key in value) {
      const entry = (value as Record<string, unknown>)[key];
      if (entry === undefined) continue;
      bytes += scalarBytes(key) + (inner ? 2 : 1) + jsonBytes(entry, scalarBytes, inner);
      count++;
    }
  }
  if (count === 0) return 2;
  const indentation = inner ? (count + 1) * (1 + 2 * inner) - 2 : 0;
  return bytes + count + 1 + indentation;
}

/** The bytes of a text, a number, a boolean or null. */
export function bytesOf(value: unknown): number {
  if (typeof value !== "string") return JSON.stringify(value ?? null).length;
  if (PLAIN.test(value)) return value.length + 2;
  let bytes = 2;
  for (let start = 0, end = 0; start < value.length; start = end) {
    // A piece never ends inside a surrogate pair.
    end = start + PIECE + ((value.codePointAt(start + PIECE - 1) ?? 0) > 0xffff ? 1 : 0);
    bytes += Buffer.byteLength(JSON.stringify(value.slice(start, end))) - 2;
  }
  return bytes;
}

/** No less than `bytesOf`, and much quicker. */
export function mostBytesOf(value: unknown): number {
  return typeof value === "string" ? 6 * value.length + 2 : 25;
}
