import type { Description } from "../../engine/format.ts";
import type { Owner, View } from "../../engine/view.ts";
import { checksumState, datasumState } from "./data/checksum.ts";
import type { Watcher } from "./data/watcher.ts";
import type { Hdu } from "./hdu.ts";
import type { FitsFile } from "./model.ts";
import { extentOf } from "./summary/extent.ts";
import { titleOf } from "./summary/title.ts";

export function describe(file: FitsFile, { parts }: View<Watcher>): Description {
  const { headers } = file;
  const first = (...keywords: string[]) => {
    for (const keyword of keywords) for (const header of headers) if (header.text(keyword)) return header.text(keyword);
    return undefined;
  };
  return {
    summary: {
      title: titleOf(file),
      mission: first("TELESCOP", "MISSION", "OBSRVTRY"),
      instrument: first("INSTRUME"),
      extent: extentOf(file),
    },
    provenance: {
      detector: first("DETECTOR", "DETNAM"),
      filter: first("FILTER"),
      institution: first("ORIGIN"),
      software: first("CREATOR"),
      written: first("DATE"),
    },
    hdus: headers.map((hdu) => describeHdu(hdu, parts[hdu.index]?.attributes)),
  };
}

function describeHdu(hdu: Hdu, keywords: Owner["attributes"] | undefined): Record<string, unknown> {
  const { image, kind, size } = hdu;
  const commentary = (keyword: string) => {
    const lines = hdu.others.filter((card) => card.keyword === keyword).map(({ rest }) => rest);
    return lines.length > 0 ? lines : undefined;
  };
  return {
    index: hdu.index,
    kind,
    name: hdu.name,
    version: hdu.integer("EXTVER"),
    header: { offset: hdu.raw.offset, bytes: hdu.raw.length },
    data: size && {
      offset: hdu.dataOffset,
      bytes: size.bytes <= Number.MAX_SAFE_INTEGER ? Number(size.bytes) : size.bytes,
    },
    bitpix: image?.bitpix,
    shape: kind === "groups" ? image?.axes.slice(1) : image?.axes,
    unit: hdu.text("BUNIT"),
    groups: kind === "groups" ? hdu.gcount : undefined,
    parameters: kind === "groups" ? hdu.columns.map(({ name }) => name) : undefined,
    ...(hdu.isTable && kind !== "tiled-image" && describeTable(hdu)),
    compression: kind === "tiled-image" ? hdu.text("ZCMPTYPE") : kind === "tiled-table" ? "tiled table" : undefined,
    checksum: checksumState(hdu),
    datasum: datasumState(hdu),
    keywords,
    comments: commentary("COMMENT"),
    history: commentary("HISTORY"),
  };
}

function describeTable(hdu: Hdu): Record<string, unknown> {
  const isTiled = hdu.kind === "tiled-table";
  return {
    rows: isTiled ? hdu.integer("ZNAXIS2") : hdu.rowCount,
    columns: hdu.columns.map(({ n, name, unit }) => ({
      name: name ?? null,
      format: hdu.text(`${isTiled ? "Z" : "T"}FORM${n}`),
      unit,
    })),
  };
}
