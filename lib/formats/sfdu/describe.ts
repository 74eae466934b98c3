import type { Description } from "../../engine/format.ts";
import { type Scope, spanOf } from "./header.ts";
import { LABEL_LENGTH } from "./label.ts";
import type { SfduFile } from "./model.ts";
import type { Statement } from "./statements.ts";
import { spelling } from "./vocabulary.ts";

const LABELS_LISTED = 1000;

export function describe({ objects, header }: SfduFile): Description | undefined {
  if (objects.length === 0) return undefined;
  const short = (statement: Statement | undefined) => statement?.value.split(">")[0]?.trim();
  const { start = null, stop = null } = header?.span ?? {};
  const [top, ...groups] = header?.scopes.map(parametersOf) ?? [];
  return {
    summary: {
      title: header?.all("file_id")[0]?.value,
      mission: short(header?.source),
      instrument: short(header?.all("descriptor")[0]),
      time: start || stop ? { start, end: stop, scale: "UTC" } : undefined,
    },
    attributes: new Map([...(groups[0] ?? []), ...(top ?? [])]),
    groups: groups.length > 0 ? groups : undefined,
    references: header?.references.map(({ long, short }) => ({ name: long, shortName: short })),
    referenceTimes: header?.entries.length
      ? header.entries.map(({ statements }) => ({ name: statements[0]?.value, ...spanOf(statements) }))
      : undefined,
    labelCount: objects.length,
    blocks: objects.slice(0, LABELS_LISTED).map(({ label, offset, depth, end }) => ({
      label: label.delimitation === "B" ? label.text.slice(0, 12) : label.text,
      adi: label.adi,
      class: label.class,
      depth,
      offset,
      bytes: end === undefined ? undefined : end - offset - LABEL_LENGTH,
    })),
  };
}

/** The parameters that may repeat are lists. */
function parametersOf({ first, statements }: Scope): Map<string, unknown> {
  const valuesOf = (key: string) => statements.filter((each) => each.key === key).map(({ value }) => value);
  return new Map(
    [...first].map(([key, one]) => [
      spelling(one),
      key === "comment" || key === "input_file" ? valuesOf(key) : one.value,
    ]),
  );
}
