// A file as an Item of the SpatioTemporal Asset Catalog, version 1.1.

import type { FileRow } from "../pipeline/archive/item.ts";
import { sidecarsOf } from "../pipeline/sidecars.ts";
import type { Store } from "../pipeline/store.ts";
import { percentEncoded } from "../util/percent.ts";
import { utcOf } from "./utc.ts";

export function hasTime({ start, end }: FileRow): boolean {
  return start !== undefined || end !== undefined;
}

/** Undefined if the file has no time that can be given in UTC. */
export function stacItem(store: Store, row: FileRow): object | undefined {
  const times = timesOf(row);
  if (!times) return undefined;
  const { key, status, format, title, mission, instrument, calendar, ra, dec } = row;
  const sidecars = sidecarsOf(store, key);
  const asset = (of: string, role: string, type?: string) => ({ href: hrefOf(store, of), type, roles: [role] });
  return {
    type: "Feature",
    stac_version: "1.1.0",
    id: key,
    ...geometryOf(row),
    properties: {
      ...times,
      title,
      mission,
      instruments: instrument === undefined ? undefined : [instrument],
      "headgate:status": status,
      "headgate:format": format,
      "headgate:calendar": calendar,
      "headgate:ra": ra,
      "headgate:dec": dec,
    },
    links: [],
    assets: {
      data: asset(key, "data"),
      verdict: asset(sidecars.verdict, "metadata", "application/json"),
      metadata: asset(sidecars.metadata, "metadata", "application/json"),
    },
  };
}

function timesOf({ start, end, scale, calendar }: FileRow): object | undefined {
  const [from, to] = [start, end].map((iso, at) => iso && utcOf(iso, scale, calendar, at === 1));
  if ((start && !from) || (end && !to) || (!from && !to)) return undefined;
  if (!from || !to || from === to) return { datetime: from || to };
  return Date.parse(from) > Date.parse(to) ? undefined : { datetime: null, start_datetime: from, end_datetime: to };
}

/** GeoJSON cuts a shape at the antimeridian, and its box then has a west greater than its east (RFC 7946, 3.1.9 and 5.2). */
function geometryOf({ west, south, east, north }: FileRow): object {
  if (west === undefined || south === undefined || east === undefined || north === undefined) return { geometry: null };
  const spans: [number, number][] =
    west <= east
      ? [[west, east]]
      : [
          [west, 180],
          [-180, east],
        ];
  const wide = spans.filter(([from, to]) => from < to);
  const parts = (wide.length > 0 ? wide : spans.slice(0, 1)).map(([from, to]) => shapeOf(from, south, to, north));
  const [{ type, coordinates }] = parts as [Shape];
  const geometry =
    parts.length === 1
      ? { type, coordinates }
      : { type: `Multi${type}`, coordinates: parts.map((part) => part.coordinates) };
  return { geometry, bbox: [west, south, east, north] };
}

interface Shape {
  readonly type: "Point" | "LineString" | "Polygon";
  readonly coordinates: unknown;
}

function shapeOf(west: number, south: number, east: number, north: number): Shape {
  const [low, high] = [
    [west, south],
    [east, north],
  ];
  if (west === east && south === north) return { type: "Point", coordinates: low };
  if (west === east || south === north) return { type: "LineString", coordinates: [low, high] };
  return { type: "Polygon", coordinates: [[low, [east, south], high, [west, north], low]] };
}

/** A bucket's URIs hold the key as it is, and a link cannot. */
function hrefOf(store: Store, key: string): string {
  const encoded = key.replace(/[^\w./~!$&'()*+,;=:@-]+/gu, percentEncoded);
  return store.uri + encoded;
}
