import type { Where } from "../../engine/rule.ts";
import { hex, quoted } from "../../util/words.ts";
import type { Log } from "./model.ts";

const LONGEST_NAME = 256;
const PLAIN_NAME = /^\w[\w.+@-]{0,255}$/;

/** Records what is wrong with a name, which has lost any trailing NULs. `noun` is "variable" or the like. */
export function noteName(log: Log, noun: string, name: string, where: Where): void {
  if (PLAIN_NAME.test(name)) return;
  const subject = `The ${noun} name ${quoted(name)}`;
  const illegal = illegality(name);
  const bytes = Buffer.byteLength(name);
  if (illegal) log.add("netcdf.name-syntax", { message: `${subject} ${illegal}.`, where });
  else if (bytes > LONGEST_NAME) {
    log.add("netcdf.name-form", {
      message: `${subject} has ${bytes} bytes: the netCDF library allows ${LONGEST_NAME}.`,
      where,
    });
  } else if (name !== name.normalize("NFC")) {
    const message = `${subject} is not in Unicode form NFC, so the netCDF library cannot find it by name.`;
    log.add("netcdf.name-form", { message, where });
  }
}

function illegality(name: string): string | undefined {
  if (name === "") return "is empty";
  const control = /[\x00-\x1f\x7f]/.exec(name);
  if (control) return `holds the control character ${hex(control[0].charCodeAt(0))}`;
  if (name.includes("/")) return 'holds "/", which separates groups';
  if (/^[^\w\u0080-\uffff]/.test(name))
    return `starts with ${quoted(name.charAt(0))}, not with a letter, a digit or "_"`;
  return name.endsWith(" ") ? "ends in a blank" : undefined;
}
