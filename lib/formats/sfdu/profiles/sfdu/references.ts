import { at, INFO, WARNING } from "../../../../engine/place.ts";
import { plural, quoted } from "../../../../util/words.ts";
import { DFCD, longNameOf, parseIstpName, shortNameHasDay } from "../../../shared/istp-names.ts";
import type { Reference } from "../../header.ts";
import { LABEL_LENGTH, parseLabel, whyNoEnd, whyNoLabel } from "../../label.ts";
import { rule } from "../../rule.ts";
import { REFERENCE_PARAMETERS } from "../../vocabulary.ts";
import { classFaults, eofCountFaults, sharedEofFaults, spareFaults } from "./label-fields.ts";

function namesProblem({ long, short, isTagged }: Reference, type: string | undefined): string | undefined {
  const name = quoted(long ?? short ?? "");
  const versioned = [long, short].find((each) => each?.includes(";"));
  if (versioned) return `names ${quoted(versioned)}, but a VMS version must not be part of a name`;
  if (type === "CCSDS2" && isTagged) return `tags ${name} with $1 or $2, but under $CCSDS2 it gives long names only`;
  if (type !== "CCSDS3") return undefined;
  if (!isTagged) return `gives only ${name}, but under $CCSDS3 a file has $1 = its short name and $2 = its long name`;
  if (!long || !short) return `has no ${long ? "$1 (short name)" : "$2 (long name)"} for ${name}`;
  return /^[\w$-]{1,8}\.[\w$-]{1,3}$/.test(short)
    ? undefined
    : `has $1 = ${quoted(short)}, which is not a name of at most 8 and 3 characters`;
}

export const referenceParameters = rule({
  id: "sfdu.reference-parameters",
  severity: "error",
  summary: "The reference object has REFERENCETYPE, LABEL and REFERENCE.",
  cites: `${DFCD}, section 2.4.3`,
  fix: "Add the statement to the reference object, and correct the lengths in the labels.",
  *check(header) {
    for (const name of header.reference ? REFERENCE_PARAMETERS : []) {
      if (header.inReference(name.toLowerCase()).length === 0)
        yield {
          message: `The reference object has no ${name}, which is required.`,
          where: { parameter: name },
          missing: name,
        };
    }
  },
});

export const referenceType = rule({
  id: "sfdu.reference-type",
  severity: "warning",
  summary: "REFERENCETYPE is ($CCSDS3).",
  cites: `${DFCD}, sections 2.4.3.1 and 2.4.3.3`,
  fix: "Write REFERENCETYPE = ($CCSDS3); and give each file a short and a long name.",
  *check(header) {
    const { objects, name } = header.file;
    const [each] = header.inReference("referencetype");
    const type = header.referenceType;
    const isPacor = objects[1]?.label.adi === "NSSD0213" || longNameOf(name)?.form === "pacor";
    if (!each || type === "CCSDS3" || (type === "CCSDS0" && isPacor)) return;
    if (type === "CCSDS2")
      yield at(each, `${each.quote} is allowed on submission; the archived form is ($CCSDS3).`, INFO);
    else yield at(each, `${each.quote}, where ($CCSDS3) is expected.`);
  },
});

export const referenceLabel = rule({
  id: "sfdu.reference-label",
  severity: "error",
  summary: "LABEL is the label that the data would have if they were attached.",
  cites: `${DFCD}, section 2.4.3.2`,
  fix: "Write a label of 20 characters, such as NSSD3IE0006500000001.",
  *check(header) {
    for (const each of header.inReference("label")) {
      if (each.syntaxFault || each.value.toUpperCase() === "ATTACHED") continue;
      if (each.value.length !== LABEL_LENGTH)
        yield at(each, `${each.quote} has ${plural(each.value.length, "character")}, but a label has 20.`);
      else {
        const label = parseLabel(each.value);
        const notOne = whyNoLabel(label.text);
        const errors = [(notOne ?? whyNoEnd(label))?.[1] ?? [], ...(notOne ? [] : sharedEofFaults(label))].flat();
        const warnings = notOne
          ? []
          : [classFaults, spareFaults, eofCountFaults].flatMap((faultsIn) => [...faultsIn(label)]);
        for (const fault of errors) yield at(each, `${each.quote} ${fault}.`);
        for (const fault of warnings) yield at(each, `${each.quote} ${fault}.`, WARNING);
      }
    }
  },
});

export const referenceNames = rule({
  id: "sfdu.reference-names",
  severity: "error",
  summary: "REFERENCE names each file as its REFERENCETYPE asks.",
  cites: `${DFCD}, section 2.4.3.3`,
  fix: 'Under $CCSDS3 write ("$1 = 94071501.CDF, $2 = WI_K0_WAV_19940715_V01.CDF"), and under $CCSDS2 the long name alone.',
  *check(header) {
    const type = header.referenceType;
    const [first] = header.inReference("reference");
    if (first && !first.syntaxFault && header.references.length === 0) yield at(first, "REFERENCE names no file.");
    for (const file of header.references) {
      const problem = namesProblem(file, type);
      if (problem && !file.statement.syntaxFault) yield at(file.statement, `REFERENCE ${problem}.`);
    }
  },
});

export const referenceCount = rule({
  id: "sfdu.reference-count",
  severity: "warning",
  summary: "The end-of-file count in LABEL is the number of referenced files.",
  cites: `${DFCD}, section 2.5`,
  fix: "End LABEL with the number of files.",
  *check(header) {
    const [each, other] = header.inReference("label");
    const count = Number(/^.{4}3.[EC].{5}(\d{8})$/.exec(each?.value ?? "")?.[1]);
    const files = header.references.length;
    if (each && !other && count > 0 && files > 0 && count !== files)
      yield at(each, `${each.quote} counts ${plural(count, "file")}, but REFERENCE names ${files}.`);
  },
});

export const referenceAgreement = rule({
  id: "sfdu.reference-agreement",
  severity: "warning",
  summary: "The referenced files are named for File_id, and their short names repeat the date and version.",
  cites: `${DFCD}, section 2.6 and figure D-4`,
  fix: "Name each file as File_id with its extension, and in short as YYMMDDVV.",
  *check(header) {
    const ids = new Set(header.all("file_id").map(({ value }) => value.toUpperCase()));
    for (const { statement, long, short } of header.references) {
      if (!long || long.includes(";") || statement.syntaxFault) continue;
      const name = parseIstpName(long);
      if (!name || name.form === "short")
        yield at(statement, `REFERENCE names ${quoted(long)}, which is not a long ISTP name.`);
      if (!name || !("day" in name)) continue;
      if (ids.size > 0 && !ids.has(name.stem))
        yield at(
          statement,
          `REFERENCE names ${quoted(long)}, but File_id is ${quoted(ids.values().next().value ?? "")}.`,
        );
      if (short && !(shortNameHasDay(short, name.day) && Number(short.slice(6, 8)) === name.version)) {
        yield at(
          statement,
          `The short name ${quoted(short)} in REFERENCE does not repeat the date and version of ${quoted(long)}.`,
        );
      }
    }
  },
});
