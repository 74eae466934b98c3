// Links, forms, Back and Forward change the view without leaving the document, since leaving it would end the uploads.
import type { View } from "./view.ts";

const here = () => location.pathname + location.search;

export function navigateInPlace(view: View): void {
  let shown = here();

  async function go(url: URL): Promise<void> {
    const remember = () => {
      history.replaceState({ scrollY }, "");
      if (url.href !== location.href) history.pushState(null, "", url);
      shown = here();
    };
    if (!(await view.open(url.href, remember))) return;
    scrollTo(0, 0);
    focusHeading();
    document.getElementById(url.hash.slice(1))?.scrollIntoView();
  }

  async function restore(): Promise<void> {
    shown = here();
    if (!(await view.open(location.href))) return;
    focusHeading();
    scrollTo(0, history.state?.scrollY ?? 0);
  }

  document.addEventListener("click", (event) => {
    const link = (event.target as Element).closest("a[href]:not([download], [target])");
    const href = link?.getAttribute("href");
    if (!href?.startsWith("/") || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void go(new URL(href, location.href));
  });
  document.addEventListener("submit", (event) => {
    const form = event.target as HTMLFormElement;
    const url = new URL(form.getAttribute("action") ?? "", location.href);
    for (const [name, value] of new FormData(form)) if (value) url.searchParams.set(name, String(value));
    event.preventDefault();
    void go(url);
  });
  addEventListener("popstate", () => void (here() === shown || restore()));
  // A page that the browser kept has its form as it was left, and not as its results are.
  addEventListener("pageshow", ({ persisted }) => void (persisted && restore()));
}

/** As after a load, a screen reader starts at the new view. */
function focusHeading(): void {
  const heading = document.querySelector("h1");
  heading?.setAttribute("tabindex", "-1");
  heading?.focus({ preventScroll: true });
}
