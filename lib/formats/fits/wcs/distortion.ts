// The polynomials of the SIP convention (Shupe et al. 2005) and of TPV, as the FITS registry of conventions has them.
import { numberOf } from "../card.ts";
import type { Hdu } from "../hdu.ts";
import type { Sky } from "./sky.ts";

type Point = readonly [number, number];
export type Distortion = (point: Point) => Point;

const SIP_TERM = /^([AB])_(\d)_(\d)$/;
const TPV_DEGREE = 7;

/** It takes and gives offsets from the reference pixel, along the first and the second axis. */
export function sipOf(hdu: Hdu): Distortion {
  const terms = hdu.values.flatMap((card) => {
    const [, axis, p, q] = SIP_TERM.exec(card.keyword) ?? [];
    const isDue = axis && Number(p) + Number(q) <= (hdu.number(`${axis}_ORDER`) ?? 0);
    return isDue ? { axis, p: Number(p), q: Number(q), factor: numberOf(card) ?? Number.NaN } : [];
  });
  return ([u, v]) => {
    const shift = (own: string) =>
      terms.reduce((sum, { axis, p, q, factor }) => (axis === own ? sum + factor * u ** p * v ** q : sum), 0);
    return [u + shift("A"), v + shift("B")];
  };
}

/** It takes and gives degrees in the plane of the projection. */
export function tpvOf({ description, longitude, latitude }: Sky): Distortion {
  const corrected = (i: number, own: number, other: number) => {
    let [sum, m] = [0, 0];
    const add = (term: number) => {
      sum += term * description.number(m === 1 ? 1 : 0, "PV", i, m++);
    };
    for (let degree = 0; degree <= TPV_DEGREE; degree++) {
      for (let power = 0; power <= degree; power++) add(own ** (degree - power) * other ** power);
      if (degree % 2 === 1) add(Math.hypot(own, other) ** degree);
    }
    return sum;
  };
  return ([x, y]) => [corrected(longitude.i, x, y), corrected(latitude.i, y, x)];
}

/** The parameters of ZPX, which IRAF writes as `projp3=337.74` in a text that runs over the cards WATi_nnn. */
export function irafParameters(hdu: Hdu, i: number): (m: number) => number {
  const cards = hdu.values.filter(({ keyword }) => keyword.startsWith(`WAT${i}_`));
  const text = cards.map(({ value }) => String(value).padEnd(68)).join("");
  const found = new Map([...text.matchAll(/projp(\d+) ?= ?(\S+)/g)].map(([, m, value]) => [Number(m), Number(value)]));
  return (m) => found.get(m) ?? 0;
}
