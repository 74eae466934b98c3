// What the page asks of an upload, wherever it goes.
import { isHidden } from "../local/walk.ts";
import { ownerOf } from "../pipeline/keys.ts";
import type { Store } from "../pipeline/store.ts";
import { byteSize, quoted } from "../util/words.ts";
import { Refusal } from "./refusal.ts";

const LONGEST_NAME = 255;

export interface Upload {
  readonly key: string;
  readonly body: AsyncIterable<Buffer>;
  /** As the client announced it, or NaN. */
  readonly length: number;
  readonly overwrite: boolean;
}

/** Where uploads go. */
export interface Destination<S extends Store = Store> {
  readonly store: S;
  readonly prefix: string;
  /** In bytes. */
  readonly largest: number;
}

export const taken = () => new Refusal(409, "A file of this name is already there.");
export const takenByFolder = () => new Refusal(400, "A folder of this name is already there.");

/** Whether a key from a request names something inside the folder that is not hidden. */
export function isPlainKey(key: string): boolean {
  return !key.includes("\0") && key.split(/[/\\]/).every((part) => part !== "" && !part.startsWith("."));
}

/** Refuses a bad name or length. Gives the body, which throws once it has grown past the limit. */
export async function admitted(
  destination: Destination,
  { key, body, length }: Upload,
): Promise<AsyncIterable<Buffer>> {
  const { store, largest } = destination;
  const tooLarge = new Refusal(
    413,
    `The file is larger than this page's limit of ${byteSize(largest)}. Copy it into the archive instead, or raise --max-upload.`,
  );
  assertName(store, key);
  if (length > largest) throw tooLarge;
  await assertFolders(destination, key);
  return (async function* () {
    let received = 0;
    for await (const chunk of body) {
      received += chunk.length;
      if (received > largest) throw tooLarge;
      yield chunk;
    }
  })();
}

function assertName(store: Store, key: string): void {
  if (!isPlainKey(key) || /[\x00-\x1f\\]/.test(key))
    throw new Refusal(
      400,
      "The name must be a path inside the folder, with no part that is empty or starts with a dot.",
    );
  if (ownerOf(key.toLowerCase()) !== undefined)
    throw new Refusal(400, "Names that end in .verdict.json or .metadata.json are kept for the sidecars.");
  if (isHidden(key)) {
    const outcome = store.hides(key) ? ", which would never be checked" : "";
    throw new Refusal(400, `The name is that of an unfinished file${outcome}. Rename it.`);
  }
  if (key.split("/").some((part) => Buffer.byteLength(part) > LONGEST_NAME))
    throw new Refusal(400, `The name is longer than ${LONGEST_NAME} bytes.`);
  if (!store.fits(key)) throw new Refusal(400, "The name with its folders is longer than a key's 1,024 bytes.");
}

async function assertFolders({ store, prefix }: Destination, key: string): Promise<void> {
  for (let end = key.indexOf("/", prefix.length); end >= 0; end = key.indexOf("/", end + 1)) {
    const folder = key.slice(0, end);
    if (await store.head(folder))
      throw new Refusal(
        400,
        `${quoted(folder)} is a file or a link, not a folder. Name a folder for the upload, or none.`,
      );
  }
}
