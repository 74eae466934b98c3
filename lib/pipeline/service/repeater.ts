import { LONGEST_TIMER_MS } from "../../util/async.ts";

/** Runs a job again and again, never two at once. The job gives the milliseconds to rest after it, and must not throw. */
export class Repeater {
  #timer: NodeJS.Timeout | undefined;
  #state: "new" | "resting" | "running" | "hurried" | "closed" = "new";

  constructor(private readonly job: () => Promise<number>) {}

  start(): void {
    if (this.#state === "new") void this.#run();
  }

  /** Cuts the rest short: the present one, or that after the run under way. */
  hurry(): void {
    if (this.#state === "running") this.#state = "hurried";
    else if (this.#state === "resting") void this.#run();
  }

  close(): void {
    this.#state = "closed";
    clearTimeout(this.#timer);
  }

  async #run(): Promise<void> {
    clearTimeout(this.#timer);
    this.#state = "running";
    this.#rest(await this.job());
  }

  #rest(restMs: number): void {
    if (this.#state === "closed") return;
    this.#timer = setTimeout(() => this.#run(), this.#state === "hurried" ? 0 : Math.min(LONGEST_TIMER_MS, restMs));
    this.#state = "resting";
  }
}
