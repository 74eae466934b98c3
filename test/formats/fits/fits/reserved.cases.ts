import { testRule } from "../../../support/test-rule.ts";
import {
  binaryTable,
  fits,
  image,
  imageExtension,
  numbers,
  patched,
  primary,
  raw,
  SUMS,
  summed,
  table,
  textTable,
} from "../build.ts";
import { rice, tiledImage } from "../tiles.ts";

const columnWith = (keywords) => table({ A: "J" }, { keywords });

testRule("fits.reserved-type", {
  alone: true,
  valid: [image({ BZERO: 1, EQUINOX: raw("2000.") })],
  invalid: [image({ EQUINOX: "J2000" }), image({ OBJECT: 31 }), image({ BLANK: 1.5 }), image({ EXTEND: 1 })],
});
testRule("fits.reserved-type", {
  valid: [textTable({ A: "I2" }, { keywords: { TNULL1: "-" } })],
  invalid: [
    textTable({ A: "I2" }, { keywords: { TNULL1: 0 } }),
    { file: columnWith({ TNULL1: "0" }), says: "without quotes" },
  ],
});
testRule("fits.recent-type", {
  alone: true,
  valid: [image({ TSTART: 0 })],
  invalid: [image({ TSTART: "12:00" }), image({ MJDREFI: 1.5 })],
});
testRule("fits.deprecated", {
  alone: true,
  valid: [image({ EQUINOX: 2000 })],
  invalid: [image({ EPOCH: 2000 }), image({ BLOCKED: true })],
});
testRule("fits.exttype", {
  alone: true,
  valid: [image({ EXTNAME: "A" })],
  invalid: [image({ EXTTYPE: "A" })],
});
testRule("fits.extlevel", {
  alone: true,
  valid: [image({ EXTLEVEL: 1 })],
  invalid: [image({ EXTLEVEL: 0 })],
});
testRule("fits.table-keyword-in-image", {
  alone: true,
  valid: [image({ TFORM: "J" })],
  invalid: [image({ TFIELDS: 1 }), image({ TUNIT2: 5 }), image({ TCRVL1: 1 })],
});

testRule("fits.array-keyword-in-table", {
  valid: [columnWith({ TUNIT1: "m" })],
  invalid: [{ file: columnWith({ BUNIT: "m" }), alone: true }],
});

testRule("fits.extname-unique", {
  valid: [
    fits(
      primary({ EXTNAME: "A" }),
      imageExtension({ EXTNAME: "A", EXTVER: 2 }),
      binaryTable({}, { keywords: { EXTNAME: "A" } }),
    ),
  ],
  invalid: [{ file: fits(primary({ EXTNAME: "A" }), imageExtension({ EXTNAME: "A", EXTVER: 1 })), where: { hdu: 1 } }],
});

testRule("fits.inherit", {
  valid: [columnWith({ INHERIT: true })],
  invalid: [{ file: columnWith({ EXTNAME: "A", INHERIT: true }), says: "directly follow", alone: true }],
});
testRule("fits.inherit", {
  valid: [fits(primary(), imageExtension({ INHERIT: true })), fits(image(), imageExtension({ INHERIT: false }))],
  invalid: [
    primary({ INHERIT: true }),
    fits(image(), imageExtension({ INHERIT: true })),
    fits(primary(), imageExtension({ A: 1, INHERIT: true })),
  ],
});

testRule("fits.date-format", {
  alone: true,
  valid: [
    ...["2024-02-29", "2016-12-31T23:59:60.5", "-04713-11-24T12:00:00", "27/05/84", ""]
      .map((DATE) => ({ DATE }))
      .map((keywords) => image(keywords)),
  ],
  invalid: [
    ...[
      "2023-02-29",
      "2024-01-01T24:00:00",
      "2024-01-01 12:00:00",
      "2024-01-01T12:00",
      "2024-01-01T12:00:00Z",
      "27/05/1984",
      "2024-1-1",
    ]
      .map((DATE) => ({ DATE }))
      .map((keywords) => image(keywords)),
  ],
});
testRule("fits.date-other", {
  alone: true,
  valid: [image({ DATE_OBS: "2024-01-01" })],
  invalid: [image({ DATE: "" }), image({ DATE_OBS: "today" }), image({ DATEMJD: 5 })],
});
testRule("fits.date-old", {
  alone: true,
  valid: [image({ DATE: "1984-05-27" })],
  invalid: [image({ DATE: "27/05/84" })],
});
testRule("fits.date-century", {
  alone: true,
  valid: [image({ DATE: "01/01/11" })],
  invalid: [image({ DATE: "01/01/10" })],
});
testRule("fits.date-missing", {
  alone: true,
  valid: [image({ DATE: "2024-01-01" })],
  invalid: [image({})],
});

testRule("fits.time-system", {
  alone: true,
  valid: [image({ TIMESYS: "TT(TAI)" })],
  invalid: [image({ TIMESYS: "MJD" })],
});
testRule("fits.time-unit", {
  alone: true,
  valid: [image({ TIMEUNIT: "Ba" })],
  invalid: [image({ TIMEUNIT: "sec" })],
});
testRule("fits.time-position", {
  alone: true,
  valid: [image({ TREFPOS: "BARYCENTER", TIMESYS: "TDB" }), image({ TREFPOS: "TOPOCENT" })],
  invalid: [
    image({ TREFPOS: "SPACECRAFT" }),
    image({ TREFPOS: "BARYCENTER", TIMESYS: "UTC" }),
    image({ TREFPOS: "GEOCENTER", TIMESYS: "TCB" }),
  ],
});
testRule("fits.time-order", {
  alone: true,
  valid: [
    image({
      "DATE-BEG": "2024-01-01T12:00:00.9",
      "DATE-AVG": "2024-01-01T12:00:00",
      "DATE-END": "2024-01-01",
      TSTART: 1,
      TSTOP: 1,
    }),
  ],
  invalid: [
    image({ "DATE-BEG": "2024-01-02", "DATE-END": "2024-01-01T23:59:59" }),
    image({ TSTART: 2, TSTOP: 1 }),
    image({ "MJD-AVG": 2, "MJD-END": 1 }),
  ],
});
testRule("fits.time-agree", {
  alone: true,
  valid: [image({ "DATE-OBS": "2000-01-01", "MJD-OBS": 51544.99 })],
  invalid: [image({ "DATE-OBS": "2000-01-01", "MJD-OBS": 2451545 })],
});
testRule("fits.time-pixel", {
  alone: true,
  valid: [image({ TIMEPIXR: 1 })],
  invalid: [image({ TIMEPIXR: 1.1 })],
});
testRule("fits.time-table-only", { valid: [columnWith({ TIMEDEL: 1 })], invalid: [image({ TIMEDEL: 1 })] });

testRule("fits.blank-float", {
  alone: true,
  valid: [image({ BITPIX: 16, BLANK: -32768 }), image({ BITPIX: -32 })],
  invalid: [image({ BITPIX: -32, BLANK: -32768 })],
});
testRule("fits.blank-range", {
  alone: true,
  valid: [image({ BITPIX: 64, BLANK: -(2n ** 63n) })],
  invalid: [image({ BLANK: 32768 }), image({ BITPIX: 8, BLANK: -1 }), image({ BITPIX: 64, BLANK: 2n ** 63n })],
});
testRule("fits.scale-zero", {
  alone: true,
  valid: [image({ BSCALE: 1e-30 })],
  invalid: [image({ BSCALE: 0 })],
});
testRule("fits.scale-float", {
  alone: true,
  valid: [image({ BITPIX: -32, BSCALE: 1, BZERO: 0 }), image({ BZERO: 32768 })],
  invalid: [image({ BITPIX: -32, BZERO: 1 })],
});
testRule("fits.range-order", {
  alone: true,
  valid: [image({ DATAMIN: 0, DATAMAX: 0 })],
  invalid: [image({ DATAMIN: 1, DATAMAX: 0 })],
});
testRule("fits.unit-syntax", {
  alone: true,
  valid: [
    ...["erg/(s cm2)", "10**-17 erg s-1 cm**-2 Angstrom^-1", "m(3/2)", "log(Hz)", "mJy/beam", ""]
      .map((BUNIT) => ({
        BUNIT,
      }))
      .map((keywords) => image(keywords)),
  ],
  invalid: [...["DEGREES", "m^", "kdeg", "m^1.5", "(m"].map((BUNIT) => ({ BUNIT })).map((keywords) => image(keywords))],
});

testRule("fits.data-range", {
  valid: [
    image({ BZERO: 100, BLANK: 99, DATAMIN: 101, DATAMAX: 103 }, numbers("I", [1, 2, 3, 99])),
    image({ BITPIX: -32, DATAMAX: 0.1 }, numbers("E", [0.1, Number.NaN, Number.POSITIVE_INFINITY, 0])),
  ],
  invalid: [
    { file: image({ DATAMAX: 2 }, numbers("I", [1, 2, 3, 4])), says: "holds 3", count: 2 },
    {
      file: table({ A: "2D" }, { rows: [[[1, 1]], [[1, -5]]], keywords: { TDMIN1: 0 } }),
      where: { column: "A", row: 2 },
    },
    { file: tiledImage([rice([1, 2, 3, 4])], { ZNAXIS1: 4, ZNAXIS2: 1, DATAMAX: 2 }), says: "holds 3", count: 2 },
  ],
});

const sound = summed(image(SUMS, numbers("I", [-1, -2, 300, 4])));

testRule("fits.checksum", {
  valid: [sound, image({ CHECKSUM: "" })],
  invalid: [
    { file: patched(sound, 2881, "x"), says: "its data changed" },
    { file: patched(sound, 78, "/"), says: "its header changed", alone: true },
  ],
});
testRule("fits.datasum", {
  valid: [sound, patched(sound, 78, "/"), primary({ DATASUM: "  000" })],
  invalid: [primary({ DATASUM: "1" })],
});
testRule("fits.checksum-form", {
  valid: [sound],
  invalid: [image({ CHECKSUM: "short" }), image({ DATASUM: "4294967296" }), image({ CHECKVER: "CRC" })],
});
testRule("fits.checksum-coverage", {
  valid: [sound],
  invalid: [image(), { file: fits(sound, imageExtension()), says: "HDU 1 has no" }],
});

testRule("fits.date-format", {
  valid: [],
  invalid: [
    {
      file: image({ "DATE-OBS": "2015-03-04T05:06:07.8Z", "DATE-END": "2015-03-05T05:06:07Z" }),
      severity: "warning",
      count: 2,
    },
    { file: image({ "DATE-OBS": "2015-02-30T05:06:07Z" }), severity: "error" },
  ],
});
testRule("fits.inherit", {
  valid: [],
  invalid: [{ file: fits(primary(), imageExtension({ EXTNAME: "SCI", INHERIT: true })), severity: "info" }],
});
testRule("fits.reserved-type", {
  valid: [],
  invalid: [
    {
      file: image(["EQUINOX = 'J2000&'", ...Array(40).fill(`CONTINUE  '${"x".repeat(60)}&'`)]),
      says: "must be a real",
    },
  ],
});
