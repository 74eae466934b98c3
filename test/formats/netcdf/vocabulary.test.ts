import { expect, test } from "vitest";
import { cfTable, standardNamesFromText } from "../../../scripts/vocabulary/cf.ts";
import { cmorTables } from "../../../scripts/vocabulary/cmor.ts";

test("a standard name table gives its version, entries and aliases", () => {
  const xml = `<standard_name_table><version_number>90</version_number>
    <entry id="speed"><canonical_units>m s-1</canonical_units></entry><entry id="kind"><canonical_units/></entry>
    <alias id="pace"><entry_id>speed</entry_id></alias></standard_name_table>`;
  expect(cfTable(xml)).toMatchObject({
    source: "the CF standard name table, version 90",
    rows: [
      ["speed", "m s-1"],
      ["kind", ""],
      ["pace", "m s-1", "speed"],
    ],
  });
});

test("an older obs4MIPs row is kept only where it differs in what decides", () => {
  const release = (version, entry) =>
    JSON.stringify({
      Header: { table_id: "Table obs4MIPs_Amon", data_specs_version: version },
      variable_entry: { ta: { units: "K", ...entry } },
    });
  const [variables] = cmorTables("obs4mips", [
    release("2.6", {}),
    release("2.5", { long_name: "T" }),
    release("2.1", { units: "degC" }),
  ]);
  expect(variables.rows.map((row) => [row[0], row[1], row[5]])).toEqual([
    ["Amon", "ta", "K"],
    ["Amon", "ta", "degC"],
  ]);
});

test("the standard name table as text takes its version from the command", () => {
  const text = "name\tcanonical_units\talias_of\nspeed\tm s-1\t\npace\tm s-1\tspeed\n";
  expect(standardNamesFromText("92", text)).toMatchObject({
    source: "the CF standard name table, version 92",
    rows: [
      ["speed", "m s-1", ""],
      ["pace", "m s-1", "speed"],
    ],
  });
  expect(() => standardNamesFromText("new", text)).toThrow("must be a number");
  expect(() => standardNamesFromText("92", "speed\tm")).toThrow("first line");
});
