import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";

/**
 * esbuild's maps are larger than the bundles. A stack needs only the line, and only in the project's own source, so each
 * map in `folder` is cut down to that.
 */
export function trimSourceMaps(folder: string): void {
  for (const name of readdirSync(folder).filter((each) => each.endsWith(".js.map"))) {
    const path = join(folder, name);
    const map: { sources: string[]; mappings: string } = JSON.parse(readFileSync(path, "utf8"));
    const sources = map.sources.filter((source) => !source.includes("node_modules"));
    const places = map.sources.map((source) => sources.indexOf(source));
    const lines = decode(map.mappings).map((segments) => {
      const kept: SourceMapSegment[] = [];
      for (const [column, source = -1, line = 0] of segments) {
        const place = places[source] ?? -1;
        const segment: SourceMapSegment = place < 0 ? [column] : [column, place, line, 0];
        const last = kept.at(-1);
        if (!last || last[1] !== segment[1] || last[2] !== segment[2]) kept.push(segment);
      }
      return kept;
    });
    writeFileSync(path, JSON.stringify({ version: 3, sources, names: [], mappings: encode(lines) }));
  }
}
