import type { Signature } from "../../engine/format.ts";

export const sfdu: Signature = {
  id: "sfdu",
  title: "SFDU",
  profiles: ["sfdu"],
  endings: [".sfdu"],
  // Font sources end in .sfd too, so in lower case that ending needs a name of ISTP's as well.
  claimsName: (name) => /\.SFD$/.test(name) || /(^\d{8}|^voldesc|_v\d\d)\.sfd$/i.test(name),
  recognise: ({ head }) => (/^CCSD\dZ/.test(head.toString("latin1", 0, 6)) ? "certain" : undefined),
};
