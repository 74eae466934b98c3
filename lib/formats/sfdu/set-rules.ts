import { type DataSet, setRule } from "../../engine/dataset.ts";
import { skip } from "../../engine/rule.ts";
import { plural } from "../../util/words.ts";
import { DFCD } from "../shared/istp-names.ts";
import { isVolumeDescription, type VolumeList } from "./volume.ts";

const CITES = `${DFCD}, section D.2`;

function descriptionsIn({ members }: DataSet) {
  return members
    .filter(({ name }) => isVolumeDescription(name))
    .map(({ name, facts }) => ({ name, list: facts?.sfdu as VolumeList | undefined }));
}

/** Many systems show the names on a CD-ROM in lower case. */
const sizeIn = async ({ sizeOf }: DataSet, path: string) => (await sizeOf(path)) ?? sizeOf(path.toLowerCase());
const unread = (name: string) => skip(`The list of files in ${name} could not be read, or is too long.`);

const volumeFiles = setRule({
  id: "sfdu.volume-files",
  severity: "error",
  summary: "Every file that a VOLDESC.SFD lists is there.",
  cites: CITES,
  fix: "Send the whole volume, with its folders.",
  async *check(set) {
    for (const { name, list } of descriptionsIn(set)) {
      if (!list) yield unread(name);
      for (const [path] of list ?? [])
        if ((await sizeIn(set, path)) === undefined)
          yield { message: `${path} is listed in ${name}, but is not there.`, where: { file: path } };
    }
  },
});

const volumeSizes = setRule({
  id: "sfdu.volume-sizes",
  severity: "error",
  summary: "A file has the size that VOLDESC.SFD gives for it.",
  cites: CITES,
  fix: "Copy the file from the volume again, as binary data.",
  async *check(set) {
    for (const { name, list } of descriptionsIn(set)) {
      if (!list) yield unread(name);
      for (const [path, listed] of list ?? []) {
        const size = listed === undefined ? undefined : await sizeIn(set, path);
        if (listed !== undefined && size !== undefined && size !== listed)
          yield {
            message: `${path} has ${plural(size, "byte")}, but ${name} lists it with ${plural(listed, "byte")}.`,
            where: { file: path },
          };
      }
    }
  },
});

export const setRules = [volumeFiles, volumeSizes];
