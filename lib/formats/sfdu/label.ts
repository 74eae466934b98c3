import { listed, quoted } from "../../util/words.ts";

export const LABEL_LENGTH = 20;

export type LabelFault = `sfdu.${"label-charset" | "label-version" | "label-delimitation" | "length-ascii"}`;

export interface Label {
  /** All 20 bytes. */
  readonly text: string;
  /** The control authority and the description, which together name the format of the value: NSSD0060. */
  readonly adi: string;
  readonly class: string;
  /** Versions 1 and 2 are given as the types that they equal, A and B. */
  readonly delimitation: string;
  readonly parameter: string;
  /** Of the value, if the label gives it. */
  readonly length: number | undefined;
}

/** A label and its value. */
export interface Lvo {
  readonly label: Label;
  /** Of the label. */
  readonly offset: number;
  /** 0 at the top level. */
  readonly depth: number;
  /** Of the value. Undefined if it was not found. */
  readonly end: number | undefined;
}

const TYPES = [..."ABSECF"];

export function parseLabel(text: string): Label {
  const delimitation = text[4] === "1" ? "A" : text[4] === "2" ? "B" : text.charAt(6);
  const parameter = text.slice(12);
  let length: number | undefined;
  if (delimitation === "A" && /^\d{8}$/.test(parameter)) length = Number(parameter);
  if (delimitation === "B") length = Number(Buffer.from(parameter, "latin1").readBigUInt64BE());
  return { text, adi: text.slice(0, 4) + text.slice(8, 12), class: text.charAt(5), delimitation, parameter, length };
}

/** Why a label's first 12 bytes cannot be taken for one. The text continues "The label ...". */
export function whyNoLabel(text: string): [LabelFault, string] | undefined {
  const stray = [...text.slice(0, 12)].findIndex(
    (each, at) => !/[0-9A-Z]/.test(each) && !(each === "\0" && (at === 6 || at === 7)),
  );
  const wanted = "bytes 1 to 12 must be digits or capital letters";
  if (stray >= 0)
    return ["sfdu.label-charset", `has ${quoted(text.charAt(stray))} as byte ${stray + 1}, but ${wanted}`];
  if ("123".includes(text.charAt(4))) return undefined;
  return ["sfdu.label-version", `has the version ${text[4]} (byte 5), but it must be 1, 2 or 3`];
}

/** Why a label does not tell where its value ends. */
export function whyNoEnd({ delimitation, parameter, length }: Label): [LabelFault, string] | undefined {
  const wanted = `in version 3 it must be ${listed(TYPES, "or")}`;
  if (!TYPES.includes(delimitation))
    return ["sfdu.label-delimitation", `has the delimitation type ${quoted(delimitation)} (byte 7), but ${wanted}`];
  if (delimitation !== "A" || length !== undefined) return undefined;
  return ["sfdu.length-ascii", `gives the length ${quoted(parameter)}, but it must be eight decimal digits`];
}
