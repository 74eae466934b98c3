// The times, targets and positions that tables keep in columns.
import { KiB } from "../../../bytes/source.ts";
import type { Profile } from "../../../engine/profile.ts";
import { checkRows, type RowScan } from "../conventions/row-scan.ts";
import { type Table, tablesOf } from "../conventions/table.ts";
import type { Rows } from "../data/rows.ts";
import type { Watcher } from "../data/watcher.ts";
import type { Hdu } from "../hdu.ts";
import { type FitsFile, fileMemos } from "../model.ts";
import { frameOf } from "../wcs/sky.ts";
import { clockOf, givenIn } from "./clock.ts";
import { headerTimeOf } from "./header-time.ts";
import { fromMjd, type Instant, instantsOf, SECOND } from "./instants.ts";
import { Extremes, rowsIn, wasSampled } from "./rows.ts";
import { scaleOf } from "./span.ts";

/** At header depth a larger table gives only its first and its last row. */
const LARGEST_READ_WHOLE = 64 * KiB;
/** At header depth, of more tables than this only the first and the last are read. */
const MOST_SAMPLED_TABLES = 4;
const SYSTEMS = new Map(Object.entries({ "RA DEC": "equatorial", "GLON GLAT": "galactic" }));

const isSingleDish = ({ name }: Table) => name === "SINGLE DISH";

/** The tables of SDFITS, or else, where no header tells the time, the first with a column that does. */
const tablesToRead = fileMemos.remember((file: FitsFile): readonly Table[] => {
  const tables = tablesOf(file);
  if (tables.some(isSingleDish)) return tables.filter(isSingleDish);
  // Most tables with times have one of these, and a check is spared working out the rest.
  if (file.families.has("TSTART") || file.families.has("TSTARTI")) return [];
  const dated = tables.find(({ hdu }) => hdu.column("DATE-OBS") ?? hdu.column("TIME"));
  return dated && headerTimeOf(file).span === undefined ? [dated] : [];
});

const rule = checkRows((file, scan) => {
  const all = tablesToRead(file);
  const isFew = file.depth === "deep" || all.length <= MOST_SAMPLED_TABLES;
  for (const table of isFew ? all : [all[0] as Table, all.at(-1) as Table]) {
    const { hdu } = table;
    const endsOnly = hdu.rowBytes * hdu.rowCount > LARGEST_READ_WHOLE;
    const reading = { file, scan, table, endsOnly, isPartial: !isFew };
    if (isSingleDish(table) || table.field("DATE-OBS", "text")) noteDates(reading);
    else noteCounts(reading);
    if (isSingleDish(table)) noteTargets(reading);
  }
});

/** Most files have no such table, and are spared the asynchronous work. */
export const gatherSummary: NonNullable<Profile<FitsFile, Watcher>["gathers"]> = {
  watch: (file, report) => (tablesToRead(file).length > 0 && rule.watch?.(file, report)) || [],
  check: (file) => (tablesToRead(file).length > 0 && rule.check?.(file)) || [],
};

interface Reading {
  readonly file: FitsFile;
  readonly scan: RowScan;
  readonly table: Table;
  readonly endsOnly: boolean;
  /** Whether other tables are left unread. */
  readonly isPartial: boolean;
}

/** By the Green Bank convention, what is the same in every row may be a keyword. */
function cellsOf(table: Table, name: string) {
  const [words, digits] = [table.field(name, "text"), table.field(name)];
  return {
    field: words ?? digits,
    text: (rows: Rows, row: number) => (words ? rows.text(words, row).trim() : table.hdu.text(name)) ?? "",
    number: (rows: Rows, row: number) => (digits ? rows.number(digits, row) : table.hdu.number(name)) ?? Number.NaN,
  };
}

/** In SDFITS, TIME is the seconds since the midnight of DATE-OBS, if that has no time of day. */
function noteDates({ file, scan, table, endsOnly, isPartial }: Reading): void {
  const lengthName = table.column("DURATION") || table.hdu.has("DURATION") ? "DURATION" : "EXPOSURE";
  const [date, time, length] = [cellsOf(table, "DATE-OBS"), cellsOf(table, "TIME"), cellsOf(table, lengthName)];
  const seen = new Extremes();
  const names = new Set(["DATE-OBS"]);
  let first: Instant | undefined;
  let last: Instant | undefined;
  const later = (instant: Instant, seconds: number, name: string) => {
    if (!(seconds >= 0 && isSingleDish(table))) return instant;
    names.add(name);
    return fromMjd(instant.mjd + seconds * SECOND, SECOND, instant.scale) ?? instant;
  };
  const visit = (rows: Rows, row: number) => {
    const [day, rival] = instantsOf(date.text(rows, row));
    seen.add(row);
    if (!day || rival) return;
    const start = day.precision === 1 ? later(day, time.number(rows, row), "TIME") : day;
    const end = start.precision < 1 ? later(start, length.number(rows, row), lengthName) : start;
    if (!first || start.mjd < first.mjd) first = start;
    if (!last || end.mjd > last.mjd) last = end;
  };
  scan.each([date.field, time.field, length.field], visit, { endsOnly });
  rowsIn(file).spans.push(
    () =>
      first && {
        start: first,
        end: last,
        scale: first.scale ?? scaleOf(table.hdu, file.primary as Hdu),
        names: [...names],
        isSampled: isPartial || wasSampled(seen, table.hdu),
        isApproximate: first.precision === 1 || !names.has("DURATION"),
      },
  );
}

function noteCounts({ file, scan, table, endsOnly }: Reading): void {
  const [{ hdu }, primary, field] = [table, file.primary as Hdu, table.field("TIME")];
  const hasOrigin = [hdu, primary].some(({ values }) =>
    values.some(({ keyword }) => /^(TIMESYS|[MB]?JDREF|DATEREF)/.test(keyword)),
  );
  if (field?.form.repeat !== 1 || !hasOrigin) return;
  const seen = new Extremes();
  scan.each([field], (rows, row) => seen.add(rows.number(field, row)), { endsOnly });
  rowsIn(file).spans.push(() => {
    const zero = givenIn(hdu, "TIMEZERO");
    const clock = clockOf(hdu, primary, seen.least + (zero?.value ?? 0), field.unit);
    // TIMEZERO is in TIMEUNIT, which need not be the column's.
    if (!clock || (zero?.value && clockOf(hdu, primary, zero.value)?.unit !== clock.unit)) return undefined;
    const [start, end] = [seen.least, seen.most].map((count) =>
      fromMjd(clock.origin + (count + (zero?.value ?? 0)) * clock.unit),
    );
    const names = [field.name as string, ...(zero?.value ? zero.names : []), ...clock.names];
    const [scale, isSampled] = [scaleOf(hdu, primary), wasSampled(seen, hdu)];
    return start && end && { start, end, scale, names, isSampled, isApproximate: clock.isGuessed };
  });
}

function noteTargets({ file, scan, table, endsOnly, isPartial }: Reading): void {
  const evidence = rowsIn(file);
  const names = ["CRVAL2", "CRVAL3"];
  const [object, x, y] = [cellsOf(table, "OBJECT"), cellsOf(table, "CRVAL2"), cellsOf(table, "CRVAL3")];
  const types = [cellsOf(table, "CTYPE2"), cellsOf(table, "CTYPE3")];
  const [frame, equinox] = [cellsOf(table, "RADESYS"), cellsOf(table, "EQUINOX")];
  evidence.hasSampledPlaces ||= isPartial || (endsOnly && file.depth !== "deep" && table.hdu.rowCount > 2);
  const visit = (rows: Rows, row: number) => {
    evidence.addTarget(object.text(rows, row));
    const system = SYSTEMS.get(types.map(({ text }) => text(rows, row).split("-")[0]).join(" "));
    const [name, year] = [frame.text(rows, row), equinox.number(rows, row) || undefined];
    const named = name || year ? frameOf(name, year) : undefined;
    if (system) evidence.addPlace([x.number(rows, row), y.number(rows, row)], system, names, named);
  };
  scan.each(
    [object, x, y, ...types, frame, equinox].map(({ field }) => field),
    visit,
    { endsOnly },
  );
}
