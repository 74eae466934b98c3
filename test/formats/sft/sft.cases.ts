import { gzipSync } from "node:zlib";
import { casesFor } from "../shared/cases.ts";
import { block, merged, START } from "./build.ts";

const named = (description, span = 1800, start = START) => `H-${description}-${start}-${span}.sft`;
const cases = casesFor("sft", { name: named("1_H1_1800SFT") });
const as = (file, description, span, start) => ({ file, name: named(description, span, start) });
const two = (second, first = {}) => as(merged(first, second), "2_H1_1800SFT", 3600);
const unnamed = (file) => ({ file, name: "data", alone: false });
const PUBLIC = "1_H1_1800SFT_O4RUN+R1+CSTRAIN+W";
const good = block();

cases("empty", [good], ["", "empty"]);
cases(
  "version",
  [block({ version: 2 }), block({ big: true })],
  [block({ version: 1 }), "older"],
  [block({ version: 4, big: true }), "4.0"],
  ["<html>Not found</html>", "web page"],
  [two({ version: 2.5 }), { where: { block: 2 } }],
);
cases(
  "length",
  [good],
  [good.subarray(0, -3), "needs 72 bytes"],
  [Buffer.concat([good, Buffer.alloc(1)]), "1 byte"],
  [block({ nsamples: 2 ** 31 - 1 }), "cut short"],
  [gzipSync(good).subarray(0, -4), "gzip"],
);
cases(
  "gps-nsec",
  [block({ nsec: 999_999_999 })],
  [block({ nsec: 1e9 }), "gps_nsec"],
  [block({ nsec: -1 }), "gps_nsec"],
);
cases("gps-sec", [block({ sec: 0 })], [unnamed(block({ sec: -1 })), "gps_sec"]);
cases("tbase", [block({ tbase: 0.5 })], [block({ tbase: 0 }), "tbase"], [block({ tbase: Number.NaN }), "NaN"]);
cases("first-frequency-index", [block({ first: 0 })], [block({ first: -1 }), "-1"]);
cases("nsamples", [block({ samples: [0, 0] })], [block({ samples: [] }), "nsamples is 0"]);
cases("detector-form", [block({ detector: "Q9" })], [unnamed(block({ detector: "h1" })), '"h1"']);
cases("detector-known", [block({ detector: "Z7" })], [unnamed(block({ detector: "H3" })), '"H3"']);
cases("padding", [block({ version: 2 })], [block({ version: 2, window: 1 }), "padding"]);
cases(
  "windowspec",
  [0, 2, 5001, 10_001].map((window) => block({ window })),
  ...[3, 5000, 10_002].map((window) => [block({ window }), `${window}`]),
);
cases(
  "comment-length",
  [block({ comment: "" })],
  [block({ comment: "abc\0" }), "is 4"],
  [block({ commentLength: -8 }), "-8"],
);
cases("comment-nul", [block({ comment: "1234567\0" })], [block({ comment: "12345678" }), "no NUL"]);
cases("comment-hidden", [good], [block({ comment: "abc\0\0x\0\0" }), "byte 6"]);
cases("comment-ascii", [block({ comment: "a\nb\x7f\0\0\0\0" })], [block({ comment: "a\xe9\0\0\0\0\0\0" }), "Byte 2"]);
for (const [rule, fields] of Object.entries({
  detector: { detector: "L1" },
  version: { version: 2 },
  "first-frequency-index": { first: 1 },
  nsamples: { samples: [0, 0] },
  windowspec: { window: 2 },
})) {
  cases(`same-${rule}`, [two({ big: true, comment: "" })], [two(fields), { where: { block: 2, offset: 72 } }]);
}
cases("same-tbase", [two({})], [two({ tbase: 900, sec: START + 2700 }), "900"]);
cases("time-order", [two({ sec: START, nsec: 1 })], [as(merged({}, { sec: START }), "2_H1_1800SFT"), "gps_sec"]);
cases("crc64", [good, block({ big: true })], [two({ crc: () => 1n }), "crc64 of block 2"]);
cases(
  "finite",
  [block({ samples: [3e38, -3e38] })],
  [block({ samples: [0, 0, 0, Number.NaN] }), "sample 2"],
  [block({ samples: [-1 / 0, 0], big: true }), "sample 1"],
);
cases(
  "name-form",
  [as(good, "1_H1_1800SFT_label"), as(good, `${PUBLIC}RECT_NBF0010Hz0W0000Hz2`)],
  [as(good, "1_H1_1800SFT_old_label"), "more than one"],
  [as(good, "1_H1_1800SFT_a#b"), "neither"],
  [as(good, "H1"), "NUM"],
  [{ file: good, name: "x.sft" }, "S-D-G-T"],
);
cases("name-site", [good], [{ file: good, name: `L${named("1_H1_1800SFT").slice(1)}` }, "site L"]);
cases("name-detector", [good], [block({ detector: "H2" }), "detector"]);
cases("name-tbase", [block({ tbase: 1799.5 })], [as(good, "1_H1_900SFT"), "tbase is 1800"]);
cases("name-start", [good], [as(good, "1_H1_1800SFT", 1800, START - 1), "gps_sec"]);
cases("name-count", [two({})], [as(good, "2_H1_1800SFT"), "NUM"]);
cases(
  "name-span",
  [as(block({ nsec: 5 }), "1_H1_1800SFT", 1801)],
  [as(good, "1_H1_1800SFT", 1801), { severity: "error" }],
  [block({ nsec: 5 }), { severity: "warning" }],
);
cases(
  "name-window",
  [as(block({ window: 5006 }), `${PUBLIC}TKEY5`), as(block({ version: 2 }), `${PUBLIC}UNKN`)],
  [as(block({ window: 5006 }), `${PUBLIC}TKEY05`), "TKEY5"],
  [as(block({ version: 2 }), `${PUBLIC}RECT`), "UNKN"],
);
cases(
  "name-band",
  [as(good, "1_H1_1800SFT_NBF0010Hz0W0000Hz2")],
  [as(good, "1_H1_1800SFT_NBF0010Hz0W0000Hz3"), "nsamples"],
  [as(good, "1_H1_1800SFT_NBF0009Hz1800W0000Hz2"), { severity: "warning" }],
);
const inside = (folder) => ({ file: good, key: `${folder}/${named(`${PUBLIC}RECT`)}` });
cases("directory", [inside("H1_1800SFT_O4RUN+R1+CSTRAIN+WRECT_BROADBAND-1257")], [inside("uploads"), "BROADBAND-1257"]);
