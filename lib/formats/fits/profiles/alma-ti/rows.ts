import { WARNING } from "../../../../engine/place.ts";
import { groupedBy } from "../../../../util/lists.ts";
import { identifiers, refer, Uses } from "../../conventions/references.ts";
import { checkRows, type RowScan } from "../../conventions/row-scan.ts";
import { type Table, tablesNamed } from "../../conventions/table.ts";
import { rule } from "../../rule.ts";
import { DATA_KINDS, DOCUMENT, observationsOf } from "./model.ts";

const TRUE = 0x54;

export const calibrationRows = rule({
  id: "alma-ti.calibration-rows",
  severity: "warning",
  tier: "sample",
  summary: "Each row of CALIBR is for another antenna, with feeds X, Y, L or R and a humidity from 0 to 1.",
  cites: `${DOCUMENT}, section 7.2`,
  fix: "Correct the value. HUMIDITY is a fraction, not a percentage.",
  ...checkRows((file, scan) => {
    for (const table of tablesNamed(file, "CALIBR-ALMATI")) {
      scan.unique([table.field("ANTENNID")]);
      scan.texts(table.field("POLTY", "text"), "X, Y, L or R for each feed", (letters) => /^[XYLR]+$/.test(letters));
      scan.numbers(table.field("HUMIDITY"), "0 to 1", (value) => value >= 0 && value <= 1);
    }
  }),
});

export const integrationUnknown = rule({
  id: "alma-ti.integration-unknown",
  severity: "error",
  tier: "deep",
  summary: "Each INTEGNUM of a data table is in the observation's DATAPAR.",
  cites: `${DOCUMENT}, sections 5, 8.2, 9.2 and 10.2`,
  fix: "Add a row for the integration to DATAPAR, or correct the number.",
  ...checkRows((file, scan) => {
    for (const observation of observationsOf(file).observations) {
      const known = identifiers(scan, [observation.datapar], "INTEGNUM");
      for (const { kind } of DATA_KINDS)
        for (const table of observation.tables(kind)) refer(scan, table.field("INTEGNUM"), known);
      for (const table of observation.tables("MONITOR")) refer(scan, table.field("INTEGNUM"), known, WARNING);
    }
  }),
});

export const rowReferences = rule({
  id: "alma-ti.row-references",
  severity: "warning",
  tier: "deep",
  summary:
    "DATAPAR lists each integration once and flags the tables that hold it, and data rows name antennas of CALIBR.",
  cites: `${DOCUMENT}, section 5.2`,
  fix: "Correct the number, or set the flags CORR, AUTO and HOLO to T exactly where a table has rows for the integration.",
  ...checkRows((file, scan) => {
    for (const observation of observationsOf(file).observations) {
      const { datapar } = observation;
      if ((datapar.hdu.number("NO_SWITC") ?? 1) <= 1 && !datapar.column("ISWITCH"))
        scan.unique([datapar.field("INTEGNUM")]);
      const antennas = identifiers(scan, observation.tables("CALIBR"), "ANTENNID");
      for (const { kind, flags } of DATA_KINDS) {
        const tables = observation.tables(kind);
        for (const table of tables)
          for (const name of ["STARTANT", "ENDANT|ENDANTEN", "ANTENNA"]) refer(scan, table.field(name), antennas);
        matchFlags(scan, datapar, flags, tables);
      }
    }
  }),
});

/** Flag n of an integration is true exactly if the tables with the nth TABLEID have rows for it. */
function matchFlags(scan: RowScan, datapar: Table, name: string, tables: readonly Table[]): void {
  const [flags, integration] = [datapar.field(name, "flag"), datapar.field("INTEGNUM")];
  const byId = [...groupedBy(tables, ({ hdu }) => hdu.number("TABLEID") ?? 0)].sort(([one], [other]) => one - other);
  if (flags?.form.type !== "L" || !integration || byId.length !== flags.form.repeat) return;
  const held = byId.map(([, same]) => identifiers(scan, same, "INTEGNUM"));
  const [raised, lowered] = [new Uses(scan, flags), new Uses(scan, flags)];
  scan.each([flags, integration], (rows, row) => {
    for (let n = 0; n < held.length; n++) {
      (rows.bytes[rows.at(flags, row) + n] === TRUE ? raised : lowered).add(
        rows.number(integration, row),
        rows.rowNumber(row),
        n,
      );
    }
  });
  for (const isRaised of [true, false]) {
    const faultOf = (number: number, n: number) =>
      held[n]?.values.has(number) === !isRaised
        ? `has flag ${n + 1} as ${isRaised ? "T" : "F"} for integration ${number}, which is ${isRaised ? "not " : ""}among the ${held[n]?.label}`
        : undefined;
    scan.after(() => (isRaised ? raised : lowered).faults(faultOf));
  }
}
