import type { FileBytes } from "../../../../engine/format.ts";
import { at } from "../../../../engine/place.ts";
import { type Fault, skip } from "../../../../engine/rule.ts";
import { grouped, plural, quoted } from "../../../../util/words.ts";
import { COMMON_DESCRIPTORS, DESCRIPTORS } from "../../../shared/istp-codes.ts";
import {
  identityOf,
  isoOfTime,
  labelIn,
  labelKindOf,
  namesInstrument,
  QA_RECORD,
} from "../../../shared/istp-labels.ts";
import { DFCD, parseIstpName } from "../../../shared/istp-names.ts";
import { looksLike } from "../../../shared/looks-like.ts";
import { type Header, type Reference, type Sfdu, shortOf, spanOf } from "../../header.ts";
import { LABEL_LENGTH, parseLabel } from "../../label.ts";
import { rule } from "../../rule.ts";
import type { Statement } from "../../statements.ts";
import { SOURCES } from "../../vocabulary.ts";

const MOST_FILES = 64;
/** A header may give the end of the last major frame, where a label gives its start. The longest lasts 92 s. */
const SLACK_MS = 93_000;

interface Sought {
  readonly reference: Reference;
  readonly name: string;
  readonly file: FileBytes | undefined;
}

/** A file is most likely stored as its header is: by its short name on a CD, in lower case in some archives. */
function seek({ references }: Header, { name: own, companion }: Sfdu): Promise<Sought[]> {
  const isShort = parseIstpName(own)?.form === "short";
  return Promise.all(
    references.slice(0, MOST_FILES).map(async (reference) => {
      const written = reference.long ?? reference.short ?? "";
      const form = (isShort && reference.short) || written;
      for (const name of new Set([own === own.toLowerCase() ? form.toLowerCase() : form, written])) {
        const file = await companion(name);
        if (file) return { reference, name, file };
      }
      return { reference, name: written, file: undefined };
    }),
  );
}

/**
 * The first of one parameter's statements, if each names something else than the data file does. Merged CIO groups may
 * differ, and a short name that is not `known` may be another spelling, which has a warning of its own.
 */
function contradiction(
  statements: readonly Statement[],
  known: readonly string[],
  agrees: (short: string) => boolean,
): Statement | undefined {
  return statements.map(shortOf).every((short) => known.includes(short) && !agrees(short)) ? statements[0] : undefined;
}

function* telemetryFaults(header: Header, { reference, name }: Sought, head: Buffer): Generator<Fault> {
  const kind = labelKindOf(head);
  if (!kind) return;
  const { spacecraft, instrument, first, last } = identityOf(labelIn(head, kind).label, kind);
  const source =
    spacecraft &&
    contradiction(
      [...header.all("source_name"), ...header.all("mission")],
      [...SOURCES.keys()],
      (short) => short === spacecraft.name,
    );
  const descriptor =
    spacecraft &&
    instrument &&
    contradiction(
      header.all("descriptor"),
      [...(DESCRIPTORS.get(spacecraft.code) ?? []), ...COMMON_DESCRIPTORS],
      (short) => namesInstrument(short, instrument),
    );
  if (source) yield at(source, `${source.quote}, but the label of ${name} says ${spacecraft.name}.`);
  else if (descriptor) yield at(descriptor, `${descriptor.quote}, but the label of ${name} says ${instrument}.`);

  const names = [reference.long?.toUpperCase(), reference.short?.toUpperCase()];
  const entry = header.entries.find(({ statements }) => names.includes(statements[0]?.value.toUpperCase()));
  const { start, stop } = entry ? spanOf(entry.statements) : header.span;
  // Without an entry of its own, one file of several need only lie within the span.
  const isWhole = entry !== undefined || header.references.length === 1;
  for (const [parameter, stated, time, sign] of [
    ["Start_date", start, first, 1],
    ["Stop_date", stop, last, -1],
  ] as const) {
    const found = isoOfTime(time);
    const outside = sign * (Date.parse(`${stated}Z`) - Date.parse(`${found}Z`));
    if ((isWhole ? Math.abs(outside) : outside) > SLACK_MS) {
      yield {
        message: `${parameter} is ${stated}Z, but the label of ${name} gives ${found}Z.`,
        where: { parameter },
        severity: "warning",
      };
    }
  }
}

export const referencedFile = rule({
  id: "sfdu.referenced-file",
  severity: "info",
  tier: "sample",
  summary: "The files that a detached header names are beside it.",
  cites: `${DFCD}, section 2.4.3.3`,
  fix: "Put the file in the same folder as its header, under the name in REFERENCE.",
  async *check(header) {
    for (const { reference, name, file } of await seek(header, header.file)) {
      if (!file) yield at(reference.statement, `REFERENCE names ${quoted(name)}, which is not beside this header.`);
    }
  },
});

export const referencedContent = rule({
  id: "sfdu.referenced-content",
  severity: "error",
  tier: "sample",
  summary: "A referenced file is what its header says: in length, kind, spacecraft, instrument and times.",
  cites: `${DFCD}, sections 2.4.2, 2.4.3.2 and 2.4.3.3`,
  fix: "Send the header and the data file that belong together, or correct the header.",
  async *check(header) {
    if (header.references.length > MOST_FILES) {
      const message = `The header names more than the limit of ${MOST_FILES} files.`;
      yield skip(message, { code: "limit", message });
    }
    const [label] = header.inReference("label");
    const length =
      header.references.length === 1 && label?.value.length === LABEL_LENGTH
        ? parseLabel(label.value).length
        : undefined;
    for (const sought of await seek(header, header.file)) {
      const { reference, name, file } = sought;
      if (!file) {
        yield skip("A file that the header names is not beside it, so the two were not compared.");
        continue;
      }
      const head = await file.bytes.read(0, 2 * QA_RECORD);
      const isWrongCdf = /\.cdf$/i.test(name) && !/^(cdf[23]|0000ffff)/.test(head.toString("hex", 0, 4));
      if (head.length === 0 || isWrongCdf)
        yield at(
          reference.statement,
          `REFERENCE names ${name}, but that file is ${isWrongCdf ? "no CDF: it is " : ""}${looksLike(head)}.`,
        );
      else if (label && length && length !== (await file.bytes.size()))
        yield at(
          label,
          `${label.quote} gives ${plural(length, "byte")}, but ${name} has ${grouped(await file.bytes.size())}.`,
        );
      else yield* telemetryFaults(header, sought, head);
    }
  },
});
