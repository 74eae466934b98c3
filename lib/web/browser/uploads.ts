// Sends the files of a batch, whatever view is on show.
import { limiter } from "../../util/async.ts";
import type { Batch, Item } from "./batch.ts";

const AT_ONCE = 3;
const CUT_OFF = "The upload was cut off, or the file has changed since it was chosen.";

interface Reply {
  readonly status: number;
  readonly body: { error?: string } | null;
}

export class Uploads {
  /** Told how many bytes of an item have gone. */
  onProgress: (item: Item, sent: number) => void = () => {};
  readonly #inTurn = limiter(AT_ONCE);
  readonly #requests = new Map<string, XMLHttpRequest>();

  constructor(private readonly batch: Batch) {
    addEventListener("beforeunload", (event) => {
      if (batch.items().some(({ status }) => status === "uploading")) event.preventDefault();
    });
  }

  /** It takes the place of an upload to the same key that is under way. */
  async send({ key, file, chosenAt, overwrites }: Omit<Item, "status">): Promise<void> {
    if (!file) return;
    const { batch } = this;
    const item: Item = { key, file, chosenAt, overwrites, status: "uploading" };
    batch.set(item);
    this.#requests.get(key)?.abort();
    const reply = await this.#inTurn(async () => batch.get(key) === item && this.#put(item, file));
    if (!reply || batch.get(key) !== item) return;
    const message = reply.body?.error;
    if (reply.status === 201) batch.set({ key, chosenAt, status: "checking" });
    else if (reply.status === 409) batch.set({ ...item, status: "taken", message });
    else if (reply.status >= 400 && reply.status < 500)
      batch.set({ key, chosenAt, status: "refused", message: message ?? `The server answered ${reply.status}.` });
    else batch.set({ ...item, status: "cut", message: message ?? CUT_OFF });
  }

  /** fetch cannot tell how far an upload has come. */
  #put(item: Item, file: File): Promise<Reply> {
    const { key, overwrites = false } = item;
    return new Promise((done) => {
      const request = new XMLHttpRequest();
      this.#requests.set(key, request);
      request.responseType = "json";
      request.upload.addEventListener("progress", ({ loaded }) => this.onProgress(item, loaded));
      request.addEventListener("loadend", () => {
        if (this.#requests.get(key) === request) this.#requests.delete(key);
        done({ status: request.status, body: request.response });
      });
      request.open("PUT", `/api/files?${new URLSearchParams({ key, overwrite: String(overwrites) })}`);
      request.send(file);
    });
  }
}
