import type { Gap, Input } from "../../engine/format.ts";
import { FaultLog } from "../shared/fault-log.ts";
import { type Container, openCompressed, openPlain } from "./container.ts";
import { together } from "./fetcher.ts";
import { CDR, FIRST_RECORD, GDR, MD5_LENGTH } from "./layout.ts";
import type { CdfFile, Contents, Descriptor } from "./model.ts";
import type { ParseFaults } from "./parse-faults.ts";
import { attach, readAttributes } from "./read-attributes.ts";
import { readVariables } from "./read-variables.ts";
import { MAGIC, STORAGE } from "./recognise.ts";
import { byNumber, type CdfRecord, Records } from "./records.ts";
import { ENCODINGS } from "./types.ts";

const FLAGS = { rowMajor: 1, singleFile: 2, md5: 4 | 8 };
/** With the long copyright text of the oldest files, and with ten dimensions. */
const LONGEST = { cdr: 2048, gdr: 128 };

const NOTHING: Contents = {
  variables: [],
  variableNamed: new Map(),
  globals: new Map(),
  attributeNames: [],
  variableLists: [],
  attributeList: { items: [], count: 0 },
  leapSecondDate: undefined,
};

/** Reads every descriptor: the CDR, the GDR, and the lists of variables, attributes and entries. */
export async function read(input: Input): Promise<CdfFile> {
  const head = await input.bytes.read(0, 512);
  const parseFaults: ParseFaults = new FaultLog();
  const [magic, storage] = head.length >= FIRST_RECORD ? [head.readUInt32BE(0), head.readUInt32BE(4)] : [0, 0];
  const isVersion3 = magic === MAGIC.v3;
  let container: Container = { size: input.object.size };
  if (Object.values(MAGIC).includes(magic)) {
    if (storage === STORAGE.plain) container = await openPlain(input);
    if (storage === STORAGE.compressed) container = await openCompressed(input, isVersion3, parseFaults);
  }

  const records = container.content && new Records(container.content, isVersion3, parseFaults);
  const { cdr, gdr } = records ? await readOpening(records) : {};
  const descriptor = cdr && descriptorOf(cdr);
  const hasOldVdrs = magic === MAGIC.old && (descriptor?.release ?? 0) < 5;
  const contents = records && gdr && descriptor && (await readContents(records, gdr, descriptor, hasOldVdrs));

  const end = container.end ?? gdr?.long(GDR.eof) ?? 0;
  const declared = descriptor && end > 0 ? end + (descriptor.hasMd5 ? MD5_LENGTH : 0) : undefined;
  const file: CdfFile = {
    ...(contents ?? NOTHING),
    name: input.name,
    head,
    compression: container.compression,
    descriptor,
    length: { actual: container.size, declared, inflated: container.content?.size },
    // Where a wrapper broke off, the content only seems to be cut short.
    cut: input.wrapper?.fault ? undefined : cutOf(container, records, declared, gdr !== undefined),
    wrapper: input.wrapper,
    parseFaults,
    records: gdr && records,
  };
  for (const gap of gapsOf(file)) input.gap(gap);
  return file;
}

async function readOpening(records: Records): Promise<{ cdr?: CdfRecord; gdr?: CdfRecord | undefined }> {
  records.promised = FIRST_RECORD + LONGEST.cdr;
  const cdr = await records.follow({ offset: FIRST_RECORD, kinds: ["CDR"], from: "The magic number" });
  if (!cdr) return {};
  records.promised = cdr.end + LONGEST.gdr;
  const gdr = await records.follow({ offset: cdr.long(CDR.gdr), kinds: ["GDR"], from: "The CDR's offset of the GDR" });
  if (gdr) records.promised = gdr.long(GDR.eof);
  return { cdr, gdr };
}

function descriptorOf(cdr: CdfRecord): Descriptor {
  const isSet = (bits: number) => (cdr.int(CDR.flags) & bits) === bits;
  return {
    version: cdr.int(CDR.version),
    release: cdr.int(CDR.release),
    increment: cdr.int(CDR.increment),
    encodingCode: cdr.int(CDR.encoding),
    encoding: ENCODINGS.get(cdr.int(CDR.encoding)),
    isRowMajor: isSet(FLAGS.rowMajor),
    isSingleFile: isSet(FLAGS.singleFile),
    hasMd5: isSet(FLAGS.md5),
  };
}

async function readContents(
  records: Records,
  gdr: CdfRecord,
  { encoding }: Descriptor,
  hasOldVdrs: boolean,
): Promise<Contents> {
  const [variableLists, attributeList] = await together([
    readVariables(records, gdr, encoding, hasOldVdrs),
    readAttributes(records, gdr, encoding),
  ]);
  const variables = variableLists.flatMap(({ items }) => byNumber(items));
  const attributes = byNumber(attributeList.items);
  const leapSecondDate = records.isVersion3 ? gdr.int(GDR.leapSecond) : 0;
  return {
    variables,
    variableNamed: new Map(variables.toReversed().map((variable) => [variable.name, variable])),
    globals: attach(attributes, variables),
    attributeNames: attributes.map(({ name }) => name),
    variableLists,
    attributeList,
    leapSecondDate: leapSecondDate > 0 ? leapSecondDate : undefined,
  };
}

function cutOf(container: Container, records: Records | undefined, declared = 0, hasGdr = false): CdfFile["cut"] {
  if (!records) return container.isCut ? "in compressed content" : undefined;
  if (container.size < declared) return "before its length";
  if (!container.compression) return records.isCut ? "in first records" : undefined;
  return records.isCut || (hasGdr && records.fetcher.size < records.promised) ? "in inflated content" : undefined;
}

function* gapsOf({ records, descriptor, variables }: CdfFile): Generator<Gap> {
  const ofConventions: Gap["rules"] = ({ id, tier }) => tier !== "name" && !id.startsWith("cdf.");
  if (!records || records.hasBrokenList) {
    const what = records ? "A list of variables or attributes breaks off" : "The file's descriptors cannot be read";
    yield { reason: `${what}, so no convention could be checked.`, rules: ofConventions, blocks: true };
    yield {
      reason: `${what}, so its structure was checked only up to that fault.`,
      rules: ({ id }) => id.startsWith("cdf."),
    };
    return;
  }
  if (!descriptor?.encoding) {
    yield {
      reason: "The encoding is unknown, so no number in an attribute or a variable was judged.",
      rules: ofConventions,
    };
  }
  for (const { name } of variables.filter(({ isSound }) => !isSound).slice(0, 10)) {
    yield { reason: `The descriptor of variable ${name} is at fault, so its attributes and data were not judged.` };
  }
}
