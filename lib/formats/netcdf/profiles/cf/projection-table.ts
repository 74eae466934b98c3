// CF Conventions 1.13, appendix F.

const ORIGIN = "longitude_of_projection_origin latitude_of_projection_origin";
const CONIC = "standard_parallel longitude_of_central_meridian latitude_of_projection_origin";
const PARALLEL_OR_SCALE = "standard_parallel|scale_factor_at_projection_origin";

/** The parameters that each projection needs. Of those joined by `|`, one is enough. */
export const PROJECTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    albers_conical_equal_area: CONIC,
    azimuthal_equidistant: ORIGIN,
    geostationary: `${ORIGIN} perspective_point_height sweep_angle_axis|fixed_angle_axis`,
    // Its parameters have a rule of their own.
    healpix: "",
    lambert_azimuthal_equal_area: ORIGIN,
    lambert_conformal_conic: CONIC,
    lambert_cylindrical_equal_area: `longitude_of_central_meridian ${PARALLEL_OR_SCALE}`,
    latitude_longitude: "",
    mercator: `longitude_of_projection_origin ${PARALLEL_OR_SCALE}`,
    oblique_mercator: `azimuth_of_central_line ${ORIGIN} scale_factor_at_projection_origin`,
    orthographic: ORIGIN,
    polar_stereographic: `longitude_of_projection_origin|straight_vertical_longitude_from_pole latitude_of_projection_origin ${PARALLEL_OR_SCALE}`,
    rotated_latitude_longitude: "grid_north_pole_latitude grid_north_pole_longitude",
    sinusoidal: "longitude_of_projection_origin",
    stereographic: `${ORIGIN} scale_factor_at_projection_origin`,
    transverse_mercator: "scale_factor_at_central_meridian longitude_of_central_meridian latitude_of_projection_origin",
    vertical_perspective: `${ORIGIN} perspective_point_height`,
  }),
);

export const TEXT_PARAMETERS =
  `crs_wkt fixed_angle_axis geographic_crs_name geoid_name geopotential_datum_name grid_mapping_name
  horizontal_datum_name indexing_scheme prime_meridian_name projected_crs_name reference_ellipsoid_name sweep_angle_axis`.split(
    /\s+/,
  );

interface Domain {
  readonly text: string;
  holds(value: number): boolean;
}

const LATITUDE: Domain = { text: "from -90 to 90", holds: (value) => Math.abs(value) <= 90 };
const LONGITUDE: Domain = { text: "at least -180 and below 180", holds: (value) => value >= -180 && value < 180 };
const POSITIVE: Domain = { text: "above 0", holds: (value) => value > 0 };

/** The numeric attributes of table F.1, each with its domain if it has one. */
export const NUMERIC_PARAMETERS: Readonly<Record<string, Domain | undefined>> = {
  azimuth_of_central_line: undefined,
  earth_radius: POSITIVE,
  false_easting: undefined,
  false_northing: undefined,
  grid_north_pole_latitude: LATITUDE,
  grid_north_pole_longitude: undefined,
  inverse_flattening: undefined,
  latitude_of_projection_origin: LATITUDE,
  longitude_of_central_meridian: LONGITUDE,
  longitude_of_prime_meridian: LONGITUDE,
  longitude_of_projection_origin: LONGITUDE,
  north_pole_grid_longitude: undefined,
  perspective_point_height: POSITIVE,
  refinement_level: undefined,
  scale_factor_at_central_meridian: POSITIVE,
  scale_factor_at_projection_origin: POSITIVE,
  semi_major_axis: POSITIVE,
  semi_minor_axis: POSITIVE,
  standard_parallel: LATITUDE,
  straight_vertical_longitude_from_pole: LONGITUDE,
  towgs84: undefined,
};
