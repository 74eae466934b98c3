// What the headers say of the time: the dates that each states, weighed against its clock.
import type { Hdu } from "../hdu.ts";
import { type FitsFile, fileMemos } from "../model.ts";
import { type Clock, clockOf, givenIn } from "./clock.ts";
import { fromMjd, type Instant, SECOND } from "./instants.ts";
import { type Span, scaleOf, unionOf } from "./span.ts";
import { durationIn, endOnDayOf, endsIn, middleIn, momentIn, type Stated, startsIn } from "./stated-times.ts";

/** In days. Two keywords for one time may differ by a time scale or by a readout, but not by a time zone. */
const SLACK = 1 / 48;
/** A TIMEZERO below this many days is a correction of the clock, which TSTART may or may not include. */
const SMALL_OFFSET = 60 * SECOND;

/** Null where the evidence conflicts, and undefined where there is none. */
type Answer = Span | null | undefined;

/**
 * One header leads: the primary one if it has data and a time, else the first extension with a clock, else the first header
 * with a time of day, else the first with a date. Extensions of the same name widen its span.
 */
export const headerTimeOf = fileMemos.remember(({ headers }: FitsFile): { readonly span: Answer } => {
  const primary = headers[0] as Hdu;
  const told = headers.flatMap((hdu) => {
    const span = spanIn(hdu, primary);
    return span === undefined ? [] : { hdu, span };
  });
  const lead =
    told.find(({ hdu }) => hdu === primary && hdu.size?.bytes) ??
    told.find(({ hdu }) => hdu !== primary && givenIn(hdu, "TSTART") && !/GTI/i.test(hdu.name ?? "")) ??
    told.find(({ span }) => span?.start.precision !== 1) ??
    told[0];
  if (!lead?.span) return { span: lead?.span };

  const isWhole = lead.hdu === primary && (endsIn(primary).length > 0 || givenIn(primary, "TSTOP"));
  const model = lead.hdu === primary ? told.find(({ hdu }) => hdu !== primary && hdu.image)?.hdu : lead.hdu;
  const kin = isWhole
    ? []
    : told.filter(({ hdu }) => hdu !== primary && hdu.name === model?.name && hdu.kind === model?.kind);
  if (kin.some(({ span }) => span === null)) return { span: null };
  const isAlike = (span: Span) => (span.start.precision === 1) === (lead.span?.start.precision === 1);
  return {
    span: unionOf(
      lead.span,
      kin.flatMap(({ span }) => (span && isAlike(span) ? span : [])),
    ),
  };
});

/** The clock is the better evidence, as its time scale is sure and tools keep it up to date. The dates must bear it out. */
function spanIn(hdu: Hdu, primary: Hdu): Answer {
  const counted = countedSpans(hdu, primary);
  const stated = statedSpans(hdu, primary) ?? (counted.length > 0 ? statedSpans(primary, primary) : undefined);
  if (counted.length === 0) return stated ? only(stated) : nominalSpan(hdu, primary);
  if (!stated) return only(counted.map(({ span }) => span));
  return only(
    counted.flatMap(({ span, isGuessed }) =>
      stated
        .filter((dates) => overlap(span, dates, 1))
        .map((dates) => ((isGuessed || dates.start.scale) && dates.start.precision < 1 ? dates : span)),
    ),
  );
}

function only(spans: readonly Span[]): Span | null {
  return new Set(spans).size === 1 ? (spans[0] as Span) : null;
}

function overlap(one: Pick<Span, "start" | "end">, other: Pick<Span, "start" | "end">, slack: number): boolean {
  const isBefore = ({ start, end = start }: typeof one, next: Instant) =>
    end.mjd + end.precision + Math.max(slack, next.precision, Math.floor(end.precision)) < next.mjd;
  return !isBefore(one, other.start) && !isBefore(other, one.start);
}

/** The readings of the best start that all the other keywords bear out. Undefined if the header states no start. */
function statedSpans(hdu: Hdu, primary: Hdu): Span[] | undefined {
  const [best, ...others] = startsIn(hdu);
  if (!best) return undefined;
  return best.readings.flatMap((start) => {
    const ending = endAfter(hdu, start);
    const bearsOut = ({ readings }: Stated) =>
      readings.some((other) => overlap({ start, end: ending?.end }, { start: other, end: undefined }, SLACK));
    if (ending === null || !others.every(bearsOut)) return [];
    // The dates of Kepler and TESS are in UTC, whatever their TIMESYS.
    const usual = hdu.has("BJDREFI") ? "UTC" : scaleOf(hdu, primary);
    const [scale, endScale = scale] = [start.scale ?? usual, ending?.end.scale];
    return {
      start,
      end: ending?.end,
      scale,
      names: [...best.names, ...(ending?.names ?? [])],
      isApproximate:
        ending?.isApproximate || start.precision > SLACK || ending?.end.precision === 1 || endScale !== scale,
    };
  });
}

/** Null if a stated end is before the start, or two differ. */
function endAfter(hdu: Hdu, start: Instant) {
  const [best = endOnDayOf(hdu, start), ...others] = endsIn(hdu);
  if (best) {
    const [end] = best.readings
      .filter(({ mjd, precision }) => mjd + precision + SECOND >= start.mjd)
      .sort((one, other) => one.mjd - other.mjd);
    const isSame = (other: Instant) => end && overlap({ start: end, end }, { start: other, end: other }, SLACK);
    return end && others.every(({ readings }) => readings.some(isSame))
      ? { end, names: best.names, isApproximate: false }
      : null;
  }
  // A day alone does not say when the exposure began, and a middle after its end shows that there were several.
  const duration = start.precision < 1 ? durationIn(hdu) : undefined;
  const end = duration && fromMjd(start.mjd + duration.days);
  if (!end || (middleIn(hdu)?.readings[0]?.mjd ?? 0) > end.mjd + SLACK) return undefined;
  return { end, names: [duration.name], isApproximate: !duration.isExact };
}

/** From one time within the observation. */
function nominalSpan(hdu: Hdu, primary: Hdu): Answer {
  const middle = middleIn(hdu);
  const stated = middle ?? momentIn(hdu);
  const [instant, rival] = stated?.readings ?? [];
  if (!stated || !instant || rival) return rival ? null : undefined;
  const duration = middle && instant.precision < 1 ? durationIn(hdu) : undefined;
  const [start = instant, end] = duration
    ? [-0.5, 0.5].map((share) => fromMjd(instant.mjd + share * duration.days))
    : [];
  const names = duration ? [...stated.names, duration.name] : stated.names;
  return { start, end, scale: instant.scale ?? scaleOf(hdu, primary), names, isApproximate: true };
}

/** The readings of TSTART and TSTOP. There are several where TIMEZERO may be their origin. */
function countedSpans(hdu: Hdu, primary: Hdu): { span: Span; isGuessed: boolean | undefined }[] {
  const first = givenIn(hdu, "TSTART");
  if (!first) return [];
  const last = givenIn(hdu, "TSTOP");
  const [zero, stop] = [givenIn(hdu, "TIMEZERO")?.value ?? 0, last?.value ?? first.value];
  if (first.value === 0 && last?.value === 0) return [];
  const usual = clockOf(hdu, primary, first.value);
  const clocks: (Clock | undefined)[] = [usual];
  const fromZero = clockOf(hdu, primary, zero);
  if (fromZero && zero > stop && zero * fromZero.unit > SMALL_OFFSET)
    clocks.push({
      ...fromZero,
      origin: fromZero.origin + zero * fromZero.unit,
      names: [...fromZero.names, "TIMEZERO"],
    });
  // The light curves of GOES have the MJD of their day in TIMEZERO, and seconds of that day in TSTART.
  else if (
    hdu.text("TIMESYS") === "MJD" &&
    usual?.unit !== 1 &&
    Number.isInteger(zero) &&
    zero > 40_000 &&
    first.value < zero
  )
    clocks.push({ origin: zero, unit: SECOND, names: ["TIMEZERO"], isGuessed: true });

  return clocks.flatMap((clock) => {
    const [start, end] = [first, last].map(
      (count) => clock && count && fromMjd(clock.origin + count.value * clock.unit),
    );
    if (!clock || !start) return [];
    const isCorrected = zero !== 0 && Math.abs(zero) * clock.unit < SMALL_OFFSET;
    const span = {
      start,
      end: end && end.mjd >= start.mjd ? end : undefined,
      scale: scaleOf(hdu, primary),
      names: [...first.names, ...(last?.names ?? []), ...clock.names],
      isApproximate: clock.isGuessed || isCorrected,
    };
    return { span, isGuessed: clock.isGuessed };
  });
}
