import { type Member, setRule, withFacts } from "../../engine/dataset.ts";
import { oddOnes } from "../../engine/majority.ts";
import { groupedBy } from "../../util/lists.ts";
import { grouped, plural } from "../../util/words.ts";
import { section } from "./rule.ts";

/** What stands before the date, as `IRMCR2_` does, and the ending. Without that, the name but for its digits. */
function productOf({ name }: Member): string {
  const stem = /^(\D.*?)\d{4}/.exec(name)?.[1];
  return stem ? `${stem}*${/\.[a-z]+/i.exec(name.slice(stem.length))?.[0].toLowerCase()}` : name.replace(/\d+/g, "*");
}

const headerLength = setRule({
  id: "icebridge.header-length",
  severity: "warning",
  summary: "The files of one product have the same number of header lines.",
  cites: section("5"),
  fix: "Give every file of the product the same header lines, if need be with an empty comment, since readers skip a fixed number.",
  *check({ members }) {
    const files = withFacts<number>(members, "icebridge");
    for (const product of groupedBy(files, ({ member }) => productOf(member)).values()) {
      const found = oddOnes(product, ({ facts }) => facts);
      if (!found) continue;
      const others =
        found.count === 1
          ? `${found.usual.member.name} has`
          : `${grouped(found.count)} other files of its product have`;
      for (const { member, facts } of found.odd)
        yield {
          message: `${member.name} has ${plural(facts, "header line")}, where ${others} ${grouped(found.usual.facts)}.`,
          where: { file: member.name },
        };
    }
  },
});

export const setRules = [headerLength];
