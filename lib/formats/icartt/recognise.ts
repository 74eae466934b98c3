import { hasEnding } from "../../engine/choose-format.ts";
import type { Signature } from "../../engine/format.ts";
import { firstLines } from "../shared/text/encoding.ts";

export const icartt: Signature = {
  id: "icartt",
  title: "ICARTT",
  profiles: ["icartt"],
  endings: [".ict"],
  recognise({ name, head }) {
    const [first = "", ...rest] = firstLines(head);
    if (hasEnding(name, [".ict"])) return /^\s*\d+[\s,;]+\d/.test(first) ? "probable" : undefined;
    if (!/^\s*\d+\s*[,;]\s*\d{4}\s*([,;]|$)/.test(first)) return undefined;
    return /[,;]\s*V\d\d_\d{4}/.test(first) || rest.some((line) => /^\s*PI_CONTACT_INFO:/i.test(line))
      ? "probable"
      : undefined;
  },
};
