import { flatView, owner, type Variable, type View } from "../../engine/view.ts";
import { isoOfUnixMs, mjdOf } from "../shared/dates.ts";
import { LEAP_STEPS } from "../shared/leap-seconds.ts";
import { type Block, placeOfBlock, windowOf } from "./block.ts";
import type { SftFile, Watcher } from "./model.ts";

const GPS_EPOCH = { mjd: mjdOf(1980, 1, 6), unixMs: Date.UTC(1980, 0, 6), taiMinusUtc: 19 };

/** The attributes are the fields of the first header. The variables are each block's start, and its complex samples. */
export function view(file: SftFile): View<Watcher> | undefined {
  const { first, firstComment } = file;
  if (!first) return undefined;
  const attributes = new Map<string, unknown>([
    ["version", first.version],
    ["detector", first.detector],
    ["tbase", first.tbase],
    ["first_frequency_index", first.firstFrequencyIndex],
    ["nsamples", first.nsamples],
    ["window", windowOf(first)],
    ["comment", firstComment],
  ]);
  const blocks = { name: "block", length: finalBlock(file)?.number };
  const starts: Variable<Watcher> = {
    ...owner("The start time", { variable: "gps_time" }),
    name: "gps_time",
    type: "real",
    dimensions: [blocks],
    units: "s",
    *watch({ values, end }) {
      yield { block: (block) => values([startOf(block)], () => placeOfBlock(block).where), end };
    },
  };
  const samples: Variable<Watcher> = {
    ...owner("The samples", { variable: "data" }),
    name: "data",
    type: "other",
    dimensions: [blocks, { name: "frequency", length: first.nsamples }],
    units: undefined,
  };
  const { start, end } = gpsSpanOf(file, first);
  const span = {
    start: utcOf(start),
    end: end === undefined ? null : utcOf(end),
    scale: "UTC",
    source: "gps_sec, gps_nsec, tbase",
  };
  return flatView(owner("The file", placeOfBlock(first).where, attributes), [starts, samples], {
    variable: starts,
    span,
    step: first.tbase > 0 ? first.tbase : undefined,
    allowsGaps: true,
  });
}

/** Undefined unless the walk came to the end of the file. */
export function finalBlock({ ending, last }: SftFile): Block | undefined {
  return ending.kind === "clean" ? last : undefined;
}

export function gpsSpanOf(file: SftFile, first: Block): { start: number; end: number | undefined } {
  const final = finalBlock(file);
  return { start: startOf(first), end: final && startOf(final) + final.tbase };
}

function utcOf(gps: number): string | null {
  const ahead = (step: { taiMinusUtc: number }) => step.taiMinusUtc - GPS_EPOCH.taiMinusUtc;
  const step = LEAP_STEPS.findLast((each) => (each.mjd - GPS_EPOCH.mjd) * 86_400 + ahead(each) <= gps);
  return isoOfUnixMs(GPS_EPOCH.unixMs + (gps - (step ? ahead(step) : 0)) * 1000) ?? null;
}

function startOf({ gpsSec, gpsNsec }: Block): number {
  return gpsSec + gpsNsec / 1e9;
}
