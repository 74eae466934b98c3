import { ruleFor } from "../../engine/rule.ts";
import type { Header } from "./header.ts";

/** For the rules of the ISTP layer. */
export const rule = ruleFor<Header>();
