// Node.js can map stacks itself, but it reads every source map at the start, which would slow each run for a rare event.
import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { rawStackOf } from "./errors.ts";

const PLACE = /(file:\/\/\S+?\.js):(\d+):(\d+)/g;

const maps = new Map<string, SourceMap | undefined>();

/** A stack with each place in a bundle given as its line in the source. One in a library is left as it is. */
export function sourceStack(stack: string): string {
  return stack.replace(PLACE, (place, url: string, line: string, column: string) => {
    const entry = mapOf(url)?.findEntry(Number(line) - 1, Number(column) - 1);
    if (!entry || !("originalSource" in entry) || !entry.originalSource) return place;
    return `${entry.originalSource.replace(/^(\.\.\/)+/, "")}:${entry.originalLine + 1}`;
  });
}

export function stackOf(error: unknown): string | undefined {
  const stack = rawStackOf(error);
  return stack && sourceStack(stack);
}

function mapOf(url: string): SourceMap | undefined {
  if (!maps.has(url)) {
    try {
      maps.set(url, new SourceMap(JSON.parse(readFileSync(new URL(`${url}.map`), "utf8"))));
    } catch {
      maps.set(url, undefined);
    }
  }
  return maps.get(url);
}
