import type { Log } from "../pipeline/context.ts";
import { printable } from "../util/words.ts";

/** The pipeline's log as lines for a person. */
export function textLog(write: (text: string) => void, showsStacks = false): Log {
  return (level, message, { stack, ...facts } = {}) => {
    const details = Object.entries(facts).flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${value}`));
    const first = `${level === "warn" ? "warning" : level}: ${message}${details.length > 0 ? ` (${details.join("; ")})` : ""}`;
    // Every line of a stack is indented, so that a file's text in it cannot pass for a line of the log.
    const rest = showsStacks && typeof stack === "string" ? stack.split("\n").map((line) => `    ${line}`) : [];
    write(`${[first, ...rest].map(printable).join("\n")}\n`);
  };
}
