import { testRule } from "../../../support/test-rule.ts";
import { table } from "../build.ts";

const IMAGE = { ZIMAGE: true, ZCMPTYPE: "RICE_1", ZBITPIX: 16, ZNAXIS: 2, ZNAXIS1: 10, ZNAXIS2: 2 };
const TABLE = { ZTABLE: true, ZNAXIS1: 4, ZNAXIS2: 11, ZPCOUNT: 0, ZTILELEN: 10, ZFORM1: "1J", ZCTYP1: "RICE_1" };
const tiled = (keywords, columns = { COMPRESSED_DATA: "1PB" }) =>
  table(columns, { rows: [[], []], keywords: { ...IMAGE, ...keywords } });
const tiledTable = (keywords) => table({ A: "1QB" }, { rows: [[], []], keywords: { ...TABLE, ...keywords } });

function byKeywords(id, valid, invalid, build = tiled) {
  testRule(id, {
    valid: valid.map((each) => build(each)),
    invalid: invalid.map((each) => ({ file: build(each), alone: true })),
  });
}

byKeywords(
  "fits.tile-keywords",
  [{}],
  [{ ZCMPTYPE: undefined }, { ZCMPTYPE: 1 }, { ZBITPIX: 12 }, { ZNAXIS: -1 }, { ZNAXIS2: undefined }, { ZNAXIS1: 0 }],
);
byKeywords("fits.tile-algorithm", [{ ZCMPTYPE: "RICE_ONE" }], [{ ZCMPTYPE: "BZIP2_1" }]);
byKeywords("fits.tile-size", [{ ZTILE1: 99 }], [{ ZTILE1: 0 }]);
byKeywords("fits.tile-count", [{ ZTILE1: 6, ZTILE2: 2 }], [{ ZTILE1: 6 }]);
byKeywords("fits.tile-quantize", [{ ZQUANTIZ: "NONE" }], [{ ZQUANTIZ: "DITHER" }]);
byKeywords(
  "fits.tile-dither",
  [{ ZDITHER0: 10000 }],
  [{ ZDITHER0: 10001 }, { ZDITHER0: 0 }, { ZQUANTIZ: "SUBTRACTIVE_DITHER_1" }],
);
byKeywords("fits.tile-scaling", [{ ZSCALE: 1, ZZERO: 0 }], [{ ZSCALE: 1 }, { ZBLANK: 1.5 }]);
byKeywords("fits.tile-params", [{ ZNAME1: "BLOCKSIZE", ZVAL1: 32 }], [{ ZVAL1: 32 }, { ZNAME1: "BYTEPIX", ZVAL1: 3 }]);
byKeywords("fits.tile-origin", [{ ZSIMPLE: true, ZEXTEND: true }], [{ ZSIMPLE: true, ZGCOUNT: 1 }]);
byKeywords(
  "fits.tile-table",
  [{ TNULL1: 999 }],
  [{ ZPCOUNT: undefined }, { ZFORM1: undefined }, { ZFORM1: "?" }, { ZNAXIS2: 10 }, { ZTILELEN: 0 }],
  tiledTable,
);
byKeywords("fits.tile-table-columns", [{}], [{ ZCTYP1: "PLIO_1" }, { ZNAXIS1: 5 }, { TFORM1: "1QI" }], tiledTable);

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
