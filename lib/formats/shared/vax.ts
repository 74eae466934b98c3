// The floating-point forms of the VAX: little-endian 16-bit words, the most significant first.

function vaxReal(bytes: Buffer, at: number, words: number, exponentBits: number): number {
  const first = bytes.readUInt16LE(at);
  const leadingBits = 15 - exponentBits;
  const exponent = (first & 0x7fff) >> leadingBits;
  const isNegative = first >= 0x8000;
  // A set sign with a zero exponent is the "reserved operand".
  if (exponent === 0) return isNegative ? Number.NaN : 0;
  let mantissa = (first & ((1 << leadingBits) - 1)) | (1 << leadingBits);
  for (let word = 1; word < words; word++) mantissa += bytes.readUInt16LE(at + 2 * word) / 65_536 ** word;
  return (isNegative ? -1 : 1) * (mantissa / 2 ** (leadingBits + 1)) * 2 ** (exponent - 2 ** (exponentBits - 1));
}

/** F_floating: 4 bytes. */
export function vaxF(bytes: Buffer, at: number): number {
  return vaxReal(bytes, at, 2, 8);
}

/** D_floating: 8 bytes, with the range of F. */
export function vaxD(bytes: Buffer, at: number): number {
  return vaxReal(bytes, at, 4, 8);
}

/** G_floating: 8 bytes, with about the range of an IEEE double. */
export function vaxG(bytes: Buffer, at: number): number {
  return vaxReal(bytes, at, 4, 11);
}
