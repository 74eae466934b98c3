import type { ProfileDescription } from "../../../../engine/profile.ts";
import { soloVersionOf, splitExtension } from "../../../shared/solo-name.ts";
import type { FitsFile } from "../../model.ts";
import { itemsOf, productOf } from "./product.ts";

export function describe(file: FitsFile): ProfileDescription | undefined {
  const { main, name, level } = productOf(file);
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
    },
    version: soloVersionOf(file.name),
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
