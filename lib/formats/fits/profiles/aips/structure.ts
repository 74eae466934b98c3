import { at, INFO, WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { grouped, listed } from "../../../../util/words.ts";
import { numberOf } from "../../card.ts";
import {
  inColumn,
  noColumn,
  noKeyword,
  quotedForm,
  unlessCode,
  unlessCutShort,
  valued,
  wrong,
  wrongOrAbsent,
} from "../../conventions/faults.ts";
import { unlessAxis } from "../../conventions/interferometry.ts";
import { tablesNamed } from "../../conventions/table.ts";
import { product } from "../../forms.ts";
import type { FitsFile } from "../../model.ts";
import { eachOf, rule } from "../../rule.ts";
import { isCount } from "../../table-definitions/defined-table.ts";
import { definedIn, hasAipsTable, hasUvSignature, MEMO, UV_SIGNATURE, visibilitiesOf } from "./model.ts";

const COMPRESSED_NULL = -32_767;

export const structure = rule({
  id: "aips.structure",
  severity: "error",
  summary: "The file holds visibilities, as random groups or in a table, or an image, or AIPS tables.",
  cites: `${MEMO}, sections 2 and 3`,
  fix: "Export the data from AIPS with FITTP or FITAB, or as UVFITS from another package.",
  *check(file) {
    const { primary } = file;
    if (!primary || primary.kind === "groups" || primary.rowCount > 0 || hasUvSignature(file) || hasAipsTable(file))
      return;
    const message =
      "The file has no random groups, no image in its primary HDU, and no table named as AIPS AN or AIPS UV are.";
    yield* unlessCutShort(file, [at(primary, message)]);
  },
});

export const uvTable = rule({
  id: "aips.uv-table",
  severity: "error",
  summary: `NAXIS1 = ${UV_SIGNATURE} goes with NAXIS = 2, NAXIS2 = 0 and a table AIPS UV, which comes last.`,
  cites: `${MEMO}, section 3.2`,
  fix: `Write the primary header with NAXIS = 2, NAXIS1 = ${UV_SIGNATURE} and NAXIS2 = 0, and the table AIPS UV after all others.`,
  *check(file) {
    const { primary, hdus } = file;
    const table = tablesNamed(file, "AIPS UV").at(-1);
    if (!primary) return;
    if (hasUvSignature(file)) {
      const announces = `NAXIS1 = ${UV_SIGNATURE} announces visibilities in a table`;
      if (primary.axes.length !== 2) yield wrongOrAbsent(primary, "NAXIS", `but ${announces}, which needs NAXIS = 2`);
      else if (primary.axes[1]) yield wrongOrAbsent(primary, "NAXIS2", `but ${announces}, which needs NAXIS2 = 0`);
      if (!table)
        yield* unlessCutShort(file, [
          { ...at(primary, `${announces}, but the file has no table AIPS UV.`), missing: "AIPS UV" },
        ]);
    } else if (table) {
      yield at(
        primary,
        `${table.hdu.label} holds visibilities, but the primary header does not announce them with NAXIS1 = ${UV_SIGNATURE}.`,
        WARNING,
      );
    }
    if (table && table.hdu !== hdus.at(-1)) {
      yield at(
        table.hdu,
        `${table.hdu.label} should be the last HDU, but ${hdus[table.hdu.index + 1]?.label} follows it.`,
        WARNING,
      );
    }
  },
});

export const uvColumns = rule({
  id: "aips.uv-columns",
  severity: "error",
  summary: "AIPS UV has VISIBILITIES, of type E or I and with a TDIMn; compressed data also have WEIGHT and SCALE.",
  cites: `${MEMO}, section 3.2 and tables 6 and 7`,
  fix: "Write VISIBILITIES as E, or as I with the columns WEIGHT and SCALE, and give the lengths of its axes in TDIMn.",
  check: eachOf(visibilitiesOf, function* ({ hdu, table, axes, axis }) {
    if (hdu.kind === "groups") return;
    const column = table.column("VISIBILITIES");
    if (!column) yield noColumn(hdu, "VISIBILITIES", "which holds the data");
    if (!column?.form) return;
    const { n, form } = column;
    if (form.heap || (form.type !== "E" && form.type !== "I")) {
      yield inColumn(column, `has ${quotedForm(column)}, but must have the type E, or I for compressed data`);
    }
    const values = axes && product(axes.map(({ length }) => length));
    if (values === undefined)
      yield wrongOrAbsent(
        hdu,
        `TDIM${n}`,
        "but it must give the lengths of the axes of VISIBILITIES, such as '(3,4,64,2,1,1)'",
      );
    else if (values !== form.repeat && !form.heap) {
      yield wrongOrAbsent(
        hdu,
        `TDIM${n}`,
        `which makes ${grouped(values)} values, but VISIBILITIES has ${quotedForm(column)}`,
      );
    }
    if (form.type !== "I") return;
    for (const name of ["WEIGHT", "SCALE"]) {
      if (!table.column(name)) yield noColumn(hdu, name, "which compressed VISIBILITIES (type I) need");
    }
    yield* unlessAxis(axis("COMPLEX"), "length", "2 for compressed VISIBILITIES", (length) => length !== 3);
    if (hdu.number(`TNULL${n}`) !== COMPRESSED_NULL) {
      yield wrongOrAbsent(
        hdu,
        `TNULL${n}`,
        `but compressed VISIBILITIES mark flagged data with ${COMPRESSED_NULL}`,
        WARNING,
      );
    }
  }),
});

export const uvKeywords = rule({
  id: "aips.uv-keywords",
  severity: "warning",
  summary: "The header of the visibilities names the source, the telescope, the instrument, the date and the unit.",
  cites: `${MEMO}, section 3 and table 5`,
  fix: "Add or correct the keyword in the header that describes the visibilities.",
  check: eachOf(visibilitiesOf, function* ({ hdu, table }) {
    for (const keyword of ["OBJECT", "TELESCOP", "INSTRUME", "DATE-OBS", "BUNIT"]) {
      if (!valued(hdu, keyword)) yield noKeyword(hdu, keyword, "which describes the visibilities");
    }
    yield* unlessCode(hdu, "BUNIT", ["JY", "UNCALIB"]);
    if (!table.column("SOURCE") && !valued(hdu, "EQUINOX", "EPOCH")) {
      yield noKeyword(hdu, "EQUINOX", "nor EPOCH, to give the equinox of its one source's position");
    }
    for (const keyword of ["DATE-MAP", "BSCALE", "BZERO"]) {
      if (!valued(hdu, keyword)) yield noKeyword(hdu, keyword, "which AIPS writes with visibilities", INFO);
    }
    yield* unlessCode(hdu, "BSCALE", [1], INFO);
    yield* unlessCode(hdu, "BZERO", [0], INFO);
  }),
});

export const tableMissing = rule({
  id: "aips.table-missing",
  severity: "error",
  summary: "Visibilities come with AIPS AN, a SOURCE parameter with AIPS SU, and several IFs or FREQSEL with AIPS FQ.",
  cites: `${MEMO}, sections 3.1.1, 3.1.2, 4.1 and 4.7`,
  fix: "Write the file again with that table.",
  check: (file) => unlessCutShort(file, missingTables(file)),
});

export const ifCount = rule({
  id: "aips.if-count",
  severity: "error",
  summary: "The number of IFs in each table is the length of the IF axis.",
  cites: `${MEMO}, sections 4.1, 4.7 and 4.17`,
  fix: "Write the table with one value for each IF of the data, and set NO_IF to that number.",
  *check(file) {
    const [data] = visibilitiesOf(file);
    const axis = data?.axis("IF");
    // An axis without a name may be the one for IFs.
    if (
      !data?.axes ||
      Number.isNaN(axis?.length) ||
      (!axis && data.axes.some(({ name, length }) => !name && length > 1))
    )
      return;
    const found = axis ? `an IF axis of length ${axis.length} (${axis.keywords.length})` : "no IF axis, and so one IF";
    for (const { hdu, table } of definedIn(file)) {
      const card = valued(hdu, "NO_IF", "NO_BAND");
      const count = numberOf(card);
      if (!card || count === undefined || !isCount("NO_IF", count) || count === (axis?.length ?? 1)) continue;
      const isVital = card.keyword === "NO_IF" && ["AIPS AN", "AIPS FQ", "AIPS SU"].includes(table.name);
      yield wrong(hdu, card, `but the visibilities in ${data.hdu.label} have ${found}`, isVital ? undefined : WARNING);
    }
  },
});

function* missingTables(file: FitsFile): Generator<Fault> {
  const [data] = visibilitiesOf(file);
  if (!data) return;
  const { hdu, table, axis } = data;
  const ifs = axis("IF")?.length;
  const forSetups = [
    ...(table.column("FREQSEL") ? ["a FREQSEL parameter"] : []),
    ...(ifs ? [`an IF axis of length ${ifs}`] : []),
  ];
  const needs = [
    { name: "AIPS AN", by: "baselines", isVital: true },
    { name: "AIPS SU", by: table.column("SOURCE") && "a SOURCE parameter", isVital: true },
    { name: "AIPS FQ", by: listed(forSetups), isVital: table.column("FREQSEL") || ifs !== 1 },
  ];
  for (const { name, by, isVital } of needs) {
    if (!by || tablesNamed(file, name).length > 0) continue;
    const message = `The visibilities in ${hdu.label} have ${by}, but the file has no binary table ${name} to describe them.`;
    yield { ...at(hdu, message, isVital ? undefined : WARNING), missing: name };
  }
}
