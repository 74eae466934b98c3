import { byId } from "../../../../engine/groups.ts";
import { at, WARNING } from "../../../../engine/place.ts";
import { type Skip, skip } from "../../../../engine/rule.ts";
import { unitsOf } from "../../cf/kinds.ts";
import { locatorsOf } from "../../location/locators.ts";
import { cellsOf, spreadOf } from "../../location/spread.ts";
import { figure } from "../../rule.ts";
import { unitsIn } from "../../units/parse.ts";
import { isSame } from "../../units/unit.ts";
import { type Fit, LATITUDES, LONGITUDES, TIMES } from "./comparison.ts";
import { type Acdd, cites, limitIn, limitNames, rule } from "./model.ts";

const AGAINST_DATA = {
  tier: "deep",
  partial: true,
  cites: cites("Maintenance of Metadata"),
  fix: "Work the limits out again from the coordinates in this file. Subsetting and joining tools leave the old ones.",
} as const;

const stated = ({ root }: Acdd, names: readonly string[]) => names.map((name) => root.attr(name).quote).join(" and ");

function* unlessAllRead(quantity: string, found: Fit | "unread" | undefined): Generator<Skip> {
  if (found === "unread")
    yield skip(`The ${quantity}s of the data could not be had, so the coverage was not compared.`);
  else if (found?.isSampled) yield skip(`The coverage was compared with only some of the ${quantity}s of the data.`);
}

const EXTENTS = [
  { id: "acdd.lat-extent", comparison: LATITUDES },
  { id: "acdd.lon-extent", comparison: LONGITUDES },
  { id: "acdd.time-extent", comparison: TIMES },
];

const extents = EXTENTS.map(({ id, comparison: { quantity, names, applies, compare } }) =>
  rule({
    id,
    ...AGAINST_DATA,
    severity: "error",
    summary: `No ${quantity} in the data lies outside the stated coverage.`,
    applies,
    *check(acdd) {
      const found = compare(acdd);
      yield* unlessAllRead(quantity, found);
      if (typeof found !== "object" || !found.leavesOut) return;
      const outcome = `so a search ${found.isDoubtful ? "may" : "would"} miss some of the data`;
      const message = `${stated(acdd, names)}, but ${found.subject} from ${found.range}, ${outcome}.`;
      yield at(acdd.root.attr(names[0]), message, found.isDoubtful ? WARNING : {});
    },
  }),
);

const comparisonsOf = (acdd: Acdd) => [LATITUDES, LONGITUDES, TIMES].filter(({ applies }) => applies(acdd));

const extentWider = rule({
  id: "acdd.extent-wider",
  ...AGAINST_DATA,
  severity: "warning",
  summary: "The stated coverage does not reach far beyond the data.",
  applies: (acdd) => comparisonsOf(acdd).length > 0,
  *check(acdd) {
    for (const { quantity, names, compare } of comparisonsOf(acdd)) {
      const found = compare(acdd);
      yield* unlessAllRead(quantity, found);
      if (typeof found !== "object" || !found.isWider || found.leavesOut || found.isSampled) continue;
      yield at(acdd.root.attr(names[0]), `${stated(acdd, names)}, but ${found.subject} only from ${found.range}.`);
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
    if (low > high) return;
    if (!candidates.every((variable) => file.spreads.get(variable)?.isSampled === false))
      return yield skip("The vertical limits were not compared, since not all vertical coordinates were read.");
    const fits = candidates.flatMap((variable) => {
      const [own, spread, cells] = [unitsOf(variable), spreadOf(file, variable), cellsOf(file, variable)];
      if (!units || !own || !spread || !cells || !isSame(own.unit, units.unit)) return [];
      const senses = [variable.lower("positive"), root.lower("geospatial_vertical_positive")];
      const [from, to] = senses.includes("up") && senses.includes("down") ? [-high, -low] : [low, high];
      const tolerance = Math.max(spread.step, 0.01 * Math.max(Math.abs(spread.min), Math.abs(spread.max)));
      const isNear = (limit: number, ...ends: number[]) => ends.some((end) => Math.abs(limit - end) <= tolerance);
      return [{ variable, spread, agrees: isNear(from, spread.min, cells.min) && isNear(to, spread.max, cells.max) }];
    });
    if (!fits[0])
      return yield skip(
        "The vertical limits were not compared: the coordinates are in other units, or hold no valid values.",
      );
    if (fits.some(({ agrees }) => agrees)) return;
    const { variable, spread } = fits[0];
    const range = `${figure(spread.min, variable.type)} to ${figure(spread.max, variable.type)}, positive ${variable.lower("positive") ?? "either way"}`;
    yield at(root.attr(names[0]), `${stated(acdd, names)}, but \`${variable.id}\` runs from ${range}.`);
  },
});

export const extentRules = byId(extents, [extentWider, verticalExtent]);
