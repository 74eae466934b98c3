import type { Signature } from "../../engine/format.ts";

const SIGNATURE = "XAS\x01";

export const xas: Signature = {
  id: "xas",
  title: "XAS",
  profiles: ["xas"],
  endings: [],
  recognise: ({ head }) => (head.toString("latin1", 0, SIGNATURE.length) === SIGNATURE ? "certain" : undefined),
};
