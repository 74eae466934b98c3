// proj4 has types only for the whole library, of which only some projections and the reader of their definitions are bundled.
declare module "proj4/lib/projections/*" {
  interface Point {
    x: number;
    y: number;
  }
  /** Its methods read the parameters from `this`. Angles are in radians. */
  const projection: {
    init(): void;
    forward(point: Point): Point | null | undefined;
    inverse(point: Point): Point | null | undefined;
  };
  export default projection;
}

declare module "proj4/lib/Proj.js" {
  import type method from "proj4/lib/projections/*";

  type Method = typeof method;

  /** A projection with the parameters of a definition. It throws if it cannot read that. */
  export default class Proj {
    static projections: { add(method: Method): void };
    constructor(definition: string);
    readonly to_meter?: number;
    readonly from_greenwich?: number;
    init: Method["init"];
    forward: Method["forward"];
    inverse: Method["inverse"];
  }
}
