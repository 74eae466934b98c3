import { at } from "../../../../engine/place.ts";
import type { Card } from "../../card.ts";
import { isWithin } from "../../keywords.ts";
import { withKeyword } from "../../prefilters.ts";
import { lacking, rule } from "../../rule.ts";

export const groupsKeywords = rule({
  id: "fits.groups-keywords",
  severity: "error",
  summary: "Random groups have PCOUNT and GCOUNT.",
  cites: "FITS Standard 4.0, section 6.1.1",
  fix: "After the last NAXISn, add PCOUNT (the parameters in a group) and GCOUNT (the number of groups).",
  prefilter: withKeyword("GROUPS"),
  *check({ primary }) {
    if (primary?.kind !== "groups") return;
    for (const keyword of ["PCOUNT", "GCOUNT"]) {
      if (!primary.has(keyword))
        yield lacking(primary, keyword, `The primary HDU holds random groups, but has no ${keyword}.`);
    }
  },
});

export const groupsParams = rule({
  id: "fits.groups-params",
  severity: "error",
  summary: "PTYPEn, PSCALn and PZEROn are only in random groups, with n from 1 to PCOUNT.",
  cites: "FITS Standard 4.0, section 6.1.2",
  fix: "Remove the card, or correct PCOUNT.",
  prefilter: withKeyword("PTYPEn PSCALn PZEROn"),
  *check({ standard }) {
    for (const hdu of standard) {
      for (const card of hdu.indexed(["PTYPE", "PSCAL", "PZERO"])) {
        if (hdu.kind !== "groups")
          yield at(card, `${card.keyword} describes a parameter of random groups, but ${hdu.label} holds none.`);
        else if (hdu.has("PCOUNT") && hdu.pcount >= 0 && !isWithin(card, hdu.pcount)) {
          yield at(card, `${card.keyword} describes parameter ${card.index}, but PCOUNT = ${hdu.pcount}.`);
        }
      }
    }
  },
});

export const groupsFlag = rule({
  id: "fits.groups-flag",
  severity: "warning",
  summary: "GROUPS = T is only in a primary header with NAXIS1 = 0.",
  cites: "FITS Standard 4.0, section 6.1.1",
  fix: "Remove GROUPS, or set NAXIS1 = 0 if the primary HDU holds random groups.",
  prefilter: withKeyword("GROUPS"),
  *check({ standard }) {
    for (const hdu of standard) {
      const card = hdu.card("GROUPS");
      if (card?.value !== true || hdu.kind === "groups") continue;
      yield at(
        card,
        `GROUPS = T, but ${hdu.index > 0 ? "an extension cannot hold random groups" : "NAXIS1 is not 0, so the data are read as an array"}.`,
      );
    }
  },
});

export const groupsDeprecated = rule({
  id: "fits.groups-deprecated",
  severity: "info",
  summary: "Random groups are used only for radio interferometry.",
  cites: "FITS Standard 4.0, section 6",
  fix: "Nothing, for interferometry. For other data, use a binary table.",
  prefilter: withKeyword("GROUPS"),
  *check({ primary }) {
    if (primary?.kind === "groups")
      yield at(
        primary.card("GROUPS") as Card,
        "The file uses random groups, which are deprecated outside radio interferometry.",
      );
  },
});
