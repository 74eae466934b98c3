import { withoutWrapperEnding } from "../../../../engine/choose-format.ts";
import { skip } from "../../../../engine/rule.ts";
import { grouped, plural, quoted } from "../../../../util/words.ts";
import { DOCUMENT, rule } from "../../rule.ts";

const RECORD = 512n;

export const name = rule({
  id: "idfits.name",
  severity: "warning",
  tier: "name",
  summary: "The header's name ends in .HEA, and a number in it is that of the scan.",
  cites: `${DOCUMENT}, part III`,
  fix: "Name the two files for the scan, such as 1098.HEA and 1098.DAT.",
  *check({ name: stored, header }) {
    if (!/\.hea$/i.test(withoutWrapperEnding(stored)))
      yield { message: `The name ${quoted(stored)} does not end in .HEA, as that of an IDFITS header should.` };
    const [stem, scan] = [/^(\d+)\./.exec(stored)?.[1], header.number("SCANNUMB")];
    if (stem && scan !== undefined && Number(stem) !== scan) {
      yield {
        message: `The file is named for scan ${stem}, but SCANNUMB = ${scan}.`,
        where: { keyword: "SCANNUMB" },
        severity: "info",
      };
    }
  },
});

export const dataMissing = rule({
  id: "idfits.data-missing",
  severity: "error",
  summary: "A header that declares data has its .DAT file beside it.",
  cites: `${DOCUMENT}, part III`,
  fix: "Put the data file in the same folder, with the same name and its ending in the same case.",
  *check({ header: { dataBytes }, data }) {
    if (dataBytes === undefined)
      yield skip("The header does not say how large the data are, so they were not looked for.");
    else if (data && data.size === undefined)
      yield {
        message: `The header declares ${plural(dataBytes, "byte")} of data, but there is no file ${quoted(data.name)} beside it.`,
      };
  },
});

export const dataSize = rule({
  id: "idfits.data-size",
  severity: "error",
  summary: "The data file holds all the declared values, in whole records of 512 bytes.",
  cites: `${DOCUMENT}, part II`,
  fix: "Send the data file again, padded to a multiple of 512 bytes, or correct BITPIX and NAXISn.",
  *check({ header: { dataBytes }, data, headerName }) {
    if (dataBytes === 0n) return;
    if (dataBytes === undefined && headerName) {
      const message = `The header ${quoted(headerName)} does not say how large the data are, so they were not checked.`;
      return yield skip(message, { code: "unknown-format", message });
    }
    if (dataBytes === undefined || data?.size === undefined)
      return yield skip("The length of the data file could not be compared with the header.");
    const size = BigInt(data.size);
    const has = `${quoted(data.name)} has ${plural(size, "byte")}`;
    if (size < dataBytes)
      yield { message: `${has}, but BITPIX and NAXISn declare ${grouped(dataBytes)}: it may have been cut short.` };
    else if (size % RECORD !== 0n)
      yield { message: `${has}, which is not a whole number of records of ${RECORD} bytes.` };
    else if (size - dataBytes >= RECORD) {
      yield {
        message: `${has}, which is ${plural((size - dataBytes) / RECORD, "record")} more than the ${grouped(dataBytes)} bytes of BITPIX and NAXISn need.`,
        severity: "warning",
      };
    }
  },
});
