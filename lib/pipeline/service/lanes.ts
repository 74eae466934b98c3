import { limiter } from "../../util/async.ts";
import type { CheckOptions } from "../check-file.ts";

const AT_ONCE = { events: 8, waitedFor: 4, long: 4 };

export type RunLong = NonNullable<CheckOptions["runLong"]>;

/** Keeps slow work out of the way of quick work. The sweep has lanes of its own, so its backlog never delays an upload. */
export class Lanes {
  readonly #events = limiter(AT_ONCE.events);
  readonly #waitedFor = limiter(AT_ONCE.waitedFor);
  readonly #long = limiter(AT_ONCE.long);

  /** A job that turns out to be long gives up its lane. One that a person waits for does not queue behind a burst. */
  run<T>(job: (runLong: RunLong) => Promise<T>, isWaitedFor = false): Promise<T> {
    return new Promise((resolve, reject) => {
      const inLane = (leave: () => void) => {
        const runLong: RunLong = (check) => {
          leave();
          return this.#long(check);
        };
        job(runLong).then(resolve, reject).finally(leave);
      };
      void (isWaitedFor ? this.#waitedFor : this.#events)(() => new Promise<void>(inLane));
    });
  }
}
