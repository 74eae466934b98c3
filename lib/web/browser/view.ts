// The view on show. The server renders every view, and this puts one, or its live parts, in the place of the last.
import { keepingFocus, setText } from "./elements.ts";

const NO_ANSWER = "The server does not answer.";
const liveParts = (page: Document) => [...page.querySelectorAll<HTMLElement>(".live")];
const main = document.querySelector("main") as HTMLElement;

export class View extends EventTarget {
  /** Of the archive, when the view was rendered. Undefined once the server has not answered. */
  version = document.body.dataset.version;
  #served = liveParts(document).map((part) => part.innerHTML);
  /** Counts the calls of `open`, so that an answer that comes after a later one is dropped. */
  #opened = 0;

  /** Shows the view at a URL, unless another is asked for meanwhile. Returns whether it did. If no view comes, the browser tries. */
  async open(url: string, beforeShowing?: () => void): Promise<boolean> {
    const turn = ++this.#opened;
    main.ariaBusy = "true";
    const page = await this.#fetch(url);
    if (turn !== this.#opened) return false;
    main.ariaBusy = null;
    if (!page) {
      if (url === location.href) location.reload();
      else location.assign(url);
      return false;
    }
    beforeShowing?.();
    this.#showWhole(page);
    return true;
  }

  /** Renews the live parts, and leaves alone what the person may be typing into. */
  async refresh(): Promise<void> {
    if (main.ariaBusy) return;
    const turn = this.#opened;
    const page = await this.#fetch(location.href);
    if (!page || turn !== this.#opened) return;
    const [shown, fresh] = [liveParts(document), liveParts(page)];
    if (page.title !== document.title || shown.length !== fresh.length) return this.#showWhole(page);
    const before = this.#served;
    this.#note(page);
    for (const [index, part] of shown.entries()) {
      if (this.#served[index] !== before[index])
        keepingFocus(part, () => part.replaceChildren(...(fresh[index]?.childNodes ?? [])));
    }
  }

  noAnswer(): void {
    this.version = undefined;
    setText(document.getElementById("state"), NO_ANSWER);
  }

  async #fetch(url: string): Promise<Document | undefined> {
    try {
      const page = new DOMParser().parseFromString(await (await fetch(url)).text(), "text/html");
      // A proxy's own page, such as its login, has no version.
      if (page.body.dataset.version) return page;
    } catch {}
    this.noAnswer();
    return undefined;
  }

  #showWhole(page: Document): void {
    this.#note(page);
    document.title = page.title;
    document.querySelector(".bar nav")?.replaceChildren(...(page.querySelector(".bar nav")?.childNodes ?? []));
    main.replaceChildren(...(page.querySelector("main")?.childNodes ?? []));
    this.dispatchEvent(new Event("shown"));
  }

  #note(page: Document): void {
    this.version = page.body.dataset.version;
    this.#served = liveParts(page).map((part) => part.innerHTML);
    setText(document.getElementById("state"), page.getElementById("state")?.textContent ?? "");
  }
}
