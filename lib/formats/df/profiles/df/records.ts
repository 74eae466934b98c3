import { at, WARNING } from "../../../../engine/place.ts";
import { grouped, plural } from "../../../../util/words.ts";
import { product } from "../../boxes.ts";
import { marksOfTest, measured, wrongDataType } from "../../cursor.ts";
import { eachObject, MEMO, rule } from "../../rule.ts";
import { F77 } from "../../test-record.ts";

export const framingUnsupported = rule({
  id: "df.framing-unsupported",
  severity: "warning",
  summary: "The records and values are of kinds whose layout is specified.",
  cites: `${MEMO}, sections 2.4.1 and A.1.1`,
  fix: "To have all of the file checked, write it as a stream, as f77 records or in XDR, with plain numbers and strings.",
  check: ({ parseFaults }) => parseFaults.of("df.framing-unsupported"),
});

export const recordMarks = rule({
  id: "df.record-marks",
  severity: "error",
  tier: "deep",
  summary: "Both marks of an f77 record give its length.",
  cites: `${MEMO}, section 2.4.1`,
  fix: "Write each record with one unformatted write of exactly its fields, and send the file in binary mode.",
  partial: true,
  applies: ({ test }) => test?.rechdr === F77,
  *check({ unlikeMarks, parseFaults }) {
    for (const { place, length, leading, trailing, count } of unlikeMarks.kept) {
      const marks = `its record marks say ${grouped(length)} and ${grouped(trailing)}`;
      if (place.record === "TEST") yield at(place, marksOfTest(leading, trailing), { count });
      else yield at(place, `${measured(place, length)}, but ${marks}.`, { count });
    }
    yield* parseFaults.of("df.record-marks");
  },
});

export const truncated = rule({
  id: "df.truncated",
  severity: "error",
  summary: "Every record that is due fits in the file.",
  cites: `${MEMO}, section 2.2`,
  fix: "Send the whole file again, or correct the count that makes the record so long.",
  check: ({ parseFaults }) => parseFaults.of("df.truncated"),
});

export const recordOrder = rule({
  id: "df.record-order",
  severity: "error",
  summary: "The records come in the order of the grammar, as many as the counts say.",
  cites: `${MEMO}, section 2.2.1`,
  fix: "Write the record that is due, or correct the count that calls for it or sizes the record before it.",
  *check({ objects, parseFaults }) {
    for (const { earlyPacking } of objects)
      if (earlyPacking)
        yield at(earlyPacking, "PAKSPEC comes before AUXSPEC, but the grammar puts the Auxgroups first.", WARNING);
    yield* parseFaults.of("df.record-order");
  },
});

export const objectCount = rule({
  id: "df.object-count",
  severity: "error",
  tier: "sample",
  summary: "The file has as many objects as NUMOBJECTS says.",
  cites: `${MEMO}, section 2.4.1`,
  fix: "Write the number of objects in NUMOBJECTS, or send the whole file again.",
  check: ({ parseFaults }) => parseFaults.of("df.object-count"),
});

export const trailingBytes = rule({
  id: "df.trailing-bytes",
  severity: "error",
  tier: "sample",
  summary: "Nothing follows the last object.",
  cites: `${MEMO}, section 2.2.1`,
  fix: "Remove the extra bytes, or make GPTNUM count all the data.",
  *check({ rest }) {
    if (!rest) return;
    const { offset, length, kind } = rest;
    const found = `The last object ends at byte ${grouped(offset)}, and is followed by ${plural(length, "byte")}`;
    const hint = kind === "other" ? "" : ", which look like more data records than the Level 2 dimensions count";
    if (kind === "padding") yield { message: `${found} of padding.`, where: { offset }, ...WARNING };
    else yield { message: `${found}${hint}.`, where: { offset } };
  },
});

export const objdescCounts = rule({
  id: "df.objdesc-counts",
  severity: "error",
  summary: "An object has an audit node and a dimension at each of Levels 0 to 2, and no count is negative.",
  cites: `${MEMO}, section 2.4.2`,
  fix: "Correct the count. A scalar has one Level 0 dimension of one point.",
  check: ({ parseFaults }) => parseFaults.of("df.objdesc-counts"),
});

export const commentFormat = rule({
  id: "df.comment-format",
  severity: "error",
  summary: "Comments are strings of 80 characters.",
  cites: `${MEMO}, sections 2.4.2 and 2.4.5`,
  fix: "Write a character format in COMCOD, such as 0x11000050.",
  *check({ objects, parseFaults }) {
    for (const { place, commentCode = 80 } of objects) {
      const length = commentCode & 0xffffff;
      if (length !== 80)
        yield at(place, `COMCOD of OBJDESC gives comments ${length} characters, where 80 are expected.`, WARNING);
    }
    yield* parseFaults.of("df.comment-format");
  },
});

export const dataRecords = rule({
  id: "df.data-records",
  severity: "error",
  tier: "deep",
  summary: "There is a data record of the right type for each point of the Level 2 dimensions.",
  cites: `${MEMO}, sections 2.4.33 to 2.4.35`,
  fix: "Write REGDAT records, or PAKDAT with Packgroups, or COMPDAT with a Compgroup, each of the size that the dimensions give.",
  partial: true,
  *check({ objects, parseFaults }) {
    for (const object of objects) {
      const { otherKinds, openEnd, records = 0 } = object;
      for (const { place, index, of, type, count } of otherKinds.kept)
        yield at(place, wrongDataType(place, index, of, type), { count });
      const slab = product(object.extents(2).filter(Number.isFinite));
      if (!openEnd || records % slab === 0) continue;
      const found = `Object ${openEnd.object} has ${plural(records, "data record")}`;
      yield at(openEnd, `${found}, but its bounded Level 2 dimensions need a multiple of ${grouped(slab)}.`);
    }
    yield* parseFaults.of("df.data-records");
  },
});

export const auditTree = rule({
  id: "df.audit-tree",
  severity: "error",
  summary: "Each audit node points forward within the tree, and the last has a null pointer.",
  cites: `${MEMO}, sections 2.3.4 and 2.4.3`,
  fix: "Put the node of this dataset last with the pointer 0, and give each other node the distance to its descendant.",
  check: eachObject(function* ({ audit }) {
    for (const [index, { place, pointer }] of audit.entries()) {
      const left = audit.length - 1 - index;
      if (left === 0 && pointer !== 0)
        yield at(place, `The last node of AUDIT has the pointer ${pointer}, but as the root it must have 0.`);
      if (left > 0 && (pointer < 1 || pointer > left))
        yield at(
          place,
          `Node ${index + 1} of AUDIT has the pointer ${pointer}, but to stay in the tree it must be 1 to ${left}.`,
        );
    }
  }),
});

export const auditValues = rule({
  id: "df.audit-values",
  severity: "warning",
  summary: "Each audit node has a site, and a date that is not after its descendant's.",
  cites: `${MEMO}, sections 2.3.4 and A.1.2`,
  fix: "Write the site's code, and the date as days since 31 December 1899.",
  check: eachObject(function* ({ audit }) {
    for (const [index, { place, site, date, pointer }] of audit.entries()) {
      const node = `Node ${index + 1} of AUDIT has`;
      const later = pointer > 0 ? audit[index + pointer]?.date : undefined;
      if (site < 1 || site >= 2 ** 28)
        yield at(place, `${node} the site ${site}, where a code of 28 bits other than 0 is expected.`);
      if (date < 1) yield at(place, `${node} the date ${date}, which is not positive.`);
      else if (later !== undefined && later > 0 && date > later)
        yield at(place, `${node} the date ${date}, after the ${later} of the dataset that was made from it.`);
    }
  }),
});
