import { ruleFor } from "../../engine/rule.ts";
import type { Dataset } from "./model.ts";

export const rule = ruleFor<Dataset>();

export const DOCUMENT = "Data Formats for IRAM Telescopes (1983)";
