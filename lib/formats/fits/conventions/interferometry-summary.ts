// The sidecar's summary of visibilities, for AIPS Memo 117 and FITS-IDI alike.
import type { ProfileDescription } from "../../../engine/profile.ts";
import type { Extent } from "../../../engine/schemas.ts";
import { isoOfMjd, JD_OF_MJD_ZERO } from "../../shared/dates.ts";
import type { Field } from "../hdu.ts";
import type { FitsFile } from "../model.ts";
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
  earliest = Number.POSITIVE_INFINITY;
  latest = Number.NEGATIVE_INFINITY;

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
    });
  }

  /** `parts` add up to a Julian date. */
  noteTimes(scan: RowScan, parts: readonly Field[]): void {
    scan.each(
      parts,
      (rows, row) => {
        let date = 0;
        for (const part of parts) date += rows.number(part, row);
        if (date < this.earliest) this.earliest = date;
        if (date > this.latest) this.latest = date;
      },
      { endsOnly: true },
    );
  }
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
  const timeSystem = array?.hdu.text("TIMSYS") ?? array?.hdu.text("TIMESYS");
  const [start, end] = [observed.earliest, observed.latest].map((date) =>
    date > JD_OF_MJD_ZERO ? isoOfMjd(date - JD_OF_MJD_ZERO) : undefined,
  );
  return {
    summary: {
      title: only?.name,
      mission: first("TELESCOP") ?? array?.hdu.text("ARRNAM"),
      time: start && end ? { start, end, scale: timeSystem ?? "UTC" } : undefined,
      extent: only && pointingAt(only),
    },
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
      timeSystem,
      timeSpanIsExact: start && end ? file.depth === "deep" : undefined,
      tables,
    },
  };
}

/** Zeros are what a file with several sources has on its axes. */
function pointingAt({ ra, dec }: Source): Extent | undefined {
  if (ra === undefined || dec === undefined || (ra === 0 && dec === 0)) return undefined;
  if (!(Math.abs(ra) <= 360 && Math.abs(dec) <= 90)) return undefined;
  return { type: "sky", system: "equatorial", center: [ra < 0 ? ra + 360 : ra, dec], corners: [] };
}
