import { group, rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import { MINI_HEADER, type Watcher, type XasFile } from "../../model.ts";
import type { EnergyFacts } from "../../set-rules.ts";
import * as file from "./file.ts";
import * as generic from "./generic.ts";
import * as images from "./images.ts";
import * as syntax from "./syntax.ts";
import * as tables from "./tables.ts";
import * as timeProfiles from "./time-profiles.ts";

const isTimeProfile = ({ kind, columns }: XasFile) => kind === "TIM" && columns.length > 0;

export const base: Profile<XasFile, Watcher> = {
  id: "xas",
  title: "XAS",
  about: `The files of the X-ray Analysis System of BeppoSAX: images, response matrices, tables, spectra, time profiles and photon lists. Section 5 of the specification decides, and section 3 holds where it is silent.

A file is XAS if it starts with \`XAS\` and the byte 1. No extension claims it. The system code gives the form of numbers: SUN is big-endian IEEE, DEC little-endian IEEE, and VAX has F and D reals. With any other code the byte order is the one in which the mini-header fits the file. The keywords follow the data, so a large file takes two requests. Offsets count bytes from 0, and rows from 1.

In values, case does not count and an underscore stands for a blank. The generic keywords and the forms of photon columns are warnings, because the specification's own tables depart from them.

In a data set, the histogram that REFHISTO names is sought in the folder, in any case and with any ending. Time may pass between two files.

Not checked: all that the specification leaves to be defined (time units, pixel conventions, gaps, instrument keywords, the date and time types), and the file that ASSOCMAT names. Limits: a header of 16 MiB, 100,000 keywords, and spectrum rows of 1 MiB.

No real file could be had. All of this was tried only on files made from the specification.`,
  rules: [
    ...rulesOf(file, syntax, generic, images, tables),
    ...group({ applies: isTimeProfile }, rulesOf(timeProfiles)),
  ],
  describe({ kind, keywords }) {
    const refhisto = (kind === "MAT" && keywords.text("REFHISTO")?.trim()) || undefined;
    const isHistogram = kind === "FLO" && (keywords.integer("NAXIS2") ?? 1) === 1;
    const facts: EnergyFacts = { refhisto, energies: keywords.integer("NAXIS1") };
    return { forSets: refhisto || isHistogram ? facts : undefined };
  },
};

export const wrapperRule = ({ size }: XasFile) => (size < MINI_HEADER ? file.miniHeaderSize : file.fileSize).id;
