// The sidecar's summary of visibilities, for AIPS Memo 117 and FITS-IDI alike.
import type { ProfileDescription } from "../../../engine/profile.ts";
import type { Rows } from "../data/rows.ts";
import type { Field } from "../hdu.ts";
import type { FitsFile } from "../model.ts";
import { fromJd } from "../summary/instants.ts";
import { Extremes, rowsIn, wasSampled } from "../summary/rows.ts";
import { stokesCodes, stokesName, type Visibilities } from "./interferometry.ts";
import type { RowScan } from "./row-scan.ts";
import { type Table, tablesOf } from "./table.ts";

const MOST_LISTED = 10_000;

interface Source {
  readonly name: string | undefined;
  readonly ra: number | undefined;
  readonly dec: number | undefined;
}

/** What the sidecar needs from rows. Each profile's gather.ts fills it in. */
export class Observed {
  readonly antennas = new Set<string>();
  readonly sources = new Map<string, Source>();

  constructor(private readonly file: FitsFile) {}

  noteAntennas(scan: RowScan, table: Table): void {
    const name = table.field("ANNAME", "text");
    if (!name) return;
    scan.each([name], (rows, row) => {
      if (this.antennas.size < MOST_LISTED) this.antennas.add(rows.text(name, row).trim().slice(0, 80));
    });
  }

  noteSources(scan: RowScan, table: Table): void {
    const [name, ra, dec] = [table.field("SOURCE", "text"), table.field("RAEPO"), table.field("DECEPO")];
    if (!name) return;
    scan.each([name, ra, dec], (rows, row) => {
      const text = rows.text(name, row).trim().slice(0, 80);
      const source = { name: text, ra: ra && rows.number(ra, row), dec: dec && rows.number(dec, row) };
      if (this.sources.size < MOST_LISTED) this.sources.set(`${text} ${source.ra} ${source.dec}`, source);
      rowsIn(this.file).addPlace([source.ra ?? Number.NaN, source.dec ?? Number.NaN], "equatorial", [
        "RAEPO",
        "DECEPO",
      ]);
    });
  }

  /** `parts` add up to a Julian date. `isPartial` says that other tables are left unread. */
  noteTimes(scan: RowScan, parts: readonly Field[], array: Table | undefined, isPartial = false): void {
    const [first] = parts;
    if (!first) return;
    const dates = new Extremes();
    const visit = (rows: Rows, row: number) => {
      let date = 0;
      for (const part of parts) date += rows.number(part, row);
      dates.add(date);
    };
    scan.each(parts, visit, { endsOnly: true });
    rowsIn(this.file).spans.push(() => {
      const [start, end] = [fromJd(dates.least), fromJd(dates.most)];
      const [names, isSampled] = [parts.map(({ name }) => name as string), isPartial || wasSampled(dates, first.hdu)];
      return start && end && { start, end, scale: timeSystemOf(array) ?? "UTC", names, isSampled };
    });
  }
}

function timeSystemOf(array: Table | undefined): string | undefined {
  return array?.hdu.text("TIMSYS") ?? array?.hdu.text("TIMESYS");
}

interface Parts {
  readonly form: string;
  readonly data: readonly Visibilities[];
  /** The table of the first array. */
  readonly array: Table | undefined;
  readonly observed: Observed;
}

export function describeVisibilities(file: FitsFile, { form, data, array, observed }: Parts): ProfileDescription {
  const axis = (...names: string[]) => data[0]?.axes?.find(({ name }) => names.includes(name));
  const first = (keyword: string) => file.hdus.find((hdu) => hdu.text(keyword))?.text(keyword);
  const tables = tablesOf(file).map(({ hdu, version }) => ({ hdu: hdu.index, name: hdu.name, version }));
  if (data.length === 0) return { details: { form, tables } };

  const pointed = { name: first("OBJECT"), ra: axis("RA")?.value, dec: axis("DEC")?.value };
  const sources = observed.sources.size > 0 ? [...observed.sources.values()] : [pointed];
  const only = sources.length === 1 ? sources[0] : undefined;
  return {
    summary: { title: only?.name, mission: first("TELESCOP") ?? array?.hdu.text("ARRNAM") },
    details: {
      form,
      array: array?.hdu.text("ARRNAM"),
      observationCode: first("OBSCODE"),
      origin: first("CORRELAT") ?? first("ORIGIN"),
      antennas: observed.antennas.size > 0 ? observed.antennas : undefined,
      sources,
      referenceFrequency: axis("FREQ")?.value,
      channelWidth: axis("FREQ")?.step,
      channels: axis("FREQ")?.length,
      bands: axis("IF", "BAND")?.length ?? 1,
      stokes: stokesCodes(axis("STOKES")).map((code) => stokesName(code) ?? String(code)),
      visibilities: data.reduce((sum, { hdu }) => sum + hdu.rowCount, 0),
      timeSystem: timeSystemOf(array),
      timeSpanIsExact: rowsIn(file).span ? file.depth === "deep" : undefined,
      tables,
    },
  };
}
