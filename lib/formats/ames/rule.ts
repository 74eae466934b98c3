import { ruleFor } from "../../engine/rule.ts";
import { loggedFor } from "../shared/fault-log.ts";
import type { AmesFile, Logged } from "./model.ts";

export const rule = ruleFor<AmesFile>();
export const logged = loggedFor<Logged, AmesFile>();

export function section(number: string): string {
  return `Gaines and Hipskind, Format Specification for Data Exchange 1.1, section ${number}`;
}
