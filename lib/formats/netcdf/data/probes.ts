// At header depth, a few lines across a swath, or runs along a track, show where it goes between its two ends.
import { KiB, MiB } from "../../../bytes/source.ts";
import type { Variable } from "../data-model.ts";
import { type Box, volumeOf } from "../hdf5/boxes.ts";
import { isAtomic, widthOf } from "../types.ts";
import type { Feed, Probe } from "./watcher.ts";

/** How far along the variable each lies, in sixteenths. The budget may end anywhere, so each halves a gap. */
const PLACES = [0, 16, 8, 4, 12, 2, 6, 10, 14, 1, 3, 5, 7, 9, 11, 13, 15].map((place) => place / 16);
const LONGEST_LINE = 16 * KiB;
const RUN = 64;
/** Each probe inflates the chunks that it touches. */
const MOST_INFLATED = 32 * MiB;
const FEWEST_PLACES = 3;
const LARGE_CHUNK = 64 * KiB;
const CHUNK_BYTES = 5.5 * MiB;

/** Each box is a run along the last dimension, within one chunk, since HDF5 takes a round trip for each that it misses. */
export function probeBoxes({ shape, chunks, filters, type }: Variable): Box[] {
  const length = shape.at(-1);
  if (length === undefined || !isAtomic(type)) return [];
  const isTrack = volumeOf(shape) === length;
  const chunk = Math.min(length, chunks?.at(-1) ?? length);
  const run = !isTrack && chunk * widthOf(type) <= LONGEST_LINE ? chunk : Math.min(RUN, chunk);
  const acrossLine = run === length ? [0] : length <= 2 * run ? [0, 1] : [0, 0.5, 1];
  const inflated = chunks && filters?.length ? (isTrack ? 1 : acrossLine.length) * volumeOf(chunks) * widthOf(type) : 0;
  return PLACES.slice(0, Math.max(FEWEST_PLACES, MOST_INFLATED / inflated)).flatMap((place) => {
    const line = shape.slice(0, -1).map((each) => Math.round(place * (each - 1)));
    return (isTrack ? [place] : acrossLine).map((across) => {
      const middle = Math.round(across * (length - 1));
      const first = middle - (middle % chunk);
      const end = Math.min(length, first + chunk, Math.max(first + run, middle + Math.ceil(run / 2)));
      const start = Math.max(first, end - run);
      return { start: [...line, start], count: [...line.map(() => 1), end - start] };
    });
  });
}

/** The first of each feed, then the second of each, and so on, so that latitudes and longitudes fare alike. */
export function probesOf(feeds: readonly Feed[]): Probe[] {
  return feeds
    .flatMap(({ probes = [] }) => probes.map((probe, turn) => ({ probe, turn })))
    .sort((one, other) => one.turn - other.turn)
    .map(({ probe }) => probe);
}

/** A chunk is fetched whole, and a few of those that swaths are stored in are more than the usual sample. */
export function bytesForChunksOf(probes: readonly Probe[]): number {
  const isLarge = ({ chunks = [], type }: Variable) => isAtomic(type) && volumeOf(chunks) * widthOf(type) > LARGE_CHUNK;
  return probes.some(({ feed }) => isLarge(feed.variable)) ? CHUNK_BYTES : 0;
}
