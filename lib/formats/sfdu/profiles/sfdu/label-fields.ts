// The fields of a label that the walk does not need. Each has a rule for the file's labels, and sfdu.reference-label asks
// the same of the label that a header quotes. What they yield continues "The label ...".
import { listed, quoted } from "../../../../util/words.ts";
import type { Label } from "../../label.ts";

const CLASSES = [..."ZUFRCISDEKV"];

export function* classFaults({ class: kind }: Label): Generator<string> {
  if (!CLASSES.includes(kind)) yield `has the class ${kind} (byte 6), which is none of ${listed(CLASSES, "or")}`;
}

export function* spareFaults({ text }: Label): Generator<string> {
  for (const at of text[4] === "3" ? [7] : [6, 7])
    if (!"0\0".includes(text.charAt(at))) yield `has ${text[at]} as byte ${at + 1}, a spare that should be 0 or NUL`;
}

export function* sharedEofFaults({ delimitation, parameter }: Label): Generator<string> {
  if (delimitation === "F" && parameter !== "00000001")
    yield `is of type F and ends in ${quoted(parameter)}, but must end in 00000001`;
}

export function* eofCountFaults({ delimitation, parameter }: Label): Generator<string> {
  if ("EC".includes(delimitation) && !(/^\d{8}$/.test(parameter) && Number(parameter) > 0))
    yield `counts ${quoted(parameter)} end-of-file marks, but that should be a decimal number of at least 1`;
}
