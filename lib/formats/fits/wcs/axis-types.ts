// What a CTYPE says: FITS Standard 4.0, sections 8.2 to 8.4 and table 25.
import { cached } from "../../../util/cached.ts";

export interface AxisType {
  /** The first four characters of a 4-3 value without its hyphens, or else the whole value. */
  readonly name: string;
  /** The projection or algorithm. Undefined on a linear axis. */
  readonly code: string | undefined;
  /** What follows the code, such as "-SIP". */
  readonly suffix: string;
  /** `system` is "RA" for equatorial coordinates, and otherwise the x of xLON or the yz of yzLN. */
  readonly celestial: { readonly role: "longitude" | "latitude"; readonly system: string } | undefined;
}

/** For each spectral type, its basic variable and its SI unit. */
export const SPECTRAL: ReadonlyMap<string, { readonly letter: string; readonly unit: string }> = new Map([
  ["FREQ", { letter: "F", unit: "Hz" }],
  ["ENER", { letter: "F", unit: "J" }],
  ["WAVN", { letter: "F", unit: "m-1" }],
  ["VRAD", { letter: "F", unit: "m/s" }],
  ["WAVE", { letter: "W", unit: "m" }],
  ["VOPT", { letter: "W", unit: "m/s" }],
  ["ZOPT", { letter: "W", unit: "" }],
  ["AWAV", { letter: "A", unit: "m" }],
  ["VELO", { letter: "V", unit: "m/s" }],
  ["BETA", { letter: "V", unit: "" }],
]);

/** The systems whose axes must be in degrees. */
export const SKY_SYSTEMS: ReadonlyMap<string, string> = new Map([
  ["RA", "equatorial"],
  ["G", "galactic"],
  ["E", "ecliptic"],
  ["H", "helioecliptic"],
  ["S", "supergalactic"],
]);

const FOUR_THREE = /^(.{4})-([^- ]{1,3})(.*)$/;
const CELESTIAL = /^(?:(RA)|(DEC)|([A-Z])L(ON|AT)|([A-Z]{2})L([NT]))$/;

export const axisTypeOf = cached((text): AxisType => {
  const [, head, code, suffix = ""] = FOUR_THREE.exec(text) ?? [];
  if (head === undefined) return { name: text, code, suffix, celestial: undefined };
  const name = head.replace(/-+$/, "");
  const match = CELESTIAL.exec(name);
  const role = match?.[1] || match?.[4] === "ON" || match?.[6] === "N" ? "longitude" : "latitude";
  return { name, code, suffix, celestial: match ? { role, system: match[3] ?? match[5] ?? "RA" } : undefined };
});

/** Why celestial axes are not one longitude and one latitude that go together. Undefined if they are. */
export function pairingFault(types: readonly AxisType[]): string | undefined {
  const longitudes = types.filter(({ celestial }) => celestial?.role === "longitude").length;
  const [one, other] = types;
  if (longitudes === 0) return "a latitude needs a longitude axis with the same projection";
  if (longitudes === types.length) return "a longitude needs a latitude axis with the same projection";
  if (types.length > 2) return "a description has only one longitude and one latitude";
  if (one?.celestial?.system !== other?.celestial?.system) return "the two axes belong to different coordinate systems";
  return one?.code === other?.code ? undefined : "the two axes name different projections";
}

const HYPHENATED = /^(RA|DEC|[A-Z]L(?:ON|AT)|[A-Z]{2}L[NT])(-+)([A-Z]{3}(?:-SIP)?)$/;

/** For a celestial type whose projection is out of place. It continues "CTYPE2 = 'DEC---TAN' ...". */
export function hyphenFault(text: string): string | undefined {
  const [, name = "", hyphens = "", code] = HYPHENATED.exec(text) ?? [];
  const excess = name.length + hyphens.length - 5;
  if (!code || excess === 0) return undefined;
  const count = Math.abs(excess) === 1 ? "a hyphen" : `${Math.abs(excess)} hyphens`;
  return `has ${count} too ${excess > 0 ? "many" : "few"}, and should be '${name.padEnd(5, "-")}${code}'`;
}
