#!/usr/bin/env node
import { VERSION } from "../util/build-info.ts";
import { codeOf, messageOf, UsageError } from "../util/errors.ts";
import { didYouMean } from "../util/nearest.ts";
import { stackOf } from "../util/stack.ts";
import { printable, quoted } from "../util/words.ts";
import { EXIT } from "./exit.ts";
import { HELP, OVERVIEW } from "./help.ts";

type Command = { run(args: string[]): Promise<number> };

const COMMANDS = new Map<string, () => Promise<Command>>([
  ["check", () => import("./check.ts")],
  ["describe", () => import("./describe.ts")],
  ["rules", () => import("./rules.ts")],
  ["explain", () => import("./explain.ts")],
  ["init", () => import("./init.ts")],
  ["serve", () => import("./serve.ts")],
  ["sweep", () => import("./sweep.ts")],
  ["report", () => import("./report.ts")],
  ["baseline", () => import("./baseline.ts")],
  ["replay", () => import("./replay.ts")],
]);

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new UsageError(`A command is needed.\n\n${OVERVIEW}`);
  if (name === "--version" || name === "-v") return print(VERSION);
  if (name === "help" || name === "--help" || name === "-h") return print(HELP.get(args[0] ?? "") ?? OVERVIEW);
  const load = COMMANDS.get(name);
  if (!load)
    throw new UsageError(`There is no command ${quoted(name)}.${didYouMean(name, COMMANDS.keys())}\n\n${OVERVIEW}`);
  const options = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (options.includes("--help") || options.includes("-h")) return print(HELP.get(name) ?? OVERVIEW);
  return (await load()).run(args);
}

function print(text: string): number {
  process.stdout.write(`${text}\n`);
  return EXIT.ok;
}

function complain(error: unknown): number {
  const lines = messageOf(error).split("\n").map(printable);
  process.stderr.write(`headgate: ${lines.join("\n")}\n`);
  if (process.argv.includes("--verbose") && !(error instanceof UsageError)) {
    const stack = stackOf(error) ?? "";
    for (const line of stack.split("\n")) process.stderr.write(`    ${printable(line)}\n`);
  }
  return error instanceof UsageError ? EXIT.usage : EXIT.unchecked;
}

// A reader that has gone, such as `head`, leaves the remaining files unchecked, and needs no message.
process.stdout.on("error", (error) => process.exit(codeOf(error) === "EPIPE" ? EXIT.unchecked : complain(error)));
process.stderr.on("error", () => {});
process.exitCode = await main(process.argv.slice(2)).catch(complain);
