// Draws a batch: its summary, its buttons and a card for each file. A view without the cards has the summary in the bar.

import { once } from "../../util/once.ts";
import { printable } from "../../util/words.ts";
import { type Batch, hasArrived, type Item } from "./batch.ts";
import { button, element, keepingFocus, setText } from "./elements.ts";
import { byStatus, LOOKS, summaryOf } from "./summary.ts";
import type { Uploads } from "./uploads.ts";
import type { View } from "./view.ts";

const NOTES: Partial<Record<Item["status"], string>> = {
  ignored: "The policy ignores this file, or reads it as a manifest, so it gets no verdict.",
  gone: "The file is no longer in the archive.",
};

export function drawCards(batch: Batch, uploads: Uploads, view: View): void {
  const sendAgain = (item: Item) =>
    void uploads.send({ ...item, overwrites: item.overwrites || item.status === "taken" });
  const waiting = (status: Item["status"]) => itemsOnShow(batch).filter((item) => item.status === status && item.file);
  const cardOf = once((item: Item) => card(item, () => sendAgain(item)));

  function draw(): void {
    const [area, list] = [document.getElementById("batch"), document.getElementById("uploads")];
    const isWhole = area !== null && area.dataset.key === undefined;
    const inBar = document.getElementById("batch-link") as HTMLElement;
    inBar.hidden = isWhole || batch.items().length === 0;
    setText(inBar, `Your uploads: ${summaryOf(batch.items())}`);
    if (!area || !list) return;
    const items = itemsOnShow(batch);
    keepingFocus(area, () => {
      setText(document.getElementById("summary"), summaryOf(items));
      offer("replace-all", waiting("taken").length > 1);
      offer("retry-all", waiting("cut").length > 1);
      offer("clear", isWhole && items.some(({ status }) => status !== "uploading"));
      arrange(
        list,
        byStatus(items).flatMap(([, some]) => some.map(cardOf)),
      );
    });
  }

  uploads.onProgress = (item, sent) => cardOf(item).querySelector("progress")?.setAttribute("value", String(sent));
  document.addEventListener("click", ({ target }) => {
    const { id } = target as Element;
    if (id === "replace-all") waiting("taken").forEach(sendAgain);
    if (id === "retry-all") waiting("cut").forEach(sendAgain);
    if (id === "clear") batch.clear();
  });
  batch.addEventListener("change", draw);
  view.addEventListener("shown", draw);
  draw();
}

/** A file's view shows only what was chosen there. */
function itemsOnShow(batch: Batch): Item[] {
  const key = document.getElementById("batch")?.dataset.key;
  return batch.items().filter(({ chosenAt }) => key === undefined || chosenAt === key);
}

function offer(id: string, isOffered: boolean): void {
  const offered = document.getElementById(id) as HTMLElement;
  if (!isOffered && document.activeElement === offered) document.getElementById("summary")?.focus();
  offered.hidden = !isOffered;
}

/** Moves no card that is in its place, so that a click or a selection on it is not lost. */
function arrange(list: HTMLElement, cards: readonly HTMLElement[]): void {
  const wanted = new Set<Element>(cards);
  for (const shown of [...list.children]) if (!wanted.has(shown)) shown.remove();
  let next = list.firstElementChild;
  for (const each of cards) {
    if (each === next) next = next.nextElementSibling;
    else list.insertBefore(each, next);
  }
}

function card(item: Item, sendAgain: () => void): HTMLElement {
  const { key, status, file, message = NOTES[status] ?? "", tally } = item;
  const { tone, badge } = LOOKS[status];
  const name = printable(key);
  const title =
    hasArrived(item) && !NOTES[status]
      ? Object.assign(element("a", "", name), { href: `/file?${new URLSearchParams({ key })}` })
      : name;
  const details = message.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? element("code", "", part) : part));
  if (tally) details.push(" ", element("span", "faint", tally));
  if (status === "uploading")
    details.push(
      Object.assign(element("progress", ""), { max: file?.size || 1, value: 0, ariaLabel: `Upload of ${name}` }),
    );
  if (status === "taken" || status === "cut")
    details.push(
      " ",
      file ? button(status === "taken" ? "Replace it" : "Try again", sendAgain) : "Choose the file again to send it.",
    );
  return element(
    "li",
    `card ${tone}`,
    element("p", "", element("span", `badge ${tone}`, badge), " ", title),
    element("p", "", ...details),
  );
}
