import { grouped } from "../../util/words.ts";
import type { Item } from "./batch.ts";

/** Each status of an item, in the order of the cards: what needs the person comes first. */
export const LOOKS = {
  fail: { tone: "fail", badge: "fail", one: "fails", many: "fail" },
  refused: { tone: "unchecked", badge: "refused", one: "was refused", many: "were refused" },
  cut: { tone: "unchecked", badge: "not uploaded", one: "was cut off", many: "were cut off" },
  taken: { tone: "warn", badge: "not uploaded", one: "is there already", many: "are there already" },
  unchecked: { tone: "unchecked", badge: "unchecked", one: "is unchecked", many: "are unchecked" },
  warn: { tone: "warn", badge: "warn", one: "has warnings", many: "have warnings" },
  uploading: { tone: "info", badge: "uploading", one: "is uploading", many: "are uploading" },
  checking: { tone: "info", badge: "checking", one: "is being checked", many: "are being checked" },
  gone: { tone: "info", badge: "removed", one: "has been removed", many: "have been removed" },
  pass: { tone: "pass", badge: "pass", one: "passes", many: "pass" },
  ignored: { tone: "info", badge: "uploaded", one: "gets no verdict", many: "get no verdict" },
} as const satisfies Record<Item["status"], object>;

export function byStatus(items: readonly Item[]): [Item["status"], Item[]][] {
  return (Object.keys(LOOKS) as Item["status"][])
    .map((status): [Item["status"], Item[]] => [status, items.filter((item) => item.status === status)])
    .filter(([, some]) => some.length > 0);
}

/** "12 of 30 fail, 1 has warnings, 17 pass". */
export function summaryOf(items: readonly Item[]): string {
  const parts = byStatus(items).map(([status, { length }], index) => {
    const whole = index === 0 ? ` of ${grouped(items.length)}` : "";
    return `${grouped(length)}${whole} ${LOOKS[status][length === 1 ? "one" : "many"]}`;
  });
  return parts.join(", ");
}
