import { flatView, owner, type Variable, type View } from "../../engine/view.ts";
import { fromEbcdic } from "../shared/ebcdic.ts";
import { type Fields, isoOfTime } from "../shared/istp-labels.ts";
import { entriesOf } from "./layouts.ts";
import { inLabel, type Kind, type LzFile, type Watcher, whereOfRecord } from "./model.ts";

/** A field at an offset from the start of the label, or of a record or an entry. */
interface Field<Value> {
  readonly offset: number;
  read(fields: Fields, start: number): Value;
}

type Column = Field<number> & Partial<Pick<Variable, "type" | "units">>;

const int = (offset: number): Column => ({ offset, read: (fields, start) => fields.int(start + offset) });
const short = (offset: number): Column => ({ offset, read: (fields, start) => fields.short(start + offset) });
const text = (offset: number, length: number) => ({ offset, read: (label: Fields) => label.text(offset, length) });
const ebcdic = (offset: number, length: number) => ({
  offset,
  read: ({ bytes }: Fields) => fromEbcdic(bytes.subarray(offset, offset + length)).trim(),
});

/** The units digit of a record's flag is 1 if its angles are not valid. */
const angle = (offset: number): Column => ({
  offset,
  type: "real",
  units: "degrees",
  read(record) {
    if (record.int(16) % 10 === 1) return Number.NaN;
    return record.isLittle ? record.bytes.readFloatLE(offset) : record.bytes.readFloatBE(offset);
  },
});

const ATTRIBUTES: Readonly<Record<Kind, Readonly<Record<string, Field<unknown>>>>> = {
  "level-zero": {
    spacecraftId: int(0),
    instrumentNumber: int(4),
    instrumentName: text(8, 4),
    framesExpected: int(80),
    frames: int(84),
    gaps: int(88),
    coverage: text(92, 4),
    rerun: int(96),
    programVersion: text(100, 8),
    databaseVersion: text(108, 8),
    runTime: text(116, 16),
    fileName: text(132, 44),
    editFiles: {
      offset: 232,
      read: (label) =>
        Array.from({ length: Math.min(20, label.int(228)) }, (_, index) => label.text(232 + 128 * index, 44)),
    },
  },
  qa: {
    spacecraftId: int(0),
    runTime: text(12, 16),
    coverage: text(52, 4),
    frames: int(60),
    gaps: int(64),
    perfectFrames: int(68),
    errorFreeFrames: int(72),
    framesWithErrors: int(76),
  },
  sirius: {
    pathNumber: ebcdic(6, 10),
    frames: { offset: 20, read: (label) => Number(ebcdic(20, 6).read(label)) },
    station: ebcdic(26, 2),
    dataName: ebcdic(30, 20),
    comment: ebcdic(288, 144),
  },
  wideband: {
    spacecraftId: int(0),
    framesExpected: int(72),
    frames: int(76),
    wbrFrames: int(80),
    hrpFrames: int(84),
    programVersion: text(124, 8),
    runTime: text(132, 16),
    fileName: text(152, 44),
    coverage: text(244, 4),
    version: int(248),
  },
  "soho-ftr": { year: int(0), day: int(4) },
};

/** The numbers in the header of each record, or in each Q/A entry. The telemetry itself is opaque. */
const COLUMNS: Readonly<Record<Kind, Readonly<Record<string, Column>>>> = {
  "level-zero": { majorFrameCount: int(8), fillFrames: int(36), syncErrors: int(40), telemetryMode: int(44) },
  qa: {
    atcCorrection: short(12),
    dataGap: short(14),
    telemetryMode: short(18),
    fillFrames: int(24),
    counterErrors: int(28),
    syncErrors: int(32),
    counterJumps: int(36),
  },
  sirius: {},
  wideband: { wbrFrames: int(32), hrpFrames: int(36), frames: int(40) },
  "soho-ftr": { pitch: angle(4), yaw: angle(8), roll: angle(12), flag: int(16) },
};

/** The attributes are the fields of the label, which also states the span of the times. */
export function view(file: LzFile): View<Watcher> | undefined {
  if (!file.isReadable) return undefined;
  const fields = new Map(Object.entries(ATTRIBUTES[file.kind]));
  const attributes = new Map(Array.from(fields, ([name, { read }]) => [name, read(file.label, 0)]));
  const root = owner("The label", { record: 1 }, attributes, (name) => {
    const field = fields.get(name);
    return field && inLabel(field.offset);
  });
  const [start = null, end = null] = [isoOfTime(file.first), isoOfTime(file.last)];
  const variables = Object.entries(COLUMNS[file.kind]).map(([name, column]) => variableOf(file, name, column));
  return flatView(
    root,
    variables,
    start || end ? { variable: undefined, span: { start, end, scale: "UTC", source: "label" } } : undefined,
  );
}

function variableOf(
  { kind, layout, label }: LzFile,
  name: string,
  { offset, read, type = "integer", units }: Column,
): Variable<Watcher> {
  const isQa = kind === "qa";
  return {
    ...owner(`Field \`${name}\``, { variable: name }),
    name,
    type,
    dimensions: [isQa ? { name: "entry", length: label.int(60) } : { name: "record", length: layout?.count }],
    units,
    watch:
      layout &&
      (({ values, end }) => [
        {
          record(record, index) {
            const starts = isQa ? entriesOf(record) : [0];
            values(
              starts.map((start) => read(record, start)),
              (each) => {
                const where = whereOfRecord(kind, layout, index);
                return { ...where, offset: where.offset + (starts[each] as number) + offset };
              },
            );
          },
          end,
        },
      ]),
  };
}
