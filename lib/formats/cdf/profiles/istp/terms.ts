// The terms in which the ISTP guidelines speak of variables.
import { once } from "../../../../util/once.ts";
import { DFCD } from "../../../shared/istp-names.ts";
import { sidesOf } from "../../globals.ts";
import type { CdfFile } from "../../model.ts";
import { isNumeric } from "../../types.ts";
import { textIn, type Variable } from "../../variable.ts";

const GUIDELINES = "ISTP Metadata Guidelines";
export const CITES = {
  names: `${GUIDELINES}, File Naming`,
  globals: `${GUIDELINES}, Global Attributes`,
  variables: `${GUIDELINES}, Variables`,
  attributes: `${GUIDELINES}, Variable Attributes`,
  variablesAndAttributes: `${GUIDELINES}, Variables and Variable Attributes`,
  dfcd: DFCD,
};

export const KINDS = ["data", "support_data", "metadata", "ignore_data"] as const;
type Kind = (typeof KINDS)[number];

const POINTER = /^(?:(DEPEND|LABL_PTR)_(\d+)|(UNIT_PTR|FORM_PTR|SCAL_PTR|DELTA_PLUS_VAR|DELTA_MINUS_VAR|V_PARENT))$/;

/** An attribute that names another variable, and is not blank. */
interface Pointer {
  readonly variable: Variable;
  readonly attribute: string;
  /** The attribute without its index: DEPEND for DEPEND_1. */
  readonly family: string;
  readonly index: number | undefined;
  readonly target: Variable | undefined;
}

interface Terms {
  /** The variables that the rules judge: all that can be read, but for ignore_data. */
  readonly subjects: readonly Variable[];
  readonly pointers: readonly Pointer[];
  /** The pointers whose target exists and can be read. */
  readonly links: readonly (Pointer & { readonly target: Variable })[];
  /** The subjects that some DEPEND_0 names. */
  readonly axes: ReadonlySet<Variable>;
}

export const termsOf = once((file: CdfFile): Terms => {
  const subjects = file.variables.filter((variable) => variable.isSound && kindOf(variable) !== "ignore_data");
  const pointers = subjects.flatMap((variable) => [...pointersOf(variable, file)]);
  const links = pointers.filter((pointer): pointer is Terms["links"][number] => pointer.target?.isSound === true);
  const targets = new Set(links.flatMap(({ attribute, target }) => (attribute === "DEPEND_0" ? target : [])));
  return { subjects, pointers, links, axes: new Set(subjects.filter((variable) => targets.has(variable))) };
});

function* pointersOf(variable: Variable, { variableNamed }: CdfFile): Generator<Pointer> {
  for (const [attribute, { type, text }] of variable.attributes) {
    const [, indexed, index, plain] = POINTER.exec(attribute) ?? [];
    const family = indexed ?? plain;
    if (!family || text === "" || type.kind === "unknown") continue;
    const target = text === undefined ? undefined : variableNamed.get(text);
    yield { variable, attribute, family, index: index === undefined ? undefined : Number(index), target };
  }
}

/** Undefined unless VAR_TYPE is one of the four. */
export function kindOf(variable: Variable): Kind | undefined {
  const text = textIn(variable, "VAR_TYPE")?.toLowerCase();
  return KINDS.find((kind) => kind === text);
}

export function isData(variable: Variable): boolean {
  return kindOf(variable) === "data";
}

export function isDataOrSupport(variable: Variable): boolean {
  return isData(variable) || kindOf(variable) === "support_data";
}

/** Numeric data or support_data, times included. */
export function isQuantity(variable: Variable): boolean {
  return isDataOrSupport(variable) && isNumeric(variable.type);
}

export function isTime({ type }: Variable): boolean {
  return type.kind === "time";
}

/** DISPLAY_TYPE without its options. */
export function displayOf(variable: Variable): string {
  return sidesOf(textIn(variable, "DISPLAY_TYPE") ?? "").short;
}

/** A blank entry counts, unless the attribute is a pointer. */
export function has(variable: Variable, attribute: string): boolean {
  const entry = variable.attributes.get(attribute);
  return entry !== undefined && !(entry.text === "" && POINTER.test(attribute));
}
