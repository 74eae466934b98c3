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
const MOST_INFLATED = 16 * MiB;
const FEWEST_PLACES = 3;
const LARGE_CHUNK = 64 * KiB;
const CHUNK_BYTES = 5.5 * MiB;

/** Each box is a run along the last dimension. */
export function probeBoxes({ shape, chunks, filters, type }: Variable): Box[] {
  const length = shape.at(-1);
  if (length === undefined || !isAtomic(type)) return [];
  const isTrack = volumeOf(shape) === length;
  const run = !isTrack && length * widthOf(type) <= LONGEST_LINE ? length : Math.min(RUN, length);
  const touched = isTrack ? 1 : Math.ceil(length / (chunks?.at(-1) ?? length));
  const inflated = chunks && filters?.length ? touched * volumeOf(chunks) * widthOf(type) : 0;
  return PLACES.slice(0, Math.max(FEWEST_PLACES, MOST_INFLATED / inflated)).flatMap((place) => {
    const line = shape.slice(0, -1).map((each) => Math.round(place * (each - 1)));
    return (isTrack || run === length ? [place] : [0, 0.5, 1]).map((across) => ({
      start: [...line, Math.round(across * (length - run))],
      count: [...line.map(() => 1), run],
    }));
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
