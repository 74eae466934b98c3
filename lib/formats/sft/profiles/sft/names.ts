// A name within the convention, against the headers.
import { ruleFor } from "../../../../engine/rule.ts";
import { plural, quoted } from "../../../../util/words.ts";
import { type Block, windowOf } from "../../block.ts";
import type { SftFile } from "../../model.ts";
import type { SftName } from "../../name.ts";
import { hasUsableNanoseconds, hasUsableTbase, NAMING } from "../../rule.ts";

export type NamedFile = SftFile & { readonly fields: SftName; readonly first: Block };

const rule = ruleFor<NamedFile>();

const AGAINST_HEADERS = {
  severity: "error",
  tier: "name",
  cites: NAMING,
  fix: "Rename the file to match its headers: tools select SFTs by name.",
} as const;

export const nameSite = rule({
  id: "sft.name-site",
  ...AGAINST_HEADERS,
  severity: "warning",
  summary: "The site letter is the first letter of the detector.",
  *check({ fields: { site, detector } }) {
    if (site !== detector[0])
      yield { message: `The name starts with the site ${site}, but its detector is ${detector}.` };
  },
});

export const nameDetector = rule({
  id: "sft.name-detector",
  ...AGAINST_HEADERS,
  summary: "IFO in the name is the header's detector.",
  *check({ fields: name, first: { detector } }) {
    if (name.detector === detector) return;
    yield { message: `The name says ${name.detector}, but detector is ${quoted(detector)} in the header.` };
  },
});

export const nameTbase = rule({
  id: "sft.name-tbase",
  ...AGAINST_HEADERS,
  summary: "TBASE in the name is the header's tbase.",
  *check({ fields: name, first: { tbase } }) {
    if (!Number.isInteger(tbase) || tbase <= 0 || tbase === name.tbase) return;
    yield { message: `The name says ${name.tbase}SFT, but tbase is ${tbase} in the header.` };
  },
});

export const nameStart = rule({
  id: "sft.name-start",
  ...AGAINST_HEADERS,
  summary: "The GPS time in the name is gps_sec of the first block.",
  *check({ fields: { start }, first: { gpsSec } }) {
    if (start !== gpsSec) yield { message: `The name gives the start ${start}, but gps_sec of block 1 is ${gpsSec}.` };
  },
});

export const nameCount = rule({
  id: "sft.name-count",
  ...AGAINST_HEADERS,
  tier: "sample",
  partial: true,
  summary: "NUM in the name is the number of blocks.",
  fix: "Find the blocks that were lost or added, or rename the file.",
  *check({ fields: { count }, ending, last }) {
    if (ending.kind !== "clean" || !last || last.number === count) return;
    yield { message: `NUM in the name is ${count}, but the file holds ${plural(last.number, "block")}.` };
  },
});

export const nameSpan = rule({
  id: "sft.name-span",
  ...AGAINST_HEADERS,
  tier: "sample",
  partial: true,
  summary: "The span in the name reaches from the start of the first block to the end of the last, in whole seconds.",
  *check({ fields: { span }, first, ending, last }) {
    if (ending.kind !== "clean" || !last || !hasUsableTbase(last) || !hasUsableNanoseconds(last)) return;
    const covered = last.gpsSec - first.gpsSec + Math.ceil(last.gpsNsec / 1e9 + last.tbase);
    if (covered === span) return;
    const isRounding = Math.abs(covered - span) === 1 && (first.gpsNsec !== 0 || last.gpsNsec !== 0);
    yield {
      message: `The name gives a span of ${span} s, but from the first gps_sec to the end of the last block is ${covered} s.`,
      severity: isRounding ? "warning" : undefined,
    };
  },
});

export const nameWindow = rule({
  id: "sft.name-window",
  ...AGAINST_HEADERS,
  summary: "The window in a public name is that of windowspec, and UNKN in version 2.",
  *check({ fields: { published }, first }) {
    const window = windowOf(first);
    if (!published || !window || window === published.window) return;
    const header = first.version === 2 ? "version 2 has no windowspec" : `windowspec is ${first.windowspec}`;
    yield { message: `The name gives the window ${published.window}, but ${header}, which is written ${window}.` };
  },
});

export const nameBand = rule({
  id: "sft.name-band",
  ...AGAINST_HEADERS,
  summary: "The NBF field of a narrow-band name gives first_frequency_index and nsamples.",
  *check({ fields: { band, tbase }, first }) {
    if (!band) return;
    for (const [field, { hertz, remainder }, actual] of [
      ["first_frequency_index", band.first, first.firstFrequencyIndex],
      ["nsamples", band.width, first.nsamples],
    ] as const) {
      const bins = hertz * tbase + remainder;
      if (bins !== actual) {
        yield { message: `${band.text} in the name gives ${field} ${bins}, but it is ${actual} in the header.` };
      } else if (remainder >= tbase) {
        const message = `${band.text} in the name gives ${field} with a remainder of ${remainder}, which is not below tbase.`;
        yield { message, severity: "warning" };
      }
    }
  },
});

export const directory = rule({
  id: "sft.directory",
  ...AGAINST_HEADERS,
  severity: "warning",
  summary: "A public SFT lies in the directory that its name gives.",
  cites: "LIGO-T040164-v4, section 2.2",
  fix: "Move the file to that directory.",
  *check({ fields: { published, detector, tbase, band, start }, key }) {
    const parent = key.split("/").at(-2);
    if (!published || !parent) return;
    const kind = band ? `NARROWBAND-${band.text}` : `BROADBAND-${Math.floor(start / 1e6)}`;
    const wanted = `${detector}_${tbase}SFT_${published.text}_${kind}`;
    if (parent !== wanted) yield { message: `The file lies in ${quoted(parent)}, but its name puts it in ${wanted}.` };
  },
});
