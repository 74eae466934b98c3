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

/** A rule that one image's keywords decide. */
const byKeywords = (id, valid, invalid) =>
  testRule(id, {
    valid: valid.map((each) => image(each)),
    invalid: invalid.map((each) => ({ file: image(each), alone: true })),
  });
const columnWith = (keywords) => table({ A: "J" }, { keywords });

byKeywords(
  "fits.reserved-type",
  [{ BZERO: 1, EQUINOX: raw("2000.") }],
  [{ EQUINOX: "J2000" }, { OBJECT: 31 }, { BLANK: 1.5 }, { EXTEND: 1 }],
);
testRule("fits.reserved-type", {
  valid: [textTable({ A: "I2" }, { keywords: { TNULL1: "-" } })],
  invalid: [
    textTable({ A: "I2" }, { keywords: { TNULL1: 0 } }),
    { file: columnWith({ TNULL1: "0" }), says: "without quotes" },
  ],
});
byKeywords("fits.recent-type", [{ TSTART: 0 }], [{ TSTART: "12:00" }, { MJDREFI: 1.5 }]);
byKeywords("fits.deprecated", [{ EQUINOX: 2000 }], [{ EPOCH: 2000 }, { BLOCKED: true }]);
byKeywords("fits.exttype", [{ EXTNAME: "A" }], [{ EXTTYPE: "A" }]);
byKeywords("fits.extlevel", [{ EXTLEVEL: 1 }], [{ EXTLEVEL: 0 }]);
byKeywords("fits.table-keyword-in-image", [{ TFORM: "J" }], [{ TFIELDS: 1 }, { TUNIT2: 5 }, { TCRVL1: 1 }]);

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

byKeywords(
  "fits.date-format",
  ["2024-02-29", "2016-12-31T23:59:60.5", "-04713-11-24T12:00:00", "27/05/84", ""].map((DATE) => ({ DATE })),
  [
    "2023-02-29",
    "2024-01-01T24:00:00",
    "2024-01-01 12:00:00",
    "2024-01-01T12:00",
    "2024-01-01T12:00:00Z",
    "27/05/1984",
    "2024-1-1",
  ].map((DATE) => ({ DATE })),
);
byKeywords("fits.date-other", [{ DATE_OBS: "2024-01-01" }], [{ DATE: "" }, { DATE_OBS: "today" }, { DATEMJD: 5 }]);
byKeywords("fits.date-old", [{ DATE: "1984-05-27" }], [{ DATE: "27/05/84" }]);
byKeywords("fits.date-century", [{ DATE: "01/01/11" }], [{ DATE: "01/01/10" }]);
byKeywords("fits.date-missing", [{ DATE: "2024-01-01" }], [{}]);

byKeywords("fits.time-system", [{ TIMESYS: "TT(TAI)" }], [{ TIMESYS: "MJD" }]);
byKeywords("fits.time-unit", [{ TIMEUNIT: "Ba" }], [{ TIMEUNIT: "sec" }]);
byKeywords(
  "fits.time-position",
  [{ TREFPOS: "BARYCENTER", TIMESYS: "TDB" }, { TREFPOS: "TOPOCENT" }],
  [{ TREFPOS: "SPACECRAFT" }, { TREFPOS: "BARYCENTER", TIMESYS: "UTC" }, { TREFPOS: "GEOCENTER", TIMESYS: "TCB" }],
);
byKeywords(
  "fits.time-order",
  [
    {
      "DATE-BEG": "2024-01-01T12:00:00.9",
      "DATE-AVG": "2024-01-01T12:00:00",
      "DATE-END": "2024-01-01",
      TSTART: 1,
      TSTOP: 1,
    },
  ],
  [
    { "DATE-BEG": "2024-01-02", "DATE-END": "2024-01-01T23:59:59" },
    { TSTART: 2, TSTOP: 1 },
    { "MJD-AVG": 2, "MJD-END": 1 },
  ],
);
byKeywords(
  "fits.time-agree",
  [{ "DATE-OBS": "2000-01-01", "MJD-OBS": 51544.99 }],
  [{ "DATE-OBS": "2000-01-01", "MJD-OBS": 2451545 }],
);
byKeywords("fits.time-pixel", [{ TIMEPIXR: 1 }], [{ TIMEPIXR: 1.1 }]);
testRule("fits.time-table-only", { valid: [columnWith({ TIMEDEL: 1 })], invalid: [image({ TIMEDEL: 1 })] });

byKeywords("fits.blank-float", [{ BITPIX: 16, BLANK: -32768 }, { BITPIX: -32 }], [{ BITPIX: -32, BLANK: -32768 }]);
byKeywords(
  "fits.blank-range",
  [{ BITPIX: 64, BLANK: -(2n ** 63n) }],
  [{ BLANK: 32768 }, { BITPIX: 8, BLANK: -1 }, { BITPIX: 64, BLANK: 2n ** 63n }],
);
byKeywords("fits.scale-zero", [{ BSCALE: 1e-30 }], [{ BSCALE: 0 }]);
byKeywords("fits.scale-float", [{ BITPIX: -32, BSCALE: 1, BZERO: 0 }, { BZERO: 32768 }], [{ BITPIX: -32, BZERO: 1 }]);
byKeywords("fits.range-order", [{ DATAMIN: 0, DATAMAX: 0 }], [{ DATAMIN: 1, DATAMAX: 0 }]);
byKeywords(
  "fits.unit-syntax",
  ["erg/(s cm2)", "10**-17 erg s-1 cm**-2 Angstrom^-1", "m(3/2)", "log(Hz)", "mJy/beam", ""].map((BUNIT) => ({
    BUNIT,
  })),
  ["DEGREES", "m^", "kdeg", "m^1.5", "(m"].map((BUNIT) => ({ BUNIT })),
);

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
  invalid: [patched(sound, 2881, "x")],
});
testRule("fits.checksum-form", {
  valid: [sound],
  invalid: [image({ CHECKSUM: "short" }), image({ DATASUM: "4294967296" }), image({ CHECKVER: "CRC" })],
});
testRule("fits.checksum-coverage", {
  valid: [sound],
  invalid: [image(), { file: fits(sound, imageExtension()), says: "HDU 1 has no" }],
});
