import { codeOf, messageOf } from "../util/errors.ts";
import { sourceStack, stackOf } from "../util/stack.ts";
import type { Log } from "./context.ts";

/** What the log says of an error. One of the system's, or an answer of the store, needs no stack. */
export function errorFacts(error: unknown): { error: string; stack: string | undefined } {
  const isFromOutside = /^E[A-Z]+$/.test(codeOf(error) ?? "") || (error instanceof Error && "$fault" in error);
  return { error: messageOf(error), stack: isFromOutside ? undefined : stackOf(error) };
}

/** Logs what lies behind a verdict's reason `internal`. */
export function logStacks(log: Log, key: string, stacks: readonly string[] = []): void {
  for (const stack of stacks)
    log("error", "headgate failed on a file. Please report this, with the stack.", { key, stack: sourceStack(stack) });
}
