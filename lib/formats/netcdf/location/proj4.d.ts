// proj4 has types only for the whole library, of which the functions' bundles have no room for more than the projections.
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
