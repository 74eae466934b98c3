import { KiB } from "../../bytes/source.ts";
import { withoutWrapperEnding } from "../../engine/choose-format.ts";
import type { Input } from "../../engine/format.ts";
import { blockOf, dataViewOf, HEADER_LENGTH, isKnownVersion } from "./block.ts";
import type { SftFile } from "./model.ts";
import { parseName } from "./name.ts";

/** How much of the first comment the sidecar holds. */
const COMMENT_KEPT = 32 * KiB;

export async function read({ name, key, bytes, wrapper }: Input): Promise<SftFile> {
  const head = await bytes.read(0, HEADER_LENGTH + COMMENT_KEPT);
  const block = head.length >= HEADER_LENGTH ? blockOf(dataViewOf(head), 1, 0) : undefined;
  const first = block && isKnownVersion(block.version) ? block : undefined;
  const comment = head.toString("utf8", HEADER_LENGTH, HEADER_LENGTH + Math.max(0, first?.commentLength ?? 0));
  const fields = parseName(withoutWrapperEnding(name));
  return {
    name,
    key,
    fields: typeof fields === "string" ? undefined : fields,
    head,
    first,
    firstComment: comment.split("\0", 1)[0] as string,
    listed: [],
    last: undefined,
    ending: { kind: "unknown" },
    wrapper,
  };
}
