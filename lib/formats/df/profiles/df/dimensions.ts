import { at, WARNING } from "../../../../engine/place.ts";
import { grouped, plural } from "../../../../util/words.ts";
import { isOutside, overlapOf, withBoxes } from "../../boxes.ts";
import type { Descriptor } from "../../model.ts";
import { coveredRecords, divisionOf } from "../../record-points.ts";
import { eachObject, MEMO, rule } from "../../rule.ts";

export const gridPoints = rule({
  id: "df.grid-points",
  severity: "error",
  summary: "Each dimension has at least one grid point, or at Level 2 is unbounded.",
  cites: `${MEMO}, sections 2.4.6, 2.4.8, 2.4.11 and 2.4.13`,
  fix: "Write the number of grid points in GPTNUM.",
  check: ({ parseFaults }) => parseFaults.of("df.grid-points"),
});

export const desnum = rule({
  id: "df.desnum",
  severity: "error",
  summary: "Each Level 1 and Level 3 dimension has DESNUM descriptors, and at least one.",
  cites: `${MEMO}, sections 2.4.7 and 2.4.9`,
  fix: "Make DESNUM the number of descriptors that have the dimension's NDEX.",
  check: ({ parseFaults }) => parseFaults.of("df.desnum"),
});

export const descriptorNdex = rule({
  id: "df.descriptor-ndex",
  severity: "error",
  summary: "NDEX names a dimension of its level, and each Level 2 dimension has one DESCRIP2.",
  cites: `${MEMO}, sections 2.4.11 to 2.4.13`,
  fix: "Number the dimensions of each level from IDXSTART.",
  check: ({ parseFaults }) => parseFaults.of("df.descriptor-ndex"),
});

export const descriptorLink = rule({
  id: "df.descriptor-link",
  severity: "error",
  summary: "DESCRIP, DESCVAL and DESCSUP repeat the level and indices of their descriptor.",
  cites: `${MEMO}, sections 2.4.14 to 2.4.16`,
  fix: "Copy LEVEL, DINDEX and DEXSORT from the descriptor. DLEVEL is LEVEL plus four times DINDEX.",
  check: eachObject(function* ({ echoes }) {
    for (const { place, field, found, original } of echoes.descriptors) {
      const subject = `${field} of the ${place.record} record at byte ${grouped(place.offset)}`;
      if (found !== original) yield at(place, `${subject} is ${found}, but its descriptor has ${original}.`);
    }
  }),
});

export const storg = rule({
  id: "df.storg",
  severity: "error",
  summary: "STORG says in a known way how the grid is stored.",
  cites: `${MEMO}, sections 2.4.11 to 2.4.14`,
  fix: "Write 0 for a list, 1 for a low value and an interval, or 2 for a low and a high value.",
  check: ({ parseFaults }) => parseFaults.of("df.storg"),
});

export const startEnd = rule({
  id: "df.start-end",
  severity: "error",
  summary: "START and END are grid points in order, or -1 for the last.",
  cites: `${MEMO}, section 2.3.2`,
  fix: "Count grid points from IDXSTART, with the dimensions in the order of their levels.",
  check: eachObject(function* ({ oddRanges }, base) {
    for (const { place, level, ndex, extent, written } of oddRanges) {
      const subject = `For Level ${level} dimension ${ndex + base}, ${place.record} has`;
      const range = Number.isFinite(extent) ? `${base} to ${extent - 1 + base}` : `${base} or more`;
      const wrong = written.findIndex((value) => isOutside(value, base, extent));
      const field = `${wrong === 0 ? "START" : "END"} = ${written[wrong]}`;
      if (wrong < 0) yield at(place, `${subject} START = ${written[0]}, which is after END = ${written[1]}.`);
      else yield at(place, `${subject} ${field}, but it must be ${range}, or -1 for the last grid point.`);
    }
  }),
});

export const level1Coverage = rule({
  id: "df.level1-coverage",
  severity: "error",
  summary: "For each Level 1 dimension, exactly one DESCRIP1 covers each data record.",
  cites: `${MEMO}, sections 2.4.7 and 2.4.11`,
  fix: "Make START and END of the descriptors divide the Level 2 grid without gap or overlap.",
  *check({ objects, test, parseFaults }) {
    for (const object of objects) {
      for (const descriptors of object.dataOffset === undefined ? [] : (object.described[1] ?? [])) {
        const { overlap, left = 0n } = divisionOf(object, descriptors) ?? {};
        const { place, ndex } = descriptors[0] as Descriptor;
        const records = `DESCRIP1 records of Level 1 dimension ${ndex + (test?.base ?? 0)}`;
        if (overlap) {
          const bytes = overlap.map((each) => grouped(each.place.offset)).join(" and ");
          yield at(overlap[1].place, `The ${records} at bytes ${bytes} cover the same data record, but only one may.`);
        } else if (left > 0n)
          yield at(place, `START and END of the ${records} leave out ${plural(left, "data record")}.`);
      }
      const { openEnd, records = 0 } = object;
      if (!openEnd || records <= coveredRecords(object)) continue;
      const found = `Object ${openEnd.object} has ${plural(records, "data record")}`;
      yield at(openEnd, `${found}, but END of its DESCRIP1 records covers only ${grouped(coveredRecords(object))}.`);
    }
    yield* parseFaults.of("df.level1-coverage");
  },
});

export const indexMap = rule({
  id: "df.index-map",
  severity: "error",
  summary: "The INDEX values map the dimensions one to one on the indices of an array.",
  cites: `${MEMO}, section 2.3.2`,
  fix: "Give each dimension its own array index, counting from IDXSTART, or -1 if it has one point and no index.",
  check: eachObject(function* ({ levels, dataOffset }, base) {
    if (levels.length < 3) return;
    const all = levels.flatMap(({ place, index, points }, level) =>
      index.map((value, ndex) => ({
        place,
        value,
        points: points[ndex],
        title: `Level ${level} dimension ${ndex + base}`,
      })),
    );
    const used = new Map<number, string>();
    let isSound = true;
    for (const { place, value, points, title } of all) {
      const found = `INDEX of ${title} is ${value}`;
      if (value === -1) {
        if (points !== 1 && dataOffset !== undefined)
          yield at(place, `${found}, which is for a dimension of one point, but it has more.`, WARNING);
        continue;
      }
      const isOutside = value < base || value >= base + all.length;
      if (isOutside) yield at(place, `${found}, but must be ${base} to ${base + all.length - 1}, or -1.`);
      else if (used.has(value)) yield at(place, `${found}, as is that of ${used.get(value)}.`);
      isSound &&= !isOutside && !used.has(value);
      used.set(value, title);
    }
    const hole = [...used.keys()].map((_, index) => index + base).find((index) => !used.has(index));
    if (isSound && hole !== undefined && all[0])
      yield at(all[0].place, `No dimension has the INDEX ${hole}, although a higher one is in use.`, WARNING);
  }),
});

export const descriptorOrder = rule({
  id: "df.descriptor-order",
  severity: "info",
  summary: "Descriptors come in the order of their NDEX.",
  cites: `${MEMO}, sections 2.4.11 to 2.4.14`,
  fix: "Nothing: the order is only recommended.",
  check: eachObject(function* ({ descriptors }, base) {
    for (const [index, { place, level, ndex }] of descriptors.entries()) {
      const before = descriptors[index - 1];
      if (before?.level === level && before.ndex > ndex)
        yield at(
          place,
          `${place.record} with NDEX = ${ndex + base} comes after one with NDEX = ${before.ndex + base}.`,
        );
    }
  }),
});

export const dindex = rule({
  id: "df.dindex",
  severity: "error",
  summary: "Each alternative descriptor has its own DINDEX of at least 1.",
  cites: `${MEMO}, section 2.4.14`,
  fix: "Number the DESCRIP records of a descriptor from 1.",
  check: eachObject(function* ({ descriptors }) {
    for (const { alternatives } of descriptors) {
      const seen = new Set<number>();
      for (const { place, dindex } of alternatives) {
        if (dindex < 1) yield at(place, `DINDEX of DESCRIP is ${dindex}, but must be at least 1.`);
        else if (seen.has(dindex))
          yield at(place, `DINDEX of DESCRIP is ${dindex}, as is that of an earlier DESCRIP of the same descriptor.`);
        seen.add(dindex);
      }
    }
  }),
});

export const avgcod = rule({
  id: "df.avgcod",
  severity: "error",
  summary: "AVGCOD is a listed method of averaging.",
  cites: `${MEMO}, section 2.4.13`,
  fix: "Write 0 for none, 1 for a mean, 2 for an integral or 3 for a weighted integral.",
  check: eachObject(function* ({ descriptors }) {
    for (const { place, avgcod = 0 } of descriptors)
      if (avgcod < 0 || avgcod > 3) yield at(place, `AVGCOD of DESCRIP3 is ${avgcod}, but must be 0 to 3.`);
  }),
});

export const level3Overlap = rule({
  id: "df.level3-overlap",
  severity: "error",
  summary: "The DESCRIP3 records of one dimension do not overlap.",
  cites: `${MEMO}, section 3.3.3`,
  fix: "Give them separate ranges, or make the second average a Level 3 dimension of its own.",
  check: eachObject(function* ({ described }, base) {
    for (const [ndex, descriptors] of (described[3] ?? []).entries()) {
      const [one, other] = overlapOf(withBoxes(descriptors)) ?? [];
      if (one && other)
        yield at(
          other.place,
          `START and END of the DESCRIP3 records with NDEX = ${ndex + base} at bytes ${grouped(one.place.offset)} and ${grouped(other.place.offset)} overlap.`,
        );
    }
  }),
});
