import { byId } from "../../../../engine/groups.ts";
import { at } from "../../../../engine/place.ts";
import { skip } from "../../../../engine/rule.ts";
import { unitsOf } from "../../cf/kinds.ts";
import { locatorsOf } from "../../cf/locators.ts";
import { cellSpreadOf } from "../../coverage.ts";
import { spreadOf } from "../../data/spread.ts";
import { figure, named } from "../../rule.ts";
import { unitsIn } from "../../units/parse.ts";
import { isSame } from "../../units/unit.ts";
import { type Comparison, fitsOf, latitudes, longitudes, times } from "./comparison.ts";
import { type Acdd, cites, limitIn, limitNames, rule } from "./model.ts";

const AGAINST_DATA = {
  tier: "deep",
  partial: true,
  cites: cites("Maintenance of Metadata"),
  fix: "Work the limits out again from the coordinates in this file. Subsetting and joining tools leave the old ones.",
} as const;

const isComparable = ({ place, candidates }: Comparison) => place !== undefined && candidates.length > 0;
const stated = ({ root }: Acdd, names: readonly string[]) => names.map((name) => root.attr(name).quote).join(" and ");

const EXTENTS = [
  { id: "acdd.lat-extent", quantity: "latitude", compare: latitudes },
  { id: "acdd.lon-extent", quantity: "longitude", compare: longitudes },
  { id: "acdd.time-extent", quantity: "time", compare: times },
];

const extents = EXTENTS.map(({ id, quantity, compare }) =>
  rule({
    id,
    ...AGAINST_DATA,
    severity: "error",
    summary: `No ${quantity} in the data lies outside the stated coverage.`,
    applies: (acdd) => isComparable(compare(acdd)),
    *check(acdd) {
      const comparison = compare(acdd);
      const unread = comparison.candidates.filter((variable) => !acdd.file.spreads.has(variable));
      if (unread.length > 0)
        yield skip(`The coverage was not compared with ${named(unread)}, whose values were not all read.`);
      const fits = fitsOf(acdd, comparison);
      if (!fits[0] || !fits.every(({ leavesOut }) => leavesOut)) return;
      const { variable, range } = fits[0];
      const message = `${stated(acdd, comparison.names)}, but \`${variable.id}\` runs from ${range}, so a search would miss some of the data.`;
      yield at(acdd.root.attr(comparison.names[0]), message);
    },
  }),
);

const comparisonsOf = (acdd: Acdd) => [latitudes(acdd), longitudes(acdd), times(acdd)];

const extentWider = rule({
  id: "acdd.extent-wider",
  ...AGAINST_DATA,
  severity: "warning",
  summary: "The stated coverage does not reach far beyond the data.",
  applies: (acdd) => comparisonsOf(acdd).some(isComparable),
  *check(acdd) {
    for (const comparison of comparisonsOf(acdd)) {
      const fits = fitsOf(acdd, comparison);
      const inside = fits.find(({ leavesOut }) => !leavesOut);
      if (!inside || !fits.every(({ isWider }) => isWider)) continue;
      yield at(
        acdd.root.attr(comparison.names[0]),
        `${stated(acdd, comparison.names)}, but \`${inside.variable.id}\` runs only from ${inside.range}.`,
      );
    }
  },
});

const verticalExtent = rule({
  id: "acdd.vertical-extent",
  ...AGAINST_DATA,
  severity: "warning",
  summary: "The vertical limits are the range of the vertical coordinate.",
  applies: (acdd) =>
    locatorsOf(acdd.file).vertical.length > 0 &&
    limitNames("vertical").every((name) => limitIn(acdd, name) !== undefined),
  *check(acdd) {
    const { file, root } = acdd;
    const names = limitNames("vertical");
    const [low = 0, high = 0] = names.map((name) => limitIn(acdd, name));
    const units = unitsIn(root.text("geospatial_vertical_units") ?? "m");
    const candidates = locatorsOf(file).vertical;
    if (low > high || !units || !candidates.every((variable) => file.spreads.has(variable))) return;
    const fits = candidates.flatMap((variable) => {
      const [own, spread, cells] = [unitsOf(variable), spreadOf(file, variable), cellSpreadOf(file, variable)];
      if (!own || !spread || !cells || !isSame(own.unit, units.unit)) return [];
      const senses = [variable.lower("positive"), root.lower("geospatial_vertical_positive")];
      const [from, to] = senses.includes("up") && senses.includes("down") ? [-high, -low] : [low, high];
      const tolerance = Math.max(spread.step, 0.01 * Math.max(Math.abs(spread.min), Math.abs(spread.max)));
      const isNear = (limit: number, ...ends: number[]) => ends.some((end) => Math.abs(limit - end) <= tolerance);
      return [{ variable, spread, agrees: isNear(from, spread.min, cells.min) && isNear(to, spread.max, cells.max) }];
    });
    if (!fits[0] || fits.some(({ agrees }) => agrees)) return;
    const { variable, spread } = fits[0];
    const range = `${figure(spread.min, variable.type)} to ${figure(spread.max, variable.type)}, positive ${variable.lower("positive") ?? "either way"}`;
    yield at(root.attr(names[0]), `${stated(acdd, names)}, but \`${variable.id}\` runs from ${range}.`);
  },
});

export const extentRules = byId(extents, [extentWider, verticalExtent]);
