import { MemoryTransport } from "../../lib/bytes/memory-transport.ts";
import { inspect } from "../../lib/engine/inspect.ts";
import { DEFAULT_SETTINGS } from "../../lib/engine/settings.ts";
import { formats as allFormats } from "../../lib/formats/index.ts";
import { sparse, sparseTransport } from "./sparse.ts";

const bytesOf = (file) => (typeof file === "string" ? Buffer.from(file) : file);

/**
 * Checks a file that is in memory, at deep depth unless told otherwise, and gives `{ verdict, metadata }`.
 * `beside` holds companions by name. `length` extends the file with zeros. Anything else is taken as `Settings`.
 */
export function judge(
  file,
  { name = "sample", key = name, beside = {}, length, formats = allFormats, ...settings } = {},
) {
  const files = new Map(Object.entries({ ...beside, [key]: file }).map(([each, bytes]) => [each, bytesOf(bytes)]));
  const connect = () => (length ? sparseTransport(sparse(length, [[0, file]])) : new MemoryTransport(key, files));
  return inspect({ key, connect }, formats, { ...DEFAULT_SETTINGS, depth: "deep", ...settings }, { describe: true });
}

/** The rules that a verdict's errors and warnings are under. */
export function faultsOf(verdict) {
  return verdict.findings.filter(({ severity }) => severity !== "info").map(({ rule }) => rule);
}
