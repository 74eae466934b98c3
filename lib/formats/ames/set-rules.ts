import { volumeRules } from "../shared/ames/volume-rules.ts";
import { section } from "./rule.ts";

export const setRules = volumeRules("ames", section("6"));
