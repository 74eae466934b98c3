import { testRule } from "../../../support/test-rule.ts";
import { binaryTable, fits, image, primary, table, textTable } from "../build.ts";

const binary = (form, keywords) => table({ A: form }, { keywords });
const text = (form, keywords) => textTable({ A: form }, { keywords });
const rowsOf = (form, ...cells) => table({ A: form }, { rows: cells.map((cell) => [cell]) });

testRule("fits.table-shape", {
  valid: [table({})],
  invalid: [binary("J", { BITPIX: 16 }), binary("J", { TFIELDS: 1000 }), binary("J", { NAXIS: 1, NAXIS2: undefined })],
  alone: true,
});
testRule("fits.tform-missing", {
  valid: [binary("J")],
  invalid: [{ file: binary("J", { TFORM1: undefined }), says: "TFORM1", alone: true }],
});
testRule("fits.column-index", {
  valid: [binary("J", { TUNIT1: "m" })],
  invalid: [binary("J", { TUNIT2: "m" }), binary("J", { TUNIT0: "m" })],
  alone: true,
});
testRule("fits.column-limit-index", {
  valid: [binary("J", { TLMIN1: 0 })],
  invalid: [binary("J", { TLMIN2: 0 })],
  alone: true,
});
testRule("fits.wrong-table-keyword", {
  valid: [text("A2"), binary("J", { TDIM1: "(1)" })],
  invalid: [binary("J", { TBCOL1: 1 }), text("A2", { TDIM1: "(2)" })],
  alone: true,
});
testRule("fits.column-name-missing", {
  valid: [binary("J")],
  invalid: [binary("J", { TTYPE1: undefined }), binary("J", { TTYPE1: "" })],
  alone: true,
});
testRule("fits.column-name-chars", {
  valid: [table({ a_9: "J" })],
  invalid: [table({ "A B": "J" }), table({ "A-B": "J" })],
  alone: true,
});
testRule("fits.column-name-unique", {
  valid: [table({ A: "J", B: "J" })],
  invalid: [table({ A: "J", a: "J" })],
  alone: true,
});
testRule("fits.column-name-style", {
  valid: [table({ ABCDEFGHIJKLMNOP: "J", ABCDEFGHIJKLMNOQ: "J" })],
  invalid: [table({ _A: "J" }), table({ ABCDEFGHIJKLMNOP1: "J", ABCDEFGHIJKLMNOP2: "J" })],
});
testRule("fits.scale-type", {
  valid: [binary("PE", { TSCAL1: 2 })],
  invalid: [binary("L", { TZERO1: 1 }), binary("PA", { TSCAL1: 2 }), text("A2", { TSCAL1: 2 })],
  alone: true,
});
testRule("fits.tsortkey", {
  valid: [binary("3J", { TSORTKEY: "-a(1,2)" })],
  invalid: [{ file: binary("J", { TSORTKEY: "A, B" }), says: '"B"' }],
});
testRule("fits.green-bank", {
  valid: [table({ MAXIS2: "J" }, { keywords: { MAXIS: 2, MAXIS1: 1 } })],
  invalid: [binary("J", { MAXIS: 1 })],
});

const group = binaryTable({ MEMBER_POSITION: "J" }, { keywords: { EXTNAME: "GROUPING" } });
testRule("fits.grouping", {
  valid: [fits(primary({ GRPID1: -1, GRPLC1: "other.fits" }), group)],
  invalid: [image({ GRPID1: -1 }), binary("J", { EXTNAME: "GROUPING" }), fits(primary(), group, group)],
});

const shown = (form, formats) => formats.map((TDISP1) => binary(form, { TDISP1 }));
testRule("fits.tdisp-syntax", {
  valid: shown("J", ["I5.2", "Z8", "F8.3", "ES12.4", "G12.4E3", ""]),
  invalid: shown("J", ["i5", " I5", "I0", "F8", "%5d", "EN12.4E2"]),
  alone: true,
});
testRule("fits.tdisp-type", {
  valid: [...shown("J", ["F8.3"]), ...shown("A", ["G8.3"]), ...shown("PB", ["Z2"])],
  invalid: [...shown("E", ["I5", "A5", "L1"]), text("F5.1", { TDISP1: "I5" })],
  alone: true,
});
testRule("fits.tdisp-width", {
  valid: shown("J", ["I2.2", "F4.3", "E8.3", "E9.3E3"]),
  invalid: shown("J", ["I2.3", "F3.3", "E7.3", "E8.3E3", "G8.0"]),
  alone: true,
});

testRule("fits.ascii-tform", {
  valid: ["A1", "I3", "D20.10"].map((form) => text(form)),
  invalid: [
    ...["2I3", "i3", "A0", "L1"].map((form) => ({ file: text(form), severity: "error" })),
    ...["F8", "E12.4E2"].map((form) => ({ file: text(form), severity: "warning" })),
  ],
});
testRule("fits.ascii-tbcol", {
  valid: [text("A4")],
  invalid: [text("A4", { TBCOL1: 2 }), text("A4", { TBCOL1: 0 }), text("A4", { TBCOL1: undefined })],
  alone: true,
});
testRule("fits.ascii-overlap", {
  valid: [textTable({ A: "A2", B: "A2" })],
  invalid: [textTable({ A: "A2", B: "A2" }, { keywords: { TBCOL2: 2 } })],
  alone: true,
});
testRule("fits.ascii-text", {
  valid: [textTable({ A: "A2" }, { rows: ["ab\r\n"], width: 4 })],
  invalid: [
    { file: textTable({ A: "I2" }, { rows: ["1", "\t1"] }), where: { column: "A", row: 2 }, alone: true },
    { file: textTable({ A: "A2" }, { rows: ["ab\xff"], width: 3 }), says: "gap at character 3" },
  ],
});
testRule("fits.ascii-number", {
  valid: [textTable({ A: "E8.2" }, { rows: ["", " -.5D+3", "1.5-10", "  N/A"], keywords: { TNULL1: "N/A" } })],
  invalid: [
    { file: textTable({ A: "I4" }, { rows: ["1", "1.0", "1 2"] }), where: { row: 2 }, count: 2, alone: true },
    textTable({ A: "E8.2" }, { rows: ["1.5e3"] }),
  ],
});
testRule("fits.ascii-implied-point", {
  valid: [textTable({ A: "F4.1" }, { rows: ["12.", ""] })],
  invalid: [textTable({ A: "F4.1" }, { rows: ["12"] })],
  alone: true,
});

testRule("fits.bin-tform", {
  valid: ["0J", "E15.7", "2M"].map((form) => binary(form)),
  invalid: ["1j", " 1J", "1F", ""].map((form) => binary(form)),
  alone: true,
});
testRule("fits.row-width", {
  valid: [table({ A: "9X", B: "2C", C: "1QB" })],
  invalid: [{ file: binary("J", { NAXIS1: 5 }), says: "add up to 4", alone: true }],
});
testRule("fits.substring", {
  valid: ["6A3", "9A:SSTR4/032"].map((form) => binary(form)),
  invalid: ["7A3", "9A:SSTR0", "9A:SSTR4/010"].map((form) => binary(form)),
  alone: true,
});
testRule("fits.tnull-type", {
  valid: [binary("PK", { TNULL1: 0 })],
  invalid: [binary("E", { TNULL1: 0 })],
  alone: true,
});
testRule("fits.tnull-range", {
  valid: [binary("B", { TNULL1: 255 })],
  invalid: [binary("B", { TNULL1: -1 }), binary("I", { TNULL1: 32768 })],
  alone: true,
});
testRule("fits.tdim", {
  valid: [binary("6J", { TDIM1: "( 2, 3 )" }), binary("PJ", { TDIM1: "(9,9)" })],
  invalid: [binary("6J", { TDIM1: "(2,4)" }), binary("6J", { TDIM1: "2,3" })],
  alone: true,
});
testRule("fits.tdim-short", {
  valid: [binary("6J", { TDIM1: "(2,3)" })],
  invalid: [binary("6J", { TDIM1: "(2,2)" })],
  alone: true,
});
testRule("fits.bit-padding", { valid: [rowsOf("11X", "\xff\xe0")], invalid: [rowsOf("11X", "\xff\xf0")], alone: true });

const withHeap = (form, heap, descriptors, keywords) =>
  table({ A: form }, { heap: Buffer.from(heap, "latin1"), rows: descriptors.map((each) => [each]), keywords });

testRule("fits.logical-bytes", {
  valid: [rowsOf("3L", "T\0F"), withHeap("PL", "TFx", [[2, 0]])],
  invalid: [{ file: rowsOf("2L", "TF", "\0\x01"), where: { row: 2 }, alone: true }, withHeap("PL", "TFx", [[2, 1]])],
});
testRule("fits.string-bytes", {
  valid: [rowsOf("4A", "ab\0\xff"), withHeap("PA", "a\0\n", [[3, 0]])],
  invalid: [
    { file: rowsOf("4A", "caf\xe9"), says: "0xE9", alone: true },
    {
      file: withHeap("QA", "\nab", [
        [2, 1],
        [1, 0],
      ]),
      where: { row: 2 },
    },
  ],
});
testRule("fits.vla-tform", {
  valid: ["0PE", "1QD(7)"].map((form) => binary(form)),
  invalid: ["2PE", "P", "PQ", "PE(x)"].map((form) => binary(form)),
  alone: true,
});
testRule("fits.theap", {
  valid: [withHeap("PB", "..ab", [[2, 0]], { THEAP: 10 })],
  invalid: [
    binary("J", { THEAP: 4 }),
    withHeap("PB", "ab", [[2, 0]], { THEAP: 7 }),
    withHeap("PB", "ab", [[2, 0]], { THEAP: 11 }),
  ],
  alone: true,
});
testRule("fits.heap-unused", {
  valid: [withHeap("PB", "ab", [[0, 0]])],
  invalid: [withHeap("J", "ab", [0])],
  alone: true,
});
testRule("fits.heap-bounds", {
  valid: [
    withHeap("PI", "abcd", [
      [2, 0],
      [1, 2],
      [0, 99],
    ]),
    withHeap("PX", "a", [[8, 0]]),
  ],
  invalid: [
    withHeap("PI", "abcd", [[2, 1]]),
    withHeap("QK", "abcd", [[1, 0]]),
    withHeap("PB", "a", [[-1, 0]]),
    withHeap("PB", "a", [[1, -1]]),
  ],
  alone: true,
});
testRule("fits.vla-max", {
  valid: [withHeap("PB(2)", "abc", [[2, 0]])],
  invalid: [withHeap("PB(2)", "abc", [[3, 0]])],
  alone: true,
});
testRule("fits.vla-tdim", {
  valid: [
    withHeap(
      "PB",
      "abcd",
      [
        [4, 0],
        [0, 0],
      ],
      { TDIM1: "(2,2)" },
    ),
  ],
  invalid: [withHeap("PB", "abcd", [[3, 0]], { TDIM1: "(2,2)" })],
  alone: true,
});

const HEAP = 2880 * 750_000 - 8;
const largeHeap = (offset) => ({ file: withHeap("PB", "", [[1, offset]], { PCOUNT: HEAP }), length: 5760 + 8 + HEAP });
testRule("fits.heap-over-2gib", {
  valid: [largeHeap(2 ** 31 - 1)],
  invalid: [{ ...largeHeap(-(2 ** 31)), alone: true }],
});

testRule("fits.column-name-chars", {
  valid: [],
  invalid: [
    { file: table({ "DATE-OBS": "22A" }), severity: "info" },
    { file: table({ "SIG-REF": "E" }, { keywords: { EXTNAME: "SINGLE DISH" } }), severity: "info" },
    { file: table({ "B-V": "E", A$: "E" }), severity: "warning", count: 2 },
  ],
});
testRule("fits.data-range", {
  valid: [],
  invalid: [
    {
      file: table({ ID: "K" }, { rows: [[2n ** 62n + 1n]], keywords: { TDMAX1: 5 } }),
      says: "holds 4611686018427387905.",
    },
  ],
});
testRule("fits.heap-bounds", {
  valid: [],
  invalid: [
    {
      file: table({ A: "1QB" }, { rows: [[[2, 2n ** 62n + 1n]]] }),
      says: "4611686018427387905 to 4611686018427387907",
    },
  ],
});
