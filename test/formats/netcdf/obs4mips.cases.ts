import { amending, ERROR, WARNING } from "./amending.ts";
import { cdf1 } from "./build.ts";
import { OBS_2012, OBS_ODS } from "./samples.ts";

const [OLD_NAME, ODS_NAME] = ["prw_SOUNDER_L3_v1_200501-200502.nc", "prw_mon_SOUNDER_BE_gn_200501-200502.nc"];
const old = amending("obs4mips", OBS_2012, { name: OLD_NAME });
const ods = amending("obs4mips", OBS_ODS, { name: ODS_NAME });
const NOBS =
  'int prwNobs(time, lat, lon) units="1" long_name="prw number of observations" standard_name="x" _FillValue=0 missing_value=0';
const LEVELS = "100000 92500 85000 70000 60000 50000 40000 30000 25000 20000 15000 10000 7000 5000 3000 2000 1000";
const AIR = `-prw; plev = 17; float ta(time, plev, lat, lon); double plev(plev) units="Pa" : ${LEVELS}`;
const NEAR = '-prw; float tas(time, lat, lon) coordinates="height"; double height() : 2';
const renamed = (name) => ({ name });

old("netcdf3", "", ["4:", "netCDF-4"], ["5:", "CDF-5"]);
old("conventions", "", ['/ Conventions="COARDS"', "CF"]);
old("one-variable", NOBS, ["float hus(time)", "`prw` and `hus`", ERROR], ["-prw", "no field"]);
ods("one-variable", "float prwstderr(time)", ["float hus(time)", "`hus`", WARNING]);
old("project", '/ project_id="OBS4MIPS"', ['/ project_id="CMIP5"', "obs4MIPs"]);
old("global-required", "", ["/ institute_id=-", "institute_id"]);
ods("global-required", "", ['/ data_specs_version="ODS-2.6.1"', "has_aux_unc"]);
ods("global-expected", '/ region="global" source="x" source_type="insitu"', ["", "region"]);
old("frequency", '/ frequency="monClim"', ['/ frequency="monthly"', '"mon"']);
old("model-attributes", "", ['/ forcing="N/A"', "forcing"]);
old("single-value", "/ n=1", ["/ n=1,2", "one value"]);
old("identifiers", "", ['/ tracking_id="1"', "UUID"], ['/ creation_date="2012"', "YYYY"]);
old("table-agrees", "", ['/ table_id="Table Omon"', "Amon"], ['/ realm="ocean"', "atmos"]);
ods("ods-version", "", ['/ data_specs_version="01.00.13"', "ODS 2.1"], ['/ Conventions="CF-1.7"', "ODS version"]);
ods("ods-creation-date", "", ['/ creation_date="2020-01-01"', "YYYY"]);
ods("ods-vocabulary", '/ realm="atmos ocean"', ['/ realm="atmos sea"', "seaIce"], ['/ has_aux_unc="yes"', "TRUE"]);
ods(
  "ods-open-vocabulary",
  '/ grid_label="gr1z" region="global_ocean"',
  ['/ grid_label="SGP"', "gn"],
  ['/ region="mars"', "region list"],
);
ods("ods-source-id", '/ source_id="A-1"', ['/ source_id="A-1.0"', '"."']);
ods("ods-variable-id", "", ['/ variable_id="pr"', "`prw`"]);

old("variable-name", "", ["-prw; float PRW(time)", 'Did you mean "prw"']);
old("variable-type", "", ["double prw(time, lat, lon)", "float"]);
old(
  "variable-dimensions",
  AIR,
  ["float prw(time, lon, lat)", "prw(time, lat, lon)", ERROR],
  ['float prw(time); / data_structure="station"', "prw(time)", WARNING],
);
ods(
  "variable-dimensions",
  'j = 2; i = 2; float y(j, i) units="degrees_north"; float x(j, i) units="degrees_east"; float prw(time, j, i) coordinates="y x"',
  ["float prw(time)", "lat"],
);
old("variable-attributes", "", ["prw associated_files=-", "associated_files"]);
old("variable-units", 'prw units="kg/m2"', ['prw units="g m-2"', '"kg m-2"']);
old("variable-standard-name", 'prw standard_name="atmosphere_mass_content_of_water_vapor"', [
  'prw standard_name="humidity"',
  "atmosphere",
]);
old("variable-wording", 'prw cell_methods="time: mean (interval: 1 day)"', [
  'prw long_name="Water"',
  "Water Vapor Path",
]);
old("scalar-coordinate", NEAR, [`${NEAR}; -height`, "`height` = 2 m"], [`${NEAR}; height : 20`, "from 1 to 10"]);
old("missing-value", "", ["prw _FillValue=-999f", "1e20"], ["prw missing_value=-", "missing_value"]);
old("missing-nan", "prw : 1 1e20", ["prw : 1 NaN", "6 places"]);
old("coordinate-missing", "", ["-lat", "`lat`"]);
old("coordinate-type", "", ["float lat(lat)", "double"]);
old("coordinate-attributes", "", ["time calendar=-", "calendar"], ['lat axis="X"', '"Y"']);
old("coordinate-units", AIR, [`${AIR}; plev units="hPa"`, '"Pa"']);
old("time-units", '/ frequency="3hr"; time units="hours since 2005-01-01"', [
  'time units="hours since 2005-01-01"',
  "days since",
]);
old("formula-terms", AIR, [`${AIR}; plev standard_name="atmosphere_sigma_coordinate"`, "formula_terms"]);
old("coordinate-direction", AIR, ["lat : 2 1", "strictly rise"], [`${AIR}; plev = 2; plev : 1 2`, "strictly fall"]);
old("coordinate-range", "lon : 0 180 360", ["lon : -1 0 1", "0 to 360"]);
old(
  "bounds",
  'lat bounds=-; / data_structure="station"',
  ["lat bounds=-", "bounds"],
  ["double lat_bnds(lat)", "(lat, 2)"],
);
old("time-midpoint", "time : 14 45", ["time : 0 45", "15.5"]);
old("time-gaps", "time_bnds : 0 30 31 58", ["time_bnds : 0 31 59 90", "28 days"]);
old("pressure-levels", AIR, [`${AIR}; plev : ${LEVELS.replace("92500", "90000")}`, "92500"]);
old("regular-grid", "", ["lon : 0 1 3", "from 1 to 2"]);
old("resolution", "", ["lon : 0 2 4", "2 degrees"]);
old("ancillary-attributes", NOBS, [`${NOBS} units=-`, "`prwNobs`"]);
old("ancillary-form", NOBS, [`${NOBS} _FillValue=-1`, "should be 0"], ["float taStderr(time)", "prwStderr"]);

old(
  "name-form",
  renamed("prw_A_v1_200501_200502-clim.nc"),
  ["", "four", renamed("prw_A_L3_v1_0_200501-200502.nc")],
  ["", "dates", renamed("prw_A_L3_v1.nc")],
);
old(
  "name-style",
  "",
  ["", "three parts", renamed("prw_A_v1_200501-200502.nc")],
  ["", "days", renamed("prw_A_L3_v1_20050101-20050228.nc")],
);
old("name-variable", "", ["", '"hus"', renamed(OLD_NAME.replace("prw", "hus"))]);
ods("ods-name", "", ['/ grid_label="gr"', 'grid_label = "gr" where the name has "gn"']);
old("name-dates", renamed("prw_A_L3_v1_20050101-20050228.nc"), [
  "",
  '"200512"',
  renamed(OLD_NAME.replace("200502", "200512")),
]);
const under = (folder) => ({ key: `in/obs4MIPs/${folder}/${ODS_NAME}` });
ods("directory", under("LAB/SOUNDER/mon/prw/gn/v20200101"), [
  "",
  "LAB/SOUNDER/mon/prw/gn",
  under("LAB/SOUNDER/day/prw/gn/v20200101"),
]);

const ofSize = (length) => ({ length, file: cdf1(OBS_2012), depth: "header" });
old("file-size", ofSize(2 ** 31 - 1), ["", "2 GiB", ofSize(2 ** 31)]);
