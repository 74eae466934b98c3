import { ruleFor } from "../../engine/rule.ts";
import type { AmesFile, Watcher } from "./model.ts";

export const rule = ruleFor<AmesFile, Watcher>();

export function section(number: string): string {
  return `Gaines and Hipskind, Format Specification for Data Exchange 1.1, section ${number}`;
}
