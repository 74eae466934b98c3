import { DATASET_PROFILE } from "../dataset/judge.ts";
import { POLICY_PROFILE } from "../policy/policy-rules.ts";
import { FIXITY_PROFILE } from "./fixity.ts";

/** Those that belong to no format. A policy can override their rules, but not require them. */
export const GENERAL_PROFILES = [POLICY_PROFILE, DATASET_PROFILE, FIXITY_PROFILE];
