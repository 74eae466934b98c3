import type { Description } from "../../engine/format.ts";
import { isoOfUnixMs, mjdOf } from "../shared/dates.ts";
import { LEAP_STEPS } from "../shared/leap-seconds.ts";
import { type Block, windowOf } from "./block.ts";
import type { SftFile } from "./model.ts";

const GPS_EPOCH = { mjd: mjdOf(1980, 1, 6), unixMs: Date.UTC(1980, 0, 6), taiMinusUtc: 19 };

function utcOf(gps: number): string | null {
  const ahead = (step: { taiMinusUtc: number }) => step.taiMinusUtc - GPS_EPOCH.taiMinusUtc;
  const step = LEAP_STEPS.findLast((each) => (each.mjd - GPS_EPOCH.mjd) * 86_400 + ahead(each) <= gps);
  return isoOfUnixMs(GPS_EPOCH.unixMs + (gps - (step ? ahead(step) : 0)) * 1000) ?? null;
}

function startOf({ gpsSec, gpsNsec }: Block): number {
  return gpsSec + gpsNsec / 1e9;
}

export function describe({ first, last, ending, fields, firstComment, listed }: SftFile): Description | undefined {
  if (!first) return undefined;
  const final = ending.kind === "clean" ? last : undefined;
  const [start, end] = [startOf(first), final && startOf(final) + final.tbase];
  const { tbase, firstFrequencyIndex, nsamples } = first;
  const published = fields?.published;
  return {
    summary: {
      title: fields?.description,
      mission: published && `O${published.run} ${published.kind}`,
      instrument: first.detector,
      time: { start: utcOf(start), end: end === undefined ? null : utcOf(end), scale: "UTC" },
    },
    attributes: new Map<string, unknown>([
      ["version", first.version],
      ["detector", first.detector],
      ["tbase", tbase],
      ["first_frequency_index", firstFrequencyIndex],
      ["nsamples", nsamples],
      ["window", windowOf(first)],
      ["comment", firstComment],
    ]),
    byteOrder: first.littleEndian ? "little-endian" : "big-endian",
    gps: { start, end },
    band: { low: firstFrequencyIndex / tbase, high: (firstFrequencyIndex + nsamples - 1) / tbase, unit: "Hz" },
    publication: published && {
      run: published.run,
      kind: published.kind,
      revision: published.revision,
      channel: published.channel,
    },
    blockCount: final?.number,
    blocks: listed.map((block) => ({
      number: block.number,
      offset: block.offset,
      gps_sec: block.gpsSec,
      gps_nsec: block.gpsNsec,
      comment_length: block.commentLength,
      crc64: block.crc64,
    })),
  };
}
