import { testRuleWith } from "../../support/test-rule.ts";
import { ALL_END, ALL_START, dataRecords, dataset, dimgroup1, LONG, objdesc, object, REAL, SHORT } from "./build.ts";

const testRule = testRuleWith({ alone: true });
const made = (parts, options) => dataset(object(parts), options);
const good = made();
const withTest = (test) => made({}, { test });
const f77 = made({}, { rechdr: 3 });
const WARNING = { severity: "warning" };
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const comment = (recsort, length = 80) => [12, recsort, Buffer.alloc(length, "x")];
const audited = (...nodes) => made({ counts: { NAUDIT: nodes.length }, audit: [[10, ...nodes.flat()]] });
const unbounded = { dimspec2: [[22, 0, 0, 2, -1]] };
const formatted = (code, data = dataRecords(3)) => made({ descrip0: [[30, 0, 0, code, 0, 0]], data });
const varying = (start, parts) =>
  made({
    dimspec1: [[21, 0, 0, 0, 1, 2, 1]],
    longitude: [...dimgroup1(0, { end: 0, points: 3 }), ...dimgroup1(0, { start, recsort: 1 })],
    data: [...dataRecords(1, 24), ...dataRecords(2)],
    ...parts,
  });
const alternative = (dindex, level = 1) =>
  made({
    longitude: [
      ...dimgroup1(0, { duplicates: 1 }),
      [34, level, 0, 0, LONG, 0, 0, 0, dindex, 0, 0],
      [35, 1 + 4 * dindex, 0, 1, 2],
    ],
  });
const supplemented = (code) => made({ longitude: [...dimgroup1(0, { supplements: 1 }), [36, 1, 0, code, 0]] });
const averaged = (...ranges) =>
  made({
    counts: { NDIM3: 1 },
    dimspec3: [[23, 0, 0, ranges.length]],
    groups: ranges.flatMap(([start, end, avgcod = 1], n) => [
      [33, n << 16, 0, 0, 0, start, -1, -1, -1, end, 5, avgcod, 0, 0, LONG, 0, 0, 2, 0, 0],
      [35, 3, n << 16, 1, 5],
    ]),
  });
const flagged = (...ranges) =>
  made({
    counts: { NBADS: ranges.length },
    groups: ranges.map(([start, end], n) => [40, n, 0, 0, 0, 0, start, -1, -1, end, 0]),
  });
const processed = (recsort, pindex = 1) =>
  made({
    counts: { NPROCS: 1 },
    groups: [
      [50, 0, ...ALL_START, ...ALL_END, 1, 1, 2, 0],
      [51, 0, REAL],
      [52, recsort, 0],
      [53, 0, 0, ...ALL_START, ...ALL_END],
      [53, 0, pindex, ...ALL_START, ...ALL_END],
    ],
  });
const auxgroup = ({ reference = 0, application = 0, values = 3 } = {}) => [
  [80, 0, 1, 1, ...ALL_START, ...ALL_END, REAL, 0, 0, 1, 0, 0],
  [81, 0, 0, reference, 2, application, 0, 0],
  [82, 0, Buffer.alloc(4 * values)],
  [82, 0, 0, 3, 0],
];
const auxiliary = (group, options) => made({ counts: { NAUX: 1 }, groups: auxgroup(group) }, options);
const packgroup = (code = 2, end = -1) => [
  [60, 0, ...ALL_START, -1, -1, -1, end, code, 0, 0, SHORT, 2],
  [61, 0, REAL, REAL],
  [62, 0, Buffer.alloc(10)],
];
const packed = (groups, counts) => made({ counts: { NPACKS: 1, ...counts }, groups, data: dataRecords(3, 8, 110) });

testRule("df.magic", {
  valid: [good],
  invalid: [{ file: "<html>", says: "web page" }],
});
testRule("df.test-size", {
  valid: [good.subarray(0, 24)],
  invalid: [{ file: good.subarray(0, 23), says: "23 of the 24" }],
});
testRule("df.prefix", {
  valid: [f77],
  invalid: [{ file: join("a label ", f77), says: "8 bytes" }],
});
testRule("df.test-machid", {
  valid: [withTest({ 4: 11 })],
  invalid: [{ file: withTest({ 4: 0 }), says: "MACHID" }],
});
testRule("df.test-charset", {
  valid: [withTest({ 6: 2 })],
  invalid: [{ file: withTest({ 6: 3 }), says: "CHARSET" }],
});
testRule("df.test-rechdr", {
  valid: [withTest({ 8: 5 })],
  invalid: [{ file: withTest({ 8: 6 }), says: "RECHDR" }],
});
testRule("df.test-lengths", {
  valid: [made({}, { long: 8 })],
  invalid: [
    { file: withTest({ 12: 24 }), says: "LLEN" },
    { file: withTest({ 11: 12 }), says: "SLEN" },
  ],
});
testRule("df.test-fpform", {
  valid: [withTest({ 15: 0x54 })],
  invalid: [{ file: withTest({ 15: 0x15 }), says: "FPFORM" }],
});
testRule("df.test-consistency", {
  valid: [made({}, { rechdr: 0 })],
  invalid: [
    { file: withTest({ 14: 0 }), says: "DLEN" },
    { file: withTest({ 11: 64 }), says: "SLEN" },
  ],
});
testRule("df.reserved", {
  valid: [withTest({ 10: 1 })],
  invalid: [
    { file: withTest({ 23: 1 }), says: "Byte 24" },
    { file: made({ counts: { RESERV0: 1 } }), says: "RESERV0" },
  ],
});
testRule("df.framing-unsupported", {
  valid: [f77],
  invalid: [
    { file: withTest({ 8: 2 }), says: "VMS" },
    { file: formatted(0x04200000), says: "extended" },
  ],
});
testRule("df.record-marks", {
  valid: [f77],
  invalid: [
    { file: join(f77.subarray(0, -1), "x"), says: "marks say 20 and 120" },
    { file: made({ data: dataRecords(3, 20) }, { rechdr: 3 }), says: "mark says 24" },
    { file: f77.subarray(4), says: "they are nothing and 24", where: { record: "TEST" } },
  ],
});
testRule("df.truncated", {
  valid: [
    good,
    formatted(
      0x13000050,
      [0, 1, 2].map(() => [100, Buffer.from("a\0bc\0\0d\0")]),
    ),
  ],
  invalid: [
    { file: good.subarray(0, -1), says: "3 REGDAT records" },
    { file: made({ counts: { NAUDIT: 2 ** 30 } }), says: "AUDIT" },
    { file: made(unbounded).subarray(0, -1), says: "REGDAT" },
  ],
});
testRule("df.record-order", {
  valid: [packed([...auxgroup(), ...packgroup()], { NAUX: 1 })],
  invalid: [
    { file: made({ dimspec1: [] }), says: "DIMSPEC1" },
    { file: withTest({ 6: 13 }), says: "byte order" },
    { file: made({ groups: packgroup() }), says: "PAKSPEC" },
    { file: packed([...packgroup(), ...auxgroup()], { NAUX: 1 }), says: "Auxgroups first", ...WARNING },
  ],
});
testRule("df.object-count", {
  valid: [dataset([...object(unbounded), ...object()], { test: { 5: 2 } })],
  invalid: [
    { file: withTest({ 5: 2 }), says: "after 1 object" },
    { file: dataset([...object(), ...object()]), says: "further OBJDESC" },
  ],
});
testRule("df.trailing-bytes", {
  valid: [made(unbounded)],
  invalid: [
    { file: join(good, "x"), says: "1 byte", severity: "error" },
    { file: join(made(unbounded), Buffer.alloc(100)), says: "padding", ...WARNING, depth: "header" },
  ],
});
testRule("df.objdesc-counts", {
  valid: [good],
  invalid: [
    { file: made({ counts: { NAUDIT: 0 } }), says: "NAUDIT" },
    { file: made({ counts: { NBADS: -1 } }), says: "NBADS" },
  ],
});
testRule("df.comment-format", {
  valid: [made({ counts: { COMCOD: 0 } })],
  invalid: [
    { file: made({ counts: { NCOMMS: 1, COMCOD: REAL } }), says: "character" },
    {
      file: made({ counts: { NCOMMS: 1, COMCOD: 0x11000004 }, comments: [comment(0, 4)] }),
      says: "4 characters",
      ...WARNING,
    },
  ],
});
testRule("df.audit-tree", {
  valid: [audited([1, 0, 5, 1], [1, 0, 5, 0])],
  invalid: [
    { file: audited([1, 0, 5, 2], [1, 0, 5, 0]), says: "Node 1" },
    { file: audited([1, 0, 5, 1]), says: "root" },
  ],
});
testRule("df.audit-values", {
  valid: [audited([1, 0, 5, 1], [1, 0, 5, 0])],
  invalid: [
    { file: audited([1, 0, 6, 1], [1, 0, 5, 0]), says: "date 6" },
    { file: audited([0, 0, 5, 0]), says: "site 0" },
    { file: audited([1, 0, 0, 0]), says: "not positive", where: { record: "AUDIT" } },
  ],
});
testRule("df.grid-points", {
  valid: [made(unbounded)],
  invalid: [
    { file: made({ dimspec2: [[22, 0, 0, 2, 0]] }), says: "GPTNUM" },
    { file: made({ latitude: dimgroup1(1, { points: -1 }) }), says: "DESCRIP1" },
  ],
});
testRule("df.desnum", {
  valid: [varying(1)],
  invalid: [
    { file: made({ dimspec1: [[21, 0, 0, 0, 1, 1, 0]] }), says: "DESNUM" },
    { file: made({ latitude: dimgroup1(0) }), says: "one more" },
  ],
});
testRule("df.index-map", {
  valid: [good],
  invalid: [
    { file: made({ dimspec2: [[22, 0, 0, 1, 3]] }), says: "as is that of" },
    { file: made({ dimspec2: [[22, 0, 0, 3, 3]] }), says: "INDEX 2", ...WARNING },
    { file: made({ dimspec2: [[22, 0, 0, -1, 3]] }), says: "it has more", where: { record: "DIMSPEC2" }, ...WARNING },
    { file: made({ dimspec2: [[22, 0, 0, 4, 3]] }), says: "must be 0 to 3", where: { record: "DIMSPEC2" } },
  ],
});
testRule("df.descriptor-ndex", {
  valid: [good],
  invalid: [{ file: made({ latitude: dimgroup1(2) }), says: "0 to 1" }],
});
testRule("df.descriptor-order", {
  valid: [good],
  invalid: [{ file: made({ longitude: dimgroup1(1), latitude: dimgroup1(0) }), says: "NDEX = 0" }],
});
testRule("df.descriptor-link", {
  valid: [alternative(1)],
  invalid: [{ file: alternative(1, 2), says: "LEVEL" }],
});
testRule("df.dindex", {
  valid: [alternative(1)],
  invalid: [
    { file: alternative(0), says: "DINDEX" },
    {
      file: made({
        longitude: [
          ...dimgroup1(0, { duplicates: 2 }),
          ...[1, 1].flatMap(() => [
            [34, 1, 0, 0, LONG, 0, 0, 0, 1, 0, 0],
            [35, 5, 0, 1, 2],
          ]),
        ],
      }),
      says: "an earlier DESCRIP",
      where: { record: "DESCRIP" },
    },
  ],
});
testRule("df.storg", {
  valid: [made({ latitude: dimgroup1(1, { storg: 0 }) })],
  invalid: [
    { file: made({ latitude: dimgroup1(1, { storg: 3 }) }), says: "STORG" },
    { file: made({ ...unbounded, time: [[32, 0, 0, 0, LONG, 0, 0, 0, 0, 0]] }), says: "unbounded" },
  ],
});
testRule("df.avgcod", {
  valid: [averaged([0, -1, 3])],
  invalid: [{ file: averaged([0, -1, 4]), says: "AVGCOD" }],
});
testRule("df.start-end", {
  valid: [flagged([-1, 2])],
  invalid: [
    { file: flagged([0, 3]), says: "END = 3" },
    { file: flagged([2, 1]), says: "after END" },
  ],
});
testRule("df.level1-coverage", {
  valid: [
    varying(1),
    varying(1, unbounded),
    made({ ...unbounded, longitude: dimgroup1(0, { end: 2 }) }),
    made({ ...unbounded, longitude: dimgroup1(0, { end: 2 }), latitude: dimgroup1(1, { end: 9 }) }),
    varying(1, { ...unbounded, latitude: dimgroup1(1, { end: 2 }) }),
  ],
  invalid: [
    { file: varying(0), says: "same data record" },
    { file: varying(2), says: "1 data record" },
    {
      file: made({ ...unbounded, longitude: dimgroup1(0, { end: 1 }), latitude: dimgroup1(1, { end: 1 }) }),
      says: "covers only 2",
    },
    { file: made({ ...unbounded, latitude: dimgroup1(1, { end: 1 }) }), says: "covers only 2" },
    { file: varying(1, { ...unbounded, latitude: dimgroup1(1, { end: 1 }) }), says: "data record 3" },
  ],
});
testRule("df.level3-overlap", {
  valid: [averaged([0, 1], [2, 2])],
  invalid: [{ file: averaged([0, 1], [1, 2]), says: "overlap" }],
});
testRule("df.badval-overlap", {
  valid: [flagged([0, 1], [2, -1])],
  invalid: [{ file: flagged([0, 1], [1, -1]), says: "overlap" }],
});
testRule("df.pack-ranges", {
  valid: [packed(packgroup(2, 2))],
  invalid: [{ file: packed(packgroup(2, 1)), says: "4 values" }],
});
testRule("df.group-recsort", {
  valid: [processed(0)],
  invalid: [{ file: processed(1), says: "PROCVAL" }],
});
testRule("df.recsort-unique", {
  valid: [processed(0)],
  invalid: [
    { file: processed(0, 0), says: "PINDEX" },
    { file: made({ counts: { NCOMMS: 2 }, comments: [comment(1), comment(1)] }), says: "COMMENT" },
  ],
});
testRule("df.aux-application", {
  valid: [auxiliary()],
  invalid: [
    { file: auxiliary({ application: 1 }), says: "APPNDEX" },
    { file: auxiliary({ values: 2 }, { rechdr: 3 }), says: "AUXVAL" },
  ],
});
testRule("df.aux-reference", {
  valid: [auxiliary()],
  invalid: [{ file: auxiliary({ reference: 1 }), says: "REFNDEX" }],
});
testRule("df.format-code", {
  valid: [formatted(0x01110000)],
  invalid: [
    { file: formatted(0x04000001), says: "DATFMT" },
    { file: formatted(0x11000000), says: "0x11000000" },
  ],
});
testRule("df.quantity-code", {
  valid: [made({ counts: { VARTYPE: 0x77000001 } })],
  invalid: [{ file: made({ counts: { VARTYPE: 0x30000000 } }), says: "VARTYPE" }],
});
testRule("df.unit-code", {
  valid: [made({ descrip0: [[30, 0, 0, REAL, 0, 0x32000000]] })],
  invalid: [
    { file: made({ descrip0: [[30, 0, 0, REAL, 0, 0x34000000]] }), says: "BASE is 10" },
    { file: made({ descrip0: [[30, 0, 0, REAL, 0, 0xc0000000]] }), says: "form 6" },
  ],
});
testRule("df.packing-code", {
  valid: [packed(packgroup())],
  invalid: [
    { file: packed(packgroup(1)), says: "short and real" },
    { file: packed(packgroup(3)), says: "only 1 and 2" },
    {
      file: packed(
        packgroup().map((record, n) => (n > 0 ? record : record.map((field) => (field === SHORT ? LONG : field)))),
      ),
      says: "makes short integers",
      where: { record: "PAKSPEC" },
      alone: false,
    },
  ],
});
testRule("df.supplemental-code", {
  valid: [supplemented(3)],
  invalid: [
    { file: supplemented(1), says: "takes 4" },
    { file: supplemented(5), says: "only 1 to 4", where: { record: "DESCSUP" } },
  ],
});
testRule("df.compression-code", {
  valid: [good],
  invalid: [
    {
      file: made({
        counts: { CMPNUM: 1 },
        groups: [
          [70, 1, 0, 0, 0],
          [71, 5],
        ],
        data: dataRecords(1, 5, 120),
      }),
      says: "not inspected",
    },
  ],
});
testRule("df.data-records", {
  valid: [{ file: varying(1), depth: "header" }],
  invalid: [
    { file: made({ data: [...dataRecords(2), ...dataRecords(1, 16, 110)] }), says: "record 3 of 3", depth: "header" },
    {
      file: made({
        objdesc: [objdesc().with(5, 2)],
        dimspec2: [[22, 0, 0, 2, 3, 2, -1]],
        longitude: [
          [31, 0, 0, 0, -1, -1, 2, 0, 0, LONG, 0, 0, 1, 0, 0],
          [35, 1, 0, -10, 5],
        ],
        latitude: [
          [31, 1, 0, 0, -1, -1, 2, 0, 0, LONG, 0, 0, 1, 0, 0],
          [35, 1, 1, -10, 5],
        ],
        time: [0, 1].flatMap((ndex) => [
          [32, ndex, 0, 0, LONG, 131072, 0, 1, 0, 0],
          [35, 2, ndex, 0, 1],
        ]),
      }),
      says: "a multiple of 2",
      where: { record: "REGDAT" },
    },
  ],
});
testRule("df.name-convention", {
  valid: [{ file: good, name: "O3__I920821_GG5$5.SND" }],
  invalid: [{ file: good, says: "convention", name: "ozone.df" }],
});
testRule("df.name-matches-test", {
  valid: [{ file: good, name: "T____XCABEBBCSU.NMC" }],
  invalid: [
    { file: good, says: "BSWAP", name: "T____XBELBCSU.NMC" },
    { file: good, says: "not XDR", name: "T___X.NMC" },
  ],
});
