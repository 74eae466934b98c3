import { volumeRules } from "../shared/ames/volume-rules.ts";
import { STANDARD } from "./rule.ts";

export const setRules = volumeRules("icartt", STANDARD);
