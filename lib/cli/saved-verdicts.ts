import { createReadStream, existsSync } from "node:fs";
import { TextDecoder } from "node:util";
import { MiB } from "../bytes/source.ts";
import { type Verdict, verdictSchema } from "../engine/schemas.ts";
import { type Item, itemOf, type Source } from "../pipeline/archive/item.ts";
import { UsageError } from "../util/errors.ts";
import { encodingOf } from "../util/text.ts";
import { grouped, quoted } from "../util/words.ts";

const LONGEST_LINE = 64 * MiB;

/** What `check --format jsonl` wrote, from a file or, as `-`, from standard input. */
export function savedSource(path: string): Source {
  if (path !== "-" && !existsSync(path)) throw new UsageError(`There is no folder or file ${quoted(path, 1000)}.`);
  const refusal = (line: number, problem: string) =>
    new UsageError(
      `Line ${grouped(line)} of ${quoted(path, 1000)} ${problem}. \`report\` takes a folder, an s3:// prefix, or what \`check --format jsonl\` wrote.`,
    );
  let number = 0;
  function itemsOf(line: string): Item[] {
    number += 1;
    const text = line.replace(/\x1a\s*$/, "").trim();
    if (text === "") return [];
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      throw refusal(number, text.startsWith('{"') ? "is JSON that is cut short or damaged" : "is not JSON");
    }
    const [issue] = verdictSchema.safeParse(value).error?.issues ?? [];
    if (issue)
      throw refusal(
        number,
        `is JSON, but not a verdict (${[issue.path.join("."), issue.message].filter(Boolean).join(": ")})`,
      );
    const verdict = value as Verdict;
    return [itemOf(verdict.key || verdict.object.uri, verdict)];
  }
  async function* items(): AsyncGenerator<Item[]> {
    let decoder: TextDecoder | undefined;
    let rest = "";
    for await (const chunk of (path === "-" ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
      decoder ??= new TextDecoder(encodingOf(chunk));
      const lines = decoder.decode(chunk, { stream: true }).split("\n");
      lines[0] = rest + lines[0];
      rest = lines.pop() as string;
      if (rest.length > LONGEST_LINE) throw refusal(number + lines.length + 1, "is too long for a verdict");
      yield lines.flatMap(itemsOf);
    }
    yield itemsOf(rest);
  }
  return { items, gaps: [] };
}
