import { setImmediate as nextTurn } from "node:timers/promises";

const SLICE_MS = 10;

let sliceEnds = 0;
let turn: Promise<void> | undefined;

/**
 * Work on a local disk never waits, so it would keep sockets, timers and signals from their turn. Await this between
 * steps. All callers share one slice of time, so the delay does not grow with their number.
 */
export function takeTurn(): Promise<void> | undefined {
  if (performance.now() < sliceEnds) return undefined;
  turn ??= nextTurn().then(() => {
    turn = undefined;
    sliceEnds = performance.now() + SLICE_MS;
  });
  return turn;
}
