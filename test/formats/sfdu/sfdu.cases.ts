import { gzipSync } from "node:zlib";
import { testRuleWith } from "../../support/test-rule.ts";
import { levelZero } from "../istp-lz/build.ts";
import { cioLines, DATA, header, lvo, NAME } from "./build.ts";

const good = header();
const testRule = testRuleWith({ name: NAME, alone: true });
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

testRule("sfdu.label-size", {
  name: "A.SFD",
  valid: [plain],
  invalid: [
    { file: "CCSD1Z0000", says: "only 10" },
    { file: "", says: "only 0" },
  ],
});
testRule("sfdu.label-charset", {
  name: "A.SFD",
  valid: [inner("NSSD1I\x00\x00010100000004")],
  invalid: [
    { file: inner("NSSD1I000l0100000004"), says: '"l" as byte 10' },
    { file: "<html><body>Not found</body>", says: "web page" },
  ],
});
testRule("sfdu.label-version", {
  name: "A.SFD",
  valid: [inner("NSSD2I000101\0\0\0\0\0\0\0\x04")],
  invalid: [{ file: inner("NSSD4I00010100000004"), says: "version 4" }],
});
testRule("sfdu.label-class", {
  name: "A.SFD",
  valid: [inner("NSSD1V00010100000004")],
  invalid: [{ file: inner("NSSD1Q00010100000004"), says: "class Q" }],
});
testRule("sfdu.label-delimitation", {
  name: "A.SFD",
  valid: [inner("NSSD3IA0010100000004")],
  invalid: [{ file: inner("NSSD3I00010100000004"), says: 'type "0"' }],
});
testRule("sfdu.label-spare", {
  name: "A.SFD",
  valid: [plain],
  invalid: [{ file: inner("NSSD1IA0010100000004"), says: "byte 7" }],
});
testRule("sfdu.length-ascii", {
  name: "A.SFD",
  valid: [plain],
  invalid: [{ file: inner("NSSD1I000101       4"), says: "eight decimal digits" }],
});
testRule("sfdu.shared-eof", {
  name: "A.SFD",
  valid: [inner("NSSD3IF0010100000001")],
  invalid: [{ file: inner("NSSD3IF0010100000002"), says: "00000001" }],
});
testRule("sfdu.eof-count", {
  name: "A.SFD",
  valid: [inner("NSSD3IE0010100000002")],
  invalid: [{ file: inner("NSSD3IC0010100000000"), says: "at least 1" }],
});
testRule("sfdu.marker-end", {
  name: "A.SFD",
  valid: ["CCSD$$MARKER", "CCSD3RE00000"].map((end) =>
    inner("NSSD3IS00101MARK0001", `${"x".repeat(245)}${end}MARK0001`),
  ),
  invalid: [{ file: inner("NSSD3IS00101MARK0001", "CCSD$$MARKERMARK0002"), says: "never comes" }],
});
testRule("sfdu.length-overrun", {
  valid: [good, gzipSync(good)],
  invalid: [
    { file: good.subarray(0, 300), says: "cut short" },
    { file: edited(/\r/g, ""), says: "text mode" },
    { file: gzipSync(good).subarray(0, -4), says: "gzip" },
    { file: inner("NSSD1I00010100000005"), says: "enclosing value" },
  ],
});
testRule("sfdu.nesting", {
  name: "A.SFD",
  valid: [plain],
  invalid: [
    { file: inner("NSSD1I00010100000003"), says: "1 byte" },
    { file: inner("NSSD1I00010100000002", `data${lvo("NSSD1I000101", "x")}`), says: "2 bytes too small" },
  ],
});
testRule("sfdu.trailing-bytes", {
  name: "A.SFD",
  valid: [plain + plain],
  invalid: [
    { file: `${plain}x`, says: "1 byte", severity: "error" },
    { file: `${plain} \0\r\n`, says: "padding", severity: "info" },
  ],
});
testRule("sfdu.not-istp", {
  name: "A.SFD",
  valid: [good],
  invalid: [{ file: plain, says: "NSSD0101" }],
});

testRule("sfdu.structure", {
  valid: [good],
  invalid: [{ file: edited("CCSD1R", "CCSD1I"), says: "CCSD1I000003" }],
});
testRule("sfdu.record-size", {
  valid: [good],
  invalid: [{ file: `${good}\n`, says: "multiple of 512" }],
});
testRule("sfdu.record-wrap", {
  valid: [extra(`Comment = "${"x".repeat(300)}";`)],
  invalid: [
    {
      file: extra(`Comment = "${"x".repeat(300)}";`)
        .toString("latin1")
        .replace(/( +)(Comment.*\r\n)/, "$2$1"),
      says: "byte 512",
    },
  ],
});
testRule("sfdu.record-fill", {
  valid: [good],
  invalid: [{ file: header({}, { fill: "\0" }), says: "NUL" }],
});
testRule("sfdu.ascii", {
  valid: [extra('Comment = "a\tb";')],
  invalid: [
    { file: extra('Comment = "\xb5s";'), says: "0xB5" },
    { file: extra('Comment = "a\0b";'), says: "holds a NUL", where: { parameter: "Comment" }, alone: false },
  ],
});
testRule("sfdu.statement-syntax", {
  valid: [extra('Comment="a; b = c";'), referring({ REFERENCE: `("$1=95011501.DAT,\r\n$2=${DATA}")` })],
  invalid: [
    { file: extra("Input_file = A"), says: "semicolon" },
    { file: extra("Input_file = A B;"), says: "blanks" },
    { file: extra('Comment = "open;', 'Comment = "b";'), says: "does not close" },
    { file: extra("Generation program = A;"), says: "name = value" },
  ],
});
testRule("sfdu.line-end", {
  valid: [good],
  invalid: [{ file: edited("= 1;\r\n", "= 1;  "), says: "Data_version" }],
});
testRule("sfdu.statement-length", {
  valid: [extra(`Comment = "${"x".repeat(497)}";`)],
  invalid: [{ file: extra(`Comment = "${"x".repeat(498)}";`), says: "511 bytes" }],
});
testRule("sfdu.required-parameter", {
  valid: [grouped({})],
  invalid: [
    { file: header({ Project: undefined }), says: "Project" },
    { file: grouped({ Stop_date: undefined }), says: "CIO group 2 has no Stop_date" },
  ],
});
testRule("sfdu.mission-alias", {
  valid: [good],
  invalid: [{ file: header({ Source_name: undefined, MISSION: '"WIND>Wind"' }), says: "Source_name" }],
});
testRule("sfdu.unknown-parameter", {
  valid: [header({ ICSS_RELEASE: '"5"' })],
  invalid: [{ file: header({ Coment: '"a"' }), says: 'Did you mean "Comment"' }],
});
testRule("sfdu.repeated-parameter", {
  valid: [extra("Input_file = A;", "Input_file = B;")],
  invalid: [{ file: extra("DATA_VERSION = 2;"), says: "repeats" }],
});
testRule("sfdu.quoted-value", {
  valid: [good],
  invalid: [
    { file: header({ Data_type: "LZ>Level Zero" }), says: "Data_type", severity: "error" },
    { file: header({ Descriptor: "KON>Konus" }), says: "Descriptor", severity: "warning" },
  ],
});
testRule("sfdu.short-long", {
  valid: [header({ Descriptor: '"KON > Konus"' })],
  invalid: [{ file: header({ Descriptor: '"KON"' }), says: "short>long" }],
});
testRule("sfdu.project", {
  valid: [good],
  invalid: [{ file: header({ Project: '"GGS>Geospace"' }), says: "GGS" }],
});
testRule("sfdu.discipline", {
  valid: [header({ Discipline: '"SOLAR PHYSICS"' })],
  invalid: [
    { file: header({ Discipline: '"Space Physics>Radio Observations"' }), says: "subdiscipline" },
    header({ Discipline: '"Biology"' }),
  ],
});
testRule("sfdu.source-name", {
  valid: [good],
  invalid: [{ file: header({ Source_name: '"ACE>Explorer"' }), says: "ACE" }],
});
testRule("sfdu.data-type", {
  alone: false,
  valid: [header({ Data_type: '"K9>Key"' })],
  invalid: [header({ Data_type: '"KP>Key"' })],
});
testRule("sfdu.descriptor", {
  alone: false,
  valid: [header({ Descriptor: '"PRE>Predicted"' })],
  invalid: [header({ Descriptor: '"UVI>Imager"' })],
});
testRule("sfdu.date-format", {
  valid: [header({ Stop_date: "1995-12-31T23:59:60.123Z" })],
  invalid: [{ file: header({ Stop_date: "1995-02-29T00:00:00Z" }), says: "Stop_date" }],
});
testRule("sfdu.date-order", {
  valid: [header({ Stop_date: "1995-01-15T00:00:01Z" })],
  invalid: [{ file: header({ Stop_date: "1995-01-15T00:00:00.999Z" }), says: "is after" }],
});
testRule("sfdu.generation-date", {
  valid: [header({ Generation_date: "1995-01-15T00:00:01Z" })],
  invalid: [header({ Generation_date: "1995-01-15T00:00:00Z" })],
});
testRule("sfdu.data-version", {
  valid: [header({ Data_version: '"01"' })],
  invalid: [{ file: header({ Data_version: "0" }), says: "at least 1" }],
});
testRule("sfdu.group-pairing", {
  valid: [grouped({})],
  invalid: [
    extra("Begin_group = CIO;"),
    { file: extra("End_group = CIO;"), says: "no open Begin_group" },
    { file: extra("Begin_group = CIO;", "Begin_group = REFDES;", "End_group = CIO;"), says: "REFDES has no End_group" },
  ],
});
testRule("sfdu.group-name", {
  valid: [refdes()],
  invalid: [{ file: extra("Begin_group = X;", "End_group = X;"), says: "CIO and REFDES" }],
});
testRule("sfdu.refdes-entry", {
  valid: [refdes()],
  invalid: [
    { file: refdes(DATA, []), says: "Stop_date" },
    {
      file: refdes(DATA, [
        "Stop_date = 1995-01-15T00:03:05Z;",
        `Ref_file = ${DATA};`,
        "Start_date = 1995-01-15T00:00:01Z;",
        "Stop_date = 1995-01-15T00:03:05Z;",
      ]),
      says: "2 Ref_file entries for 1 file",
      where: { parameter: "Begin_group" },
    },
  ],
});
testRule("sfdu.refdes-file", {
  valid: [refdes("95011501.dat")],
  invalid: [{ file: refdes("OTHER.DAT"), says: "OTHER.DAT" }],
});
testRule("sfdu.refdes-span", {
  valid: [refdes()],
  invalid: [{ file: refdes(DATA, ["Stop_date = 1995-01-15T00:03:06Z;"]), says: "latest" }],
});
testRule("sfdu.reference-parameters", {
  valid: [good],
  invalid: [{ file: referring({ LABEL: undefined }), says: "LABEL" }],
});
testRule("sfdu.reference-type", {
  valid: [good],
  invalid: [
    { file: referring({ REFERENCETYPE: "CCSDS0" }), says: "CCSDS0" },
    { file: referring({ REFERENCETYPE: "($CCSDS2)", REFERENCE: `(${DATA})` }), says: "submission", severity: "info" },
  ],
});
testRule("sfdu.reference-label", {
  valid: [referring({ LABEL: "ATTACHED" })],
  invalid: [
    { file: referring({ LABEL: "NSSD3IE000650000001" }), says: "19 characters" },
    { file: referring({ LABEL: "NSSD31X0006500000001" }), says: "type" },
  ],
});
testRule("sfdu.reference-names", {
  valid: [referring({ REFERENCE: `("$2=${DATA},$1=95011501.DAT")` })],
  invalid: [
    { file: referring({ REFERENCE: `("$2=${DATA}")` }), says: "no $1" },
    { file: referring({ REFERENCETYPE: "($CCSDS2)", REFERENCE: `(${DATA};1)` }), says: "VMS" },
    { file: referring({ REFERENCETYPE: "($CCSDS2)" }), says: "long names only", where: { parameter: "REFERENCE" } },
    { file: referring({ REFERENCE: DATA }), says: "gives only", where: { parameter: "REFERENCE" } },
    { file: referring({ REFERENCE: "()" }), says: "names no file", where: { parameter: "REFERENCE" } },
  ],
});
testRule("sfdu.reference-count", {
  valid: [good],
  invalid: [{ file: referring({ LABEL: "NSSD3IE0006500000002" }), says: "2 files" }],
});
testRule("sfdu.reference-agreement", {
  valid: [referring({ REFERENCE: `("$1=50150101.D01,$2=${DATA}")` })],
  invalid: [
    { file: referring({ REFERENCE: `("$1=95011502.DAT,$2=${DATA}")` }), says: "version" },
    {
      file: header({ File_id: "WI_LZ_KON_19950116_V01" }),
      says: "but File_id is",
      where: { parameter: "REFERENCE" },
      alone: false,
    },
  ],
});

const beside = (data, name = DATA) => ({ file: good, beside: { [name]: data } });
testRule("sfdu.referenced-file", {
  valid: [beside("x"), { ...beside("x", "95011501.dat"), name: "95011501.sfd" }],
  invalid: [{ file: good, says: DATA, severity: "info" }],
});
testRule("sfdu.referenced-content", {
  valid: [
    good,
    beside(levelZero()),
    { ...beside(levelZero({ instrument: [3, "MFI"] })), file: grouped({ Descriptor: '"MFI>Magnetic Fields"' }) },
    // A short name that is not listed is a warning of its own, and contradicts nothing.
    { ...beside(levelZero()), file: header({ Source_name: '"WI>Wind"' }) },
    { ...beside(levelZero()), file: header({ Descriptor: '"KONUS>Konus"' }) },
  ],
  invalid: [
    { ...beside(""), says: "empty" },
    { ...beside(levelZero({ instrument: [3, "MFI"] })), says: "says MFI" },
    { ...beside(levelZero()), file: header({ Source_name: '"POLAR>Polar"' }), says: "says WIND", alone: false },
    { ...beside(levelZero({ frames: 6 })), says: "Stop_date", severity: "warning" },
    { ...beside("abc"), file: referring({ LABEL: "NSSD1I00006500000004" }), says: "has 3" },
    {
      ...beside("abc", "A.CDF"),
      file: referring({ REFERENCE: '("$1=A.CDF,$2=A.CDF")' }),
      says: "no CDF",
      alone: false,
    },
  ],
});

const named = (...names) => names.map((name) => ({ file: good, name }));
testRule("sfdu.name-grammar", {
  valid: named(
    "95011501.sfd",
    "SO_CH_19950115_V01.SFDU",
    "PO_WB_PWI_1995011523_V01.SFDU",
    "EXP.P26.P96102.T204357.S01",
    "SOHO_G001_LZ_1995-06-07T06:56:21Z_V01.SFDU",
  ),
  invalid: named(DATA, "WI_LZ_KON_19950132_V01.SFDU", "WI_LZ_KON_19950115_V00.SFDU"),
});
testRule("sfdu.name-vocabulary", {
  alone: false,
  valid: named(NAME),
  invalid: named("WI_LZ_UVI_19950115_V01.SFDU", "ZZ_LZ_KON_19950115_V01.SFDU"),
});
testRule("sfdu.name-matches-header", {
  valid: named(NAME.toLowerCase()),
  invalid: [{ file: header({ Data_version: "2" }), says: "version 1" }, ...named("WI_LZ_KON_19950116_V01.SFDU")],
});
