import type { Signature } from "../../engine/format.ts";

export const sft: Signature = {
  id: "sft",
  title: "SFT",
  profiles: ["sft"],
  endings: [".sft"],
  recognise({ head }) {
    if (head.length < 8 || ![head.readDoubleLE(0), head.readDoubleBE(0)].some((it) => it === 2 || it === 3)) return;
    // Any array of doubles may start with 2.0, so only the detector makes it certain.
    if (/^[A-Z]\d$/.test(head.toString("latin1", 40, 42))) return "certain";
    return head.length < 48 || /^[!-~]{2}$/.test(head.toString("latin1", 40, 42)) ? "probable" : undefined;
  },
};
