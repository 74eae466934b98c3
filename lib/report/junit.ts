import type { Status, Verdict } from "../engine/schemas.ts";
import { folderOf } from "../pipeline/keys.ts";
import { printable } from "../util/words.ts";
import { plain } from "./paint.ts";
import { verdictText } from "./text.ts";

export interface TestCase {
  readonly name: string;
  readonly status: Status;
  /** One line, and all that there is to say. */
  readonly message: string;
  readonly details: string;
}

export function testCaseOf(name: string, verdict: Verdict): TestCase {
  const { status, findings, reason, skipped } = verdict;
  const message = (status === "unchecked" ? reason : findings[0])?.message ?? "";
  const hasMore = findings.length + skipped.length > 0 || reason !== undefined;
  return { name, status, message, details: hasMore ? verdictText(name, verdict, plain).trimEnd() : "" };
}

/** JUnit XML with a case for each file. The counts come first in it, so the cases are held until the end. */
export class Junit {
  readonly #counts = { tests: 0, failures: 0, errors: 0 };
  readonly #cases: Buffer[] = [];

  /** With `isStrict`, a warning is a failure too. */
  constructor(private readonly isStrict = false) {}

  add({ name, status, message, details }: TestCase): void {
    const isFailure = status === "fail" || (this.isStrict && status === "warn");
    const element = isFailure ? "failure" : status === "unchecked" ? "error" : undefined;
    this.#counts.tests += 1;
    if (element) this.#counts[`${element}s`] += 1;
    const text = details.split("\n").map(escaped).join("\n");
    const body = element
      ? `<${element} type="${status}" message="${escaped(message)}">${text}</${element}>`
      : text && `<system-out>${text}</system-out>`;
    const group = escaped(folderOf(name).slice(0, -1) || "headgate");
    const opening = `    <testcase classname="${group}" name="${escaped(name)}"`;
    this.#cases.push(Buffer.from(body ? `${opening}>${body}</testcase>\n` : `${opening}/>\n`));
  }

  *parts(): Generator<string> {
    const { tests, failures, errors } = this.#counts;
    const counts = `name="headgate" tests="${tests}" failures="${failures}" errors="${errors}"`;
    yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${counts}>\n  <testsuite ${counts}>\n`;
    for (let from = 0; from < this.#cases.length; from += 1000)
      yield Buffer.concat(this.#cases.slice(from, from + 1000)).toString();
    yield "  </testsuite>\n</testsuites>\n";
  }
}

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML 1.0 cannot hold control characters, or U+FFFE and U+FFFF, in any spelling. */
function escaped(text: string): string {
  return printable(text).replace(/[&<>"\ufffe\uffff]/g, (character) => ENTITIES[character] ?? "\ufffd");
}
