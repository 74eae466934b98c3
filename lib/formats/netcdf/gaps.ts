import type { Input } from "../../engine/format.ts";

const namesOf = (rules: readonly string[]) => rules.map((name) => `netcdf.${name}`);

/** For a header that is past reading: only these rules of the base profile can say anything. */
export function blockAllBut(input: Input, rules: readonly string[], reason: string): void {
  const kept = namesOf(rules);
  input.gap({ reason, blocks: true, rules: ({ id }) => !kept.includes(id) });
}

export function block(input: Input, rules: readonly string[], reason: string): void {
  input.gap({ reason, blocks: true, rules: namesOf(rules) });
}
