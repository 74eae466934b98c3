import type { ProfileDescription } from "../../../../engine/profile.ts";
import type { Extent } from "../../../../engine/schemas.ts";
import { splitExtension } from "../../../shared/solo-name.ts";
import type { Hdu } from "../../hdu.ts";
import type { FitsFile } from "../../model.ts";
import { timeSpanOf } from "../../time-span.ts";
import { degreesIn } from "../../wcs/units.ts";
import { itemsOf, productOf } from "./product.ts";

export function describe(file: FitsFile): ProfileDescription | undefined {
  const { main, name, level, science } = productOf(file);
  if (!main) return undefined;
  const numbers = (keywords: Record<string, string>) => {
    const found = Object.entries(keywords).filter(([, keyword]) => main.number(keyword) !== undefined);
    return found.length > 0 ? new Map(found.map(([field, keyword]) => [field, main.number(keyword)])) : undefined;
  };
  return {
    summary: {
      title: splitExtension(main.text("FILENAME") ?? file.name)[0],
      mission: main.text("OBSRVTRY"),
      instrument: [main.text("INSTRUME"), main.text("DETECTOR")].filter(Boolean).join("/"),
      time: timeSpanOf([main]),
      extent: science.map(fieldOfView).find(Boolean),
    },
    details: {
      level,
      descriptor: name?.descriptor,
      version: name?.version.slice(1),
      onBoardTime: numbers({ start: "OBT_BEG", end: "OBT_END" }),
      wavelengthAngstrom: numbers({ characteristic: "WAVELNTH", min: "WAVEMIN", max: "WAVEMAX" }),
      campaign: {
        names: itemsOf(main, "SOOPNAME", /;/),
        types: itemsOf(main, "SOOPTYPE"),
        observations: itemsOf(main, "OBS_ID"),
      },
      observer: numbers({ longitude: "HGLN_OBS", latitude: "HGLT_OBS", distanceMetres: "DSUN_OBS" }),
    },
  };
}

/** The centre and the corners in helioprojective degrees. The projection is taken as linear. */
function fieldOfView(hdu: Hdu): Extent | undefined {
  const lengths = hdu.image?.axes ?? [];
  const [x, y] = ["HPLN", "HPLT"].map(
    (type) => hdu.indexed("CTYPE").find(({ value }) => String(value).startsWith(type))?.index,
  );
  if (!x || !y || lengths.length === 0) return undefined;
  const number = (keyword: string) => hdu.number(keyword) ?? Number.NaN;
  /** `shares` say how far along each of the two axes, from 0 to 1. */
  const positionAt = (...shares: [number, number]) =>
    [x, y].map((i) => {
      const [first = 0, second = 0] = [x, y].map((j, at) => {
        const pixel = 0.5 + (shares[at] as number) * (lengths[j - 1] ?? 1);
        return (hdu.number(`PC${i}_${j}`) ?? Number(i === j)) * (pixel - number(`CRPIX${j}`));
      });
      const unit = degreesIn(hdu.text(`CUNIT${i}`)) ?? Number.NaN;
      return Number(((number(`CRVAL${i}`) + number(`CDELT${i}`) * (first + second)) * unit).toFixed(7));
    }) as [number, number];
  const [center, corners] = [
    positionAt(0.5, 0.5),
    [positionAt(0, 0), positionAt(1, 0), positionAt(1, 1), positionAt(0, 1)],
  ];
  return [center, ...corners].flat().every(Number.isFinite)
    ? { type: "sky", system: "helioprojective", center, corners }
    : undefined;
}
