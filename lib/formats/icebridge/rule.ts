import { ruleFor } from "../../engine/rule.ts";
import { loggedFor } from "../shared/fault-log.ts";
import type { IceBridgeFile, Logged } from "./model.ts";

export const rule = ruleFor<IceBridgeFile>();
export const logged = loggedFor<Logged, IceBridgeFile>();

export function section(number: string): string {
  return `IceBridge aerogeophysics ASCII file format convention 1.0, section ${number}`;
}
