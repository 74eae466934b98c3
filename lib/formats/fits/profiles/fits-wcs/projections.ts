import { at, WARNING } from "../../../../engine/place.ts";
import { didYouMean } from "../../../../util/nearest.ts";
import { listed } from "../../../../util/words.ts";
import { type Card, numberOf } from "../../card.ts";
import { type Keyword, keywordMemos } from "../../keyword.ts";
import { when } from "../../prefilters.ts";
import { lacking, rule } from "../../rule.ts";
import { descriptionsOf, skiesOf } from "../../wcs/description.ts";
import {
  CONVENTIONAL_PROJECTIONS,
  hasParameter,
  OLD_PROJECTIONS,
  projectionNamed,
  STANDARD_PROJECTIONS,
} from "../../wcs/projections.ts";
import { hasPvDistortion, LAST_LONGITUDE_PARAMETER, parameterOf, referenceOf, type Sky } from "../../wcs/sky.ts";
import { withDescription, withRoot } from "./prefilters.ts";

const cites = "FITS Standard 4.0, section 8.3 and table 23";
const PAPER = "Calabretta & Greisen (2002), section 5";
const SIP = "The SIP convention (Shupe et al. 2005)";
const SIP_TERM = /^(A|B|AP|BP)_(\d+)_(\d+)$/;

/** Nearly all files have TAN or SIN, which take any parameters and need none. */
const withRareProjection = when((file) => skiesOf(file).some(({ code }) => code !== "TAN" && code !== "SIN"));

export const projectionCode = rule({
  id: "fits-wcs.projection-code",
  severity: "error",
  summary: "The projection is one that the standard or a known convention defines.",
  cites,
  fix: `Use one of ${Object.keys(STANDARD_PROJECTIONS).join(", ")}.`,
  prefilter: withRareProjection,
  *check(file) {
    for (const sky of skiesOf(file)) {
      if (projectionNamed(sky.code)) continue;
      yield at(
        sky.longitude.card,
        `${types(sky)} name the projection ${sky.code}, which is not defined.${didYouMean(sky.code, Object.keys(STANDARD_PROJECTIONS))}`,
      );
    }
  },
});

export const projectionOld = rule({
  id: "fits-wcs.projection-old",
  severity: "warning",
  summary: "The projections NCP and GLS of AIPS are written in today's form.",
  cites: "Calabretta & Greisen (2002), section 6.1",
  fix: "For NCP write SIN, with parameter 1 as 0 and parameter 2 as the cotangent of the reference latitude. For GLS write SFL, with its reference point on the equator.",
  prefilter: withRareProjection,
  *check(file) {
    for (const sky of skiesOf(file)) {
      if (OLD_PROJECTIONS[sky.code])
        yield at(
          sky.longitude.card,
          `${types(sky)} use ${sky.code}, which the standard has replaced with ${sky.code === "NCP" ? "SIN" : "SFL"}.`,
        );
    }
  },
});

export const projectionConvention = rule({
  id: "fits-wcs.projection-convention",
  severity: "info",
  summary: "The projection is the standard's own, and not that of a convention such as SIP or TPV.",
  cites,
  fix: "Nothing, if your readers know the convention. Give both axes the same suffix.",
  *check(file) {
    for (const sky of skiesOf(file)) {
      const { code, longitude, latitude } = sky;
      if (longitude.suffix !== latitude.suffix)
        yield at(longitude.card, `${types(sky)} differ after the projection.`, WARNING);
      else if (longitude.suffix && longitude.suffix !== "-SIP")
        yield at(longitude.card, `${types(sky)} end in ${longitude.suffix}, which is no known convention.`, WARNING);
      else if (longitude.suffix || CONVENTIONAL_PROJECTIONS[code]) {
        yield at(
          longitude.card,
          `${types(sky)} use the convention ${longitude.suffix ? "SIP" : code}, which is not part of the standard.`,
        );
      }
    }
  },
});

export const projectionParamMissing = rule({
  id: "fits-wcs.projection-param-missing",
  severity: "error",
  summary: "The conic projections and BON have their standard latitude as parameter 1.",
  cites: PAPER,
  fix: "Add the keyword, with the latitude in degrees: for a conic projection, the mean of its two standard parallels.",
  prefilter: withRareProjection,
  *check(file) {
    for (const { description, latitude, code } of skiesOf(file)) {
      if (!Number.isNaN(projectionNamed(code)?.defaults?.[1]) || description.card("PV", latitude.i, 1)) continue;
      const keyword = description.keyword("PV", latitude.i, 1);
      yield lacking(
        description.hdu,
        keyword,
        `The projection of ${latitude.card.quote} needs ${keyword}, which has no default.`,
      );
    }
  },
});

export const projectionParamValue = rule({
  id: "fits-wcs.projection-param-value",
  severity: "error",
  summary: "The parameters of a projection are within its limits.",
  cites: PAPER,
  fix: "Correct the parameters, which are PVi_m with the number of the latitude axis as i.",
  prefilter: withRareProjection,
  *check(file) {
    for (const sky of skiesOf(file)) {
      const { description, latitude, code } = sky;
      if (code === "NCP" && referenceOf(description, latitude) === 0) {
        const keyword = description.keyword("CRVAL", latitude.i);
        yield at(
          description.card("CRVAL", latitude.i) ?? latitude.card,
          `The projection NCP is not defined on the equator, where ${keyword} puts the reference point.`,
        );
      }
      const asked = new Set<number>();
      const limit = projectionNamed(code)?.limit?.((m) => {
        asked.add(m);
        return parameterOf(sky, m);
      });
      if (!limit || [...asked].some((m) => Number.isNaN(parameterOf(sky, m)))) continue;
      const cards = [...asked].flatMap((m) => description.card("PV", latitude.i, m) ?? []);
      const given =
        cards.length > 0
          ? listed(cards.map(({ quote }) => quote))
          : `no ${description.keyword("PV", latitude.i, 1)} or other parameter`;
      yield at(cards[0] ?? latitude.card, `The projection ${code} has ${given}, but ${limit}.`);
    }
  },
});

export const projectionParamExtra = rule({
  id: "fits-wcs.projection-param-extra",
  severity: "warning",
  summary: "A projection has only the parameters that it defines.",
  cites: `${PAPER}; FITS Standard 4.0, section 8.2`,
  fix: "Remove the cards, or name the projection that they belong to.",
  prefilter: withRoot("PV"),
  *check(file) {
    for (const sky of skiesOf(file)) {
      const { description, longitude, latitude, code } = sky;
      const projection = projectionNamed(code);
      if (!projection) continue;
      const extra = description.entries.flatMap(({ root, i = latitude.i, j = 0, card }) => {
        if (root !== "PV" || !numberOf(card)) return [];
        const isOnBoth = code === "TPV" || code === "TAB";
        if (i === latitude.i || (i === longitude.i && isOnBoth)) return hasParameter(projection, j) ? [] : card;
        return i === longitude.i && j > LAST_LONGITUDE_PARAMETER ? card : [];
      });
      if (!extra[0]) continue;
      const message = `The projection ${code} does not define ${listed(
        extra.map(({ keyword }) => keyword),
        "or",
        8,
      )}.`;
      if (code !== "TAN" || !hasPvDistortion(sky)) yield at(extra[0], message);
      else
        yield at(extra[0], `${message} This is the old spelling of a TPV distortion.`, {
          fix: "Write TPV in place of TAN in both CTYPEs.",
        });
    }
  },
});

export const projectionForm = rule({
  id: "fits-wcs.projection-form",
  severity: "info",
  summary: "A projection is not a special case that has a simpler name.",
  cites: "Greisen & Calabretta (1996), sections 4.1, 4.3 and 4.4",
  fix: "Nothing is wrong with the coordinates. More readers know the simpler projection.",
  prefilter: withRareProjection,
  *check(file) {
    for (const sky of skiesOf(file)) {
      const remark = specialCase(sky);
      if (remark)
        yield at(
          sky.latitude.card,
          `With ${sky.description.keyword("PV", sky.latitude.i, 1)} = ${parameterOf(sky, 1)}, the projection ${sky.code} ${remark}.`,
        );
    }
  },
});

export const cubeface = rule({
  id: "fits-wcs.cubeface",
  severity: "warning",
  summary: "A CUBEFACE axis goes with TSC, CSC or QSC, and numbers the faces from 0 to 5.",
  cites: "Calabretta & Greisen (2002), section 5.6",
  fix: "Use CUBEFACE only with a quadcube projection, and set CRVAL, CRPIX and CDELT so that the faces are 0 to 5.",
  prefilter: withDescription(({ axes }) => axes.some(({ name }) => name === "CUBEFACE")),
  *check(file) {
    for (const description of descriptionsOf(file)) {
      for (const { name, card, i } of description.axes) {
        if (name !== "CUBEFACE") continue;
        if (!/^[TCQ]SC$/.test(description.pair?.code ?? ""))
          yield at(card, `${card.quote} needs celestial axes in the projection TSC, CSC or QSC.`);
        const stray = description.strayValue(i, (face) => face >= 0 && face <= 5);
        if (stray !== undefined)
          yield at(card, `The axis ${card.quote} has the value ${stray}, but the faces are 0 to 5.`);
      }
    }
  },
});

export const sipOrder = rule({
  id: "fits-wcs.sip-order",
  severity: "error",
  summary: "The coefficients of a SIP distortion come with A_ORDER and B_ORDER.",
  cites: SIP,
  fix: "Add the keyword, with the greatest p + q of the coefficients.",
  prefilter: when((file) => skiesOf(file).some(hasSip)),
  *check(file) {
    const hdus = new Set(
      skiesOf(file)
        .filter(hasSip)
        .map(({ description }) => description.hdu),
    );
    for (const hdu of hdus) {
      const terms = sipTerms(hdu.values);
      for (const polynomial of ["A", "B"]) {
        const [term, keyword] = [terms.find((each) => each.polynomial === polynomial), `${polynomial}_ORDER`];
        if (term && !hdu.has(keyword))
          yield lacking(hdu, keyword, `${hdu.label} has the SIP coefficient ${term.card.keyword}, but no ${keyword}.`);
      }
    }
  },
});

export const sipConsistency = rule({
  id: "fits-wcs.sip-consistency",
  severity: "warning",
  summary: "-SIP in CTYPE, the coefficients and their orders agree.",
  cites: SIP,
  fix: "Write -SIP exactly when there are coefficients, both polynomials of each pair, and no term above the order.",
  *check(file) {
    for (const sky of skiesOf(file)) {
      const { hdu, letter } = sky.description;
      if (letter) continue;
      const terms = sipTerms(hdu.values);
      const has = (polynomial: string) =>
        hdu.has(`${polynomial}_ORDER`) || terms.some((term) => term.polynomial === polynomial);
      if (hasSip(sky) && terms.length === 0)
        yield at(
          sky.longitude.card,
          `${types(sky)} announce a SIP distortion, but there are no coefficients A_p_q or B_p_q.`,
        );
      if (!terms[0]) continue;
      if (!hasSip(sky))
        yield at(
          terms[0].card,
          `${terms[0].card.keyword} is a SIP coefficient, but ${types(sky)} do not end in -SIP: readers differ on whether it counts.`,
        );
      const high = terms.find(
        ({ polynomial, degree, card }) => card.value !== 0 && degree > (hdu.number(`${polynomial}_ORDER`) ?? degree),
      );
      if (high)
        yield at(
          high.card,
          `${high.card.keyword} is ignored: it is above ${(hdu.card(`${high.polynomial}_ORDER`) as Card).quote}.`,
        );
      for (const [one, other] of [
        ["A", "B"],
        ["B", "A"],
        ["AP", "BP"],
        ["BP", "AP"],
      ] as const) {
        if (has(one) && !has(other))
          yield lacking(hdu, `${other}_ORDER`, `${hdu.label} has the SIP polynomial ${one}, but not ${other}.`);
      }
    }
  },
});

function types({ longitude, latitude }: Sky): string {
  return `${longitude.card.quote} and ${latitude.card.quote}`;
}

function hasSip({ longitude, latitude }: Sky): boolean {
  return longitude.suffix === "-SIP" || latitude.suffix === "-SIP";
}

const sipTermOf = keywordMemos.remember(({ keyword }: Keyword) => {
  const [, polynomial, p, q] = SIP_TERM.exec(keyword) ?? [];
  return polynomial !== undefined && { polynomial, degree: Number(p) + Number(q) };
});

function sipTerms(cards: readonly Card[]): { card: Card; polynomial: string; degree: number }[] {
  const terms = [];
  for (const card of cards) {
    const term = sipTermOf(card.spelling);
    if (term) terms.push({ card, polynomial: term.polynomial, degree: term.degree });
  }
  return terms;
}

/** It continues "the projection X ...". */
function specialCase(sky: Sky): string | undefined {
  const { description, latitude, code } = sky;
  const first = parameterOf(sky, 1);
  if (code === "AZP" && parameterOf(sky, 2) === 0 && (first === 0 || first === 1))
    return `is the same as ${first === 0 ? "TAN" : "STG"}`;
  if (code === "BON" && first === 0) return "is the same as SFL";
  if (projectionNamed(code)?.family !== "conic" || Number.isNaN(first)) return undefined;
  if (Math.abs(first) === 90) return "is a zenithal one";
  return description.card("PV", latitude.i, 2)
    ? undefined
    : `has one standard parallel, since there is no ${description.keyword("PV", latitude.i, 2)}`;
}
