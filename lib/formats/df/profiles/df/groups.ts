import { at } from "../../../../engine/place.ts";
import { skip } from "../../../../engine/rule.ts";
import { grouped, plural } from "../../../../util/words.ts";
import { finiteExtents, overlapOf, uncovered, withBoxes } from "../../boxes.ts";
import type { Ranged, Sorted } from "../../model.ts";
import { eachObject, MEMO, rule } from "../../rule.ts";

function overlapFaults(records: readonly Ranged[]) {
  const [one, other] = overlapOf(withBoxes(records)) ?? [];
  if (!one || !other) return [];
  return [
    at(
      other.place,
      `START and END of the ${one.place.record} records at bytes ${grouped(one.place.offset)} and ${grouped(other.place.offset)} overlap.`,
    ),
  ];
}

function* repeats(records: readonly Sorted[], field = "RECSORT") {
  const seen = new Set<number>();
  for (const { place, recsort } of records) {
    if (seen.has(recsort))
      yield at(
        place,
        `${field} of ${place.record} is ${recsort}, as is that of an earlier one, so their order is open.`,
      );
    seen.add(recsort);
  }
}

export const groupRecsort = rule({
  id: "df.group-recsort",
  severity: "error",
  summary: "The records of a group share its RECSORT.",
  cites: `${MEMO}, sections 2.4.19 to 2.4.28`,
  fix: "Copy RECSORT from the group's first record.",
  check: eachObject(function* ({ echoes }) {
    for (const { place, found, original } of echoes.groups)
      if (found !== original)
        yield at(place, `RECSORT of ${place.record} is ${found}, but the first record of its group has ${original}.`);
  }),
});

export const auxApplication = rule({
  id: "df.aux-application",
  severity: "error",
  summary: "An Auxgroup applies over dimensions that exist, and has a value for each of their points.",
  cites: `${MEMO}, sections 2.3.3, 2.4.23 and 2.4.24`,
  fix: "Count APPNDEX from IDXSTART within the level of APPLEV, and write a value for each point from START to END.",
  check: ({ parseFaults }) => parseFaults.of("df.aux-application"),
});

export const auxReference = rule({
  id: "df.aux-reference",
  severity: "warning",
  summary: "An Auxgroup refers to dimensions that exist.",
  cites: `${MEMO}, section 2.4.23`,
  fix: "Count REFNDEX from IDXSTART within the level of REFLEV. Choose a component by START and END.",
  check: eachObject(function* (object, base) {
    for (const { place, references } of object.auxiliary) {
      for (const link of references.filter((each) => !object.has(each, base))) {
        yield at(
          place,
          `REFLEV and REFNDEX of this Auxgroup name Level ${link.level} dimension ${link.ndex}${link.dindex ? ` with DINDEX ${link.dindex}` : ""}, which does not exist.`,
        );
      }
    }
  }),
});

export const badvalOverlap = rule({
  id: "df.badval-overlap",
  severity: "warning",
  summary: "The ranges of BADVAL records do not overlap.",
  cites: `${MEMO}, sections 2.3.2 and 2.4.17`,
  fix: "Give each grid point one bad-data flag.",
  check: eachObject(({ badValues }) => overlapFaults(badValues)),
});

export const packRanges = rule({
  id: "df.pack-ranges",
  severity: "warning",
  summary: "The ranges of the Packgroups cover the data once.",
  cites: `${MEMO}, section 2.4.26`,
  fix: "Make START and END of the PAKSPEC records divide the grid without gap or overlap.",
  check: eachObject(function* (object) {
    const boxed = withBoxes(object.packings);
    const overlaps = overlapFaults(boxed);
    yield* overlaps;
    if (!boxed[0] || overlaps.length > 0 || boxed.length < object.packings.length || object.dataOffset === undefined)
      return;
    // Where a Level 1 dimension varies, points beyond a record's own are not there to be covered.
    const varies = object.described[1]?.some((all) => all.some(({ points }) => points !== all[0]?.points));
    const left = uncovered(finiteExtents(object.extents(0, 1, 2), boxed), boxed);
    if (left > 0n && varies)
      yield skip("A Level 1 dimension varies, so it was not checked that the PAKSPEC ranges cover all the data.");
    else if (left > 0n)
      yield at(
        boxed[0].place,
        `START and END of the PAKSPEC records leave out ${plural(left, "value")}, which cannot be unpacked.`,
      );
  }),
});

export const recsortUnique = rule({
  id: "df.recsort-unique",
  severity: "warning",
  summary: "Records of one kind differ in RECSORT, and those of a Procgroup in PINDEX.",
  cites: `${MEMO}, section 2.3.2`,
  fix: "Number the records in the order in which they apply.",
  check: eachObject(function* ({ comments, badValues, processing, auxiliary, packings, described }) {
    for (const records of [comments, badValues, processing, auxiliary, packings, ...described.flat()])
      yield* repeats(records);
    for (const { duplicates } of processing) yield* repeats(duplicates, "PINDEX");
  }),
});
