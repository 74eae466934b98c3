// Reads a convention, with every file that its references can name.
import { createHash } from "node:crypto";
import { YAMLError } from "yaml";
import { messageOf } from "../../util/errors.ts";
import { textOf } from "../../util/text.ts";
import { type PolicyError, shapeErrors } from "../errors.ts";
import { type Source, yamlDocument } from "../source.ts";
import type { LoadedConvention } from "./compile.ts";
import { inHeading, inRules, type Known, problemWithReference, referencesIn } from "./errors.ts";
import { filledWithStars, Unreadable } from "./placeholders.ts";
import { addressOf, LOADED_TABLES, type TableKind, Tables, tableKey } from "./references.ts";
import { conventionSchema } from "./schema.ts";

/** The convention's folder. Both throw `Unreadable`. */
export interface TableFolder {
  /** The files whose paths are these texts with any text of one level between them. There is at least one. */
  find(texts: readonly string[]): string[];
  read(path: string): Buffer;
}

/** It throws a `UsageError` that gives each error with its line. */
export function loadConvention(source: Source, folder: TableFolder, known: Known): LoadedConvention {
  const parsed = conventionSchema.safeParse(source.data, { reportInput: true });
  if (!parsed.success) throw source.refusal(shapeErrors(parsed.error.issues, conventionSchema, "The convention"));
  const document = parsed.data;

  const [texts, values] = [new Map<string, string>(), new Map<string, unknown>()];
  const tables = new Tables(texts, values);
  const errors: PolicyError[] = [];
  for (const { path, key, reference } of referencesIn(document)) {
    try {
      const { kind, file } = addressOf(reference);
      for (const each of folder.find(filledWithStars(file))) {
        if (texts.has(tableKey(kind, each))) continue;
        const text = jsonOf(kind, each, folder.read(each), (value) => values.set(tableKey(kind, each), value));
        texts.set(tableKey(kind, each), text);
      }
      const message = problemWithReference(key, reference, tables);
      if (message) errors.push({ path, message });
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      errors.push({ path, message: error.message });
    }
  }
  if (errors.length === 0) errors.push(...inRules(document, tables));
  errors.push(...inHeading(document, known));
  if (errors.length > 0) throw source.refusal(errors);

  const hash = createHash("sha256").update(JSON.stringify(document));
  for (const [key, text] of texts) hash.update(`\n${key}\n`).update(text);
  const loaded = { document, tables: [...texts], digest: hash.digest("hex") };
  LOADED_TABLES.set(loaded.tables, tables);
  return loaded;
}

function jsonOf(kind: TableKind, path: string, bytes: Buffer, onParsed: (value: unknown) => void): string {
  const text = textOf(bytes);
  if (kind === "lines")
    return JSON.stringify(
      text
        .split("\n")
        .map((line) => line.trim())
        .filter(Boolean),
    );
  try {
    if (kind === "yaml") {
      const document = yamlDocument(text);
      if (document.errors[0]) throw document.errors[0];
      return JSON.stringify(document.toJS() ?? null);
    }
    onParsed(JSON.parse(text));
    return text;
  } catch (error) {
    const position = error instanceof YAMLError ? error.pos[0] : /at position (\d+)/.exec(messageOf(error))?.[1];
    const line = position === undefined ? "" : ` (line ${text.slice(0, Number(position)).split("\n").length})`;
    const cause = messageOf(error)
      .split("\n")[0]
      ?.replace(/( in JSON)? at position.*|[:.]$/, "")
      .replace("Maximum call stack size exceeded", "It is nested too deeply");
    const advice = /\.(json|ya?ml)$/i.test(path) ? "" : " Without the # it would be read as lines of text.";
    throw new Unreadable(`${path} is not ${kind.toUpperCase()}${line}: ${cause}.${advice}`);
  }
}
