import { at, logged, MEMO, objectRule } from "../rule.ts";
import { F77 } from "../test-record.ts";

export const framingUnsupported = logged({
  id: "df.framing-unsupported",
  severity: "warning",
  tier: "header",
  summary: "The records and values are of kinds whose layout is specified.",
  cites: `${MEMO}, sections 2.4.1 and A.1.1`,
  fix: "To have all of the file checked, write it as a stream, as f77 records or in XDR, with plain numbers and strings.",
});

export const recordMarks = logged({
  id: "df.record-marks",
  severity: "error",
  tier: "deep",
  summary: "Both marks of an f77 record give its length.",
  cites: `${MEMO}, section 2.4.1`,
  fix: "Write each record with one unformatted write of exactly its fields, and send the file in binary mode.",
  partial: true,
  applies: ({ test }) => test?.rechdr === F77,
});

export const truncated = logged({
  id: "df.truncated",
  severity: "error",
  tier: "header",
  summary: "Every record that is due fits in the file.",
  cites: `${MEMO}, section 2.2`,
  fix: "Send the whole file again, or correct the count that makes the record so long.",
});

export const recordOrder = logged({
  id: "df.record-order",
  severity: "error",
  tier: "header",
  summary: "The records come in the order of the grammar, as many as the counts say.",
  cites: `${MEMO}, section 2.2.1`,
  fix: "Write the record that is due, or correct the count that calls for it or sizes the record before it.",
});

export const objectCount = logged({
  id: "df.object-count",
  severity: "error",
  tier: "sample",
  summary: "The file has as many objects as NUMOBJECTS says.",
  cites: `${MEMO}, section 2.4.1`,
  fix: "Write the number of objects in NUMOBJECTS, or send the whole file again.",
});

export const trailingBytes = logged({
  id: "df.trailing-bytes",
  severity: "error",
  tier: "sample",
  summary: "Nothing follows the last object.",
  cites: `${MEMO}, section 2.2.1`,
  fix: "Remove the extra bytes, or make GPTNUM count all the data.",
});

export const objdescCounts = logged({
  id: "df.objdesc-counts",
  severity: "error",
  tier: "header",
  summary: "An object has an audit node and a dimension at each of Levels 0 to 2, and no count is negative.",
  cites: `${MEMO}, section 2.4.2`,
  fix: "Correct the count. A scalar has one Level 0 dimension of one point.",
});

export const commentFormat = logged({
  id: "df.comment-format",
  severity: "error",
  tier: "header",
  summary: "Comments are strings of 80 characters.",
  cites: `${MEMO}, sections 2.4.2 and 2.4.5`,
  fix: "Write a character format in COMCOD, such as 0x11000050.",
});

export const dataRecords = logged({
  id: "df.data-records",
  severity: "error",
  tier: "deep",
  summary: "There is a data record of the right type for each point of the Level 2 dimensions.",
  cites: `${MEMO}, sections 2.4.33 to 2.4.35`,
  fix: "Write REGDAT records, or PAKDAT with Packgroups, or COMPDAT with a Compgroup, each of the size that the dimensions give.",
  partial: true,
});

export const auditTree = objectRule({
  id: "df.audit-tree",
  severity: "error",
  tier: "header",
  summary: "Each audit node points forward within the tree, and the last has a null pointer.",
  cites: `${MEMO}, sections 2.3.4 and 2.4.3`,
  fix: "Put the node of this dataset last with the pointer 0, and give each other node the distance to its descendant.",
  *check({ audit }) {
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
  },
});

export const auditValues = objectRule({
  id: "df.audit-values",
  severity: "warning",
  tier: "header",
  summary: "Each audit node has a site, and a date that is not after its descendant's.",
  cites: `${MEMO}, sections 2.3.4 and A.1.2`,
  fix: "Write the site's code, and the date as days since 31 December 1899.",
  *check({ audit }) {
    for (const [index, { place, site, date, pointer }] of audit.entries()) {
      const node = `Node ${index + 1} of AUDIT has`;
      const later = pointer > 0 ? audit[index + pointer]?.date : undefined;
      if (site < 1 || site >= 2 ** 28)
        yield at(place, `${node} the site ${site}, where a code of 28 bits other than 0 is expected.`);
      if (date < 1) yield at(place, `${node} the date ${date}, which is not positive.`);
      else if (later !== undefined && later > 0 && date > later)
        yield at(place, `${node} the date ${date}, after the ${later} of the dataset that was made from it.`);
    }
  },
});
