import { percentEncoded } from "../../util/percent.ts";

/** A browser resolves such a level, even if its dots are encoded, and would open another page. */
const DOTS = /(^|\/)\.\.?(\/|$)/;

/** The policy's `link` for a key. Slashes stay, and all else is encoded, so that it is right in a path and in a query. */
export function linkTo(template: string | undefined, key: string): string | undefined {
  const special = DOTS.test(key) ? /[^\w.~-]+/g : /[^\w.~/-]+/g;
  return template?.replaceAll("{key}", key.replace(special, percentEncoded));
}
