import { isLimit } from "../../bytes/errors.ts";
import { KiB, MiB } from "../../bytes/source.ts";
import type { Input } from "../../engine/format.ts";
import { byteSize, grouped, plural } from "../../util/words.ts";
import { FaultLog } from "../shared/fault-log.ts";
import { looksLike } from "../shared/looks-like.ts";
import { firstUnlike } from "../shared/whole-records.ts";
import { Cursor, MARK, marksOfTest, RECORD_TYPES, Stop } from "./cursor.ts";
import { DataObject, type DfFile, type ParseFault, recordAt, Sightings } from "./model.ts";
import { isDataType, readData } from "./read-data.ts";
import { readMetadata } from "./read-object.ts";
import { findTest, MAGIC, TEST_LENGTH } from "./recognise.ts";
import { F77, FRAMINGS, STREAM, TestRecord, XDR } from "./test-record.ts";

const LONGEST_PREFIX = 4 * MiB;
/** How much of what follows the last object is read at header depth. */
const SAMPLE = 4 * KiB;

const ON_TEST = /^df\.(magic|prefix|test-.*|name-.*)$/;

export async function read(input: Input): Promise<DfFile> {
  const size = await input.bytes.size();
  const parseFaults = new FaultLog<ParseFault>();
  const test = await readTest(input, size, parseFaults);
  const file: DfFile = { name: input.name, test, objects: [], parseFaults, reserved: [], unlikeMarks: new Sightings() };
  const rules = ({ id }: { id: string }) => !ON_TEST.test(id);
  if (!test || test.rechdr >= FRAMINGS.length || test.badLengths.length > 0) {
    input.gap({ reason: "Without a sound TEST record no other can be read.", rules });
    return file;
  }
  const cursor = new Cursor(input, size, test, file, test.offset + TEST_LENGTH);
  try {
    await readObjects(cursor);
  } catch (error) {
    if (isLimit(error)) input.gap({ reason: error.message, rules, unchecked: error });
    else if (error instanceof Stop)
      input.gap({ reason: `The records could not be followed past byte ${grouped(cursor.place.offset)}.`, rules });
    else throw error;
  }
  return file;
}

async function readTest(
  input: Input,
  size: number,
  parseFaults: FaultLog<ParseFault>,
): Promise<TestRecord | undefined> {
  let head = await input.bytes.read(0, 60 * KiB);
  if (findTest(head) < 0) head = await input.bytes.read(0, LONGEST_PREFIX);
  const sound = findTest(head);
  const offset = sound < 0 ? head.indexOf(MAGIC) : sound;
  if (offset < 0) {
    const searched = size > head.length ? `the first ${byteSize(LONGEST_PREFIX)} of the file` : "the file";
    parseFaults.add("df.magic", {
      message: `The magic number 47 F3 46 E3 of a TEST record is not in ${searched}, which is ${looksLike(head)}.`,
    });
    return undefined;
  }
  const bytes = await input.bytes.read(offset, TEST_LENGTH);
  if (bytes.length === TEST_LENGTH) return new TestRecord(bytes, offset);
  parseFaults.add("df.test-size", {
    message: `The file ends after ${bytes.length} of the 24 bytes of the TEST record.`,
    where: { record: "TEST", offset },
  });
  return undefined;
}

async function readObjects(cursor: Cursor): Promise<void> {
  const { test, file } = cursor;
  const { objects } = file;
  cursor.place = recordAt(0, "TEST", test.offset);
  if (![XDR, STREAM, F77].includes(test.rechdr)) {
    cursor.stop(
      "df.framing-unsupported",
      `RECHDR is ${test.rechdr}, for ${FRAMINGS[test.rechdr]}, whose layout is not specified. Only the TEST record was checked.`,
    );
  }
  if (cursor.mark) {
    const leading = test.offset < MARK ? undefined : test.integer(await cursor.look(test.offset - MARK, MARK), 0, MARK);
    const trailing = await cursor.integer(MARK);
    if (leading !== TEST_LENGTH && trailing !== TEST_LENGTH)
      cursor.stop("df.record-marks", marksOfTest(leading, trailing));
    if (leading !== trailing) file.unlikeMarks.add({ place: cursor.place, length: TEST_LENGTH, leading, trailing });
  }
  const due = test.numobjects || 1;
  const counted = `NUMOBJECTS of TEST is ${test.numobjects}${test.numobjects === 0 ? ", which means 1" : ""}`;
  for (cursor.object = 1; cursor.object <= due; cursor.object++) {
    if (cursor.object > 1 && cursor.at === cursor.size)
      cursor.stop("df.object-count", `${counted}, but the file ends after ${plural(objects.length, "object")}.`);
    const object = new DataObject(await cursor.open("OBJDESC"));
    objects.push(object);
    await readMetadata(cursor, object);
    await readData(cursor, object, cursor.object === due);
  }
  if (cursor.at === cursor.size) return;
  const where = { offset: cursor.at };
  const type = await cursor.typeAt();
  if (type === RECORD_TYPES.OBJDESC) {
    file.parseFaults.add("df.object-count", {
      message: `${counted}, but a further OBJDESC starts at byte ${grouped(cursor.at)}.`,
      where,
    });
    throw new Stop();
  }
  const kind = (await isAllPadding(cursor)) ? "padding" : isDataType(type) ? "data records" : "other";
  file.rest = { offset: cursor.at, length: cursor.size - cursor.at, kind };
}

async function isAllPadding({ input, at, size }: Cursor): Promise<boolean> {
  const end = input.depth === "deep" ? size : Math.min(size, at + SAMPLE);
  for await (const chunk of input.bytes.stream(at, end))
    if (firstUnlike(chunk, 0, chunk.length, 0, 0x20) >= 0) return false;
  if (end < size)
    input.gap({ rules: ["df.trailing-bytes"], reason: "At header depth only the start of the padding was read." });
  return true;
}
