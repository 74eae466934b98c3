// Solar Orbiter's file names and times (SOL-SGS-TN-0009, section 2.1.3), which its FITS and CDF files share.

import { withoutWrapperEnding } from "../../engine/choose-format.ts";
import type { Version } from "../../engine/schemas.ts";
import { dateForm, type WrittenDate } from "./date-forms.ts";
import { MJD_OF_1970 } from "./dates.ts";

export const STANDARD = "SOL-SGS-TN-0009 issue 2.6";
export const LEVELS = ["L0", "L1", "L2", "L3", "LL01", "LL02", "LL03", "CAL", "ANC"] as const;
export type Level = (typeof LEVELS)[number];

/** As INSTRUME spells them. */
export const INSTRUMENTS = ["EPD", "EUI", "MAG", "Metis", "PHI", "RPW", "SoloHI", "SPICE", "STIX", "SWA"];

const DAY = 86_400;
const compactTime = dateForm(/^YYYYMMDD(?:Thh(?:mm(?:ss(?:fff)?)?)?)?$/i);
const isoTime = dateForm(/^YYYY-MM-DDThh:mm:ss(?:\.fff)?$/);

/** A start or an end in a name. */
export interface NameTime {
  readonly text: string;
  readonly clock: "UTC" | "OBT";
  /** Since 1970 for UTC. */
  readonly seconds: number;
  /** The granularity, in seconds. */
  readonly unit: number;
}

/** The fields of a name, as they are written. */
export interface SoloName {
  readonly source: string;
  readonly levelText: string;
  readonly level: Level | undefined;
  readonly descriptor: string;
  readonly datetime: string;
  /** Both are undefined unless the whole field has the form that the level asks for. */
  readonly start: NameTime | undefined;
  readonly end: NameTime | undefined;
  readonly version: string;
  /** The digits of the version, if it has any. */
  readonly versionDigits: string | undefined;
  readonly free: string | undefined;
}

export function startsWithSolo(name: string): boolean {
  return name.slice(0, 5).toLowerCase() === "solo_";
}

/** Whether a name is meant as one of the mission's, however faulty: solo_ with a level, an instrument, or a time and a version. */
export function hasSoloName(name: string): boolean {
  if (!startsWithSolo(name)) return false;
  const stem = splitExtension(name)[0].toUpperCase();
  const words = stem.split(/[_-]/);
  return (
    /^(LL?\d\d?[A-Z]?|LB|CAL|ANC)$/.test(words[1] ?? "") ||
    INSTRUMENTS.some((instrument) => words.includes(instrument.toUpperCase())) ||
    /_\d{8}[\dT-]*_V\d/.test(stem)
  );
}

/** A name without `.gz`, cut at its last point. */
export function splitExtension(name: string): [stem: string, extension: string] {
  const plain = withoutWrapperEnding(name);
  const at = plain.lastIndexOf(".");
  return at < 0 ? [plain, ""] : [plain.slice(0, at), plain.slice(at)];
}

/** Undefined unless the name starts with solo and has five or six fields, none of them empty. */
export function parseSoloName(name: string): SoloName | undefined {
  const fields = splitExtension(name)[0].split("_");
  if (!startsWithSolo(name) || fields.length < 5 || fields.length > 6 || fields.includes("")) return undefined;
  const [source, levelText, descriptor, datetime, version, free] = fields as [
    string,
    string,
    string,
    string,
    string,
    string?,
  ];
  const level = levelOf(levelText);
  const times = datetime.split("-").map(nameTimeOf);
  const isSound = times.length <= 2 && times.every((time) => time && clocksAt(level).includes(time.clock));
  const [start, end] = isSound ? times : [];
  return {
    source,
    levelText,
    level,
    descriptor,
    datetime,
    start,
    end,
    version,
    versionDigits: /^V(\d+)/i.exec(version)?.[1],
    free,
  };
}

export function levelOf(text: string | undefined): Level | undefined {
  return LEVELS.find((level) => level === text?.toUpperCase());
}

export function isLowLatency(level: Level | undefined): boolean {
  return level?.startsWith("LL") === true;
}

export function clocksAt(level: Level | undefined): readonly NameTime["clock"][] {
  if (level === "L0") return ["OBT"];
  return level === undefined || level === "LL01" || level === "CAL" || level === "ANC" ? ["UTC", "OBT"] : ["UTC"];
}

/** Whether a time lies in the span that a name's time stands for. Daily files start at a packet, not at midnight. */
export function agrees({ seconds, unit }: NameTime, time: number): boolean {
  const slack = unit === DAY ? 3600 : 1;
  return time >= seconds - slack && time < seconds + unit + slack;
}

/** Seconds since 1970 of a real time in the form yyyy-mm-ddThh:mm:ss[.s]. */
export function secondsOfIso(text: string | undefined): number | undefined {
  return secondsOf(isoTime(text ?? ""));
}

/** The six parts of an observation's id, if it has them. */
export function observationParts(id: string): string[] | undefined {
  const parts = id.split("_");
  return parts.length === 6 && !parts.includes("") ? parts : undefined;
}

function nameTimeOf(text: string): NameTime | undefined {
  if (/^\d{10}$/.test(text)) return { text, clock: "OBT", seconds: Number(text), unit: 1 };
  const date = compactTime(text);
  const { hour, minute, second, fraction = "" } = date?.digits ?? {};
  const seconds = secondsOf(date);
  const unit = second ? 10 ** -fraction.length : minute ? 60 : hour ? 3600 : DAY;
  return seconds === undefined ? undefined : { text, clock: "UTC", seconds, unit };
}

function secondsOf(date: WrittenDate | undefined): number | undefined {
  if (!date?.isReal) return undefined;
  return (date.mjd - MJD_OF_1970) * DAY + date.hour * 3600 + date.minute * 60 + date.second;
}

/** Of two low-latency files with one number, the complete one (C) replaces the incomplete one (I). */
export function soloVersionOf(name: string): Version | undefined {
  const fields = parseSoloName(name);
  if (!fields?.versionDigits) return undefined;
  const { source, levelText, descriptor, datetime, version, versionDigits, free } = fields;
  const stem = [source, levelText, descriptor, datetime, "v*", ...(free ? [free] : [])].join("_");
  return {
    product: (stem + splitExtension(name)[1]).toLowerCase(),
    rank: [Number(versionDigits), Number(/c$/i.test(version))],
  };
}
