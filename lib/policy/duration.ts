import { quoted } from "../util/words.ts";

export const DURATION = /^(\d+(?:\.\d+)?) ?([smhd])$/;
const SECONDS: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400 };
const SPELT_OUT = /^(\d+)\s*([smhd]|(?:sec|second|min|minute|hr|hour|day)s?)$/;

/** Of a duration that the policy's check has accepted. */
export function secondsOf(duration: string | 0): number {
  const [, number = 0, unit = "s"] = DURATION.exec(String(duration)) ?? [];
  return Number(number) * (SECONDS[unit] ?? 1);
}

/** What is wrong with the duration under a key, if anything is. */
export function durationError(key: string, duration: string | 0): string | undefined {
  if (duration === 0 || DURATION.test(duration)) return undefined;
  const [, number, unit] = SPELT_OUT.exec(duration.trim().toLowerCase()) ?? [];
  const hint = unit ? ` Did you mean "${number}${unit[0]}"?` : "";
  return `${key} must be a duration, such as 30s, 10m, 2h or 1d, not ${quoted(duration)}.${hint}`;
}
