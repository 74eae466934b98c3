import { type DataSet, type Member, setRule } from "../../engine/dataset.ts";
import { headerNameOf } from "./recognise.ts";
import { DOCUMENT } from "./rule.ts";

const hasIdfits = ({ members }: DataSet) => members.some(({ format }) => format === "idfits");
/** Named for a scan, and made of whole records. Eight digits are more often a date. */
const looksLikeData = ({ name, size }: Member) => /^\d{1,7}\./.test(name) && size > 0 && size % 512 === 0;

/** A data file has no mark of its own, so without its header it has no format. */
function unclaimedIn(set: DataSet): Member[] {
  const isAmongIdfits = hasIdfits(set);
  return set.members.filter(
    (member) =>
      typeof member.why === "object" &&
      member.why.code === "unknown-format" &&
      headerNameOf(member.name) &&
      (isAmongIdfits || looksLikeData(member)),
  );
}

const headerMissing = setRule({
  id: "idfits.header-missing",
  severity: "error",
  summary: "Every .DAT file has its header beside it. In a folder without any IDFITS header this is a warning.",
  cites: `${DOCUMENT}, section III`,
  fix: "Send the header too, with its ending in the same case. The data cannot be read without it.",
  applies: (set) => hasIdfits(set) || unclaimedIn(set).length > 0,
  async *check(set) {
    const isSure = hasIdfits(set);
    for (const { name } of unclaimedIn(set)) {
      const header = headerNameOf(name) as string;
      if ((await set.sizeOf(header)) !== undefined) continue;
      yield {
        message: `${name} ${isSure ? "has" : "looks like the data of an IDFITS scan, but has"} no header ${header} beside it.`,
        where: { file: name },
        severity: isSure ? undefined : "warning",
        cause: "no header",
      };
    }
  },
});

export const setRules = [headerMissing];
