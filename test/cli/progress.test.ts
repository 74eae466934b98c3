import { afterEach, expect, test, vi } from "vitest";
import { ProgressBar } from "../../lib/cli/progress.ts";

const { isTTY } = process.stderr;
afterEach(() => {
  Object.assign(process.stderr, { isTTY });
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function drawn(onTerminal) {
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
  Object.assign(process.stderr, { isTTY: onTerminal });
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const bar = new ProgressBar(() => ({ share: 0.5, text: "5 of 10 \x1b[2J" }));
  vi.advanceTimersByTime(300);
  bar.close();
  return write.mock.calls.flat();
}

test("on a terminal a bar is drawn, and erased at the end", () => {
  expect(drawn(true)).toEqual(["\r[############------------]  50% 5 of 10 \\x1B[2J\x1b[K", "\r\x1b[K"]);
});

test("into a pipe nothing is", () => {
  expect(drawn(false)).toEqual([]);
});
