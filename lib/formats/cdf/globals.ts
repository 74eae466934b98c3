import type { CdfFile } from "./model.ts";
import type { Entry } from "./variable.ts";

export function isBlank({ text }: Entry): boolean {
  return text === "";
}

/** The entries of a global attribute that are text and not blank. */
export function textsOf({ globals }: CdfFile, name: string): string[] {
  return (globals.get(name) ?? []).flatMap(({ text }) => text || []);
}

export function firstText(file: CdfFile, name: string): string | undefined {
  return textsOf(file, name)[0];
}

/** The two sides of `short>long`. Without a `>`, all the text is the short one. */
export function sidesOf(text: string): { short: string; long: string } {
  const at = text.indexOf(">");
  return at < 0 ? { short: text, long: "" } : { short: text.slice(0, at).trim(), long: text.slice(at + 1).trim() };
}

export function isShortLong(text: string): boolean {
  const { short, long } = sidesOf(text);
  return short !== "" && long !== "";
}

/** The long name in a global attribute, or else the short one. */
export function longName(file: CdfFile, name: string): string | undefined {
  const { short, long } = sidesOf(firstText(file, name) ?? "");
  return long || short || undefined;
}
