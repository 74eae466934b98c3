import { gzipSync } from "node:zlib";
import { testRule } from "../../support/test-rule.ts";
import { levelZero } from "../istp-lz/build.ts";
import { cioLines, DATA, header, lvo, NAME } from "./build.ts";

const good = header();
const whole = (each, name) => (Object.hasOwn(Object(each), "file") ? { name, ...each } : { name, file: each });
const cases = (name) => (id, valid, invalid) =>
  testRule(`sfdu.${id}`, {
    valid: valid.map((each) => whole(each, name)),
    invalid: invalid.map((each) => whole(each, name)),
  });
const [labels, istp] = [cases("A.SFD"), cases(NAME)];
const bad = (file, says, more = {}) => ({ file, says, alone: true, ...more });
const inner = (label, value = "data") => lvo("CCSD1Z000001", label + value);
const plain = inner("NSSD1I00010100000004");
const edited = (from, to) => Buffer.from(good.toString("latin1").replace(from, to), "latin1");
const extra = (...more) => header({}, { more });
const referring = (reference) => header({}, { reference });
const refdes = (file = DATA, stop = ["Stop_date = 1995-01-15T00:03:05.00Z;"]) =>
  extra(
    "Begin_group = REFDES;",
    `Ref_file = ${file};`,
    "Start_date = 1995-01-15T00:00:01Z;",
    ...stop,
    "End_group = REFDES;",
  );
const grouped = (changes) =>
  header({}, { lines: [{}, changes].flatMap((each) => ["Begin_group = CIO;", ...cioLines(each), "End_group = cio;"]) });

labels("label-size", [plain], [bad("CCSD1Z0000", "only 10"), bad("", "only 0")]);
labels(
  "label-charset",
  [inner("NSSD1I\x00\x00010100000004")],
  [bad(inner("NSSD1I000l0100000004"), '"l" as byte 10'), bad("<html><body>Not found</body>", "web page")],
);
labels("label-version", [inner("NSSD2I000101\0\0\0\0\0\0\0\x04")], [bad(inner("NSSD4I00010100000004"), "version 4")]);
labels("label-class", [inner("NSSD1V00010100000004")], [bad(inner("NSSD1Q00010100000004"), "class Q")]);
labels("label-delimitation", [inner("NSSD3IA0010100000004")], [bad(inner("NSSD3I00010100000004"), 'type "0"')]);
labels("label-spare", [plain], [bad(inner("NSSD1IA0010100000004"), "byte 7")]);
labels("length-ascii", [plain], [bad(inner("NSSD1I000101       4"), "eight decimal digits")]);
labels("shared-eof", [inner("NSSD3IF0010100000001")], [bad(inner("NSSD3IF0010100000002"), "00000001")]);
labels("eof-count", [inner("NSSD3IE0010100000002")], [bad(inner("NSSD3IC0010100000000"), "at least 1")]);
labels(
  "marker-end",
  ["CCSD$$MARKER", "CCSD3RE00000"].map((end) => inner("NSSD3IS00101MARK0001", `${"x".repeat(245)}${end}MARK0001`)),
  [bad(inner("NSSD3IS00101MARK0001", "CCSD$$MARKERMARK0002"), "never comes")],
);
istp(
  "length-overrun",
  [good, gzipSync(good)],
  [
    bad(good.subarray(0, 300), "cut short"),
    bad(edited(/\r/g, ""), "text mode"),
    bad(gzipSync(good).subarray(0, -4), "gzip"),
    bad(inner("NSSD1I00010100000005"), "enclosing value"),
  ],
);
labels(
  "nesting",
  [plain],
  [
    bad(inner("NSSD1I00010100000003"), "1 byte"),
    bad(inner("NSSD1I00010100000002", `data${lvo("NSSD1I000101", "x")}`), "2 bytes too small"),
  ],
);
labels(
  "trailing-bytes",
  [plain + plain],
  [bad(`${plain}x`, "1 byte", { severity: "error" }), bad(`${plain} \0\r\n`, "padding", { severity: "info" })],
);
labels("not-istp", [good], [bad(plain, "NSSD0101")]);

istp("structure", [good], [bad(edited("CCSD1R", "CCSD1I"), "CCSD1I000003")]);
istp("record-size", [good], [bad(`${good}\n`, "multiple of 512")]);
istp(
  "record-wrap",
  [extra(`Comment = "${"x".repeat(300)}";`)],
  [
    bad(
      extra(`Comment = "${"x".repeat(300)}";`)
        .toString("latin1")
        .replace(/( +)(Comment.*\r\n)/, "$2$1"),
      "byte 512",
    ),
  ],
);
istp("record-fill", [good], [bad(header({}, { fill: "\0" }), "NUL")]);
istp("ascii", [extra('Comment = "a\tb";')], [bad(extra('Comment = "\xb5s";'), "0xB5")]);
istp(
  "statement-syntax",
  [extra('Comment="a; b = c";'), referring({ REFERENCE: `("$1=95011501.DAT,\r\n$2=${DATA}")` })],
  [
    bad(extra("Input_file = A"), "semicolon"),
    bad(extra("Input_file = A B;"), "blanks"),
    bad(extra('Comment = "open;', 'Comment = "b";'), "does not close"),
    bad(extra("Generation program = A;"), "name = value"),
  ],
);
istp("line-end", [good], [bad(edited("= 1;\r\n", "= 1;  "), "Data_version")]);
istp(
  "statement-length",
  [extra(`Comment = "${"x".repeat(497)}";`)],
  [bad(extra(`Comment = "${"x".repeat(498)}";`), "511 bytes")],
);
istp(
  "required-parameter",
  [grouped({})],
  [
    bad(header({ Project: undefined }), "Project"),
    bad(grouped({ Stop_date: undefined }), "CIO group 2 has no Stop_date"),
  ],
);
istp("mission-alias", [good], [bad(header({ Source_name: undefined, MISSION: '"WIND>Wind"' }), "Source_name")]);
istp(
  "unknown-parameter",
  [header({ ICSS_RELEASE: '"5"' })],
  [bad(header({ Coment: '"a"' }), 'Did you mean "Comment"')],
);
istp("repeated-parameter", [extra("Input_file = A;", "Input_file = B;")], [bad(extra("DATA_VERSION = 2;"), "repeats")]);
istp(
  "quoted-value",
  [good],
  [
    bad(header({ Data_type: "LZ>Level Zero" }), "Data_type", { severity: "error" }),
    bad(header({ Descriptor: "KON>Konus" }), "Descriptor", { severity: "warning" }),
  ],
);
istp("short-long", [header({ Descriptor: '"KON > Konus"' })], [bad(header({ Descriptor: '"KON"' }), "short>long")]);
istp("project", [good], [bad(header({ Project: '"GGS>Geospace"' }), "GGS")]);
istp(
  "discipline",
  [header({ Discipline: '"SOLAR PHYSICS"' })],
  [
    bad(header({ Discipline: '"Space Physics>Radio Observations"' }), "subdiscipline"),
    header({ Discipline: '"Biology"' }),
  ],
);
istp("source-name", [good], [bad(header({ Source_name: '"ACE>Explorer"' }), "ACE")]);
istp("data-type", [header({ Data_type: '"K9>Key"' })], [header({ Data_type: '"KP>Key"' })]);
istp("descriptor", [header({ Descriptor: '"PRE>Predicted"' })], [header({ Descriptor: '"UVI>Imager"' })]);
istp(
  "date-format",
  [header({ Stop_date: "1995-12-31T23:59:60.123Z" })],
  [bad(header({ Stop_date: "1995-02-29T00:00:00Z" }), "Stop_date")],
);
istp(
  "date-order",
  [header({ Stop_date: "1995-01-15T00:00:01Z" })],
  [bad(header({ Stop_date: "1995-01-15T00:00:00.999Z" }), "is after")],
);
istp(
  "generation-date",
  [header({ Generation_date: "1995-01-15T00:00:01Z" })],
  [header({ Generation_date: "1995-01-15T00:00:00Z" })],
);
istp("data-version", [header({ Data_version: '"01"' })], [bad(header({ Data_version: "0" }), "at least 1")]);
istp(
  "group-pairing",
  [grouped({})],
  [
    extra("Begin_group = CIO;"),
    bad(extra("End_group = CIO;"), "no open Begin_group"),
    bad(extra("Begin_group = CIO;", "Begin_group = REFDES;", "End_group = CIO;"), "REFDES has no End_group"),
  ],
);
istp("group-name", [refdes()], [bad(extra("Begin_group = X;", "End_group = X;"), "CIO and REFDES")]);
istp("refdes-entry", [refdes()], [bad(refdes(DATA, []), "Stop_date")]);
istp("refdes-file", [refdes("95011501.dat")], [bad(refdes("OTHER.DAT"), "OTHER.DAT")]);
istp("refdes-span", [refdes()], [bad(refdes(DATA, ["Stop_date = 1995-01-15T00:03:06Z;"]), "latest")]);
istp("reference-parameters", [good], [bad(referring({ LABEL: undefined }), "LABEL")]);
istp(
  "reference-type",
  [good],
  [
    bad(referring({ REFERENCETYPE: "CCSDS0" }), "CCSDS0"),
    bad(referring({ REFERENCETYPE: "($CCSDS2)", REFERENCE: `(${DATA})` }), "submission", { severity: "info" }),
  ],
);
istp(
  "reference-label",
  [referring({ LABEL: "ATTACHED" })],
  [
    bad(referring({ LABEL: "NSSD3IE000650000001" }), "19 characters"),
    bad(referring({ LABEL: "NSSD31X0006500000001" }), "type"),
  ],
);
istp(
  "reference-names",
  [referring({ REFERENCE: `("$2=${DATA},$1=95011501.DAT")` })],
  [
    bad(referring({ REFERENCE: `("$2=${DATA}")` }), "no $1"),
    bad(referring({ REFERENCETYPE: "($CCSDS2)", REFERENCE: `(${DATA};1)` }), "VMS"),
  ],
);
istp("reference-count", [good], [bad(referring({ LABEL: "NSSD3IE0006500000002" }), "2 files")]);
istp(
  "reference-agreement",
  [referring({ REFERENCE: `("$1=50150101.D01,$2=${DATA}")` })],
  [bad(referring({ REFERENCE: `("$1=95011502.DAT,$2=${DATA}")` }), "version")],
);

const beside = (data, name = DATA) => ({ file: good, beside: { [name]: data } });
istp(
  "referenced-file",
  [beside("x"), { ...beside("x", "95011501.dat"), name: "95011501.sfd" }],
  [bad(good, DATA, { severity: "info" })],
);
istp(
  "referenced-content",
  [
    good,
    beside(levelZero()),
    { ...beside(levelZero({ instrument: [3, "MFI"] })), file: grouped({ Descriptor: '"MFI>Magnetic Fields"' }) },
    // A short name that is not listed is a warning of its own, and contradicts nothing.
    { ...beside(levelZero()), file: header({ Source_name: '"WI>Wind"' }) },
    { ...beside(levelZero()), file: header({ Descriptor: '"KONUS>Konus"' }) },
  ],
  [
    { ...beside(""), says: "empty", alone: true },
    { ...beside(levelZero({ instrument: [3, "MFI"] })), says: "says MFI", alone: true },
    { ...beside(levelZero()), file: header({ Source_name: '"POLAR>Polar"' }), says: "says WIND" },
    { ...beside(levelZero({ frames: 6 })), says: "Stop_date", severity: "warning" },
    { ...beside("abc"), file: referring({ LABEL: "NSSD1I00006500000004" }), says: "has 3" },
    { ...beside("abc", "A.CDF"), file: referring({ REFERENCE: '("$1=A.CDF,$2=A.CDF")' }), says: "no CDF" },
  ],
);

const named = (...names) => names.map((name) => ({ file: good, name }));
istp(
  "name-grammar",
  named(
    "95011501.sfd",
    "SO_CH_19950115_V01.SFDU",
    "PO_WB_PWI_1995011523_V01.SFDU",
    "EXP.P26.P96102.T204357.S01",
    "SOHO_G001_LZ_1995-06-07T06:56:21Z_V01.SFDU",
  ),
  named(DATA, "WI_LZ_KON_19950132_V01.SFDU", "WI_LZ_KON_19950115_V00.SFDU"),
);
istp("name-vocabulary", named(NAME), named("WI_LZ_UVI_19950115_V01.SFDU", "ZZ_LZ_KON_19950115_V01.SFDU"));
istp("name-matches-header", named(NAME.toLowerCase()), [
  bad(header({ Data_version: "2" }), "version 1"),
  ...named("WI_LZ_KON_19950116_V01.SFDU"),
]);
