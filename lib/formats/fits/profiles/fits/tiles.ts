import { at, unlessOneOf, WARNING, wrongValue } from "../../../../engine/place.ts";
import { skip, Tally } from "../../../../engine/rule.ts";
import { gathered } from "../../../../util/lists.ts";
import { grouped, listed } from "../../../../util/words.ts";
import { type Card, stringOf } from "../../card.ts";
import { TYPE_OF_BITPIX } from "../../forms.ts";
import { type Hdu, MOST_AXES } from "../../hdu.ts";
import { typeMismatch } from "../../keywords.ts";
import type { FitsFile } from "../../model.ts";
import { lacking, rule, unlessInteger } from "../../rule.ts";
import { Tiling } from "../../tiles/tiling.ts";

const COMPRESS_AGAIN = "Compress the original again, with `fpack` or astropy's CompImageHDU.";
const isPositive = (value: number) => value > 0;
const images = ({ binaryTables }: FitsFile) => binaryTables.filter(({ kind }) => kind === "tiled-image");
const tables = ({ binaryTables }: FitsFile) => binaryTables.filter(({ kind }) => kind === "tiled-table");

export const tileKeywords = rule({
  id: "fits.tile-keywords",
  severity: "error",
  summary: "A tiled image has ZCMPTYPE, a legal ZBITPIX, ZNAXIS, and a positive ZNAXISn for each axis.",
  cites: "FITS Standard 4.0, section 10.1.1",
  fix: COMPRESS_AGAIN,
  *check(file) {
    for (const hdu of images(file)) {
      const axes = (hdu.image?.axes ?? []).map((_, n) => `ZNAXIS${n + 1}`);
      yield* absent(hdu, "image", ["ZCMPTYPE", "ZBITPIX", "ZNAXIS", ...axes]);
      const algorithm = hdu.card("ZCMPTYPE");
      const mismatch = algorithm && typeMismatch(algorithm, "string");
      if (mismatch) yield at(algorithm, `${algorithm.quote} ${mismatch}.`);
      yield* unlessInteger(hdu.card("ZBITPIX"), "8, 16, 32, 64, -32 or -64", (bits) => TYPE_OF_BITPIX.has(bits));
      yield* unlessInteger(hdu.card("ZNAXIS"), "an integer from 0 to 999", (count) => count >= 0 && count <= MOST_AXES);
      for (const card of hdu.present(axes)) yield* unlessInteger(card, "a positive integer", isPositive);
    }
  },
});

export const tileAlgorithm = rule({
  id: "fits.tile-algorithm",
  severity: "error",
  summary: "ZCMPTYPE names one of the standard's algorithms.",
  cites: "FITS Standard 4.0, section 10.4 and table 36",
  fix: COMPRESS_AGAIN,
  *check(file) {
    for (const hdu of images(file)) {
      // RICE_ONE is what CFITSIO writes for Rice with the second kind of dithering.
      if ((hdu.string("ZCMPTYPE") ?? "RICE_ONE") === "RICE_ONE") continue;
      yield* unlessOneOf(hdu.card("ZCMPTYPE"), ["RICE_1", "GZIP_1", "GZIP_2", "PLIO_1", "HCOMPRESS_1", "NOCOMPRESS"]);
    }
  },
});

export const tileSize = rule({
  id: "fits.tile-size",
  severity: "error",
  summary: "Each ZTILEn is a positive integer.",
  cites: "FITS Standard 4.0, section 10.1.2",
  fix: COMPRESS_AGAIN,
  *check(file) {
    for (const card of gathered(images(file), (hdu) => hdu.indexed("ZTILE")))
      yield* unlessInteger(card, "a positive integer", isPositive);
  },
});

export const tileCount = rule({
  id: "fits.tile-count",
  severity: "error",
  summary: "A tiled image has one row for each tile.",
  cites: "FITS Standard 4.0, section 10.1.2",
  fix: COMPRESS_AGAIN,
  *check(file) {
    for (const hdu of images(file)) {
      const { axes, count } = new Tiling(hdu);
      if (axes.length > 0) yield* wrongRows(hdu, count, "ZNAXISn and ZTILEn");
    }
  },
});

export const tileColumn = rule({
  id: "fits.tile-column",
  severity: "error",
  summary: "A tiled image has a variable-length column COMPRESSED_DATA of type B, I or J.",
  cites: "FITS Standard 4.0, section 10.1.3",
  fix: COMPRESS_AGAIN,
  *check(file) {
    for (const hdu of images(file)) {
      const column = hdu.column("COMPRESSED_DATA");
      if (!column)
        yield {
          message: `${hdu.label} is a tiled image, but has no column COMPRESSED_DATA.`,
          where: { hdu: hdu.index, column: "COMPRESSED_DATA" },
        };
      else if (column.form && !(column.form.heap && "BIJ".includes(column.form.type))) {
        yield at(
          column.formCard as Card,
          `${(column.formCard as Card).quote}, but COMPRESSED_DATA must be 1PB, 1PI or 1PJ, or the same with Q.`,
        );
      }
    }
  },
});

export const tileQuantize = rule({
  id: "fits.tile-quantize",
  severity: "error",
  summary: "ZQUANTIZ names a known way to quantize.",
  cites: "FITS Standard 4.0, section 10.2.1",
  fix: COMPRESS_AGAIN,
  *check(file) {
    for (const hdu of images(file))
      yield* unlessOneOf(hdu.card("ZQUANTIZ"), ["NO_DITHER", "SUBTRACTIVE_DITHER_1", "SUBTRACTIVE_DITHER_2", "NONE"]);
  },
});

export const tileDither = rule({
  id: "fits.tile-dither",
  severity: "error",
  summary: "Dithering has its seed in ZDITHER0, from 1 to 10000.",
  cites: "FITS Standard 4.0, section 10.1.2",
  fix: COMPRESS_AGAIN,
  *check(file) {
    for (const hdu of images(file)) {
      const card = hdu.card("ZDITHER0");
      yield* unlessInteger(
        card,
        "an integer from 1 to 10000",
        (seed) => seed >= 1 && seed <= 10_000,
        card?.value === 0 ? WARNING : {},
      );
      if (!card && hdu.string("ZQUANTIZ")?.startsWith("SUBTRACTIVE_DITHER")) {
        yield lacking(hdu, "ZDITHER0", `${hdu.label} is dithered, but has no ZDITHER0 to give the seed.`, {
          severity: "warning",
        });
      }
    }
  },
});

export const tileScaling = rule({
  id: "fits.tile-scaling",
  severity: "warning",
  summary: "ZSCALE and ZZERO come together, and the optional columns of a tiled image have their types and keywords.",
  cites: "FITS Standard 4.0, section 10.1.3",
  fix: COMPRESS_AGAIN,
  *check(file) {
    for (const hdu of images(file)) {
      const given = ["ZSCALE", "ZZERO"].filter((name) => hdu.has(name) || hdu.column(name));
      if (given.length === 1) yield at(hdu, `${hdu.label} has ${given[0]}, but ZSCALE and ZZERO go together.`);
      const [spare, blank] = [hdu.column("GZIP_COMPRESSED_DATA"), hdu.column("ZBLANK")];
      if (spare?.form && !(spare.form.heap && spare.form.type === "B"))
        yield at(spare.formCard as Card, "The column GZIP_COMPRESSED_DATA must be 1PB or 1QB.");
      if (blank?.form && !"BIJK".includes(blank.form.type))
        yield at(blank.formCard as Card, "The column ZBLANK must hold integers.");
      yield* unlessInteger(hdu.card("ZBLANK"), "an integer", () => true);
      if (hdu.column("NULL_PIXEL_MASK") && !hdu.has("ZMASKCMP"))
        yield lacking(
          hdu,
          "ZMASKCMP",
          `${hdu.label} has NULL_PIXEL_MASK, but no ZMASKCMP to say how it is compressed.`,
        );
    }
  },
});

export const tileParams = rule({
  id: "fits.tile-params",
  severity: "warning",
  summary: "ZNAMEi and ZVALi come in pairs, with legal values for Rice.",
  cites: "FITS Standard 4.0, section 10.4",
  fix: COMPRESS_AGAIN,
  *check(file) {
    for (const hdu of images(file)) {
      for (const card of hdu.indexed(["ZNAME", "ZVAL"])) {
        const partner = `${card.root === "ZNAME" ? "ZVAL" : "ZNAME"}${card.index}`;
        if (!hdu.has(partner)) yield at(card, `${card.keyword} has no ${partner} to go with it.`);
        const allowed = hdu.string("ZCMPTYPE")?.startsWith("RICE") && RICE_PARAMETERS.get(stringOf(card) ?? "");
        if (allowed)
          yield* unlessInteger(hdu.card(partner), `${listed(allowed, "or")} for ${card.value}`, (value) =>
            allowed.includes(value),
          );
      }
    }
  },
});

export const tileOrigin = rule({
  id: "fits.tile-origin",
  severity: "warning",
  summary: "A tiled image comes from a primary HDU or from an extension, not from both.",
  cites: "FITS Standard 4.0, section 10.1.2",
  fix: "Keep either ZSIMPLE, ZEXTEND and ZBLOCKED, or ZTENSION, ZPCOUNT and ZGCOUNT.",
  *check(file) {
    for (const hdu of images(file)) {
      const [[primary], [extension]] = [
        hdu.present(["ZSIMPLE", "ZEXTEND", "ZBLOCKED"]),
        hdu.present(["ZTENSION", "ZPCOUNT", "ZGCOUNT"]),
      ];
      if (primary && extension)
        yield at(
          extension,
          `${extension.keyword} says that the image was an extension, but ${primary.keyword} that it was a primary HDU.`,
        );
    }
  },
});

export const tileTable = rule({
  id: "fits.tile-table",
  severity: "error",
  summary: "A tiled table has ZNAXIS1, ZNAXIS2, ZPCOUNT, ZTILELEN and each ZFORMn, and one row for each tile.",
  cites: "FITS Standard 4.0, section 10.3.1",
  fix: "Compress the original again, with `fpack -table`.",
  *check(file) {
    for (const hdu of tables(file)) {
      const counts = ["ZNAXIS1", "ZNAXIS2", "ZPCOUNT", "ZTILELEN"];
      yield* absent(hdu, "table", [...counts, ...hdu.columns.map(({ n }) => `ZFORM${n}`)]);
      const [rows = -1, length = 0] = [hdu.integer("ZNAXIS2"), hdu.integer("ZTILELEN")];
      for (const card of hdu.present(counts)) {
        const least = card.keyword === "ZTILELEN" && rows > 0 ? 1 : 0;
        yield* unlessInteger(card, `an integer of ${least} or more`, (value) => value >= least);
      }
      for (const { n, content } of hdu.columns) {
        const card = hdu.nth("ZFORM", n);
        if (card?.hasValue && !content) yield at(card, `${card.quote} is not a format for a binary table.`);
      }
      if (rows >= 0 && length > 0) yield* wrongRows(hdu, Math.ceil(rows / length), "ZNAXIS2 and ZTILELEN");
    }
  },
});

export const tileTableColumns = rule({
  id: "fits.tile-table-columns",
  severity: "warning",
  summary: "The columns of a tiled table are 1QB, name a known algorithm, and add up to ZNAXIS1.",
  cites: "FITS Standard 4.0, sections 10.3.2 and 10.3.5",
  fix: "Compress the original again, with `fpack -table`.",
  *check(file) {
    for (const hdu of tables(file)) {
      for (const { n, form, formCard } of hdu.columns) {
        yield* unlessOneOf(hdu.nth("ZCTYP", n), ["RICE_1", "GZIP_1", "GZIP_2", "NOCOMPRESS"]);
        if (formCard && form && !(form.heap === "Q" && form.type === "B"))
          yield wrongValue(formCard, "a compressed column should be 1QB.");
      }
      const [card, width] = [
        hdu.card("ZNAXIS1"),
        hdu.columns.reduce((sum, { content }) => sum + (content?.width ?? Number.NaN), 0),
      ];
      if (card?.type === "integer" && width >= 0 && width !== card.value)
        yield wrongValue(card, `the ZFORMn add up to ${grouped(width)} bytes a row.`);
    }
  },
});

export const tileData = rule({
  id: "fits.tile-data",
  severity: "error",
  tier: "deep",
  summary: "Each compressed tile can be decoded, and gives as many values as it should.",
  cites: "FITS Standard 4.0, sections 10.1.3, 10.3 and 10.4",
  fix: "If your own copy unpacks with `funpack`, send it again. Otherwise compress the original again: these values cannot be recovered.",
  *watch(file, report) {
    for (const hdu of [...images(file), ...tables(file)]) {
      const found = { damaged: new Tally(), suspect: new Tally() };
      const causes = new Set<string>();
      yield {
        hdu,
        fields: [],
        tiles: { fault: (kind, describe) => found[kind].add(describe), skipped: (cause) => causes.add(cause) },
        end() {
          found.damaged.flush((fault) => report({ ...fault, cause: "damaged" }));
          const fix = "Compare the unpacked file with the original. If they differ, compress the original again.";
          if (found.damaged.count === 0)
            found.suspect.flush((fault) => report({ ...fault, ...WARNING, fix, cause: "suspect" }));
          for (const cause of causes) report(skip(`The tiles of ${hdu.label} were not all decoded: ${cause}.`));
        },
      };
    }
  },
});

const RICE_PARAMETERS = new Map([
  ["BLOCKSIZE", [16, 32]],
  ["BYTEPIX", [1, 2, 4, 8]],
]);

function* absent(hdu: Hdu, what: string, keywords: readonly string[]) {
  for (const keyword of keywords) {
    const card = hdu.card(keyword);
    if (!card || card.type === "undefined")
      yield lacking(hdu, keyword, `${hdu.label} is a tiled ${what}, but has no ${card ? "value for " : ""}${keyword}.`);
  }
}

function* wrongRows(hdu: Hdu, tiles: number, source: string) {
  const card = hdu.card("NAXIS2");
  if (card && hdu.size && tiles >= 0 && tiles !== hdu.rowCount)
    yield wrongValue(card, `${source} make ${grouped(tiles)} tiles, each of which needs a row.`);
}
