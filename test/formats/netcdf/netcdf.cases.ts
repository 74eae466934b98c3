import { gzipSync } from "node:zlib";
import { lookup3 } from "../../../lib/formats/netcdf/hdf5/superblock.ts";
import { testRule } from "../../support/test-rule.ts";
import { amending } from "./amending.ts";
import { cdf1, cdf2, cdf5, classicLayout, int32, netcdf4, patched } from "./build.ts";
import { sketch } from "./sketch.ts";

const TEXT = "t = 2*; xx = 3; int first(xx); int other(xx); int rec(t, xx); int more(t)";
const good = cdf1(TEXT);
/** The fields of the variable `first`, after its padded name. */
const [DIMENSION_ID, TYPE, VSIZE, BEGIN] = [12, 24, 28, 32].map((offset) => good.indexOf("first") + offset);
const headerOf = (text, version) => classicLayout(sketch(text), version).header;
const hdf5 = (options) => () => netcdf4(TEXT, options);
const changed = (change, options) => async () => change(await netcdf4(TEXT, options));
const named = (file, more) => ({ file, name: "a.nc", ...more });
const cases = amending("netcdf", TEXT);
const check = (rule, valid, invalid) => testRule(`netcdf.${rule}`, { valid, invalid });

check(
  "signature",
  [
    good,
    cdf2(TEXT),
    cdf5(TEXT),
    gzipSync(good),
    hdf5(),
    named(changed((file) => Buffer.concat([Buffer.alloc(512), file]))),
  ],
  [
    named("", { says: "it is empty", alone: true }),
    named("<html>404</html>", { says: "web page" }),
    named(patched(good, 3, [3]), { says: "unknown version 3" }),
    named(Buffer.from("\x89HDF\n\x1a\n", "latin1"), { says: "text mode" }),
  ],
);
check(
  "header-truncated",
  [cdf1("")],
  [
    { file: good.subarray(0, BEGIN + 2), says: "the offset of variable `first`", alone: true },
    { file: patched(good, 12, int32(2 ** 30)), says: "1,073,741,824", alone: true },
  ],
);
check(
  "list-tag",
  [patched(cdf1(""), 8, int32(10))],
  [
    { file: patched(good, 8, int32(11)), says: "which is for variables", where: { offset: 8 }, alone: true },
    { file: patched(good, 8, int32(0)), says: "marks an empty list" },
  ],
);
check(
  "count",
  [patched(good, 4, int32(-1))],
  [
    { file: patched(good, 4, int32(-2)), says: "numrecs", alone: true },
    { file: patched(good, 36, int32(-3)), where: { dimension: "xx" } },
  ],
);
check(
  "type",
  [cdf5("ubyte u()")],
  [
    { file: cdf1("ubyte u()"), says: "came with CDF-5", alone: true },
    { file: patched(good, TYPE, int32(99)), where: { variable: "first" } },
  ],
);
check("dimension-id", [good], [{ file: patched(good, DIMENSION_ID, int32(2)), says: "has 2 dimensions", alone: true }]);
check("unlimited-count", [good], [{ file: patched(good, 36, int32(0)), says: "`t` and `xx`", alone: true }]);
cases("record-first", "4:int late(xx, t)", ["int late(xx, t)", "late(xx, t)", { alone: true }]);
check(
  "begin",
  [good],
  [
    { file: patched(good, BEGIN, int32(8)), says: "the header", alone: true },
    { file: patched(good, BEGIN, int32(good.readInt32BE(BEGIN) + 4)), where: { variable: "other" }, alone: true },
  ],
);
check(
  "variable-size",
  [headerOf("n = 1073741824; int a(); int big(n)", 2), headerOf("n = 1073741823; int big(n); int a()", 2)],
  [{ file: headerOf("n = 1073741824; int big(n); int a()", 2), where: { variable: "big" } }],
);
check(
  "truncated",
  [cdf1("n = 3; byte b(n)").subarray(0, -1), cdf1("t = 3*; short lone(t)")],
  [
    { file: good.subarray(0, -1), says: "1 of its 2 records", alone: true },
    { file: changed((file) => file.subarray(0, -100)), says: "100 too few", alone: true },
    { file: gzipSync(good).subarray(0, -5), says: "gzip" },
  ],
);
check(
  "name-syntax",
  [cdf1("int 2é()")],
  [
    { file: patched(good, "first", "fi/st"), says: '"/"', alone: true },
    { file: patched(good, "first", "f\xe9"), says: "not UTF-8" },
    { file: patched(good, "first", "firs "), says: "ends in a blank" },
  ],
);
check(
  "name-duplicate",
  [good],
  [{ file: patched(good, "other", "first"), says: "Two variables are named `first`", alone: true }],
);
check(
  "name-form",
  [cdf1(`int ${"a".repeat(256)}()`)],
  [cdf1(`int ${"a".repeat(257)}()`), cdf1("int e\u0301()"), patched(good, "first", "firs\0")],
);
check("header-padding", [good], [{ file: patched(good, "first", "first000"), says: "0x30", alone: true }]);
check(
  "vsize",
  [good, headerOf("n = 1073741824; int big(n)", 2)],
  [{ file: patched(good, VSIZE, int32(16)), says: "make 12 bytes", alone: true }],
);
check("trailing-bytes", [good], [{ file: patched(good, 4, int32(1)), says: "1 whole record", alone: true }]);
check("streaming", [good], [{ file: patched(good, 4, int32(-1)), says: "makes 2 records", alone: true }]);
cases(
  "fill-value",
  ["first _FillValue=1", '/ Conventions="CF-1.8"; first _FillValue=1f'],
  ["first _FillValue=1f", "type float"],
  ["first _FillValue=1,2", "one value"],
);
cases(
  "never-written",
  "rec _FillValue=0 : 0 0 0 0 0 1",
  ["rec : -2147483647", "6 places"],
  ["4:float rec(t, xx) _FillValue=NaNf : NaN", "NaN"],
);
check(
  "netcdfjs",
  [good, cdf2(TEXT)],
  [cdf5(TEXT), { file: headerOf("n = 1073741823; int big(n); int a()", 2), says: "4GB" }],
);

function withWriteFlag(file) {
  const copy = patched(file, 11, [1]);
  copy.writeUInt32LE(lookup3(copy.subarray(0, 44)), 44);
  return copy;
}
const LATEST = { libver: "v110" };
check(
  "hdf5-superblock",
  [hdf5(LATEST), hdf5({ libver: "earliest" })],
  [
    { file: changed((file) => patched(file, 8, [9])), says: "version 9", alone: true },
    { file: changed((file) => patched(file, 20, [7]), LATEST), says: "checksum", alone: true },
  ],
);
check("hdf5-open-flag", [hdf5(LATEST)], [{ file: changed(withWriteFlag, LATEST), alone: true }]);
check(
  "hdf5-structure",
  [hdf5({ amend: (file) => file.create_group("g") })],
  [
    { file: changed((file) => patched(file, 60, [0xff, 0xff]), LATEST), says: "HDF5 cannot open", alone: true },
    { file: hdf5({ amend: (file) => file.create_group("g").create_hard_link("/g", "again") }), says: "cycle" },
  ],
);
check(
  "hdf5-model",
  [hdf5()],
  [
    {
      file: hdf5({ amend: (file) => file.create_external_link("other.nc", "/x", "far") }),
      says: "other.nc",
      alone: true,
    },
    {
      file: hdf5({ amend: (file) => file.create_dataset({ name: "bare", data: new Int32Array(7) }) }),
      says: "phony_dim",
      alone: true,
    },
  ],
);
const packed = (compression, options) => ({
  storage: { first: { chunks: [3], compression, compression_opts: options } },
});
check("hdf5-filter", [hdf5(packed("gzip"))], [{ file: hdf5(packed(5, [])), says: "nbit", alone: true }]);
check(
  "hdf5-data",
  [hdf5(packed("gzip", 9))],
  [
    {
      file: changed((file) => patched(file, file.indexOf("78da", "hex") + 4, [0xff, 0xff]), packed("gzip", 9)),
      where: { variable: "first" },
      alone: true,
    },
  ],
);
