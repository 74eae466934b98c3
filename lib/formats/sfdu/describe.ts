import type { Description } from "../../engine/format.ts";
import { spanOf } from "./header.ts";
import { LABEL_LENGTH } from "./label.ts";
import type { SfduFile } from "./model.ts";
import type { Statement } from "./statements.ts";
import { parametersOf } from "./view.ts";

const LABELS_LISTED = 1000;

export function describe({ objects, header }: SfduFile): Description {
  const short = (statement: Statement | undefined) => statement?.value.split(">")[0]?.trim();
  const groups = header?.scopes.slice(1).map(parametersOf) ?? [];
  return {
    summary: {
      title: header?.all("file_id")[0]?.value,
      mission: short(header?.source),
      instrument: short(header?.all("descriptor")[0]),
    },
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
