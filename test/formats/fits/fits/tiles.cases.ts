import { testRule } from "../../../support/test-rule.ts";
import { fits, numbers, patched, primary } from "../build.ts";
import { gzip, hcompress, lineList, plio, rice, tiledImage, withHeap } from "../tiles.ts";

const TABLE = { ZTABLE: true, ZNAXIS1: 4, ZNAXIS2: 11, ZPCOUNT: 0, ZTILELEN: 10, ZFORM1: "1J", ZCTYP1: "RICE_1" };
const TEN = [3, 1, 4, 1, 5, 9, 2, 6, 5, 300];
const tiled = (keywords, columns) => tiledImage([rice(TEN), rice(TEN)], keywords, columns);
const tiledTable = (keywords, last = rice([7])) =>
  fits(primary(), withHeap({ A: "1QB" }, [[rice(TEN)], [last]], { ...TABLE, ...keywords }));

const only = (ZCMPTYPE, tile, keywords) => tiledImage([tile], { ZCMPTYPE, ZNAXIS1: 5, ZTILE2: 2, ...keywords });
const SQUEEZED = hcompress([TEN.slice(0, 5), TEN.slice(5)]);
const damaged = (says, file, more) => ({ file, says, severity: "error", ...more });
const suspect = (says, file) => ({ file, says, severity: "warning" });

testRule("fits.tile-data", {
  alone: true,
  valid: [
    tiled(),
    only("RICE_1", Buffer.concat([rice(TEN), Buffer.alloc(3)])),
    only("GZIP_1", gzip("I", TEN)),
    only("PLIO_1", plio(TEN)),
    only("HCOMPRESS_1", SQUEEZED),
    tiledTable(),
  ],
  invalid: [
    damaged("is empty", tiledImage([[], []]), { count: 2, where: { hdu: 1, column: "COMPRESSED_DATA", row: 1 } }),
    damaged("tile 2 (pixels 1:10,2) ends after 9 bytes", tiledImage([rice(TEN), rice(TEN).subarray(0, 9)])),
    damaged("zero bytes", only("RICE_1", Buffer.alloc(30))),
    damaged("the code 31", only("RICE_1", Buffer.alloc(30, 0xff))),
    suspect("left over", only("RICE_1", Buffer.concat([rice(TEN), Buffer.from([1])]))),
    damaged("middle of its gzip", only("GZIP_1", gzip("I", TEN).subarray(0, 15))),
    damaged("no sound gzip", only("GZIP_2", rice(TEN))),
    damaged("holds 18 bytes", only("GZIP_1", gzip("I", TEN.slice(1)))),
    damaged("more than 80 bytes", only("GZIP_1", gzip("K", [...TEN, 0]))),
    suspect("3 bytes left over", only("GZIP_1", Buffer.concat([gzip("I", TEN), gzip("I", TEN).subarray(0, 3)]))),
    damaged("should hold 20", only("NOCOMPRESS", numbers("I", [1]))),
    damaged("header of a PLIO", only("PLIO_1", Buffer.alloc(20))),
    damaged("header declares", only("PLIO_1", plio(TEN).subarray(0, -2))),
    damaged("no PLIO instruction", only("PLIO_1", lineList(-1))),
    damaged("the value 300", only("PLIO_1", plio(TEN), { ZBITPIX: 8 })),
    suspect("describes 9 values", only("PLIO_1", plio(TEN.slice(1)))),
    damaged("0xDD 0x99", only("HCOMPRESS_1", Buffer.alloc(40))),
    damaged("ends after", only("HCOMPRESS_1", SQUEEZED.subarray(0, -1))),
    damaged("declares 5 x 2", only("HCOMPRESS_1", SQUEEZED, { ZNAXIS1: 6 })),
    damaged("99 bit planes", only("HCOMPRESS_1", patched(SQUEEZED, 22, [99]))),
    damaged("neither plain nor", only("HCOMPRESS_1", patched(SQUEEZED, 25, [0x50]))),
    damaged("the value 300", only("HCOMPRESS_1", SQUEEZED, { ZBITPIX: 8 })),
    damaged("rows 11 to 11 of column 1 (A)", tiledTable({}, Buffer.alloc(2))),
    damaged("is empty", tiledTable({}, [0, 0])),
  ],
});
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
  valid: [
    tiledImage(
      [12, 8].map((count) => rice(Array(count).fill(1))),
      { ZTILE1: 6, ZTILE2: 2 },
    ),
  ],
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
  invalid: [
    tiledTable({ ZCTYP1: "PLIO_1" }),
    tiledTable({ ZNAXIS1: 5 }),
    { file: tiledTable({ TFORM1: "1QI" }), alone: false },
  ],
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
