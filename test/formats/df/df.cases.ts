import { testRule } from "../../support/test-rule.ts";
import { ALL_END, ALL_START, dataRecords, dataset, dimgroup1, LONG, object, REAL, SHORT } from "./build.ts";

const cases = (id, valid, ...invalid) =>
  testRule(`df.${id}`, { valid, invalid: invalid.map(([file, says, more]) => ({ file, says, alone: true, ...more })) });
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

cases("magic", [good], ["<html>", "web page"]);
cases("test-size", [good.subarray(0, 24)], [good.subarray(0, 23), "23 of the 24"]);
cases("prefix", [f77], [join("a label ", f77), "8 bytes"]);
cases("test-machid", [withTest({ 4: 11 })], [withTest({ 4: 0 }), "MACHID"]);
cases("test-charset", [withTest({ 6: 2 })], [withTest({ 6: 3 }), "CHARSET"]);
cases("test-rechdr", [withTest({ 8: 5 })], [withTest({ 8: 6 }), "RECHDR"]);
cases("test-lengths", [made({}, { long: 8 })], [withTest({ 12: 24 }), "LLEN"], [withTest({ 11: 12 }), "SLEN"]);
cases("test-fpform", [withTest({ 15: 0x54 })], [withTest({ 15: 0x15 }), "FPFORM"]);
cases("test-consistency", [made({}, { rechdr: 0 })], [withTest({ 14: 0 }), "DLEN"], [withTest({ 11: 64 }), "SLEN"]);
cases(
  "reserved",
  [withTest({ 10: 1 })],
  [withTest({ 23: 1 }), "Byte 24"],
  [made({ counts: { RESERV0: 1 } }), "RESERV0"],
);
cases("framing-unsupported", [f77], [withTest({ 8: 2 }), "VMS"], [formatted(0x04200000), "extended"]);
cases(
  "record-marks",
  [f77],
  [join(f77.subarray(0, -1), "x"), "marks say 20 and 120"],
  [made({ data: dataRecords(3, 20) }, { rechdr: 3 }), "mark says 24"],
);
cases(
  "truncated",
  [
    good,
    formatted(
      0x13000050,
      [0, 1, 2].map(() => [100, Buffer.from("a\0bc\0\0d\0")]),
    ),
  ],
  [good.subarray(0, -1), "3 REGDAT records"],
  [made({ counts: { NAUDIT: 2 ** 30 } }), "AUDIT"],
  [made(unbounded).subarray(0, -1), "REGDAT"],
);
cases(
  "record-order",
  [packed([...auxgroup(), ...packgroup()], { NAUX: 1 })],
  [made({ dimspec1: [] }), "DIMSPEC1"],
  [withTest({ 6: 13 }), "byte order"],
  [made({ groups: packgroup() }), "PAKSPEC"],
  [packed([...packgroup(), ...auxgroup()], { NAUX: 1 }), "Auxgroups first", WARNING],
);
cases(
  "object-count",
  [dataset([...object(unbounded), ...object()], { test: { 5: 2 } })],
  [withTest({ 5: 2 }), "after 1 object"],
  [dataset([...object(), ...object()]), "further OBJDESC"],
);
cases(
  "trailing-bytes",
  [made(unbounded)],
  [join(good, "x"), "1 byte", { severity: "error" }],
  [join(made(unbounded), Buffer.alloc(100)), "padding", { ...WARNING, depth: "header" }],
);
cases(
  "objdesc-counts",
  [good],
  [made({ counts: { NAUDIT: 0 } }), "NAUDIT"],
  [made({ counts: { NBADS: -1 } }), "NBADS"],
);
cases(
  "comment-format",
  [made({ counts: { COMCOD: 0 } })],
  [made({ counts: { NCOMMS: 1, COMCOD: REAL } }), "character"],
  [made({ counts: { NCOMMS: 1, COMCOD: 0x11000004 }, comments: [comment(0, 4)] }), "4 characters", WARNING],
);
cases(
  "audit-tree",
  [audited([1, 0, 5, 1], [1, 0, 5, 0])],
  [audited([1, 0, 5, 2], [1, 0, 5, 0]), "Node 1"],
  [audited([1, 0, 5, 1]), "root"],
);
cases(
  "audit-values",
  [audited([1, 0, 5, 1], [1, 0, 5, 0])],
  [audited([1, 0, 6, 1], [1, 0, 5, 0]), "date 6"],
  [audited([0, 0, 5, 0]), "site 0"],
);
cases(
  "grid-points",
  [made(unbounded)],
  [made({ dimspec2: [[22, 0, 0, 2, 0]] }), "GPTNUM"],
  [made({ latitude: dimgroup1(1, { points: -1 }) }), "DESCRIP1"],
);
cases(
  "desnum",
  [varying(1)],
  [made({ dimspec1: [[21, 0, 0, 0, 1, 1, 0]] }), "DESNUM"],
  [made({ latitude: dimgroup1(0) }), "one more"],
);
cases(
  "index-map",
  [good],
  [made({ dimspec2: [[22, 0, 0, 1, 3]] }), "as is that of"],
  [made({ dimspec2: [[22, 0, 0, 3, 3]] }), "INDEX 2", WARNING],
);
cases("descriptor-ndex", [good], [made({ latitude: dimgroup1(2) }), "0 to 1"]);
cases("descriptor-order", [good], [made({ longitude: dimgroup1(1), latitude: dimgroup1(0) }), "NDEX = 0"]);
cases("descriptor-link", [alternative(1)], [alternative(1, 2), "LEVEL"]);
cases("dindex", [alternative(1)], [alternative(0), "DINDEX"]);
cases(
  "storg",
  [made({ latitude: dimgroup1(1, { storg: 0 }) })],
  [made({ latitude: dimgroup1(1, { storg: 3 }) }), "STORG"],
  [made({ ...unbounded, time: [[32, 0, 0, 0, LONG, 0, 0, 0, 0, 0]] }), "unbounded"],
);
cases("avgcod", [averaged([0, -1, 3])], [averaged([0, -1, 4]), "AVGCOD"]);
cases("start-end", [flagged([-1, 2])], [flagged([0, 3]), "END = 3"], [flagged([2, 1]), "after END"]);
cases(
  "level1-coverage",
  [
    varying(1),
    varying(1, unbounded),
    made({ ...unbounded, longitude: dimgroup1(0, { end: 2 }) }),
    made({ ...unbounded, longitude: dimgroup1(0, { end: 2 }), latitude: dimgroup1(1, { end: 9 }) }),
    varying(1, { ...unbounded, latitude: dimgroup1(1, { end: 2 }) }),
  ],
  [varying(0), "same data record"],
  [varying(2), "1 data record"],
  [made({ ...unbounded, longitude: dimgroup1(0, { end: 1 }), latitude: dimgroup1(1, { end: 1 }) }), "covers only 2"],
  [made({ ...unbounded, latitude: dimgroup1(1, { end: 1 }) }), "covers only 2"],
  [varying(1, { ...unbounded, latitude: dimgroup1(1, { end: 1 }) }), "data record 3"],
);
cases("level3-overlap", [averaged([0, 1], [2, 2])], [averaged([0, 1], [1, 2]), "overlap"]);
cases("badval-overlap", [flagged([0, 1], [2, -1])], [flagged([0, 1], [1, -1]), "overlap"]);
cases("pack-ranges", [packed(packgroup(2, 2))], [packed(packgroup(2, 1)), "4 values"]);
cases("group-recsort", [processed(0)], [processed(1), "PROCVAL"]);
cases(
  "recsort-unique",
  [processed(0)],
  [processed(0, 0), "PINDEX"],
  [made({ counts: { NCOMMS: 2 }, comments: [comment(1), comment(1)] }), "COMMENT"],
);
cases(
  "aux-application",
  [auxiliary()],
  [auxiliary({ application: 1 }), "APPNDEX"],
  [auxiliary({ values: 2 }, { rechdr: 3 }), "AUXVAL"],
);
cases("aux-reference", [auxiliary()], [auxiliary({ reference: 1 }), "REFNDEX"]);
cases("format-code", [formatted(0x01110000)], [formatted(0x04000001), "DATFMT"], [formatted(0x11000000), "0x11000000"]);
cases(
  "quantity-code",
  [made({ counts: { VARTYPE: 0x77000001 } })],
  [made({ counts: { VARTYPE: 0x30000000 } }), "VARTYPE"],
);
cases(
  "unit-code",
  [made({ descrip0: [[30, 0, 0, REAL, 0, 0x32000000]] })],
  [made({ descrip0: [[30, 0, 0, REAL, 0, 0x34000000]] }), "BASE is 10"],
  [made({ descrip0: [[30, 0, 0, REAL, 0, 0xc0000000]] }), "form 6"],
);
cases(
  "packing-code",
  [packed(packgroup())],
  [packed(packgroup(1)), "short and real"],
  [packed(packgroup(3)), "only 1 and 2"],
);
cases("supplemental-code", [supplemented(3)], [supplemented(1), "takes 4"]);
cases(
  "compression-code",
  [good],
  [
    made({
      counts: { CMPNUM: 1 },
      groups: [
        [70, 1, 0, 0, 0],
        [71, 5],
      ],
      data: dataRecords(1, 5, 120),
    }),
    "not inspected",
  ],
);
cases(
  "data-records",
  [{ file: varying(1), depth: "header" }],
  [made({ data: [...dataRecords(2), ...dataRecords(1, 16, 110)] }), "record 3 of 3", { depth: "header" }],
);
cases("name-convention", [{ file: good, name: "O3__I920821_GG5$5.SND" }], [good, "convention", { name: "ozone.df" }]);
cases(
  "name-matches-test",
  [{ file: good, name: "T____XCABEBBCSU.NMC" }],
  [good, "BSWAP", { name: "T____XBELBCSU.NMC" }],
  [good, "not XDR", { name: "T___X.NMC" }],
);
