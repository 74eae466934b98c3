import { ruleFor } from "../../../../engine/rule.ts";
import { quoted } from "../../../../util/words.ts";
import type { TestedFile } from "../../model.ts";
import { fieldsOf } from "../../name.ts";
import { MEMO } from "../../rule.ts";
import { FRAMINGS, STREAM, XDR } from "../../test-record.ts";

const rule = ruleFor<TestedFile>();

/** By FPFORM. */
const REAL_LETTERS = "EEVIY";

export const nameConvention = rule({
  id: "df.name-convention",
  severity: "info",
  tier: "name",
  summary: "The name follows the optional convention.",
  cites: `${MEMO}, section B.3`,
  fix: "Nothing, or name the file like T___I910722.NMC: a quantity, lettered fields and a source.",
  *check({ name }) {
    if (!fieldsOf(name))
      yield {
        message: `The name ${quoted(name)} does not follow the optional convention of a 4-character quantity, lettered fields and a 3-character source.`,
      };
  },
});

export const nameMatchesTest = rule({
  id: "df.name-matches-test",
  severity: "warning",
  tier: "name",
  summary: "The format field of a conventional name agrees with the file.",
  cites: `${MEMO}, section B.3.1`,
  fix: "Rename the file after its TEST record.",
  *check({ test, name, objects }) {
    const field = fieldsOf(name)?.find((each) => each.startsWith("X"));
    if (!field || test.rechdr >= FRAMINGS.length) return;
    const tell = (problem: string) => ({ message: `The name has the format field ${field}, but ${problem}.` });
    const saysXdr = field === "X" || field === "XP";
    if (saysXdr !== (test.rechdr === XDR)) {
      yield tell(`RECHDR is ${test.rechdr}, which is ${saysXdr ? "not " : ""}XDR`);
      return;
    }
    const [, real, byte, word, header, packing] = /B([IEVY])([BL])([BL])([CF])[SVF]([PU])/.exec(field) ?? [];
    const isPacked = objects.some(({ packings }) => packings.length > 0);
    const isRead = objects.length > 0 && objects.every(({ dataOffset }) => dataOffset !== undefined);
    const comparisons = [
      ["CHARSET", /C([AE])/.exec(field)?.[1], test.charset === 2 ? "E" : "A"],
      ["FPFORM", real, REAL_LETTERS[test.singleForm]],
      ["BSWAP", byte, test.swapsBytes ? "L" : "B"],
      ["WSWAP", word, test.swapsWords ? "L" : "B"],
      ["RECHDR", header, test.rechdr === STREAM ? "C" : "F"],
      ["NPACKS", saysXdr ? (field[1] ?? "U") : packing, isRead ? (isPacked ? "P" : "U") : undefined],
    ];
    for (const [source, letter, wanted] of comparisons) {
      if (letter && wanted && letter !== wanted) yield tell(`${source} calls for ${wanted} in place of ${letter}`);
    }
  },
});
