import type { Fault } from "../../../engine/rule.ts";
import type { Owner } from "../data-model.ts";
import { wrongValue } from "../rule.ts";
import { parseStamp } from "../time/iso.ts";

/** A fault if the attribute is there, and is not a time in the one form that OCO and obs4MIPs allow. */
export function* unlessStamp(owner: Owner, name: string): Generator<Fault> {
  if (owner.has(name) && !parseStamp(owner.text(name)))
    yield wrongValue(owner.attr(name), "it must be a real date and time written YYYY-MM-DDThh:mm:ssZ.");
}
