import { testRule } from "../../../support/test-rule.ts";
import { fits, groups, hdu, image, imageExtension, patched, primary, raw, table } from "../build.ts";

const extension = (keywords, data) => fits(primary(), imageExtension(keywords, data));
const free = (text) => raw(text.padEnd(20));

testRule("fits.mandatory-missing", {
  valid: [image(), extension()],
  invalid: [
    { file: image({ NAXIS2: undefined }), where: { keyword: "NAXIS2" }, alone: true },
    { file: extension({ GCOUNT: undefined }), where: { hdu: 1, keyword: "GCOUNT" }, alone: true },
    { file: table({ A: "J" }, { keywords: { TFIELDS: undefined } }), says: "TFIELDS", alone: true },
    { file: patched(image(), 89, "8"), says: 'no "= "' },
  ],
});

testRule("fits.mandatory-order", {
  valid: [image({ NAXIS3: 1 }), groups([{ PCOUNT: undefined }, "COMMENT between", { PCOUNT: 1 }])],
  invalid: [
    {
      file: hdu({ SIMPLE: true, NAXIS: 0, BITPIX: 8 }),
      says: "BITPIX is card 3, but must come directly after SIMPLE, where NAXIS is",
      alone: true,
    },
    { file: extension([{ GCOUNT: undefined }, "", { GCOUNT: 1 }]), says: "a blank card" },
  ],
});

testRule("fits.mandatory-duplicate", {
  valid: [image([{ A: 1 }, { A: 1 }])],
  invalid: [{ file: image([{}, { BITPIX: 16 }]), alone: true }, table({ A: "J" }, { keywords: [{}, { TFORM1: "J" }] })],
});

testRule("fits.fixed-format", {
  valid: [image({ BZERO: free("1") }), table({ A: "J" }, { keywords: { TFORM1: free("'J'") } })],
  invalid: [
    { file: image({ NAXIS: free("2") }), says: "ends in byte 11", alone: true },
    { file: extension({ XTENSION: free("'IMAGE'") }), says: "closing quote", alone: true },
    { file: table({ A: "J" }, { keywords: { TFORM1: free(" 'J'") } }), says: "byte 12" },
  ],
});

testRule("fits.bitpix", {
  valid: [8, 64, -64].map((BITPIX) => image({ BITPIX })),
  invalid: [24, -16, raw("16.0"), "16"].map((BITPIX) => ({ file: image({ BITPIX }), alone: true })),
});

testRule("fits.naxis", {
  valid: [primary()],
  invalid: [-1, 1000].map((NAXIS) => ({ file: image({ NAXIS }), alone: true })),
});

testRule("fits.naxisn", {
  valid: [image({ NAXIS1: 0 })],
  invalid: [-1, 2.5].map((NAXIS2) => ({ file: image({ NAXIS2 }), alone: true })),
});

testRule("fits.naxisn-extra", { valid: [image({ NAXIS: 3 })], invalid: [{ file: image({ NAXIS3: 1 }), alone: true }] });

testRule("fits.xtension-registered", {
  valid: [extension({ XTENSION: "DUMP" })],
  invalid: [
    { file: extension({ XTENSION: "image" }), says: 'mean "IMAGE"', alone: true },
    extension({ XTENSION: " IMAGE" }),
  ],
});

testRule("fits.xtension-nonstandard", {
  valid: [extension()],
  invalid: [{ file: extension({ XTENSION: "IUEIMAGE" }), alone: true }],
});

testRule("fits.pcount", {
  valid: [groups()],
  invalid: [{ file: extension({ PCOUNT: 1 }), alone: true }, groups({ PCOUNT: -1 })],
});

testRule("fits.gcount", {
  valid: [groups()],
  invalid: [{ file: extension({ GCOUNT: 2 }), alone: true }, groups({ GCOUNT: 1.5 })],
});

testRule("fits.misplaced", {
  valid: [groups()],
  invalid: [extension({ EXTEND: true }), { file: image({ PCOUNT: 0 }), alone: true }, image({ XTENSION: "IMAGE" })],
});

testRule("fits.extend-false", {
  valid: [primary({ EXTEND: false }), fits(image(), imageExtension())],
  invalid: [fits(primary({ EXTEND: false }), imageExtension())],
});

testRule("fits.groups-keywords", {
  valid: [groups()],
  invalid: [{ file: groups({ GCOUNT: undefined }), says: "GCOUNT", alone: true }],
});

testRule("fits.groups-params", {
  valid: [groups({ PCOUNT: 3, GCOUNT: 1, PTYPE2: "DATE", PTYPE3: "DATE" })],
  invalid: [{ file: groups({ PTYPE2: "U" }), says: "PCOUNT = 1" }, image({ PSCAL1: 1 })],
});

testRule("fits.groups-flag", {
  valid: [groups(), image({ GROUPS: false })],
  invalid: [image({ GROUPS: true }), extension({ GROUPS: true })],
});

testRule("fits.groups-deprecated", { valid: [image()], invalid: [{ file: groups(), alone: true }] });
