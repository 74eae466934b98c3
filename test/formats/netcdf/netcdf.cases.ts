import { gzipSync } from "node:zlib";
import { lookup3 } from "../../../lib/formats/netcdf/hdf5/superblock.ts";
import { testRule } from "../../support/test-rule.ts";
import { amended, cdf1, cdf2, cdf5, classicLayout, int32, netcdf4, patched } from "./build.ts";
import { sketch } from "./sketch.ts";

const TEXT = "t = 2*; xx = 3; int first(xx); int other(xx); int rec(t, xx); int more(t)";
const good = cdf1(TEXT);
/** The fields of the variable `first`, after its padded name. */
const [DIMENSION_ID, TYPE, VSIZE, BEGIN] = [12, 24, 28, 32].map((offset) => good.indexOf("first") + offset);
const headerOf = (text, version) => classicLayout(sketch(text), version).header;
const hdf5 = (options) => () => netcdf4(TEXT, options);
const changed = (change, options) => async () => change(await netcdf4(TEXT, options));
const named = (file, more) => ({ file, name: "a.nc", ...more });
const sample = amended(TEXT);

testRule("netcdf.signature", {
  valid: [
    good,
    cdf2(TEXT),
    cdf5(TEXT),
    gzipSync(good),
    hdf5(),
    named(changed((file) => Buffer.concat([Buffer.alloc(512), file]))),
  ],
  invalid: [
    named("", { says: "it is empty", alone: true }),
    named("<html>404</html>", { says: "web page" }),
    named(patched(good, 3, [3]), { says: "unknown version 3" }),
    named(Buffer.from("\x89HDF\n\x1a\n", "latin1"), { says: "text mode" }),
  ],
});
testRule("netcdf.header-truncated", {
  valid: [cdf1("")],
  invalid: [
    { file: good.subarray(0, BEGIN + 2), says: "the offset of variable `first`", alone: true },
    { file: patched(good, 12, int32(2 ** 30)), says: "1,073,741,824", alone: true },
  ],
});
testRule("netcdf.list-tag", {
  valid: [patched(cdf1(""), 8, int32(10))],
  invalid: [
    { file: patched(good, 8, int32(11)), says: "which is for variables", where: { offset: 8 }, alone: true },
    { file: patched(good, 8, int32(0)), says: "marks an empty list" },
  ],
});
testRule("netcdf.count", {
  valid: [patched(good, 4, int32(-1))],
  invalid: [
    { file: patched(good, 4, int32(-2)), says: "numrecs", alone: true },
    { file: patched(good, 36, int32(-3)), where: { dimension: "xx" } },
  ],
});
testRule("netcdf.type", {
  valid: [cdf5("ubyte u()")],
  invalid: [
    { file: cdf1("ubyte u()"), says: "came with CDF-5", alone: true },
    { file: patched(good, TYPE, int32(99)), where: { variable: "first" } },
  ],
});
testRule("netcdf.dimension-id", {
  valid: [good],
  invalid: [{ file: patched(good, DIMENSION_ID, int32(2)), says: "has 2 dimensions", alone: true }],
});
testRule("netcdf.unlimited-count", {
  valid: [good],
  invalid: [{ file: patched(good, 36, int32(0)), says: "`t` and `xx`", alone: true }],
});
testRule("netcdf.record-first", {
  valid: [sample("4:int late(xx, t)")],
  invalid: [{ file: sample("int late(xx, t)"), says: "late(xx, t)", alone: true }],
});
testRule("netcdf.begin", {
  valid: [good],
  invalid: [
    { file: patched(good, BEGIN, int32(8)), says: "the header", alone: true },
    { file: patched(good, BEGIN, int32(good.readInt32BE(BEGIN) + 4)), where: { variable: "other" }, alone: true },
  ],
});
testRule("netcdf.variable-size", {
  valid: [headerOf("n = 1073741824; int a(); int big(n)", 2), headerOf("n = 1073741823; int big(n); int a()", 2)],
  invalid: [{ file: headerOf("n = 1073741824; int big(n); int a()", 2), where: { variable: "big" } }],
});
testRule("netcdf.truncated", {
  valid: [cdf1("n = 3; byte b(n)").subarray(0, -1), cdf1("t = 3*; short lone(t)")],
  invalid: [
    { file: good.subarray(0, -1), says: "1 of its 2 records", alone: true },
    { file: changed((file) => file.subarray(0, -100)), says: "100 too few", alone: true },
    { file: gzipSync(good).subarray(0, -5), says: "gzip" },
    { file: changed((file) => file.subarray(0, 12)), says: "superblock is incomplete", where: {} },
  ],
});
testRule("netcdf.name-syntax", {
  valid: [cdf1("int 2é()")],
  invalid: [
    { file: patched(good, "first", "fi/st"), says: '"/"', alone: true },
    { file: patched(good, "first", "f\xe9"), says: "not UTF-8" },
    { file: patched(good, "first", "firs "), says: "ends in a blank" },
    { file: patched(good, "first", "f\x01"), says: "control character 0x01", where: { variable: "f\\x01rst" } },
    { file: patched(good, "first", "-"), says: 'starts with "-"', where: { variable: "-irst" } },
    { file: patched(good, "first", "\0\0\0\0\0"), says: "is empty", where: { variable: "" } },
    { file: sample('4:first -a="x"'), says: 'attribute name "-a"', where: { variable: "first", attribute: "-a" } },
  ],
});
testRule("netcdf.name-duplicate", {
  valid: [good],
  invalid: [
    { file: patched(good, "other", "first"), says: "Two variables are named `first`", alone: true },
    {
      file: patched(cdf1("aa = 1; bb = 1"), "bb", "aa"),
      says: "Two dimensions",
      where: { dimension: "aa", offset: 32 },
    },
    {
      file: patched(cdf1("int v() aa=1 bb=1"), "bb", "aa"),
      says: "Two attributes of variable `v`",
      where: { variable: "v", attribute: "aa" },
    },
  ],
});
testRule("netcdf.name-form", {
  valid: [cdf1(`int ${"a".repeat(256)}()`)],
  invalid: [cdf1(`int ${"a".repeat(257)}()`), cdf1("int e\u0301()"), patched(good, "first", "firs\0")],
});
testRule("netcdf.header-padding", {
  valid: [good],
  invalid: [{ file: patched(good, "first", "first000"), says: "0x30", alone: true }],
});
testRule("netcdf.vsize", {
  valid: [good, headerOf("n = 1073741824; int big(n)", 2)],
  invalid: [{ file: patched(good, VSIZE, int32(16)), says: "make 12 bytes", alone: true }],
});
testRule("netcdf.trailing-bytes", {
  valid: [good],
  invalid: [{ file: patched(good, 4, int32(1)), says: "1 whole record", alone: true }],
});
testRule("netcdf.streaming", {
  valid: [good],
  invalid: [{ file: patched(good, 4, int32(-1)), says: "makes 2 records", alone: true }],
});
testRule("netcdf.fill-value", {
  valid: [sample("first _FillValue=1"), sample('/ Conventions="CF-1.8"; first _FillValue=1f')],
  invalid: [
    { file: sample("first _FillValue=1f"), says: "type float" },
    { file: sample("first _FillValue=1,2"), says: "one value" },
  ],
});
testRule("netcdf.never-written", {
  valid: [sample("rec _FillValue=0 : 0 0 0 0 0 1")],
  invalid: [
    { file: sample("rec : -2147483647"), says: "`rec` holds nothing but" },
    { file: sample("4:float rec(t, xx) _FillValue=NaNf : NaN"), where: { variable: "rec" } },
  ],
});
testRule("netcdf.netcdfjs", {
  valid: [good, cdf2(TEXT)],
  invalid: [cdf5(TEXT), { file: headerOf("n = 1073741823; int big(n); int a()", 2), says: "4GB" }],
});

function withWriteFlag(file) {
  const copy = patched(file, 11, [1]);
  copy.writeUInt32LE(lookup3(copy.subarray(0, 44)), 44);
  return copy;
}
const LATEST = { libver: "v110" };
testRule("netcdf.hdf5-superblock", {
  valid: [hdf5(LATEST), hdf5({ libver: "earliest" })],
  invalid: [
    { file: changed((file) => patched(file, 8, [9])), says: "version 9", alone: true },
    { file: changed((file) => patched(file, 20, [7]), LATEST), says: "checksum", alone: true },
    { file: changed((file) => patched(file, 9, [3]), LATEST), says: "gives 3 bytes", where: { offset: 0 } },
  ],
});
testRule("netcdf.hdf5-open-flag", {
  valid: [hdf5(LATEST)],
  invalid: [{ file: changed(withWriteFlag, LATEST), alone: true }],
});
testRule("netcdf.hdf5-structure", {
  valid: [hdf5({ amend: (file) => file.create_group("g") })],
  invalid: [
    { file: changed((file) => patched(file, 60, [0xff, 0xff]), LATEST), says: "HDF5 cannot open", alone: true },
    { file: hdf5({ amend: (file) => file.create_group("g").create_hard_link("/g", "again") }), says: "cycle" },
    {
      file: patched(patched(Buffer.alloc(96), 0, "\x89HDF\r\n\x1a\n\0\x01\0\0\0\x08\x08"), 40, [96]),
      says: "HDF5 cannot open the file: bad free space version",
      where: {},
    },
  ],
});
testRule("netcdf.hdf5-model", {
  valid: [hdf5()],
  invalid: [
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
    {
      file: hdf5({ amend: (file) => file.create_soft_link("/gone", "near") }),
      says: "leads to nothing",
      where: { path: "/near" },
    },
    {
      file: hdf5({
        amend: (file) => file.create_attribute("to", file.get("first").create_reference(), [], "Reference"),
      }),
      says: "HDF5 references",
      where: { attribute: "to" },
    },
  ],
});
const packed = (compression, options) => ({
  storage: { first: { chunks: [3], compression, compression_opts: options } },
});
testRule("netcdf.hdf5-filter", {
  valid: [hdf5(packed("gzip"))],
  invalid: [{ file: hdf5(packed(5, [])), says: "nbit", alone: true }],
});
testRule("netcdf.hdf5-data", {
  valid: [hdf5(packed("gzip", 9))],
  invalid: [
    {
      file: changed((file) => patched(file, file.indexOf("78da", "hex") + 4, [0xff, 0xff]), packed("gzip", 9)),
      where: { variable: "first" },
      alone: true,
    },
  ],
});
