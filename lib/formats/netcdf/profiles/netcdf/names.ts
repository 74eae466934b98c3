import { at } from "../../../../engine/place.ts";
import { hex, quoted } from "../../../../util/words.ts";
import type { StoredName } from "../../data-model.ts";
import { rule } from "../../rule.ts";

const NAMES = "NetCDF Users Guide 4.1.1, appendix C.1, note on names";
const LONGEST_NAME = 256;
const PLAIN_NAME = /^\w[\w.+@-]{0,255}$/;

const subjectOf = ({ noun, name }: StoredName) => `The ${noun} name ${quoted(name)}`;
const atOffset = ({ offset }: StoredName) => ({ where: { offset } });

function illegality(name: string): string | undefined {
  if (PLAIN_NAME.test(name)) return undefined;
  if (name === "") return "is empty";
  const control = /[\x00-\x1f\x7f]/.exec(name);
  if (control) return `holds the control character ${hex(control[0].charCodeAt(0))}`;
  if (name.includes("/")) return 'holds "/", which separates groups';
  if (/^[^\w\u0080-\uffff]/.test(name))
    return `starts with ${quoted(name.charAt(0))}, not with a letter, a digit or "_"`;
  return name.endsWith(" ") ? "ends in a blank" : undefined;
}

export const nameSyntax = rule({
  id: "netcdf.name-syntax",
  severity: "error",
  summary:
    'Names are UTF-8, start with a letter, a digit or "_", hold no "/" or control character, and do not end in a blank.',
  cites: NAMES,
  fix: "Rename it, using letters, digits and underscores.",
  *check({ names }) {
    for (const each of names) {
      const illegal = illegality(each.name);
      if (each.isLatin1)
        yield at(each, `${subjectOf(each)} is not UTF-8: it looks like Latin-1.`, {
          ...atOffset(each),
          topic: `the name ${each.name}`,
        });
      else if (illegal) yield at(each, `${subjectOf(each)} ${illegal}.`, { topic: `the name ${each.name}` });
    }
  },
});

export const nameDuplicate = rule({
  id: "netcdf.name-duplicate",
  severity: "error",
  summary: "No two dimensions, variables, or attributes of one owner share a name.",
  cites: "NetCDF Users Guide 4.1.1, section 2.1.2",
  fix: "Rename or remove one of the two: readers see only one of them.",
  *check({ names }) {
    for (const each of names)
      if (each.repeatedIn) yield at(each, `Two ${each.repeatedIn} are named \`${each.name}\`.`, atOffset(each));
  },
});

export const nameForm = rule({
  id: "netcdf.name-form",
  severity: "warning",
  summary: "Names are in Unicode form NFC, have at most 256 bytes, and hold no NUL.",
  cites: NAMES,
  fix: "Shorten the name if need be, and copy the file with `nccopy`, which writes names in the usual form.",
  *check({ names }) {
    for (const each of names) {
      const { name } = each;
      if (!PLAIN_NAME.test(name) && !each.isLatin1 && !illegality(name)) {
        const bytes = Buffer.byteLength(name);
        if (bytes > LONGEST_NAME)
          yield at(each, `${subjectOf(each)} has ${bytes} bytes: the netCDF library allows ${LONGEST_NAME}.`);
        else if (name !== name.normalize("NFC"))
          yield at(
            each,
            `${subjectOf(each)} is not in Unicode form NFC, so the netCDF library cannot find it by name.`,
          );
      }
      if (each.hasTrailingNuls && name !== "")
        yield at(each, `${subjectOf(each)} has NUL bytes inside its declared length.`, atOffset(each));
    }
  },
});
