const EVERY_MS = 1000;

/** Keeps the part of the page with the id `live` up to date. */
export function keepLive(): void {
  let shown = document.body.dataset.version;
  let served = document.getElementById("live")?.innerHTML;
  const state = document.getElementById("state") as HTMLElement;
  const gone = "The server does not answer.";

  async function refresh(): Promise<void> {
    const { version } = await (await fetch("/api/version")).json();
    if (version === shown && state.textContent !== gone) return;
    const page = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
    const [live, fresh] = [document.getElementById("live"), page.getElementById("live")];
    shown = page.body.dataset.version;
    state.textContent = page.getElementById("state")?.textContent ?? "";
    if (!live || !fresh || fresh.innerHTML === served) return;
    served = fresh.innerHTML;
    const focused = live.contains(document.activeElement) ? document.activeElement?.getAttribute("href") : undefined;
    live.replaceWith(fresh);
    [...fresh.querySelectorAll("a")]
      .find((link) => link.getAttribute("href") === focused)
      ?.focus({ preventScroll: true });
  }

  async function turn(): Promise<void> {
    try {
      if (!document.hidden) await refresh();
    } catch {
      state.textContent = gone;
    }
    setTimeout(turn, EVERY_MS);
  }
  setTimeout(turn, EVERY_MS);
}
