import { edit, linesOf } from "../shared/build.ts";
import { casesFor, testForms } from "../shared/cases.ts";
import { cef, cef1, ENERGY, FLUX, meta, NAME, numeric, second, TIME, variable } from "./build.ts";

const cases = casesFor("cef", { name: NAME });
const [good, old] = [cef(), cef1()];
const changed = (from, to, file = good) => edit(file, from, to);
const having = (...header) => cef({ header });
const defining = (...variables) => cef({ variables: [TIME, ...variables], data: [] });
const oldDefining = (...variables) => cef1({ variables, data: [] });
const records = (...data) => cef({ data });
const including = (beside, ...names) => ({ file: having(...names.map((name) => `include = "${name}"`)), beside });
const span = (entry) => having(meta("FILE_TIME_SPAN", "VALUE_TYPE = ISO_TIME_RANGE", `ENTRY = ${entry}`));
const [warning, error] = [{ severity: "warning" }, { severity: "error" }];
const NOTE = meta("NOTE", "ENTRY = a");

testForms("cef", {
  clean: cef({ marker: "", until: "EOF" }),
  name: NAME,
  word: "ions",
  line: 5,
  padded: records(`${second(1)}, 1,`, "2 $"),
});

cases("extension", [{ file: good, name: "a.CEF.gz" }], [{ file: changed(NAME, "a.txt"), name: "a.txt" }, "a.txt"]);
cases(
  "line-syntax",
  [having("NOTE =", "A = b = c ! d")],
  [having("NOTE"), { where: { line: 7 } }],
  [changed("START_VARIABLE = flux", "START_VARIABLE flux"), '"="'],
  ["<html>Not found</html>", "web page"],
);
cases(
  "quotes",
  [cef1({ header: [meta("SIZE", 'Entry = 5" disk')] })],
  [changed('ions"', "ions"), { where: { line: 5 } }],
  [records(`${second(1)}, "1, 2 $`, `${second(2)}, 1, 2 $`), "quote"],
);
cases(
  "format-version",
  [good, old],
  [changed(/FILE_FORMAT.*/, ""), "FILE_FORMAT_VERSION"],
  [changed("CEF-2.0", "2.0"), '"2.0"'],
);
cases(
  "file-name",
  [{ file: good, name: `${NAME}.gz` }],
  [changed(NAME, `/data/${NAME}`), error],
  [changed(NAME, "a.cef", old), warning],
  [changed(/FILE_NAME.*/, ""), warning],
);
cases("file-type", [cef1({ header: ["File_type = d"] })], [cef1({ header: ["File_type = t"] }), '"t"']);
cases("delimiters", [cef1({ header: ["Data_delimiter = ,"] })], [cef1({ header: ["Attribute_delimiter = ;"] }), '";"']);
cases(
  "record-marker",
  [cef({ marker: ";" }), cef({ marker: "" })],
  [cef({ marker: "$$" }), '"$$"'],
  [cef({ marker: "," }), '","'],
);
cases("file-metadata-first", [good], [having("Data_delimiter = ,"), "Data_delimiter"]);
cases(
  "include-found",
  [including({ "a.ceh": NOTE }, "a.ceh")],
  [including({}, "a.ceh"), "a.ceh"],
  [including({ "../a.ceh": NOTE }, "../a.ceh"), "path"],
  [defining(FLUX, variable("energy", "INCLUDE = a.ceh", "DATA = 1, 2")), "a.ceh"],
  [defining(FLUX, numeric("energy", "SIZES = 2", "DATA = 1", "INCLUDE = a.ceh")), "a.ceh"],
);
const chain = (depth) =>
  Object.fromEntries(
    Array.from({ length: depth }, (_, at) => [`${at}.ceh`, at + 1 < depth ? `INCLUDE = ${at + 1}.ceh\n` : NOTE]),
  );
cases(
  "include-loop",
  [including(chain(16), "0.ceh")],
  [
    including({ "a.ceh": "INCLUDE = b.ceh", "b.ceh": "INCLUDE = a.ceh" }, "a.ceh"),
    { where: { file: "b.ceh", line: 1 } },
  ],
  [including(chain(17), "0.ceh"), "16 deep"],
);
cases(
  "include-twice",
  [{ file: having(meta("A", "INCLUDE = a.ceh"), meta("B", "INCLUDE = a.ceh")), beside: { "a.ceh": "ENTRY = 1" } }],
  [including({ "a.ceh": NOTE }, "a.ceh", "a.ceh"), "a.ceh"],
);
cases(
  "archive-identity",
  [having(meta("VERSION_NUMBER", "ENTRY = 1"), meta("DATASET_ID", "ENTRY = C1_CP_DEMO"))],
  [having(meta("LOGICAL_FILE_ID", "ENTRY = x")), "LOGICAL_FILE_ID"],
);
const detached = { file: linesOf(second(1)), beside: { [NAME.replace("cef", "ceh")]: old.split("Start_data")[0] } };
cases(
  "data-start",
  [
    { file: TIME, name: "a.ceh" },
    { ...detached, options: { "cef.detached-header": "beside" } },
  ],
  [changed("Start_data = 0\n", "", old), "A record comes"],
  [changed("= 0", "= many", old), "many"],
  [good.split("DATA_UNTIL")[0], "cut short"],
  [detached, "no header"],
);

cases("block-name", [good], [having(meta("", "ENTRY = a")), "no name"]);
cases(
  "block-closed",
  [good],
  [changed("END_VARIABLE = flux\n", ""), "flux"],
  [having("START_META = A", "ENTRY = a", NOTE, "END_META = A"), "START_META = A"],
);
cases(
  "block-end",
  [changed("END_VARIABLE = flux", "end_variable = FLUX")],
  [changed("END_VARIABLE = flux", "END_VARIABLE = flax"), { says: /flax.*flux/ }],
  [changed("START_VARIABLE = flux\n", ""), "no START_VARIABLE"],
);
const counted = (count) => cef1({ header: [meta("A", `Number_of_entries = ${count}`, "Entry = a, b")] });
cases("meta-entry-count", [counted(1)], [counted(2), error], [counted(0), warning]);
cases("meta-empty", [good], [having(meta("A")), "no Entry"]);
cases("meta-duplicate", [having(NOTE)], [having(NOTE, NOTE), "line 7"]);
cases(
  "meta-value",
  [having(meta("A", "ENTRY = a", "VALUE_TYPE = INT", 'ENTRY = "1", 2'))],
  [having(meta("A", "VALUE_TYPE = INT", "ENTRY = 1.5")), "1.5"],
  [having(meta("A", "VALUE_TYPE = REAL", "ENTRY = 1")), "REAL"],
);
cases(
  "time-span",
  [span(`${second(1)}/${second(1)}`)],
  [span(`${second(2)}/${second(1)}`), "before it starts"],
  [having(meta("FILE_TIME_SPAN", "ENTRY = June")), "June"],
);
cases(
  "archive-metadata",
  [
    cef1({
      header: ["Logical_file_id", "Project", "Source_name", "Descriptor"].map((name) => meta(name, "Entry = a")),
    }),
  ],
  [good, "MISSION"],
);

cases("variables-present", [{ file: NOTE, name: "a.ceh" }], [cef({ variables: [] }), "Start_variable"]);
cases("variable-unique", [good], [defining(numeric("a"), numeric("a")), "already"]);
cases(
  "parameter-repeated",
  [defining(numeric("a", "SIZES = 2", "DATA = 1", "DATA = 2"))],
  [defining(numeric("a", "UNITS = T")), "UNITS"],
);
cases(
  "value-type",
  [changed("FLOAT", "double")],
  [changed("VALUE_TYPE = FLOAT\n", ""), "flux"],
  [changed("ISO_TIME", "epoch"), "CEF-2"],
  [oldDefining(variable("a", "Value_type = ISO_TIME")), "CEF-1"],
);
cases(
  "sizes",
  [defining(numeric("a", 'SIZES = "2, 3"'))],
  [changed("SIZES = 2", "SIZES = 0"), "flux"],
  [changed("SIZES = 2", "SIZES = 2.0"), "2.0"],
);
cases(
  "time-format",
  [old],
  [changed("Time_format = ISO\n", "", old), error],
  [oldDefining(numeric("a", "Time_format = ISO")), warning],
);
cases(
  "time-first",
  [cef({ variables: [ENERGY, TIME, FLUX] })],
  [cef({ variables: [numeric("a"), TIME], data: [] }), warning],
  [cef1({ header: [numeric("a")], data: [] }), error],
);
cases("data-values", [good], [changed("  2.0", "  2.0, 3.0"), "3 values"], [changed("  2.0", "  two"), "two"]);
cases(
  "units",
  [defining(variable("a", "VALUE_TYPE = CHAR"))],
  [defining(variable("a", "VALUE_TYPE = INT", "UNITS = m")), "SI_conversion"],
);
cases(
  "si-conversion",
  [changed("1e-9>T", "1.0e6>(number of ions) m^-3 Hz^-0.5"), changed("1e-9>T", "1>unitless")],
  [changed("1e-9>T", "1>nT"), '"nT"'],
  [changed("1e-9>T", "T"), "a number"],
);
cases(
  "frame",
  [oldDefining(numeric("a", "Frame = vector>own_xyz"), numeric("b", "Frame = scalar>na"))],
  [oldDefining(numeric("a", "Frame = gse")), '"gse"'],
);
cases(
  "component-desc",
  [oldDefining(numeric("a", "Frame = component>gse_xyz", "Component_desc = x"))],
  [oldDefining(numeric("a", "Frame = component>gse_xyz")), "Component_desc"],
);
cases("fillval", [changed("= -1E31", '= "-1E31"')], [changed("= -1E31", "= none"), "none"]);
cases(
  "variable-reference",
  [defining(numeric("a", "DELTA_PLUS = 0.5", "QUALITY = time"))],
  [defining(numeric("a", "QUALITY = flag")), "flag"],
);
cases(
  "depend-target",
  [good],
  [changed("DEPEND_1 = energy", "DEPEND_1 = enery"), { says: '"energy"?', ...error }],
  [changed("DEPEND_0", "DEPEND_width_1 = w\nDEPEND_0"), warning],
  [{ file: `${FLUX}\n`, name: "a.ceh" }, warning],
);
cases(
  "depend-shape",
  [good],
  [defining(FLUX, numeric("energy", "SIZES = 3")), "Sizes are 3"],
  [changed("DEPEND_0", "DEPEND_2 = energy\nDEPEND_0"), "1 dimension"],
);
cases(
  "depend-complete",
  [good, defining(numeric("a", "SIZES = 3", "TENSOR_ORDER = 1"))],
  [defining(numeric("a", "SIZES = 2, 2", "LABEL_1 = a, b")), "Depend_2"],
);
cases(
  "depend-nested",
  [good],
  [defining(FLUX, numeric("energy", "SIZES = 2", "DEPEND_1 = b"), numeric("b", "SIZES = 2")), "energy"],
);
const binned = (location, description = ["Bin_description = even"]) =>
  oldDefining(
    numeric("a", "Sizes = 2", "Depend_1 = b", ...description),
    numeric("b", "Sizes = 2", `Bin_location = ${location}`, "Scaling = linear"),
  );
cases("bin-metadata", [binned(1)], [binned(1.5), "Bin_location"], [binned(0, []), "Bin_description"]);

cases(
  "terminator",
  [`${good}! done\n`, cef({ until: "EOF" }), edit(changed("= END", '= "!END"'), "\nEND\n", "\n!END\n")],
  [good.slice(0, -9), "DATA_UNTIL"],
  [`${good}more\n`, warning],
);
const texts = cef({
  variables: [TIME, variable("mode", "VALUE_TYPE = CHAR")],
  data: [`${second(1)} ! start`, ', "a, $ ! b" $'],
});
cases(
  "record-length",
  [good, texts],
  [records(`${second(1)}, 1 $`), "2 entries"],
  [records(`${second(1)}, 1, 2`, `${second(2)}, 1, 2 $`), "marker is probably missing"],
  [changed(/END_OF_RECORD.*/, ""), "End_of_record_marker"],
);
cases(
  "record-value",
  [records(`${second(1)}, "1.5", +.2e-3$`)],
  [records(`${second(1)}, , 2 $`), "flux is empty"],
  [records(`${second(1)}, 1, $`), "flux is empty"],
  [records(`${second(1)}, NaN, 1e $`), { count: 2 }],
  [records(`${second(1)}, 1`, "2 $"), "no comma"],
  [records(`${second(1)}, 1, 2, $`), warning],
);
cases(
  "time-value",
  [records("2005-12-31T23:59:60.1234567890123456Z, 1, 2 $")],
  ...["2005-06-31T00:00:00Z", "2005-06-10 00:00:00Z", "2005-06-10T00:00:00"].map((time) => [
    records(`${time}, 1, 2 $`),
    time,
  ]),
);
cases("record-end", [good], [records(`${second(1)}, 1, 2 $`, `${second(2)}, 1, 2`), "last record"]);
const at = (...times) => records(...times.map((time) => `${time}, 1, 2 $`));
cases(
  "time-order",
  [at(second(1), "9999-12-31T23:59:59Z", "2005-06-10T00:00:01.000000001Z")],
  [at(second(2), second(1), second(3)), { count: 1, ...error }],
  [at(second(1), "2005-06-10T00:00:01.000Z"), warning],
);
cases("time-in-span", [span(`${second(1)}/${second(2)}`)], [span(`${second(0)}/${second(1)}`), "FILE_TIME_SPAN"]);
cases(
  "record-count",
  [changed("= 0", "= 2", old)],
  [changed("= 0", "= 3", old), "Start_data"],
  [changed("END\n2005", "END\n!RECORDS= 3\n2005"), warning],
);
