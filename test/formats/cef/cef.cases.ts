import { gzipSync } from "node:zlib";
import { testRuleWith } from "../../support/test-rule.ts";
import { edit, linesOf } from "../shared/build.ts";
import { testTextRules } from "../shared/cases.ts";
import { cef, cef1, ENERGY, FLUX, meta, NAME, numeric, second, TIME, variable } from "./build.ts";

const testRule = testRuleWith({ name: NAME, alone: true });
const [good, old] = [cef(), cef1()];
const changed = (from, to, file = good) => edit(file, from, to);
const having = (...header) => cef({ header });
const defining = (...variables) => cef({ variables: [TIME, ...variables], data: [] });
const oldDefining = (...variables) => cef1({ variables, data: [] });
const records = (...data) => cef({ data });
const including = (beside, ...names) => ({ file: having(...names.map((name) => `include = "${name}"`)), beside });
const span = (entry) => having(meta("FILE_TIME_SPAN", "VALUE_TYPE = ISO_TIME_RANGE", `ENTRY = ${entry}`));
const NOTE = meta("NOTE", "ENTRY = a");

testTextRules("cef", {
  clean: cef({ marker: "", until: "EOF" }),
  name: NAME,
  word: "ions",
  line: 5,
  padded: records(`${second(1)}, 1,`, "2 $"),
});

testRule("cef.extension", {
  valid: [{ file: good, name: "a.CEF.gz" }],
  invalid: [{ file: changed(NAME, "a.txt"), name: "a.txt", says: "a.txt" }],
});
testRule("cef.line-syntax", {
  valid: [having("NOTE =", "A = b = c ! d")],
  invalid: [
    { file: having("NOTE"), where: { line: 7 } },
    { file: changed("START_VARIABLE = flux", "START_VARIABLE flux"), says: '"="' },
    { file: "<html>Not found</html>", says: "web page" },
  ],
});
testRule("cef.quotes", {
  valid: [cef1({ header: [meta("SIZE", 'Entry = 5" disk')] })],
  invalid: [
    { file: changed('ions"', "ions"), where: { line: 5 } },
    { file: records(`${second(1)}, "1, 2 $`, `${second(2)}, 1, 2 $`), says: "quote" },
  ],
});
testRule("cef.format-version", {
  valid: [good, old],
  invalid: [
    { file: changed(/FILE_FORMAT.*/, ""), says: "FILE_FORMAT_VERSION" },
    { file: changed("CEF-2.0", "2.0"), says: '"2.0"' },
  ],
});
testRule("cef.file-name", {
  valid: [{ file: good, name: `${NAME}.gz` }],
  invalid: [
    { file: changed(NAME, `/data/${NAME}`), severity: "error" },
    { file: changed(NAME, "a.cef", old), severity: "warning" },
    { file: changed(/FILE_NAME.*/, ""), severity: "warning" },
  ],
});
testRule("cef.file-type", {
  valid: [cef1({ header: ["File_type = d"] })],
  invalid: [{ file: cef1({ header: ["File_type = t"] }), says: '"t"' }],
});
testRule("cef.delimiters", {
  valid: [cef1({ header: ["Data_delimiter = ,"] })],
  invalid: [{ file: cef1({ header: ["Attribute_delimiter = ;"] }), says: '";"' }],
});
testRule("cef.record-marker", {
  valid: [cef({ marker: ";" }), cef({ marker: "" })],
  invalid: [
    { file: cef({ marker: "$$" }), says: '"$$"' },
    { file: cef({ marker: "," }), says: '","' },
  ],
});
testRule("cef.file-metadata-first", {
  valid: [good],
  invalid: [{ file: having("Data_delimiter = ,"), says: "Data_delimiter" }],
});
testRule("cef.include-found", {
  valid: [including({ "a.ceh": NOTE }, "a.ceh")],
  invalid: [
    { file: including({}, "a.ceh"), says: "a.ceh" },
    { file: including({ "../a.ceh": NOTE }, "../a.ceh"), says: "path" },
    { file: defining(FLUX, variable("energy", "INCLUDE = a.ceh", "DATA = 1, 2")), says: "a.ceh" },
    { file: defining(FLUX, numeric("energy", "SIZES = 2", "DATA = 1", "INCLUDE = a.ceh")), says: "a.ceh" },
    { file: linesOf(second(1)), options: { "cef.detached-header": "beside" }, says: "detached header" },
    { file: including({ "a.ceh": gzipSync(NOTE).subarray(0, -9) }, "a.ceh"), says: "damaged", where: { line: 7 } },
  ],
});
const chain = (depth) =>
  Object.fromEntries(
    Array.from({ length: depth }, (_, at) => [`${at}.ceh`, at + 1 < depth ? `INCLUDE = ${at + 1}.ceh\n` : NOTE]),
  );
testRule("cef.include-loop", {
  valid: [including(chain(16), "0.ceh")],
  invalid: [
    {
      file: including({ "a.ceh": "INCLUDE = b.ceh", "b.ceh": "INCLUDE = a.ceh" }, "a.ceh"),
      where: { file: "b.ceh", line: 1 },
    },
    { file: including(chain(17), "0.ceh"), says: "16 deep" },
  ],
});
testRule("cef.include-twice", {
  valid: [
    { file: having(meta("A", "INCLUDE = a.ceh"), meta("B", "INCLUDE = a.ceh")), beside: { "a.ceh": "ENTRY = 1" } },
  ],
  invalid: [{ file: including({ "a.ceh": NOTE }, "a.ceh", "a.ceh"), says: "a.ceh" }],
});
testRule("cef.archive-identity", {
  valid: [having(meta("VERSION_NUMBER", "ENTRY = 1"), meta("DATASET_ID", "ENTRY = C1_CP_DEMO"))],
  invalid: [{ file: having(meta("LOGICAL_FILE_ID", "ENTRY = x")), says: "LOGICAL_FILE_ID" }],
});
const detached = { file: linesOf(second(1)), beside: { [NAME.replace("cef", "ceh")]: old.split("Start_data")[0] } };
testRule("cef.data-start", {
  valid: [{ file: TIME, name: "a.ceh" }, detached, { ...detached, options: { "cef.detached-header": "beside" } }],
  invalid: [
    { file: changed("Start_data = 0\n", "", old), says: "A record comes" },
    { file: changed("= 0", "= many", old), says: "many" },
    { file: good.split("DATA_UNTIL")[0], says: "cut short" },
    { file: detached, options: { "cef.detached-header": "none" }, says: "no header" },
    { file: detached, beside: {}, says: "no header" },
    { file: cef({ until: "" }), says: "DATA_UNTIL is empty", where: { line: 27 } },
  ],
});

testRule("cef.block-name", {
  valid: [good],
  invalid: [{ file: having(meta("", "ENTRY = a")), says: "no name" }],
});
testRule("cef.block-closed", {
  valid: [good],
  invalid: [
    { file: changed("END_VARIABLE = flux\n", ""), says: "flux" },
    { file: having("START_META = A", "ENTRY = a", NOTE, "END_META = A"), says: "START_META = A" },
    { file: changed("END_VARIABLE = energy\n", ""), says: "the header ends", where: { line: 19 } },
  ],
});
testRule("cef.block-end", {
  valid: [changed("END_VARIABLE = flux", "end_variable = FLUX")],
  invalid: [
    { file: changed("END_VARIABLE = flux", "END_VARIABLE = flax"), says: /flax.*flux/ },
    { file: changed("START_VARIABLE = flux\n", ""), says: "no START_VARIABLE" },
  ],
});
const counted = (count) => cef1({ header: [meta("A", `Number_of_entries = ${count}`, "Entry = a, b")] });
testRule("cef.meta-entry-count", {
  valid: [counted(1)],
  invalid: [
    { file: counted(2), severity: "error" },
    { file: counted(0), severity: "warning" },
  ],
});
testRule("cef.meta-empty", {
  valid: [good],
  invalid: [{ file: having(meta("A")), says: "no Entry" }],
});
testRule("cef.meta-duplicate", {
  valid: [having(NOTE)],
  invalid: [{ file: having(NOTE, NOTE), says: "line 7" }],
});
testRule("cef.meta-value", {
  valid: [having(meta("A", "ENTRY = a", "VALUE_TYPE = INT", 'ENTRY = "1", 2'))],
  invalid: [
    { file: having(meta("A", "VALUE_TYPE = INT", "ENTRY = 1.5")), says: "1.5" },
    { file: having(meta("A", "VALUE_TYPE = REAL", "ENTRY = 1")), says: "REAL" },
  ],
});
testRule("cef.time-span", {
  valid: [span(`${second(1)}/${second(1)}`)],
  invalid: [
    { file: span(`${second(2)}/${second(1)}`), says: "before it starts" },
    { file: having(meta("FILE_TIME_SPAN", "ENTRY = June")), says: "June" },
  ],
});
testRule("cef.archive-metadata", {
  valid: [
    cef1({
      header: ["Logical_file_id", "Project", "Source_name", "Descriptor"].map((name) => meta(name, "Entry = a")),
    }),
  ],
  invalid: [{ file: good, says: "MISSION" }],
});

testRule("cef.variables-present", {
  valid: [{ file: NOTE, name: "a.ceh" }],
  invalid: [{ file: cef({ variables: [] }), says: "Start_variable" }],
});
testRule("cef.variable-unique", {
  valid: [good],
  invalid: [{ file: defining(numeric("a"), numeric("a")), says: "already" }],
});
testRule("cef.parameter-repeated", {
  valid: [defining(numeric("a", "SIZES = 2", "DATA = 1", "DATA = 2"))],
  invalid: [{ file: defining(numeric("a", "UNITS = T")), says: "UNITS" }],
});
testRule("cef.value-type", {
  valid: [changed("FLOAT", "double")],
  invalid: [
    { file: changed("VALUE_TYPE = FLOAT\n", ""), says: "flux" },
    { file: changed("ISO_TIME", "epoch"), says: "CEF-2" },
    { file: oldDefining(variable("a", "Value_type = ISO_TIME")), says: "CEF-1" },
  ],
});
testRule("cef.sizes", {
  valid: [defining(numeric("a", 'SIZES = "2, 3"'))],
  invalid: [
    { file: changed("SIZES = 2", "SIZES = 0"), says: "flux" },
    { file: changed("SIZES = 2", "SIZES = 2.0"), says: "2.0" },
  ],
});
testRule("cef.time-format", {
  valid: [old],
  invalid: [
    { file: changed("Time_format = ISO\n", "", old), severity: "error" },
    { file: oldDefining(numeric("a", "Time_format = ISO")), severity: "warning" },
    { file: changed("= ISO", "= UNIX", old), says: "must be ISO", where: { line: 4, variable: "epoch" } },
  ],
});
testRule("cef.time-first", {
  valid: [cef({ variables: [ENERGY, TIME, FLUX] })],
  invalid: [
    { file: cef({ variables: [numeric("a"), TIME], data: [] }), severity: "warning" },
    { file: cef1({ header: [numeric("a")], data: [] }), severity: "error" },
  ],
});
testRule("cef.data-values", {
  valid: [good],
  invalid: [
    { file: changed("  2.0", "  2.0, 3.0"), says: "3 values" },
    { file: changed("  2.0", "  two"), says: "two" },
  ],
});
testRule("cef.units", {
  valid: [defining(variable("a", "VALUE_TYPE = CHAR"))],
  invalid: [{ file: defining(variable("a", "VALUE_TYPE = INT", "UNITS = m")), says: "SI_conversion" }],
});
testRule("cef.si-conversion", {
  valid: [changed("1e-9>T", "1.0e6>(number of ions) m^-3 Hz^-0.5"), changed("1e-9>T", "1>unitless")],
  invalid: [
    { file: changed("1e-9>T", "1>nT"), says: '"nT"' },
    { file: changed("1e-9>T", "T"), says: "a number" },
    { file: changed("1e-9>T", "1>"), says: "units should follow", where: { line: 13, variable: "flux" } },
  ],
});
testRule("cef.frame", {
  valid: [oldDefining(numeric("a", "Frame = vector>own_xyz"), numeric("b", "Frame = scalar>na"))],
  invalid: [{ file: oldDefining(numeric("a", "Frame = gse")), says: '"gse"' }],
});
testRule("cef.component-desc", {
  valid: [oldDefining(numeric("a", "Frame = component>gse_xyz", "Component_desc = x"))],
  invalid: [{ file: oldDefining(numeric("a", "Frame = component>gse_xyz")), says: "Component_desc" }],
});
testRule("cef.fillval", {
  valid: [changed("= -1E31", '= "-1E31"')],
  invalid: [{ file: changed("= -1E31", "= none"), says: "none" }],
});
testRule("cef.variable-reference", {
  valid: [defining(numeric("a", "DELTA_PLUS = 0.5", "QUALITY = time"))],
  invalid: [{ file: defining(numeric("a", "QUALITY = flag")), says: "flag" }],
});
testRule("cef.depend-target", {
  valid: [good],
  invalid: [
    { file: changed("DEPEND_1 = energy", "DEPEND_1 = enery"), says: '"energy"?', severity: "error" },
    { file: changed("DEPEND_0", "DEPEND_width_1 = w\nDEPEND_0"), severity: "warning" },
    { file: `${FLUX}\n`, name: "a.ceh", severity: "warning" },
  ],
});
testRule("cef.depend-shape", {
  valid: [good],
  invalid: [
    { file: defining(FLUX, numeric("energy", "SIZES = 3")), says: "Sizes are 3" },
    { file: changed("DEPEND_0", "DEPEND_2 = energy\nDEPEND_0"), says: "1 dimension" },
  ],
});
testRule("cef.depend-complete", {
  valid: [good, defining(numeric("a", "SIZES = 3", "TENSOR_ORDER = 1"))],
  invalid: [{ file: defining(numeric("a", "SIZES = 2, 2", "LABEL_1 = a, b")), says: "Depend_2" }],
});
testRule("cef.depend-nested", {
  valid: [good],
  invalid: [
    { file: defining(FLUX, numeric("energy", "SIZES = 2", "DEPEND_1 = b"), numeric("b", "SIZES = 2")), says: "energy" },
  ],
});
const binned = (location, description = ["Bin_description = even"]) =>
  oldDefining(
    numeric("a", "Sizes = 2", "Depend_1 = b", ...description),
    numeric("b", "Sizes = 2", `Bin_location = ${location}`, "Scaling = linear"),
  );
testRule("cef.bin-metadata", {
  valid: [binned(1)],
  invalid: [
    { file: binned(1.5), says: "Bin_location" },
    { file: binned(0, []), says: "Bin_description" },
    { file: changed("Scaling = linear\n", "", binned(0)), says: "no Scaling", where: { variable: "b" } },
  ],
});

testRule("cef.terminator", {
  valid: [`${good}! done\n`, cef({ until: "EOF" }), edit(changed("= END", '= "!END"'), "\nEND\n", "\n!END\n")],
  invalid: [
    { file: good.slice(0, -9), says: "DATA_UNTIL" },
    { file: `${good}more\n`, severity: "warning" },
  ],
});
const texts = cef({
  variables: [TIME, variable("mode", "VALUE_TYPE = CHAR")],
  data: [`${second(1)} ! start`, ', "a, $ ! b" $'],
});
testRule("cef.record-length", {
  valid: [good, texts],
  invalid: [
    { file: records(`${second(1)}, 1 $`), says: "2 entries" },
    { file: records(`${second(1)}, 1, 2`, `${second(2)}, 1, 2 $`), says: "marker is probably missing" },
    { file: changed(/END_OF_RECORD.*/, ""), says: "End_of_record_marker" },
    { file: records(`${second(1)} 1 2 $`), says: "Only commas", where: { line: 28 } },
  ],
});
testRule("cef.record-value", {
  valid: [records(`${second(1)}, "1.5", +.2e-3$`)],
  invalid: [
    { file: records(`${second(1)}, , 2 $`), says: "flux is empty" },
    { file: records(`${second(1)}, 1, $`), says: "flux is empty" },
    { file: records(`${second(1)}, NaN, 1e $`), count: 2 },
    { file: records(`${second(1)}, 1.5`, "2.5 $"), says: "no comma" },
    { file: records(`${second(1)}, 1, 2, $`), severity: "warning" },
  ],
});
testRule("cef.time-value", {
  valid: [records("2005-12-31T23:59:60.1234567890123456Z, 1, 2 $")],
  invalid: [
    ...["2005-06-31T00:00:00Z", "2005-06-10 00:00:00Z", "2005-06-10T00:00:00"].map((time) => ({
      file: records(`${time}, 1, 2 $`),
      says: time,
    })),
  ],
});
testRule("cef.record-end", {
  valid: [good],
  invalid: [
    { file: records(`${second(1)}, 1, 2 $`, `${second(2)}, 1, 2`), says: "last record" },
    { file: records(`${second(1)}, 1, 2`), says: "No record ends", where: { line: 28 } },
  ],
});
const at = (...times) => records(...times.map((time) => `${time}, 1, 2 $`));
testRule("cef.time-order", {
  valid: [at(second(1), "9999-12-31T23:59:59Z", "2005-06-10T00:00:01.000000001Z")],
  invalid: [
    { file: at(second(2), second(1), second(3)), count: 1, severity: "error" },
    { file: at(second(1), "2005-06-10T00:00:01.000Z"), severity: "warning" },
  ],
});
testRule("cef.time-in-span", {
  valid: [span(`${second(1)}/${second(2)}`)],
  invalid: [{ file: span(`${second(0)}/${second(1)}`), says: "FILE_TIME_SPAN" }],
});
testRule("cef.record-count", {
  valid: [changed("= 0", "= 2", old)],
  invalid: [
    { file: changed("= 0", "= 3", old), says: "Start_data" },
    { file: changed("END\n2005", "END\n!RECORDS= 3\n2005"), severity: "warning" },
  ],
});

testRule("cef.quotes", {
  valid: [],
  invalid: [
    {
      file: having(meta("NOTE", 'ENTRY = "One text,', "where a = b,", "", 'in four lines"')),
      count: 1,
      where: { line: 8 },
    },
  ],
});
testRule("cef.record-length", {
  valid: [records("2005-06-10T00:0", "0:01Z, 1.", "5E ! note", "-3, 2", "$")],
  invalid: [{ file: records(`${second(1)}, 1`, "2 $"), says: "readers join" }],
});
testRule("cef.delimiters", {
  valid: [cef({ marker: ";" })],
  invalid: [
    { file: records(`${second(1)};1,5;2 $`), says: "semicolons" },
    { file: good.replaceAll(",", ";"), says: "semicolons" },
    { file: changed("DATA = 1.0, \\\n  2.0", "DATA = 1,0; 2,0"), says: "semicolons" },
  ],
});
testRule("cef.quoted-cells", { valid: [], invalid: [records(`"${second(1)}, 1, 2 $"`)] });
testRule("cef.depend-complete", {
  valid: [defining(FLUX, numeric("energy", "SIZES = 2", "DELTA_PLUS = width"), numeric("width", "SIZES = 2"))],
  invalid: [
    { file: oldDefining(numeric("B", "Sizes = 3")), says: "Frame" },
    { file: defining(numeric("B", "SIZES = 3")), says: "TENSOR_ORDER" },
  ],
});
