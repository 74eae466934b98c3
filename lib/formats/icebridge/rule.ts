import { ruleFor } from "../../engine/rule.ts";
import { notedFor } from "../shared/text/notes.ts";
import type { IceBridgeFile, Note } from "./model.ts";

export const rule = ruleFor<IceBridgeFile>();
export const noted = notedFor<Note, IceBridgeFile>();

export function section(number: string): string {
  return `IceBridge aerogeophysics ASCII file format convention 1.0, section ${number}`;
}
