/** Strings become text nodes, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (string | Node)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export function button(text: string, onClick: () => void): HTMLButtonElement {
  const made = element("button", "", text);
  made.addEventListener("click", onClick);
  return made;
}

/** A live region is read out again whenever it is written, so it is written only when its text changes. */
export function setText(target: Element | null, text: string): void {
  if (target && target.textContent !== text) target.textContent = text;
}

/** Makes a change inside `area`. If that takes away the link or button that has the focus, its like gets it, or else the area. */
export function keepingFocus(area: HTMLElement, change: () => void): void {
  const focused = document.activeElement;
  const wasInside = area.contains(focused);
  change();
  if (!focused || !wasInside || document.activeElement === focused) return;
  const href = focused.getAttribute("href");
  const links = [...area.querySelectorAll("a")].filter((link) => link.getAttribute("href") === href);
  const heir = focused.isConnected ? (focused as HTMLElement) : links[0];
  if (!heir) area.tabIndex = -1;
  (heir ?? area).focus({ preventScroll: true });
}
