import { rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import type { Watcher } from "../../data/watcher.ts";
import type { FitsFile } from "../../model.ts";
import * as columns from "./columns.ts";
import { describe } from "./describe.ts";
import * as keywords from "./keywords.ts";
import { claimsTiming, MEMO, ownTimeSystems } from "./model.ts";
import * as rows from "./rows.ts";

export const ogipTiming: Profile<FitsFile, Watcher> = {
  id: "ogip-timing",
  title: "OGIP event lists and light curves",
  about: `The timing files of high-energy astronomy (OGIP/93-003): event lists, light curves, their time keywords, and good time intervals.

A file claims it with a binary table whose HDUCLAS1 is EVENTS or LIGHTCURVE and that has times, or with one named EVENTS or RATE together with TIMVERSN, or with a TIME column and either a GTI table or a keyword that only the memo has, such as TIMEZERO. A table whose HDUCLASS names another convention, such as GADF, makes no claim. TIMVERSN alone is no claim, since spectra and images inherit it, and a calibration dataset is never a timing table.

What today's missions write is accepted: time scales such as TT in TIMESYS, CLOCKAPP for CLOCKCOR, ISO dates, and column names in any case. A constant may be a keyword in place of its column. The memo's own values of TIMESYS, such as MJD, are only a note under \`fits.time-system\`. A keyword that is only in the primary header is taken from there, with a warning. Missions differ on whether TSTART includes TIMEZERO, so an offset of under a minute is allowed for.

In a data set, the file that a timing table names in BACKFILE is sought in the folder, with or without a wrapper. It must be FITS.

Not checked: whether the background has the same bins, whether corrections were really applied, whether times are those of the middle of a bin, and the histograms of packet data, which the memo never defined. It was tried on real files of several missions.`,
  rules: rulesOf(keywords, columns, rows),
  claims: claimsTiming,
  eases: (file) => [ownTimeSystems(file, MEMO)],
  describe,
};
