import { rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import { stringOf } from "../../card.ts";
import { checkRows } from "../../conventions/row-scan.ts";
import type { Watcher } from "../../data/watcher.ts";
import { parseDate } from "../../dates.ts";
import type { FitsFile } from "../../model.ts";
import { ownTimeSystems } from "../ogip-timing/model.ts";
import { itemValue, parseBoundary } from "./boundary.ts";
import * as columns from "./columns.ts";
import { gather } from "./gather.ts";
import * as keywords from "./keywords.ts";
import { calibrationsOf, datasetsOf, energiesIn, MEMO } from "./model.ts";

export const ogipCaldb: Profile<FitsFile, Watcher> = {
  id: "ogip-caldb",
  title: "OGIP calibration files",
  about: `The calibration files of the HEASARC's CALDB (CAL/GEN/92-003): the keywords from which the index is made, validity, boundaries, the axes of arrays, and energy grids.

A file claims it with CCLSnnnn or CCNMnnnn in some header. Each such number is one dataset, and only those headers are judged. A response file without these keywords makes no claim.

ISO dates, and NONE for an unused boundary, are accepted as today's files write them. A calibration product (class CPF) may lack its start of validity, with a warning. The memo's own values of TIMESYS, such as MJD, are only a note under \`fits.time-system\`. At header depth the energy grid is read from tables of up to 1 MiB; a grid may have 300,000 bins. Where each row has a whole grid, that of the first is judged. The verdict lists as skipped the rows in which it differs, and a grid in variable-length columns.

Not checked: code names, missions and instruments against the lists of CAL/GEN/92-011; agreement with a calibration index; whether a named task exists. It was tried on real files of several missions.`,
  rules: rulesOf(keywords, columns),
  claims: (file) => calibrationsOf(file).length > 0,
  eases: (file) => [ownTimeSystems(file, MEMO)],
  gathers: checkRows(gather),
  describe: (file) => ({ details: { datasets: datasetsOf(file).map((dataset) => summaryOf(file, dataset)) } }),
};

function summaryOf(file: FitsFile, { hdu, number, boundaries }: ReturnType<typeof datasetsOf>[number]) {
  const inherited = (keyword: string) => hdu.text(keyword) ?? file.primary?.text(keyword);
  const day = parseDate(hdu.text(`CVSD${number}`) ?? "")?.iso;
  return {
    hdu: hdu.index,
    telescope: inherited("TELESCOP"),
    instrument: inherited("INSTRUME"),
    detector: hdu.text("DETNAM"),
    filter: hdu.text("FILTER"),
    class: hdu.text(`CCLS${number}`),
    type: hdu.text(`CDTP${number}`),
    codeName: hdu.text(`CCNM${number}`),
    description: hdu.text(`CDES${number}`),
    validFrom: parseDate(`${day}T${hdu.text(`CVST${number}`)?.replaceAll("/", ":")}`)?.iso ?? day,
    boundaries: boundaries.flatMap((card) => {
      const boundary = parseBoundary(stringOf(card) ?? "");
      return boundary
        ? { name: boundary.name.trim(), values: boundary.items.map(itemValue), unit: boundary.unit.trim() || undefined }
        : [];
    }),
    energy: energiesIn(file).get(hdu),
  };
}
