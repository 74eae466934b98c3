import type { Format } from "../../engine/format.ts";
import { rulesOf } from "../../engine/groups.ts";
import type { Profile } from "../../engine/profile.ts";
import { describe } from "./describe.ts";
import type { Watcher, XasFile } from "./model.ts";
import { read, scan } from "./read.ts";
import * as file from "./rules/file.ts";
import * as generic from "./rules/generic.ts";
import * as images from "./rules/images.ts";
import * as syntax from "./rules/syntax.ts";
import * as tables from "./rules/tables.ts";
import * as timeProfiles from "./rules/time-profiles.ts";

const base: Profile<XasFile, Watcher> = {
  id: "xas",
  title: "XAS",
  about: `The files of the X-ray Analysis System of BeppoSAX: images, response matrices, tables, spectra, time profiles and photon lists. Section 5 of the specification decides, and section 3 holds where it is silent.

A file is XAS if it starts with \`XAS\` and the byte 1. No extension claims it. The system code gives the form of numbers: SUN is big-endian IEEE, DEC little-endian IEEE, and VAX has F and D reals. With any other code the byte order is the one in which the mini-header fits the file. The keywords follow the data, so a large file takes two requests. Offsets count bytes from 0, and rows from 1.

In values, case does not count and an underscore stands for a blank. The generic keywords and the forms of photon columns are warnings, because the specification's own tables depart from them.

Not checked: all that the specification leaves to be defined (time units, pixel conventions, gaps, instrument keywords, the date and time types), and the files that REFHISTO and ASSOCMAT name. Limits: a header of 16 MiB, 100,000 keywords, and spectrum rows of 1 MiB.

No real file could be had. All of this was tried only on files made from the specification.`,
  rules: rulesOf(file, syntax, generic, images, tables, timeProfiles),
};

export const format: Format<XasFile, Watcher> = { profiles: [base], read, scan, describe };
