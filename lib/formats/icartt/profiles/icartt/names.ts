import { withoutWrapperEnding } from "../../../../engine/choose-format.ts";
import { at } from "../../../../engine/place.ts";
import { listed, quoted } from "../../../../util/words.ts";
import { dayOf } from "../../../shared/ames/header.ts";
import { fieldsOf, parseName } from "../../name.ts";
import { revisionOf } from "../../read.ts";
import { HEADER, rule } from "../../rule.ts";

const NAME = { ...HEADER, tier: "name" } as const;
const LONGEST_NAME = 127;

export const namePattern = rule({
  id: "icartt.name-pattern",
  ...NAME,
  summary: "The name is dataID_locationID_YYYYMMDD[hh[mm[ss]]]_R#[_L#][_V#][_comments].ict.",
  fix: "Name the file like O3_DC8_20190722_R0.ict, with hyphens and not underscores inside the two ids.",
  *check({ name }) {
    const fault = parseName(name);
    if (typeof fault === "string") yield { message: `The name ${quoted(name, 200)} ${fault}.` };
  },
});

export const nameCharacters = rule({
  id: "icartt.name-characters",
  ...NAME,
  summary: "The name has at most 127 characters, all letters, digits, underscores, points or hyphens.",
  fix: "Rename the file.",
  *check({ name }) {
    const odd = [...new Set(name.match(/[^\w.-]/gu))].map((character) => quoted(character));
    const { length } = withoutWrapperEnding(name);
    if (odd.length > 0)
      yield { message: `The name holds ${listed(odd)}, but only letters, digits, "_", "." and "-" are allowed.` };
    if (length > LONGEST_NAME)
      yield { message: `The name has ${length} characters, but at most ${LONGEST_NAME} are allowed.` };
  },
});

export const nameDate = rule({
  id: "icartt.name-date",
  ...NAME,
  summary: "The date in the name is the first date of line 7.",
  fix: "Correct the name or line 7: both give the UTC day on which the data begin.",
  *check({ name, header }) {
    const [named, date] = [fieldsOf(name)?.date, dayOf(header, "DATE")];
    if (!named || !header.items.DATE || date?.mjd === undefined || named === date.text) return;
    yield at(header.items.DATE.line, `The name gives the date ${named}, but DATE on line 7 is ${date.text}.`);
  },
});

export const nameRevision = rule({
  id: "icartt.name-revision",
  ...NAME,
  summary: "The revision in the name is that of the REVISION keyword.",
  fix: "Give the same revision in the name and after REVISION.",
  *check({ name, keywords }) {
    const keyword = keywords.get("REVISION");
    const [named, stated] = [fieldsOf(name)?.revision, revisionOf(keyword)];
    if (!named || !keyword || !stated || named === stated) return;
    yield at(keyword.line, `The name gives the revision ${named}, but REVISION is ${stated}.`);
  },
});

export const nameVolume = rule({
  id: "icartt.name-volume",
  ...NAME,
  severity: "warning",
  summary: "The name gives IVOL as V#, if there are several volumes.",
  fix: "Put _V and the volume's number after the revision, and after any launch number.",
  *check({ name, header: { items } }) {
    const fields = fieldsOf(name);
    if (!fields || !items.IVOL) return;
    const [volume, volumes = 1] = items.IVOL.values;
    if (fields.volume === undefined ? volumes <= 1 : fields.volume === volume) return;
    const named = fields.volume === undefined ? "no volume" : `volume ${fields.volume}`;
    yield at(items.IVOL.line, `The name gives ${named}, but IVOL is ${volume} of ${volumes}.`);
  },
});
