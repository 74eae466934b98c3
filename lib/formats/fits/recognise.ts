import type { Signature } from "../../engine/format.ts";

export const SIGNATURE = "SIMPLE  = ";

export const fits: Signature = {
  id: "fits",
  title: "FITS",
  profiles: ["fits", "fits-wcs", "aips", "fits-idi", "alma-ti", "ogip-timing", "ogip-caldb", "solo-fits"],
  endings: [".fits", ".fit", ".fts", ".fz", ".uvfits", ".evt", ".pha", ".arf", ".rmf", ".lc"],
  recognise: ({ head }) => (head.toString("latin1", 0, SIGNATURE.length) === SIGNATURE ? "certain" : undefined),
};
