import type { FitsFile } from "../model.ts";
import { rowsIn } from "./rows.ts";

/** The standard's keyword, and then those of HST and JWST, of pulsar data, and of others. */
const TARGETS = ["OBJECT", "TARGNAME", "TARGPROP", "SRC_NAME", "OBJNAME", "TARGET"];
const TITLES = ["TITLE", "OBSTITLE"];
const PLACEHOLDER = /^(none|null|unknown|undefined|n\/?a|not[ _]?(set|available|applicable)|[-?*]+)$/i;
/** These say what kind of HDU it is, and nothing of what was observed. */
const PLAIN_NAME =
  /^(PRIMARY|SCI|IMAGE|DATA|FLUX|ERR|DQ|COMPRESSED_IMAGE|(BIN)?TABLE|EVENTS|RATE|SPECTRUM|LIGHTCURVE|(STD)?GTI|SINGLE DISH|SUBINT|HISTORY|WCS-TAB(LE)?|AIPS ..|(IM|CCD|CHIP|AMP|EXT|HDU)[ _]?)\d*$/i;

export function titleOf(file: FitsFile): string | undefined {
  const first = (keywords: readonly string[]) => {
    for (const keyword of keywords) {
      for (const header of file.headers) {
        const text = header.text(keyword);
        if (text && !PLACEHOLDER.test(text)) return text;
      }
    }
    return undefined;
  };
  const name = file.headers.find(({ size }) => size?.bytes)?.name;
  return rowsIn(file).target ?? first(TARGETS) ?? first(TITLES) ?? (PLAIN_NAME.test(name ?? "") ? undefined : name);
}
