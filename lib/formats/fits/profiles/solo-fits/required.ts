import { type Report, skip } from "../../../../engine/rule.ts";
import { missingFrom, type Owner } from "../../../shared/required.ts";
import { STANDARD } from "../../../shared/solo-name.ts";
import type { Hdu } from "../../hdu.ts";
import type { FitsFile } from "../../model.ts";
import { rule } from "../../rule.ts";
import { GROUPS, type Group } from "./keywords.ts";
import { axisCount, dueIn, productOf } from "./product.ts";

const ADD = "Add the keyword, with a value, to the primary HDU and to every image extension.";

function ownerOf(hdu: Hdu, file: FitsFile): Owner {
  const { main, columnNames } = productOf(file);
  return {
    label: hdu.label,
    noun: "keyword",
    where: { hdu: hdu.index },
    names: () => hdu.values.map(({ keyword }) => keyword),
    state(name) {
      if (name === "HISTORY") return hdu.others.some(({ keyword }) => keyword === name) ? "present" : "absent";
      if (hdu === main && columnNames.has(name)) return "present";
      const card = hdu.card(name);
      if (!card) return "absent";
      return card.type === "undefined" || (card.value === "" && name !== "BUNIT") ? "blank" : "present";
    },
  };
}

function* missingIn(file: FitsFile, group: Group): Generator<Report> {
  const { science, level } = productOf(file);
  if (group.levels && !level)
    yield skip("The processing level is unknown, so the keywords that depend on it were not asked for.");
  const why = `which Solar Orbiter requires at ${group.levels ? `level ${level}` : "every level"}`;
  for (const hdu of science) {
    for (const fault of missingFrom(ownerOf(hdu, file), dueIn(hdu, group, level), why)) {
      // The standard's own example of a cube leaves out the elements that are zero.
      yield fault.missing?.startsWith("PC") && axisCount(hdu) > 2 ? { ...fault, severity: "warning" } : fault;
    }
  }
}

export const requiredAll = rule({
  id: "solo-fits.required-all",
  severity: "error",
  summary: "Every science HDU has the keywords that all levels need.",
  cites: `${STANDARD}, tables 3-2, 3-3, 3-5 and 3-10`,
  fix: ADD,
  check: (file) => missingIn(file, GROUPS.all),
});

export const requiredL1 = rule({
  id: "solo-fits.required-l1",
  severity: "error",
  summary: "From L1 on, it has its parent, its UTC times, the observatory, the campaign and the unit.",
  cites: `${STANDARD}, tables 3-2 to 3-5`,
  fix: `${ADD} SOOPNAME and SOOPTYPE may be 'none'.`,
  check: (file) => missingIn(file, GROUPS.l1),
});

export const requiredObservation = rule({
  id: "solo-fits.required-observation",
  severity: "error",
  summary: "At L1 and L2 it has OBS_MODE, OBS_TYPE, XPOSURE and OBS_ID.",
  cites: `${STANDARD}, tables 3-3 and 3-4`,
  fix: `${ADD} OBS_ID and OBS_TYPE may be 'none'.`,
  check: (file) => missingIn(file, GROUPS.observation),
});

export const requiredCalibration = rule({
  id: "solo-fits.required-calibration",
  severity: "error",
  summary: "From L2 on, it has VERS_CAL.",
  cites: `${STANDARD}, table 3-2`,
  fix: "Give the version of the calibration data in VERS_CAL, as a string.",
  check: (file) => missingIn(file, GROUPS.calibration),
});

export const requiredWcs = rule({
  id: "solo-fits.required-wcs",
  severity: "error",
  summary: "From L2 on, an array has world coordinates for its first two axes.",
  cites: `${STANDARD}, table 3-8`,
  fix: "Write the whole set of WCS keywords, even those that have their default value.",
  check: (file) => missingIn(file, GROUPS.wcs),
});

export const requiredEphemeris = rule({
  id: "solo-fits.required-ephemeris",
  severity: "error",
  summary: "From L2 on, it has the spacecraft's position, velocity and light times.",
  cites: `${STANDARD}, table 3-9`,
  fix: "Work out the value for DATE-AVG from the mission's SPICE kernels, and add it to the primary HDU and to every image extension.",
  check: (file) => missingIn(file, GROUPS.ephemeris),
});
