const ZEROS = Buffer.alloc(2 ** 20);

/** A file of `length` bytes that is zeros except for `parts`, a list of `[offset, bytes]`. It takes no memory. */
export function sparse(length, parts) {
  return {
    length,
    *chunks(start, end) {
      for (let at = start; at < Math.min(end, length); at += ZEROS.length) {
        const size = Math.min(ZEROS.length, end - at, length - at);
        const inside = parts.filter(([offset, bytes]) => offset < at + size && offset + bytes.length > at);
        const chunk = inside.length > 0 ? Buffer.alloc(size) : ZEROS.subarray(0, size);
        for (const [offset, bytes] of inside) bytes.copy(chunk, Math.max(0, offset - at), Math.max(0, at - offset));
        yield chunk;
      }
    },
  };
}

export function sparseTransport(file) {
  return {
    uri: "memory:sparse",
    get: async ({ start, end }) => ({
      etag: null,
      versionId: null,
      size: file.length,
      ranged: true,
      body: file.chunks(start, end),
      cancel() {},
    }),
  };
}
