import { testRule } from "../../../support/test-rule.ts";
import { image, raw } from "../build.ts";

const withCards = (...lines) => image(lines);
const long = ["NOTE    = 'one &'", "CONTINUE  'two'"];

testRule("fits.header-ascii", {
  valid: [withCards("COMMENT ~")],
  invalid: [
    {
      file: withCards("TEMP    = 3 / \xc2\xb0C"),
      says: '"°" (0xC2) in byte 15',
      where: { keyword: "TEMP" },
      alone: true,
    },
    { file: withCards("TEMP    = 3\t/ tab"), says: "a tab", alone: true },
    { file: "SIMPLE  =                    T\r\nBITPIX  =                    8\r\n", says: "line breaks", alone: true },
  ],
});

testRule("fits.keyword-name", {
  valid: [withCards("A-B_9   = 1", "        free text")],
  invalid: [
    { file: withCards("object  = 'M31'"), says: "lower-case", alone: true },
    { file: withCards(" A      = 1"), says: "starts with a blank" },
    { file: withCards("A B     = 1"), says: "blank inside" },
    { file: withCards("A.B     = 1"), says: '"."' },
  ],
});

testRule("fits.index-zeros", {
  valid: [image({ MINE01: 1 })],
  invalid: [{ file: image({ NAXIS01: 2 }), says: "NAXIS1" }],
});

testRule("fits.value-indicator", {
  valid: [withCards("MINE    text")],
  invalid: [withCards("MINE    =5"), { file: withCards("OBJECT    'M31'"), where: { keyword: "OBJECT" }, alone: true }],
});

testRule("fits.commentary-equals", {
  valid: [withCards("COMMENT  = a")],
  invalid: [{ file: withCards("COMMENT = a"), alone: true }],
});

testRule("fits.value-syntax", {
  valid: ["'it''s / ok'", "+1", "1.", ".5D-3", "1E5", "( 1, 2.5 )", "T"].map((text) => image({ A: raw(text) })),
  invalid: [
    { file: image({ A: raw("M31") }), says: "single quotes", alone: true },
    { file: image({ A: raw("'open") }), says: "closing quote" },
    { file: image({ A: raw("1.5e3") }), says: "upper-case E" },
    { file: image({ A: raw("NaN") }), says: "NaN" },
    { file: image({ BZERO: raw("1,5") }), says: "decimal point", alone: true },
  ],
});

testRule("fits.comment-slash", {
  valid: [withCards("A       = 1/no blank")],
  invalid: [{ file: withCards("A       = 'it's'"), alone: true }, withCards("A       = 1 seconds")],
});

testRule("fits.value-undefined", {
  valid: [image({ A: "" })],
  invalid: [
    { file: image({ OBJECT: raw("") }), severity: "warning", alone: true },
    { file: image({ BITPIX: raw("") }), severity: "error", alone: true },
  ],
});

testRule("fits.keyword-duplicate", {
  valid: [withCards("HISTORY a", "HISTORY a")],
  invalid: [
    { file: image([{ A: 1 }, { A: raw("1.0") }]), says: "the same value" },
    { file: image([{ A: 1 }, { A: 2 }]), says: "as 2, where it was 1", where: { card: 7 } },
  ],
});

testRule("fits.continue-syntax", {
  valid: [withCards(...long), withCards("NOTE    = 'a&'", "CONTINUE  'b&' / c", "CONTINUE  ''")],
  invalid: [
    { file: withCards("NOTE    = 'one'", long[1]), says: '"&"', alone: true },
    { file: withCards(long[0], "CONTINUE= 'two'"), says: "bytes 9 and 10" },
    { file: withCards(long[0], "CONTINUE  two"), says: "quoted string", alone: true },
  ],
});

testRule("fits.continue-reserved", { valid: [withCards(...long)], invalid: [withCards("OBJECT  = 'one &'", long[1])] });

testRule("fits.longstrn", { valid: [image([{ LONGSTRN: "OGIP 1.0" }, ...long])], invalid: [withCards(...long)] });

testRule("fits.hierarch-syntax", {
  valid: [withCards("HIERARCH ESO DET A-1 = 'x' / y")],
  invalid: ["HIERARCH ESO", "HIERARCH ESO = word", "HIERARCH ESO = 1 2", "HIERARCHESO = 1"].map((line) => ({
    file: withCards(line),
    alone: true,
  })),
});

testRule("fits.hierarch-duplicate", {
  valid: [withCards("HIERARCH A B = 1", "HIERARCH A C = 1")],
  invalid: [{ file: withCards("HIERARCH A B = 1", "HIERARCH A   B = 2"), alone: true }],
});

const records = (...fields) => image(fields.map((field) => `DP1     = '${field}'`));
testRule("fits.keyword-duplicate", {
  valid: [records("EXTVER: 1", "NAXES: 2", "AXIS.1: 1", "AXIS.2: 2")],
  invalid: [
    { file: records("EXTVER: 1", "NAXES: 2", "NAXES: 3"), says: "where it was 'NAXES: 2'" },
    { file: image([{ ID: 2n ** 62n }, { ID: 2n ** 62n + 1n }]), says: "as 4611686018427387905, where" },
    {
      file: image([
        { A: 1, B: 2 },
        { A: 1, B: 2 },
      ]),
      says: "The same goes for keyword B.",
      count: 2,
    },
  ],
});
testRule("fits.value-indicator", {
  valid: [image(["REMARK  the gain = 2"])],
  invalid: [
    { file: image(["EXPTIME  = 30.0"]), says: "in byte 10" },
    { file: image(["EXPOSURETIME = 30.0"]), says: "runs on as EXPOSURETIME" },
  ],
});
testRule("fits.hierarch-syntax", {
  valid: [image(["HIERARCH catalog.name = 'demo'"])],
  invalid: [{ file: image(["HIERARCH = 1"]), says: "has no name" }],
});
