const LONGEST_WAIT_MS = 50;

/** Joins writes that follow one another quickly, since one write can cost more than the check of a small file. */
export class Batched {
  #text = "";
  #since = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly deliver: (text: string) => void) {}

  write(text: string): void {
    this.#text += text;
    if (Date.now() - this.#since >= LONGEST_WAIT_MS) this.flush();
    else this.#timer ??= setTimeout(() => this.flush(), LONGEST_WAIT_MS);
  }

  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.deliver(this.#text);
    this.#text = "";
    this.#since = Date.now();
  }
}
