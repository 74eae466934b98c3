import type { Description } from "../../engine/format.ts";
import { boxOf } from "../shared/text/box.ts";
import { commentOf } from "./columns.ts";
import { commentLinesOf, type IceBridgeFile } from "./model.ts";

export function describe(file: IceBridgeFile): Description {
  const { name, columns, data } = file;
  const comments = commentLinesOf(file).map(({ text }) => commentOf(text));
  const isWhole = data.coverage === "whole";
  return {
    summary: {
      title: comments.find((text) => /\w/.test(text)),
      mission: "Operation IceBridge",
      instrument: /^([^_]+)_/.exec(name)?.[1],
      extent: boxOf(
        file.coordinates.map(({ values }) => values),
        () => !isWhole,
      ),
    },
    variables: columns.map(({ name, role }) => ({ name, role })),
    rows: isWhole ? data.rows : undefined,
    comments,
  };
}
