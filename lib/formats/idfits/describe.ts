import type { Description } from "../../engine/format.ts";
import type { Extent } from "../../engine/schemas.ts";
import type { Dataset, Header } from "./model.ts";

const POSITIONS = [
  { keywords: ["RA2000", "DEC2000"], system: "equatorial", equinox: 2000 },
  { keywords: ["RA1950", "DEC1950"], system: "equatorial", equinox: 1950 },
  { keywords: ["LII", "BII"], system: "galactic", equinox: undefined },
];

export function describe({ header, data }: Dataset): Description {
  return {
    summary: {
      title: header.text("OBJECT") ?? header.text("TITLE"),
      mission: header.text("TELESCOP"),
      instrument: header.text("INSTRUME"),
      extent: positionOf(header),
    },
    scan: {
      number: header.number("SCANNUMB"),
      type: header.text("DATATYPE"),
      restFrequency: header.number("RESTFREQ"),
    },
    data: {
      file: data?.name,
      bytes: data && (data.size ?? null),
      shape: header.shape,
      bitpix: header.number("BITPIX"),
      pixelType: header.text("PIXTYPE") ?? "INTEGER",
      unit: header.text("BUNIT"),
      axes: header.shape?.map((length, at) => ({
        type: header.text(`CTYPE${at + 1}`),
        length,
        referenceValue: header.number(`CRVAL${at + 1}`),
        referencePixel: header.number(`CRPIX${at + 1}`),
        increment: header.number(`CDELT${at + 1}`),
      })),
    },
  };
}

function positionOf(header: Header): Extent | undefined {
  for (const { keywords, system, equinox } of POSITIONS) {
    const [longitude = Number.NaN, latitude = Number.NaN] = keywords.map((keyword) => header.number(keyword));
    if (!(Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90)) continue;
    return {
      type: "sky",
      system,
      equinox,
      center: [longitude < 0 ? longitude + 360 : longitude, latitude],
      corners: [],
      source: keywords.join(", "),
    };
  }
  return undefined;
}
