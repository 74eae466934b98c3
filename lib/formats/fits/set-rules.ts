import { withoutWrapperEnding } from "../../engine/choose-format.ts";
import { setRule, withFacts } from "../../engine/dataset.ts";
import { skip } from "../../engine/rule.ts";
import { quoted } from "../../util/words.ts";

const backfile = setRule({
  id: "ogip-timing.backfile",
  severity: "error",
  summary: "The file that BACKFILE names is there, and is FITS.",
  cites: "OGIP/93-003, section 4.7",
  fix: "Send the background file too, or correct BACKFILE. Without a background, write BACKFILE = 'none'.",
  async *check({ members, sizeOf }) {
    const naming = withFacts<readonly string[]>(members, "ogip-timing");
    const byName = new Map(naming.length > 0 ? members.map((each) => [withoutWrapperEnding(each.name), each]) : []);
    for (const { member, facts } of naming) {
      for (const written of facts) {
        const fault = (says: string) => ({
          message: `${member.name} has BACKFILE = ${quoted(written)}, but ${says}.`,
          where: { file: member.name },
        });
        // An extension may follow the name, and the path is often that of the machine on which the file was made.
        const path = written.replace(/(\[.*\]|\{\d+\}|\+\d+)$/, "");
        const base = path.slice(path.lastIndexOf("/") + 1);
        const found = byName.get(withoutWrapperEnding(base));
        if (found?.profiles.includes("ogip-timing")) continue;
        if (found && found.format !== "fits" && found.status !== "unchecked") yield fault(`${found.name} is not FITS`);
        else if (found || (await sizeOf(path)) !== undefined)
          yield skip(`The background file of ${member.name} is there, but is not known to be a timing file.`);
        else if (path.startsWith("../")) yield skip(`The background file of ${member.name} is outside the folder.`);
        else yield fault("the folder has no such file");
      }
    }
  },
});

export const setRules = [backfile];
