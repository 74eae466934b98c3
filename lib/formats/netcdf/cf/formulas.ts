// CF Conventions 1.13, appendix D.

/** Standard names that go together: what the formula gives, and those of its terms. */
export type NameSet = Readonly<Record<string, string>> & { readonly computed: string };

export interface Formula {
  readonly terms: readonly string[];
  readonly names: readonly NameSet[];
}

const PRESSURE: NameSet[] = [
  {
    computed: "air_pressure",
    p0: "reference_air_pressure_for_atmosphere_vertical_coordinate",
    ps: "surface_air_pressure",
    ptop: "air_pressure_at_top_of_atmosphere_model",
  },
];

const HEIGHT: NameSet[] = [
  { computed: "altitude", orog: "surface_altitude", ztop: "altitude_at_top_of_atmosphere_model" },
  {
    computed: "height_above_geopotential_datum",
    orog: "surface_height_above_geopotential_datum",
    ztop: "height_above_geopotential_datum_at_top_of_atmosphere_model",
  },
];

/** Table D.1. */
const OCEAN: NameSet[] = ["geoid", "geopotential_datum", "reference_ellipsoid", "mean_sea_level"].map((datum) => {
  const computed = datum === "geoid" ? "altitude" : `height_above_${datum}`;
  return {
    computed,
    zlev: computed,
    eta: `sea_surface_height_above_${datum}`,
    depth: `sea_floor_depth_below_${datum}`,
  };
});

const formula = (terms: string, names: NameSet[]): Formula => ({ terms: terms.split(" "), names });

/** Terms are in lower case, since their case does not count. */
export const FORMULAS: ReadonlyMap<string, Formula> = new Map(
  Object.entries({
    atmosphere_ln_pressure_coordinate: formula("p0 lev", PRESSURE),
    atmosphere_sigma_coordinate: formula("sigma ps ptop", PRESSURE),
    atmosphere_hybrid_sigma_pressure_coordinate: formula("a ap b ps p0", PRESSURE),
    atmosphere_hybrid_height_coordinate: formula("a b orog", HEIGHT),
    atmosphere_sleve_coordinate: formula("a b1 b2 ztop zsurf1 zsurf2", HEIGHT),
    ocean_sigma_coordinate: formula("sigma eta depth", OCEAN),
    ocean_s_coordinate: formula("s eta depth a b depth_c", OCEAN),
    ocean_s_coordinate_g1: formula("s c eta depth depth_c", OCEAN),
    ocean_s_coordinate_g2: formula("s c eta depth depth_c", OCEAN),
    ocean_sigma_z_coordinate: formula("sigma eta depth depth_c nsigma zlev", OCEAN),
    ocean_double_sigma_coordinate: formula("sigma depth z1 z2 a href k_c", OCEAN),
  }),
);

export const TERM_UNITS: ReadonlyMap<string, readonly [unit: string, kind: string]> = new Map<
  string,
  readonly [string, string]
>([
  ..."ps p0 ptop ap".split(" ").map((term) => [term, ["Pa", "a pressure"]] as const),
  ..."orog eta depth depth_c zlev ztop zsurf1 zsurf2 z1 z2 href"
    .split(" ")
    .map((term) => [term, ["m", "a length"]] as const),
]);
