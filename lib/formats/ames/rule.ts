import { ruleFor } from "../../engine/rule.ts";
import { notedFor } from "../shared/text/notes.ts";
import type { AmesFile, Note } from "./model.ts";

export const rule = ruleFor<AmesFile>();
export const noted = notedFor<Note, AmesFile>();

export function section(number: string): string {
  return `Gaines and Hipskind, Format Specification for Data Exchange 1.1, section ${number}`;
}
