import { withoutWrapperEnding } from "../../engine/choose-format.ts";
import type { Version } from "../../engine/schemas.ts";

/** Of a name that ends like `_V02.cdf` or `_v1.4.0.cdf`, as those of the ISTP and its heirs do. Case does not count. */
export function versionInName(name: string): Version | undefined {
  const [, stem, digits, ending] =
    /^(.+_v)(\d+(?:\.\d+)*)(\.[a-z]\w*)$/.exec(withoutWrapperEnding(name).toLowerCase()) ?? [];
  return digits ? { product: `${stem}*${ending}`, rank: digits.split(".").map(Number) } : undefined;
}
