import { withoutWrapperEnding } from "../../../../engine/choose-format.ts";
import { at, unlessOneOf, WARNING, wrongValue } from "../../../../engine/place.ts";
import { quoted } from "../../../../util/words.ts";
import { missingFrom, type Owner } from "../../../shared/required.ts";
import type { XasFile } from "../../model.ts";
import { REPORT, rule, should } from "./rule.ts";

const IMPLICIT = ["SIMPLE", "NAXIS", "EXTEND", "XTENSION", "PCOUNT", "GCOUNT", "EXTNAME", "END"];
const SAX_INSTRUMENTS = ["MECS", "LECS", "PDS", "HPGS", "WFC1", "WFC2"];

/** The dates and times are left out, since their types were never defined. */
const VALUE_TYPES = [
  [/^(BITPIX|NAXIS\d+|TFIELDS)$/, "one integer", undefined],
  [/^(TFORM\d+|FILENAME|HISTORY)$/, "text", undefined],
  [
    /^(ORIGIN|SATELLIT|INSTRUME|OBSERVER|OBJECT|BUNIT|COMMENT|REFHISTO|ASSOCMAT|STORAGE|TIMEUNIT|DEADTIME|DTCORR|DTUNIT|ERROR|(CTYPE|TTYPE|TUNIT|TDISP)\d+)$/,
    "text",
    "warning",
  ],
  [/^(EQUINOX|DATAMIN|DATAMAX|DTVALUE|ENDENERG|ENDCHAN)$/, "one real", "warning"],
] as const;

function ownerOf({ keywords }: XasFile): Owner {
  return {
    label: "The header",
    noun: "keyword",
    where: {},
    names: () => keywords.all.map(({ name }) => name),
    state: (name) => (keywords.get(name) ? "present" : "absent"),
  };
}

export const mandatoryKeyword = rule({
  id: "xas.mandatory-keyword",
  severity: "error",
  summary: "The header has the mandatory keywords of its data type.",
  cites: `${REPORT}, tables 3.3 to 3.13 and 5.3 to 5.13`,
  fix: "Add the keyword to the header.",
  check(file) {
    const names = ["BITPIX", "NAXIS1", "FILENAME", "HISTORY"];
    if (file.arrangement === "BIN" || file.kind === "MAT") names.push("NAXIS2");
    if (file.arrangement === "BIN") names.push("TFIELDS");
    return missingFrom(ownerOf(file), names, "which is mandatory");
  },
});

export const keywordValueType = rule({
  id: "xas.keyword-value-type",
  severity: "error",
  summary: "The listed keywords have their listed types.",
  cites: `${REPORT}, tables 5.3 to 5.13`,
  fix: "Write the keyword with the type that it is listed with.",
  *check({ keywords }) {
    for (const each of keywords.all) {
      const [, wanted, severity] = VALUE_TYPES.find(([names]) => names.test(each.name)) ?? [];
      const { value, type } = each;
      if (!wanted || value === undefined) continue;
      const found =
        typeof value === "string"
          ? "text"
          : value.length > 1
            ? "an array"
            : type?.startsWith("I")
              ? "one integer"
              : "one real";
      if (found !== wanted)
        yield at(each, `${each.quote} is ${found}, but ${severity ? "should" : "must"} be ${wanted}.`, { severity });
    }
  },
});

export const genericKeyword = rule({
  id: "xas.generic-keyword",
  severity: "warning",
  summary: "The header has the generic keywords of its data type.",
  cites: `${REPORT}, sections 3.1.2 and 5.2`,
  fix: "Add the keyword. Programs can read the file without it, but archives go by it.",
  check(file) {
    const { kind, keywords, columns } = file;
    const names = ["DATE", "ORIGIN", "SATELLIT", "INSTRUME"];
    const isHistogram = keywords.get("ASSOCMAT") !== undefined;
    if (kind && kind !== "MAT" && kind !== "GEN" && !isHistogram) names.push("DATE-OBS", "OBJECT");
    if (file.arrangement === "IMG") names.push("BUNIT", "CTYPE1", ...(isHistogram ? [] : ["CTYPE2"]));
    if (kind === "INT" || kind === "FLO") names.push("NAXIS2");
    for (const { n, name, form } of columns) {
      const isPadding = !name && n === columns.length && form?.letter === "B" && form.repeat <= 3;
      if (!isPadding) names.push(`TTYPE${n}`, `TUNIT${n}`);
    }
    // Numbered keywords are a letter apart by design, so no misspelling is sought.
    return missingFrom({ ...ownerOf(file), names: () => [] }, names, "which XAS programs should write");
  },
});

export const implicitKeyword = rule({
  id: "xas.implicit-keyword",
  severity: "warning",
  summary: "The keywords that conversion to FITS adds are absent.",
  cites: `${REPORT}, tables 5.3 to 5.13`,
  fix: "Remove the keyword.",
  *check({ keywords }) {
    for (const each of IMPLICIT.flatMap((name) => keywords.get(name) ?? []))
      yield at(each, `${each.name} is in the header, but is implicit in an XAS file.`);
  },
});

export const genericValues = rule({
  id: "xas.generic-values",
  severity: "warning",
  summary: "The generic keywords have their listed values and lengths.",
  cites: `${REPORT}, tables 3.4 and 5.3`,
  fix: "Write the listed value, or shorten the text.",
  *check({ keywords }) {
    yield* unlessOneOf(keywords.choice("ORIGIN"), ["XAS"], should());
    yield* unlessOneOf(keywords.choice("EQUINOX"), [2000], should());
    if (keywords.word("SATELLIT") === "SAX")
      yield* unlessOneOf(keywords.choice("INSTRUME"), SAX_INSTRUMENTS, should(" on SAX"));
    for (const [name, most] of [
      ["FILENAME", 39],
      ["OBSERVER", 16],
      ["OBJECT", 16],
    ] as const) {
      const [each, text = ""] = [keywords.get(name), keywords.text(name)];
      if (each && text.length > most)
        yield at(each, `${each.quote} has ${text.length} characters, but should have at most ${most}.`);
      if (each && name === "FILENAME" && /[/\\:[\]]/.test(text))
        yield at(each, `${each.quote} has a path, but should be the name alone.`);
    }
  },
});

export const filename = rule({
  id: "xas.filename",
  severity: "info",
  tier: "name",
  summary: "FILENAME is the file's name without its extension.",
  cites: `${REPORT}, table 5.3`,
  fix: "Nothing if the file was renamed on purpose.",
  *check({ keywords, name }) {
    const each = keywords.get("FILENAME");
    const stem = withoutWrapperEnding(name).replace(/\.[^.]*$/, "");
    if (each && typeof each.value === "string" && each.value.toLowerCase() !== stem.toLowerCase())
      yield wrongValue(each, `the file's name without its extension is ${quoted(stem)}.`);
  },
});

export const bitpix = rule({
  id: "xas.bitpix",
  severity: "error",
  summary: "BITPIX goes with the data type in the magic number.",
  cites: `${REPORT}, section 3.2.1 and tables 5.3 to 5.13`,
  fix: "Write 16 for INT, -32 for FLO and MAT, and 8 for a table.",
  *check({ keywords, kind, arrangement, system }) {
    const each = keywords.get("BITPIX");
    const wanted = arrangement === "BIN" ? 8 : kind === "INT" ? 16 : -32;
    if (!each || !kind || (keywords.integer("BITPIX") ?? wanted) === wanted) return;
    yield wrongValue(
      each,
      `for the data type ${kind} it must be ${wanted}.`,
      arrangement === "BIN" && system === "   " ? WARNING : {},
    );
  },
});
