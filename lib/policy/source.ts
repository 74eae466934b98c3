// A policy or a convention as its curator wrote it, which can say on what line an error is.
import {
  type Alias,
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type YAMLError,
} from "yaml";
import { messageOf, UsageError } from "../util/errors.ts";
import { textOf } from "../util/text.ts";
import { printable, shortened } from "../util/words.ts";
import type { Path, PolicyError } from "./errors.ts";

const MOST_ERRORS_SHOWN = 20;
const LONGEST_ERROR = 1400;
/** Nodes round a node. No sound document has more than a dozen. */
const DEEPEST = 100;

/** A list or a mapping whose entries are all commented out. */
const MAY_BE_EMPTY = [
  "ignore",
  "sweep",
  "collections",
  "require",
  "metadata",
  "rules",
  "options",
  "notify",
  "conventions",
  "fields",
];

const SYNTAX_ADVICE: Partial<Record<YAMLError["code"], string>> = {
  BAD_DQ_ESCAPE: " Put a pattern with backslashes in single quotes.",
  TAB_AS_INDENT: " Indent with blanks.",
  BAD_ALIAS: " Put a text that starts with * in quotes.",
  UNEXPECTED_TOKEN: " Put a text that starts with { or [ in quotes.",
};

export interface Source {
  readonly data: unknown;
  /** The `UsageError` that gives each error with its place. */
  refusal(errors: readonly PolicyError[]): UsageError;
}

function refusalOf(kind: string, lines: readonly string[]): UsageError {
  const shown = lines
    .slice(0, MOST_ERRORS_SHOWN)
    .map((line) => printable(shortened(line, LONGEST_ERROR)))
    .join("\n");
  return new UsageError(lines.length === 1 ? shown : `The ${kind} has ${lines.length} errors.\n${shown}`);
}

/** A policy that a program gives has no lines, so its errors are placed by their keys. */
export function objectSource(data: object): Source {
  const lineOf = ({ path, message }: PolicyError) => `${["policy", ...path.map(String)].join(".")}: ${message}`;
  return { data, refusal: (errors) => refusalOf("policy", errors.map(lineOf)) };
}

/** A bad text can have an error at every token, so none is given a stack, or an excerpt, which costs a pass over its line. */
export function yamlDocument(text: string, lineCounter = new LineCounter()): Document {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return parseDocument(text, { lineCounter, prettyErrors: false, merge: true, logLevel: "error" });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** It throws a `UsageError` if this is not YAML. */
export function yamlSource(bytes: Buffer, fileName: string, kind: "policy" | "convention"): Source {
  const lineCounter = new LineCounter();
  const refusal = (found: readonly { offset: number; message: string }[]) => {
    const sorted = found.toSorted((one, other) => one.offset - other.offset);
    const lines = sorted.map(
      ({ offset, message }) => `${fileName}:${lineCounter.linePos(offset).line || 1}: ${message}`,
    );
    return refusalOf(kind, lines);
  };

  const source = textOf(bytes);
  const document = yamlDocument(source, lineCounter);
  // One error in YAML's syntax sets off many errors, of which only the first points to it.
  const [first] = [...characterErrors(source), ...nodeErrors(document), ...document.errors.map(syntaxError)];
  if (first) throw refusal([first]);

  let data: unknown;
  try {
    keepNumbersAsWritten(document);
    data =
      document.toJS({
        reviver: (key, value) =>
          value !== null ? value : key === "dataset" ? {} : MAY_BE_EMPTY.includes(String(key)) ? undefined : value,
      }) ?? {};
  } catch (error) {
    throw refusal([{ offset: 0, message: `${messageOf(error)}.` }]);
  }
  return {
    data,
    refusal: (errors) => refusal(errors.map(({ path, message }) => ({ offset: offsetOf(document, path), message }))),
  };
}

/** What a word processor or a web page leaves in pasted text, which YAML would take as part of a name or a glob. */
function characterErrors(source: string): { offset: number; message: string }[] {
  const errors = [
    [/^[^#\n]*?[:[,-] *[\u2018\u201c]/m, "This line has curly quotes. Write plain ones, ' or \"."],
    [
      /^[ -]*(?:[\w.-]+:)?[\u00a0\u200b\ufeff]/m,
      "This line has a non-breaking or invisible space. Write a plain blank.",
    ],
    [/^[^#\n]*\ufffd/m, "This line is not in UTF-8. Save the file as UTF-8."],
    [/^```/m, "This line is a Markdown fence. Remove it."],
  ] as const;
  return errors.flatMap(([pattern, message]) =>
    pattern.test(source) ? { offset: source.search(pattern), message } : [],
  );
}

/** A glob that YAML takes for an alias, and what has no end or is too deep to be walked. */
function nodeErrors(document: Document): { offset: number; message: string }[] {
  const found: { offset: number; message: string }[] = [];
  visit(document, {
    Node(_, node, holders) {
      const message = isAlias(node) ? aliasError(node, node.resolve(document), holders) : undefined;
      if (!message && holders.length <= DEEPEST) return undefined;
      found.push({
        offset: node.range?.[0] ?? 0,
        message: message ?? "Lists and mappings are nested too deeply here.",
      });
      return visit.BREAK;
    },
  });
  return found;
}

function aliasError({ source }: Alias, target: unknown, holders: readonly unknown[]): string | undefined {
  if (!target) return `YAML takes *${source} for an alias.${SYNTAX_ADVICE.BAD_ALIAS}`;
  return holders.includes(target) ? `The alias *${source} is inside &${source}, which it stands for.` : undefined;
}

function syntaxError({ pos, message, code }: YAMLError): { offset: number; message: string } {
  return {
    offset: pos[0],
    message: `This is not valid YAML: ${message.replace(/\.$/, "")}.${SYNTAX_ADVICE[code] ?? ""}`,
  };
}

/** `oneOf: [01]` means the text "01", as a header would hold it, and a 64-bit integer keeps its digits. */
function keepNumbersAsWritten(document: Document): void {
  visit(document, {
    Scalar(_, scalar) {
      if (typeof scalar.value === "number" && /^0\d|^-?\d{16,}$/.test(scalar.source ?? ""))
        scalar.value = scalar.source;
    },
  });
}

/** Where the key or the entry at `path` is written, or else the nearest that holds it. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const part of path) {
    if (isAlias(node)) node = node.resolve(document);
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(part))
      : undefined;
    const marker = pair?.key ?? (isSeq(node) ? node.items[Number(part)] : undefined);
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
    node = pair ? pair.value : marker;
  }
  return offset;
}
