import { withoutWrapperEnding } from "../../engine/choose-format.ts";
import { type Member, setRule, withFacts } from "../../engine/dataset.ts";
import { skip } from "../../engine/rule.ts";
import { groupedBy } from "../../util/lists.ts";
import { grouped, plural, quoted } from "../../util/words.ts";
import { REPORT } from "./profiles/xas/rule.ts";

/** Of a matrix that names a histogram, or of an image that could be one. */
export interface EnergyFacts {
  readonly refhisto?: string | undefined;
  /** NAXIS1. */
  readonly energies: number | undefined;
}

/** XAS names a file without its path and its ending, and comes from systems on which case does not count. */
function stemOf(name: string): string {
  const base = withoutWrapperEnding(name)
    .toLowerCase()
    .replace(/^.*[/\]]/, "");
  return base.replace(/\.[^.]*$/, "");
}

const matrixReference = setRule({
  id: "xas.matrix-reference",
  severity: "error",
  summary: "The histogram that REFHISTO names is there, and has an energy for each column of the matrix.",
  cites: `${REPORT}, section 3.3`,
  fix: "Send the histogram that was made with the matrix, or correct REFHISTO.",
  async *check({ members, sizeOf }) {
    const byStem = groupedBy(members, ({ name }) => stemOf(name));
    const factsOf = (member: Member) => member.facts?.xas as EnergyFacts | undefined;
    for (const { member, facts } of withFacts<EnergyFacts>(members, "xas")) {
      const { refhisto, energies } = facts;
      if (!refhisto) continue;
      const fault = (says: string) => ({
        message: `${member.name} has REFHISTO = ${quoted(refhisto)}, but ${says}.`,
        where: { file: member.name },
      });
      const named = (byStem.get(refhisto.toLowerCase()) ?? byStem.get(stemOf(refhisto)) ?? []).filter(
        (each) => each !== member,
      );
      const histograms = named.filter((each) => factsOf(each) && !factsOf(each)?.refhisto);
      const lengths = histograms.map((each) => factsOf(each)?.energies);
      if (histograms[0]) {
        if (energies !== undefined && lengths[0] !== undefined && !lengths.includes(energies))
          yield fault(
            `${histograms[0].name} has ${plural(lengths[0], "energy", "energies")}, and the matrix ${grouped(energies)} (NAXIS1)`,
          );
      } else if (
        named.some(({ status }) => status === "unchecked") ||
        (!named[0] && (await sizeOf(refhisto)) !== undefined)
      )
        yield skip(`The histogram of ${member.name} was not checked, and could not be compared.`);
      else if (named[0])
        yield fault(`${named[0].name} is no histogram, which is an XAS image of type FLO with one row`);
      else yield fault("the folder has no file of that name, with any ending");
    }
  },
});

export const setRules = [matrixReference];
