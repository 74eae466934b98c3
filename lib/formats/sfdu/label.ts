import type { Fault } from "../../engine/rule.ts";
import { listed, quoted } from "../../util/words.ts";

export const LABEL_LENGTH = 20;

export type LabelRule =
  `sfdu.${"label-charset" | "label-version" | "label-class" | "label-delimitation" | "label-spare" | "length-ascii" | "shared-eof" | "eof-count"}`;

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

interface LabelProblem extends Pick<Fault, "severity"> {
  readonly rule: LabelRule;
  /** Continues "The label ...". */
  readonly problem: string;
  /** True if the end of the value cannot be told. */
  readonly isFatal?: boolean;
}

const CLASSES = [..."ZUFRCISDEKV"];
const TYPES = [..."ABSECF"];

export function parseLabel(text: string): Label {
  const delimitation = text[4] === "1" ? "A" : text[4] === "2" ? "B" : text.charAt(6);
  const parameter = text.slice(12);
  let length: number | undefined;
  if (delimitation === "A" && /^\d{8}$/.test(parameter)) length = Number(parameter);
  if (delimitation === "B") length = Number(Buffer.from(parameter, "latin1").readBigUInt64BE());
  return { text, adi: text.slice(0, 4) + text.slice(8, 12), class: text.charAt(5), delimitation, parameter, length };
}

export function* problemsOf({ text, class: kind, delimitation, parameter, length }: Label): Generator<LabelProblem> {
  const stray = [...text.slice(0, 12)].findIndex(
    (each, at) => !/[0-9A-Z]/.test(each) && !(each === "\0" && (at === 6 || at === 7)),
  );
  if (stray >= 0) {
    const problem = `has ${quoted(text.charAt(stray))} as byte ${stray + 1}, but bytes 1 to 12 must be digits or capital letters`;
    yield { rule: "sfdu.label-charset", problem, isFatal: true };
    return;
  }
  const version = text.charAt(4);
  if (!"123".includes(version)) {
    yield {
      rule: "sfdu.label-version",
      problem: `has the version ${version} (byte 5), but it must be 1, 2 or 3`,
      isFatal: true,
    };
    return;
  }
  if (!CLASSES.includes(kind))
    yield {
      rule: "sfdu.label-class",
      problem: `has the class ${kind} (byte 6), which is none of ${listed(CLASSES, "or")}`,
      severity: "warning",
    };
  for (const at of version === "3" ? [7] : [6, 7]) {
    if (!"0\0".includes(text.charAt(at)))
      yield {
        rule: "sfdu.label-spare",
        problem: `has ${text[at]} as byte ${at + 1}, a spare that should be 0 or NUL`,
        severity: "warning",
      };
  }
  const found = quoted(parameter);
  if (!TYPES.includes(delimitation)) {
    const problem = `has the delimitation type ${quoted(delimitation)} (byte 7), but in version 3 it must be ${listed(TYPES, "or")}`;
    yield { rule: "sfdu.label-delimitation", problem, isFatal: true };
  } else if (delimitation === "A" && length === undefined) {
    yield {
      rule: "sfdu.length-ascii",
      problem: `gives the length ${found}, but it must be eight decimal digits`,
      isFatal: true,
    };
  } else if (delimitation === "F" && parameter !== "00000001") {
    yield { rule: "sfdu.shared-eof", problem: `is of type F and ends in ${found}, but must end in 00000001` };
  } else if ("EC".includes(delimitation) && !(/^\d{8}$/.test(parameter) && Number(parameter) > 0)) {
    yield {
      rule: "sfdu.eof-count",
      problem: `counts ${found} end-of-file marks, but that should be a decimal number of at least 1`,
      severity: "warning",
    };
  }
}
