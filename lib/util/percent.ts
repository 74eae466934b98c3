/** Every byte as `%XX`. Unlike `encodeURIComponent` it spares no character, and throws on none. */
export function percentEncoded(text: string): string {
  return Buffer.from(text).toString("hex").toUpperCase().replace(/../g, "%$&");
}
