import { testRule } from "../../../support/test-rule.ts";
import { table } from "../build.ts";

const IMAGE = { ZIMAGE: true, ZCMPTYPE: "RICE_1", ZBITPIX: 16, ZNAXIS: 2, ZNAXIS1: 10, ZNAXIS2: 2 };
const TABLE = { ZTABLE: true, ZNAXIS1: 4, ZNAXIS2: 11, ZPCOUNT: 0, ZTILELEN: 10, ZFORM1: "1J", ZCTYP1: "RICE_1" };
const tiled = (keywords, columns = { COMPRESSED_DATA: "1PB" }) =>
  table(columns, { rows: [[], []], keywords: { ...IMAGE, ...keywords } });
const tiledTable = (keywords) => table({ A: "1QB" }, { rows: [[], []], keywords: { ...TABLE, ...keywords } });

testRule("fits.tile-keywords", {
  alone: true,
  valid: [tiled()],
  invalid: [
    tiled({ ZCMPTYPE: undefined }),
    tiled({ ZCMPTYPE: 1 }),
    tiled({ ZBITPIX: 12 }),
    tiled({ ZNAXIS: -1 }),
    tiled({ ZNAXIS2: undefined }),
    tiled({ ZNAXIS1: 0 }),
  ],
});
testRule("fits.tile-algorithm", {
  alone: true,
  valid: [tiled({ ZCMPTYPE: "RICE_ONE" })],
  invalid: [tiled({ ZCMPTYPE: "BZIP2_1" })],
});
testRule("fits.tile-size", {
  alone: true,
  valid: [tiled({ ZTILE1: 99 })],
  invalid: [tiled({ ZTILE1: 0 })],
});
testRule("fits.tile-count", {
  alone: true,
  valid: [tiled({ ZTILE1: 6, ZTILE2: 2 })],
  invalid: [tiled({ ZTILE1: 6 })],
});
testRule("fits.tile-quantize", {
  alone: true,
  valid: [tiled({ ZQUANTIZ: "NONE" })],
  invalid: [tiled({ ZQUANTIZ: "DITHER" })],
});
testRule("fits.tile-dither", {
  alone: true,
  valid: [tiled({ ZDITHER0: 10000 })],
  invalid: [tiled({ ZDITHER0: 10001 }), tiled({ ZDITHER0: 0 }), tiled({ ZQUANTIZ: "SUBTRACTIVE_DITHER_1" })],
});
testRule("fits.tile-scaling", {
  alone: true,
  valid: [tiled({ ZSCALE: 1, ZZERO: 0 })],
  invalid: [tiled({ ZSCALE: 1 }), tiled({ ZBLANK: 1.5 })],
});
testRule("fits.tile-params", {
  alone: true,
  valid: [tiled({ ZNAME1: "BLOCKSIZE", ZVAL1: 32 })],
  invalid: [tiled({ ZVAL1: 32 }), tiled({ ZNAME1: "BYTEPIX", ZVAL1: 3 })],
});
testRule("fits.tile-origin", {
  alone: true,
  valid: [tiled({ ZSIMPLE: true, ZEXTEND: true })],
  invalid: [tiled({ ZSIMPLE: true, ZGCOUNT: 1 })],
});
testRule("fits.tile-table", {
  alone: true,
  valid: [tiledTable({ TNULL1: 999 })],
  invalid: [
    tiledTable({ ZPCOUNT: undefined }),
    tiledTable({ ZFORM1: undefined }),
    tiledTable({ ZFORM1: "?" }),
    tiledTable({ ZNAXIS2: 10 }),
    tiledTable({ ZTILELEN: 0 }),
  ],
});
testRule("fits.tile-table-columns", {
  alone: true,
  valid: [tiledTable()],
  invalid: [tiledTable({ ZCTYP1: "PLIO_1" }), tiledTable({ ZNAXIS1: 5 }), tiledTable({ TFORM1: "1QI" })],
});

testRule("fits.tile-column", {
  valid: [tiled({}, { compressed_data: "1QI" })],
  invalid: [{ DATA: "1PB" }, { COMPRESSED_DATA: "8B" }].map((columns) => ({
    file: tiled({}, columns),
    says: "COMPRESSED_DATA",
  })),
});
testRule("fits.tile-scaling", {
  valid: [tiled({ ZZERO: 0 }, { COMPRESSED_DATA: "1PB", ZSCALE: "D" })],
  invalid: [{ NULL_PIXEL_MASK: "1PB" }, { GZIP_COMPRESSED_DATA: "1PI" }, { ZBLANK: "E" }].map((more) =>
    tiled({}, { COMPRESSED_DATA: "1PB", ...more }),
  ),
});
testRule("fits.blank-float", {
  valid: [tiled({ BLANK: 0 })],
  invalid: [{ file: tiled({ ZBITPIX: -32, BLANK: 0 }), severity: "warning", alone: true }],
});
