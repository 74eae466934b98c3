import { printable, shortened } from "../util/words.ts";

/** Work that ends sooner than this shows no bar. */
const FIRST_AFTER_MS = 250;
const EVERY_MS = 100;
const BAR = 24;

interface ProgressState {
  /** From 0 to 1. */
  readonly share: number;
  readonly text: string;
}

/** A progress bar on standard error, if that is a terminal. */
export class ProgressBar {
  #nextAt = Date.now() + FIRST_AFTER_MS;
  #isShown = false;
  readonly #timer: NodeJS.Timeout | undefined;

  constructor(private readonly state: () => ProgressState) {
    if (process.stderr.isTTY && process.env.TERM !== "dumb")
      this.#timer = setInterval(() => this.tick(), EVERY_MS).unref();
  }

  /** Call it from work that may not let the timer run. */
  tick(): void {
    if (!this.#timer || Date.now() < this.#nextAt) return;
    const { share, text } = this.state();
    const part = Math.max(0, Math.min(1, share || 0));
    const line = `[${"#".repeat(Math.round(part * BAR)).padEnd(BAR, "-")}] ${String(Math.floor(part * 100)).padStart(3)}% ${printable(text)}`;
    process.stderr.write(`\r${shortened(line, (process.stderr.columns || 80) - 1)}\x1b[K`);
    this.#isShown = true;
    this.#nextAt = Date.now() + EVERY_MS / 2;
  }

  /** Writes text above the bar. */
  print(stream: NodeJS.WriteStream, text: string): void {
    if (stream.isTTY) this.#erase();
    stream.write(text);
    this.tick();
  }

  close(): void {
    clearInterval(this.#timer);
    this.#erase();
    this.#nextAt = Number.POSITIVE_INFINITY;
  }

  #erase(): void {
    if (this.#isShown) process.stderr.write("\r\x1b[K");
    this.#isShown = false;
  }
}
