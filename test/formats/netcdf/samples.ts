// Sound files, in the notation of `sketch`.

export const GRID = `time = 2*; lat = 2; lon = 3; nv = 2
  / Conventions="CF-1.12" title="Grid" history="made"
  double time(time) standard_name="time" units="days since 2000-01-01" calendar="standard" axis="T" units_metadata="leap_seconds: none" : 15 45
  double lat(lat) standard_name="latitude" units="degrees_north" axis="Y" : 10 20
  double lon(lon) standard_name="longitude" units="degrees_east" axis="X" : 100 110 120
  float wind(time, lat, lon) standard_name="wind_speed" units="m s-1"`;

export const DISCOVERY = `${GRID}
  / Conventions="CF-1.12, ACDD-1.3" summary="Wind" keywords="wind, \\"sea, air\\"" time_coverage_start="2000-01-16" time_coverage_end="2000-02-15"
  / geospatial_lat_min=10. geospatial_lat_max=20. geospatial_lon_min=100. geospatial_lon_max=120.`;

export const OCO = `time = 2*; latitude = 2; longitude = 2
  / Conventions="CF-1.5" data_type="OCO straight grid" format_version="1.4" start_date="2006-03-01T00:00:00Z" stop_date="2006-03-01T01:00:00Z"
  / southernmost_latitude="47.0°" northernmost_latitude="48" westernmost_longitude="-5" easternmost_longitude="-4" source="MARS"
  double time(time) standard_name="time" units="seconds since 2006-03-01T00:00:00Z" axis="T" long_name="time in seconds (UT)" conventions="s" : 0 3600
  float latitude(latitude) standard_name="latitude" units="degrees_north" axis="Y" long_name="latitude" valid_min=-90f valid_max=90f : 47 48
  float longitude(longitude) standard_name="longitude" units="degrees_east" axis="X" long_name="longitude" valid_min=-180f valid_max=180f : -5 -4
  short XE(time, latitude, longitude) long_name="level" standard_name="" units="m" _FillValue=-32768s valid_min=-100s valid_max=100s`;

export const OBS_2012 = `time = 2*; lat = 2; lon = 3; bnds = 2
  / Conventions="CF-1.4" project_id="obs4MIPs" contact="desk" creation_date="2012-01-01T00:00:00Z" frequency="mon" institute_id="LAB" table_id="Table Amon_obs"
  / tracking_id="2f1c9a52-7d3e-4b8a-9c41-0a5d6e7f8b90" source_id="SOUNDER" realm="atmos"
  double time(time) standard_name="time" long_name="time" units="days since 2005-01-01" calendar="standard" axis="T" bounds="time_bnds" : 15.5 45
  double lat(lat) standard_name="latitude" long_name="latitude" units="degrees_north" axis="Y" bounds="lat_bnds" : 0.5 1.5
  double lon(lon) standard_name="longitude" long_name="longitude" units="degrees_east" axis="X" bounds="lon_bnds" : 0.5 1.5 2.5
  double time_bnds(time, bnds) : 0 31 31 59; double lat_bnds(lat, bnds) : 0 1 1 2; double lon_bnds(lon, bnds) : 0 1 1 2 2 3
  float prw(time, lat, lon) standard_name="atmosphere_water_vapor_content" long_name="Water Vapor Path" units="kg m-2" cell_methods="time: mean"
  prw cell_measures="area: areacella" associated_files="none" _FillValue=1e20f missing_value=1e20f`;

export const OBS_ODS = `${OBS_2012}
  / Conventions="CF-1.7 ODS-2.1" project_id=- activity_id="obs4MIPs" data_specs_version="2.1.0" grid="1x1" grid_label="gn" institution_id="LAB" institution="Lab"
  / license="CC0" nominal_resolution="100 km" product="observations" variable_id="prw" variant_label="BE" table_id="obs4MIPs_Amon"`;

export const GRID_1_13 = `${GRID}; / Conventions="CF-1.13"; time units_metadata=-`;

export const AGGREGATED = `${GRID_1_13}; rows = 3; f = 2; one = 1; one2 = 1; text = 16
  float wind() aggregated_dimensions="time lat lon" aggregated_data="map: map uris: uris identifiers: ids"
  int map(rows, f) _FillValue=-1 : 1 1 2 -1 3 -1; char uris(f, one, one2, text) : "a.nc" "b.nc"; char ids(text) : "wind"`;

export const ANOMALY = `${GRID_1_13}
  wind cell_methods="time: point time: anomaly_wrt norm" ancillary_variables="norm" coordinates="era"
  int norm() coordinates="era" cell_methods="era: mean" _FillValue=-1 : -1
  double era() standard_name="time" units="days since 1961-01-01" calendar="standard" bounds="era_bounds" : 5000; double era_bounds(nv) : 0 10957`;

export const HEALPIX = `cell = 12; / Conventions="CF-1.13" title="Cells" history="made"
  int crs() grid_mapping_name="healpix" indexing_scheme="nested" refinement_level=0
  int cell(cell) standard_name="healpix_index" : 0 1 2 3 4 5 6 7 8 9 10 11
  float wind(cell) standard_name="wind_speed" units="m s-1" grid_mapping="crs"`;

export const MESH = `node = 4; face = 2; corner = 3; / Conventions="CF-1.13" title="Mesh" history="made"
  int mesh() cf_role="mesh_topology" topology_dimension=2 node_coordinates="x y" face_node_connectivity="faces"
  float x(node) standard_name="longitude" units="degrees_east" : 4 5 4 5; float y(node) standard_name="latitude" units="degrees_north" : 50 50 51 51
  int faces(face, corner) long_name="faces" cf_role="face_node_connectivity" _FillValue=-1 : 0 1 2 1 3 2
  float wind(face) standard_name="wind_speed" units="m s-1" mesh="mesh" location="face"`;
