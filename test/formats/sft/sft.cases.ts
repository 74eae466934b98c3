import { gzipSync } from "node:zlib";
import { testRuleWith } from "../../support/test-rule.ts";
import { block, merged, START } from "./build.ts";

const named = (description, span = 1800, start = START) => `H-${description}-${start}-${span}.sft`;
const testRule = testRuleWith({ alone: true, name: named("1_H1_1800SFT") });
const as = (file, description, span, start) => ({ file, name: named(description, span, start) });
const two = (second, first = {}) => as(merged(first, second), "2_H1_1800SFT", 3600);
const unnamed = (file) => ({ file, name: "data", alone: false });
const PUBLIC = "1_H1_1800SFT_O4RUN+R1+CSTRAIN+W";
const good = block();

testRule("sft.empty", {
  valid: [good],
  invalid: [{ file: "", says: "empty" }],
});
testRule("sft.version", {
  valid: [block({ version: 2 }), block({ big: true })],
  invalid: [
    { file: block({ version: 1 }), says: "older" },
    { file: block({ version: 4, big: true }), says: "4.0" },
    { file: "<html>Not found</html>", says: "web page" },
    { file: two({ version: 2.5 }), where: { block: 2 } },
  ],
});
testRule("sft.length", {
  valid: [good],
  invalid: [
    { file: good.subarray(0, -3), says: "needs 72 bytes" },
    { file: Buffer.concat([good, Buffer.alloc(1)]), says: "1 byte" },
    { file: block({ nsamples: 2 ** 31 - 1 }), says: "cut short" },
    { file: gzipSync(good).subarray(0, -4), says: "gzip" },
  ],
});
testRule("sft.gps-nsec", {
  valid: [block({ nsec: 999_999_999 })],
  invalid: [
    { file: block({ nsec: 1e9 }), says: "gps_nsec" },
    { file: block({ nsec: -1 }), says: "gps_nsec" },
  ],
});
testRule("sft.gps-sec", {
  valid: [block({ sec: 0 })],
  invalid: [{ file: unnamed(block({ sec: -1 })), says: "gps_sec" }],
});
testRule("sft.tbase", {
  valid: [block({ tbase: 0.5 })],
  invalid: [
    { file: block({ tbase: 0 }), says: "tbase" },
    { file: block({ tbase: Number.NaN }), says: "NaN" },
  ],
});
testRule("sft.first-frequency-index", {
  valid: [block({ first: 0 })],
  invalid: [{ file: block({ first: -1 }), says: "-1" }],
});
testRule("sft.nsamples", {
  valid: [block({ samples: [0, 0] })],
  invalid: [{ file: block({ samples: [] }), says: "nsamples is 0" }],
});
testRule("sft.detector-form", {
  valid: [block({ detector: "Q9" })],
  invalid: [{ file: unnamed(block({ detector: "h1" })), says: '"h1"' }],
});
testRule("sft.detector-known", {
  valid: [block({ detector: "Z7" })],
  invalid: [{ file: unnamed(block({ detector: "H3" })), says: '"H3"' }],
});
testRule("sft.padding", {
  valid: [block({ version: 2 })],
  invalid: [{ file: block({ version: 2, window: 1 }), says: "padding" }],
});
testRule("sft.windowspec", {
  valid: [0, 2, 5001, 10_001].map((window) => block({ window })),
  invalid: [...[3, 5000, 10_002].map((window) => ({ file: block({ window }), says: `${window}` }))],
});
testRule("sft.comment-length", {
  valid: [block({ comment: "" })],
  invalid: [
    { file: block({ comment: "abc\0" }), says: "is 4" },
    { file: block({ commentLength: -8 }), says: "-8" },
  ],
});
testRule("sft.comment-nul", {
  valid: [block({ comment: "1234567\0" })],
  invalid: [{ file: block({ comment: "12345678" }), says: "no NUL" }],
});
testRule("sft.comment-hidden", {
  valid: [good],
  invalid: [{ file: block({ comment: "abc\0\0x\0\0" }), says: "byte 6" }],
});
testRule("sft.comment-ascii", {
  valid: [block({ comment: "a\nb\x7f\0\0\0\0" })],
  invalid: [{ file: block({ comment: "a\xe9\0\0\0\0\0\0" }), says: "Byte 2" }],
});
for (const [rule, fields] of Object.entries({
  detector: { detector: "L1" },
  version: { version: 2 },
  "first-frequency-index": { first: 1 },
  nsamples: { samples: [0, 0] },
  windowspec: { window: 2 },
})) {
  testRule(`sft.same-${rule}`, {
    valid: [two({ big: true, comment: "" })],
    invalid: [{ file: two(fields), where: { block: 2, offset: 72 } }],
  });
}
testRule("sft.same-tbase", {
  valid: [two({})],
  invalid: [{ file: two({ tbase: 900, sec: START + 2700 }), says: "900" }],
});
testRule("sft.time-order", {
  valid: [two({ sec: START, nsec: 1 })],
  invalid: [{ file: as(merged({}, { sec: START }), "2_H1_1800SFT"), says: "gps_sec" }],
});
testRule("sft.crc64", {
  valid: [good, block({ big: true })],
  invalid: [{ file: two({ crc: () => 1n }), says: "crc64 of block 2" }],
});
testRule("sft.finite", {
  valid: [block({ samples: [3e38, -3e38] })],
  invalid: [
    { file: block({ samples: [0, 0, 0, Number.NaN] }), says: "sample 2" },
    { file: block({ samples: [-1 / 0, 0], big: true }), says: "sample 1" },
  ],
});
testRule("sft.name-form", {
  valid: [as(good, "1_H1_1800SFT_label"), as(good, `${PUBLIC}RECT_NBF0010Hz0W0000Hz2`)],
  invalid: [
    { file: as(good, "1_H1_1800SFT_old_label"), says: "more than one" },
    { file: as(good, "1_H1_1800SFT_a#b"), says: "neither" },
    { file: as(good, "H1"), says: "NUM" },
    { file: good, name: "x.sft", says: "S-D-G-T" },
  ],
});
testRule("sft.name-site", {
  valid: [good],
  invalid: [{ file: good, name: `L${named("1_H1_1800SFT").slice(1)}`, says: "site L" }],
});
testRule("sft.name-detector", {
  valid: [good],
  invalid: [{ file: block({ detector: "H2" }), says: "detector" }],
});
testRule("sft.name-tbase", {
  valid: [block({ tbase: 1799.5 })],
  invalid: [{ file: as(good, "1_H1_900SFT"), says: "tbase is 1800" }],
});
testRule("sft.name-start", {
  valid: [good],
  invalid: [{ file: as(good, "1_H1_1800SFT", 1800, START - 1), says: "gps_sec" }],
});
testRule("sft.name-count", {
  valid: [two({})],
  invalid: [{ file: as(good, "2_H1_1800SFT"), says: "NUM" }],
});
testRule("sft.name-span", {
  valid: [as(block({ nsec: 5 }), "1_H1_1800SFT", 1801)],
  invalid: [
    { file: as(good, "1_H1_1800SFT", 1801), severity: "error" },
    { file: block({ nsec: 5 }), severity: "warning" },
  ],
});
testRule("sft.name-window", {
  valid: [as(block({ window: 5006 }), `${PUBLIC}TKEY5`), as(block({ version: 2 }), `${PUBLIC}UNKN`)],
  invalid: [
    { file: as(block({ window: 5006 }), `${PUBLIC}TKEY05`), says: "TKEY5" },
    { file: as(block({ version: 2 }), `${PUBLIC}RECT`), says: "UNKN" },
  ],
});
testRule("sft.name-band", {
  valid: [as(good, "1_H1_1800SFT_NBF0010Hz0W0000Hz2")],
  invalid: [
    { file: as(good, "1_H1_1800SFT_NBF0010Hz0W0000Hz3"), says: "nsamples" },
    { file: as(good, "1_H1_1800SFT_NBF0009Hz1800W0000Hz2"), severity: "warning" },
  ],
});
const inside = (folder) => ({ file: good, key: `${folder}/${named(`${PUBLIC}RECT`)}` });
testRule("sft.directory", {
  valid: [inside("H1_1800SFT_O4RUN+R1+CSTRAIN+WRECT_BROADBAND-1257")],
  invalid: [{ file: inside("uploads"), says: "BROADBAND-1257" }],
});
