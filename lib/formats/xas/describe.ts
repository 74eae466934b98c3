import type { Description } from "../../engine/format.ts";
import type { XasFile } from "./model.ts";

export function describe(file: XasFile): Description {
  const { keywords, layout } = file;
  return {
    summary: {
      title: keywords.text("OBJECT") || keywords.text("FILENAME"),
      mission: keywords.text("SATELLIT"),
      instrument: keywords.text("INSTRUME"),
    },
    arrangement: file.arrangement,
    type: file.type,
    system: file.system.trim(),
    encoding: file.encoding,
    records: { length: layout.reclen, data: layout.datasize, header: layout.hdrsize },
    shape: [1, 2, 3].flatMap((axis) => keywords.integer(`NAXIS${axis}`) ?? []),
    variables:
      file.arrangement === "BIN"
        ? file.columns.map(({ n }) => ({
            name: keywords.text(`TTYPE${n}`) ?? null,
            format: keywords.text(`TFORM${n}`),
            unit: keywords.text(`TUNIT${n}`),
          }))
        : undefined,
  };
}
