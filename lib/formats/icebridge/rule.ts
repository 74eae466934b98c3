import { ruleFor } from "../../engine/rule.ts";
import type { IceBridgeFile, Watcher } from "./model.ts";

export const rule = ruleFor<IceBridgeFile, Watcher>();

export function section(number: string): string {
  return `IceBridge aerogeophysics ASCII file format convention 1.0, section ${number}`;
}
