import type { Description } from "../../engine/format.ts";
import type { SftFile } from "./model.ts";
import { finalBlock, gpsSpanOf } from "./view.ts";

export function describe(file: SftFile): Description | undefined {
  const { first, fields, listed } = file;
  if (!first) return undefined;
  const { tbase, firstFrequencyIndex, nsamples } = first;
  const published = fields?.published;
  return {
    summary: {
      title: fields?.description,
      mission: published && `O${published.run} ${published.kind}`,
      instrument: first.detector,
    },
    byteOrder: first.littleEndian ? "little-endian" : "big-endian",
    gps: gpsSpanOf(file, first),
    band: { low: firstFrequencyIndex / tbase, high: (firstFrequencyIndex + nsamples - 1) / tbase, unit: "Hz" },
    publication: published && {
      run: published.run,
      kind: published.kind,
      revision: published.revision,
      channel: published.channel,
    },
    blockCount: finalBlock(file)?.number,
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
