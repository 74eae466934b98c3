import { testRule } from "../../support/test-rule.ts";
import { amended, cdf1 } from "./build.ts";
import { OBS_2012, OBS_ODS } from "./samples.ts";

const [OLD_NAME, ODS_NAME] = ["prw_SOUNDER_L3_v1_200501-200502.nc", "prw_mon_SOUNDER_BE_gn_200501-200502.nc"];
const old = amended(OBS_2012, OLD_NAME);
const ods = amended(OBS_ODS, ODS_NAME);
const NOBS =
  'int prwNobs(time, lat, lon) units="1" long_name="prw number of observations" standard_name="x" _FillValue=0 missing_value=0';
const LEVELS = "100000 92500 85000 70000 60000 50000 40000 30000 25000 20000 15000 10000 7000 5000 3000 2000 1000";
const AIR = `-prw; plev = 17; float ta(time, plev, lat, lon); double plev(plev) units="Pa" : ${LEVELS}`;
const NEAR = '-prw; float tas(time, lat, lon) coordinates="height"; double height() : 2';

testRule("obs4mips.netcdf3", {
  valid: [old()],
  invalid: [
    { file: old("4:"), says: "netCDF-4" },
    { file: old("5:"), says: "CDF-5" },
  ],
});
testRule("obs4mips.conventions", {
  valid: [old()],
  invalid: [{ file: old('/ Conventions="COARDS"'), says: "CF" }],
});
testRule("obs4mips.one-variable", {
  valid: [old(NOBS)],
  invalid: [
    { file: old("float hus(time)"), says: "`prw` and `hus`", severity: "error" },
    { file: old("-prw"), says: "no field" },
  ],
});
testRule("obs4mips.one-variable", {
  valid: [ods("float prwstderr(time)")],
  invalid: [{ file: ods("float hus(time)"), says: "`hus`", severity: "warning" }],
});
testRule("obs4mips.project", {
  valid: [old('/ project_id="OBS4MIPS"')],
  invalid: [{ file: old('/ project_id="CMIP5"'), says: "obs4MIPs" }],
});
testRule("obs4mips.global-required", {
  valid: [old()],
  invalid: [{ file: old("/ institute_id=-"), says: "institute_id" }],
});
testRule("obs4mips.global-required", {
  valid: [ods()],
  invalid: [{ file: ods('/ data_specs_version="ODS-2.6.1"'), says: "has_aux_unc" }],
});
testRule("obs4mips.global-expected", {
  valid: [ods('/ region="global" source="x" source_type="insitu"')],
  invalid: [{ file: ods(), says: "region" }],
});
testRule("obs4mips.frequency", {
  valid: [old('/ frequency="monClim"')],
  invalid: [
    { file: old('/ frequency="monthly"'), says: '"mon"' },
    { file: old("/ frequency=1"), says: "must be a word", where: { attribute: "frequency" } },
  ],
});
testRule("obs4mips.model-attributes", {
  valid: [old()],
  invalid: [{ file: old('/ forcing="N/A"'), says: "forcing" }],
});
testRule("obs4mips.single-value", {
  valid: [old("/ n=1")],
  invalid: [{ file: old("/ n=1,2"), says: "one value" }],
});
testRule("obs4mips.identifiers", {
  valid: [old()],
  invalid: [
    { file: old('/ tracking_id="1"'), says: "UUID" },
    { file: old('/ creation_date="2012"'), says: "YYYY" },
  ],
});
testRule("obs4mips.table-agrees", {
  valid: [old()],
  invalid: [
    { file: old('/ table_id="Table Omon"'), says: "Amon" },
    { file: old('/ realm="ocean"'), says: "atmos" },
  ],
});
testRule("obs4mips.ods-version", {
  valid: [ods()],
  invalid: [
    { file: ods('/ data_specs_version="01.00.13"'), says: "ODS 2.1" },
    { file: ods('/ Conventions="CF-1.7"'), says: "ODS version" },
    {
      file: ods('/ data_specs_version=- Conventions="CF-1.7 ODS-2.9"'),
      says: "known versions",
      where: { attribute: "Conventions" },
    },
  ],
});
testRule("obs4mips.ods-creation-date", {
  valid: [ods()],
  invalid: [{ file: ods('/ creation_date="2020-01-01"'), says: "YYYY" }],
});
testRule("obs4mips.ods-vocabulary", {
  valid: [ods('/ realm="atmos ocean"')],
  invalid: [
    { file: ods('/ realm="atmos sea"'), says: "seaIce" },
    { file: ods('/ has_aux_unc="yes"'), says: "TRUE" },
  ],
});
testRule("obs4mips.ods-open-vocabulary", {
  valid: [ods('/ grid_label="gr1z" region="global_ocean"')],
  invalid: [
    { file: ods('/ grid_label="SGP"'), says: "gn" },
    { file: ods('/ region="mars"'), says: "region list" },
  ],
});
testRule("obs4mips.ods-source-id", {
  valid: [ods('/ source_id="A-1"')],
  invalid: [{ file: ods('/ source_id="A-1.0"'), says: '"."' }],
});
testRule("obs4mips.ods-variable-id", {
  valid: [ods()],
  invalid: [{ file: ods('/ variable_id="pr"'), says: "`prw`" }],
});

testRule("obs4mips.variable-name", {
  valid: [old()],
  invalid: [{ file: old("-prw; float PRW(time)"), says: 'Did you mean "prw"' }],
});
testRule("obs4mips.variable-type", {
  valid: [old()],
  invalid: [{ file: old("double prw(time, lat, lon)"), says: "float" }],
});
testRule("obs4mips.variable-dimensions", {
  valid: [old(AIR)],
  invalid: [
    { file: old("float prw(time, lon, lat)"), says: "prw(time, lat, lon)", severity: "error" },
    { file: old('float prw(time); / data_structure="station"'), says: "prw(time)", severity: "warning" },
  ],
});
testRule("obs4mips.variable-dimensions", {
  valid: [
    ods(
      'j = 2; i = 2; float y(j, i) units="degrees_north"; float x(j, i) units="degrees_east"; float prw(time, j, i) coordinates="y x"',
    ),
  ],
  invalid: [{ file: ods("float prw(time)"), says: "lat" }],
});
testRule("obs4mips.variable-attributes", {
  valid: [old()],
  invalid: [{ file: old("prw associated_files=-"), says: "associated_files" }],
});
testRule("obs4mips.variable-units", {
  valid: [old('prw units="kg/m2"')],
  invalid: [{ file: old('prw units="g m-2"'), says: '"kg m-2"' }],
});
testRule("obs4mips.variable-standard-name", {
  valid: [old('prw standard_name="atmosphere_mass_content_of_water_vapor"')],
  invalid: [{ file: old('prw standard_name="humidity"'), says: "atmosphere" }],
});
testRule("obs4mips.variable-wording", {
  valid: [old('prw cell_methods="time: mean (interval: 1 day)"')],
  invalid: [{ file: old('prw long_name="Water"'), says: "Water Vapor Path" }],
});
testRule("obs4mips.scalar-coordinate", {
  valid: [old(NEAR)],
  invalid: [
    { file: old(`${NEAR}; -height; tas coordinates=-`), says: "`height` = 2 m" },
    { file: old(`${NEAR}; height : 20`), says: "from 1 to 10" },
    {
      file: old(`${NEAR}; tas coordinates=-`),
      says: "should name the scalar",
      where: { variable: "tas", attribute: "coordinates" },
    },
    { file: old(`${NEAR}; float height()`), says: "should be double", where: { variable: "height" } },
  ],
});
testRule("obs4mips.missing-value", {
  valid: [old()],
  invalid: [
    { file: old("prw _FillValue=-999f"), says: "1e20" },
    { file: old("prw missing_value=-"), says: "missing_value" },
  ],
});
testRule("obs4mips.missing-nan", {
  valid: [old("prw : 1 1e20")],
  invalid: [{ file: old("prw : 1 NaN"), says: "6 places" }],
});
testRule("obs4mips.coordinate-missing", {
  valid: [old()],
  invalid: [{ file: old("-lat"), says: "`lat`" }],
});
testRule("obs4mips.coordinate-type", {
  valid: [old()],
  invalid: [{ file: old("float lat(lat)"), says: "double" }],
});
testRule("obs4mips.coordinate-attributes", {
  valid: [old()],
  invalid: [
    { file: old("time calendar=-"), says: "calendar" },
    { file: old('lat axis="X"'), says: '"Y"' },
  ],
});
testRule("obs4mips.coordinate-units", {
  valid: [old(AIR)],
  invalid: [{ file: old(`${AIR}; plev units="hPa"`), says: '"Pa"' }],
});
testRule("obs4mips.time-units", {
  valid: [old('/ frequency="3hr"; time units="hours since 2005-01-01"')],
  invalid: [{ file: old('time units="hours since 2005-01-01"'), says: "days since" }],
});
testRule("obs4mips.formula-terms", {
  valid: [old(AIR)],
  invalid: [{ file: old(`${AIR}; plev standard_name="atmosphere_sigma_coordinate"`), says: "formula_terms" }],
});
testRule("obs4mips.coordinate-direction", {
  valid: [old(AIR)],
  invalid: [
    { file: old("lat : 2 1"), says: "strictly rise" },
    { file: old(`${AIR}; plev = 2; plev : 1 2`), says: "strictly fall" },
  ],
});
testRule("obs4mips.coordinate-range", {
  valid: [old("lon : 0 180 360")],
  invalid: [{ file: old("lon : -1 0 1"), says: "0 to 360" }],
});
testRule("obs4mips.bounds", {
  valid: [old('lat bounds=-; / data_structure="station"')],
  invalid: [
    { file: old("lat bounds=-"), says: "bounds" },
    { file: old("double lat_bnds(lat)"), says: "(lat, 2)" },
  ],
});
testRule("obs4mips.time-midpoint", {
  valid: [old("time : 14 45")],
  invalid: [{ file: old("time : 0 45"), says: "15.5" }],
});
testRule("obs4mips.time-gaps", {
  valid: [old("time_bnds : 0 30 31 58")],
  invalid: [{ file: old("time_bnds : 0 31 59 90"), says: "28 days" }],
});
testRule("obs4mips.pressure-levels", {
  valid: [old(AIR)],
  invalid: [{ file: old(`${AIR}; plev : ${LEVELS.replace("92500", "90000")}`), says: "92500" }],
});
testRule("obs4mips.regular-grid", {
  valid: [old()],
  invalid: [{ file: old("lon : 0 1 3"), says: "from 1 to 2" }],
});
testRule("obs4mips.resolution", {
  valid: [old()],
  invalid: [{ file: old("lon : 0 2 4"), says: "2 degrees" }],
});
testRule("obs4mips.ancillary-attributes", {
  valid: [old(NOBS)],
  invalid: [{ file: old(`${NOBS} units=-`), says: "`prwNobs`" }],
});
testRule("obs4mips.ancillary-form", {
  valid: [old(NOBS)],
  invalid: [
    { file: old(`${NOBS} _FillValue=-1`), says: "should be 0" },
    { file: old("float taStderr(time)"), says: "prwStderr" },
    { file: old("-prw; float xyzStderr(time)"), says: 'named after "xyz"', where: { variable: "xyzStderr" } },
    { file: old(`${NOBS}; int prwNobs(time)`), says: "should have the dimensions", where: { variable: "prwNobs" } },
    { file: old(`${NOBS}; float prwNobs(time, lat, lon)`), says: "an integer", where: { variable: "prwNobs" } },
    {
      file: old(`${NOBS} long_name="count"`),
      says: "should end in",
      where: { variable: "prwNobs", attribute: "long_name" },
    },
  ],
});

testRule("obs4mips.name-form", {
  valid: [{ file: old(), name: "prw_A_v1_200501_200502-clim.nc" }],
  invalid: [
    { file: old(), says: "four", name: "prw_A_L3_v1_0_200501-200502.nc" },
    { file: old(), says: "dates", name: "prw_A_L3_v1.nc" },
    { file: old(), name: `${OLD_NAME}4`, says: 'does not end in ".nc"', where: {} },
    { file: old(), name: "prw_A B_L3_v1_200501-200502.nc", says: "white space", where: {} },
    { file: old(), name: "prw__L3_v1_200501-200502.nc", says: "an empty part", where: {} },
  ],
});
testRule("obs4mips.name-style", {
  valid: [old()],
  invalid: [
    { file: old(), says: "three parts", name: "prw_A_v1_200501-200502.nc" },
    { file: old(), says: "days", name: "prw_A_L3_v1_20050101-20050228.nc" },
    { file: old(), name: "prw_A*_L3_v1_200501-200502.nc", says: "special to a shell", where: {} },
    { file: ods('/ variant_label="B_E"'), says: "separates the parts", where: { attribute: "variant_label" } },
  ],
});
testRule("obs4mips.name-variable", {
  valid: [old()],
  invalid: [{ file: old(), says: '"hus"', name: OLD_NAME.replace("prw", "hus") }],
});
testRule("obs4mips.ods-name", {
  valid: [ods()],
  invalid: [
    { file: ods('/ grid_label="gr"'), says: 'grid_label = "gr" where the name has "gn"' },
    { file: ods(), name: "prw_mon_SOUNDER_BE_gn.nc", says: "does not end in the dates", where: {} },
  ],
});
testRule("obs4mips.name-dates", {
  valid: [{ file: old(), name: "prw_A_L3_v1_20050101-20050228.nc" }],
  invalid: [{ file: old(), says: '"200512"', name: OLD_NAME.replace("200502", "200512") }],
});
const under = (folder) => ({ key: `in/obs4MIPs/${folder}/${ODS_NAME}` });
testRule("obs4mips.directory", {
  valid: [{ file: ods(), ...under("LAB/SOUNDER/mon/prw/gn/v20200101") }],
  invalid: [{ file: ods(), says: "LAB/SOUNDER/mon/prw/gn", ...under("LAB/SOUNDER/day/prw/gn/v20200101") }],
});

const ofSize = (length) => ({ length, file: cdf1(OBS_2012), name: OLD_NAME, depth: "header" });
testRule("obs4mips.file-size", {
  valid: [ofSize(2 ** 31 - 1)],
  invalid: [{ file: ofSize(2 ** 31), says: "2 GiB" }],
});
testRule("obs4mips.frequency-agrees", {
  valid: [old(), ods('/ frequency="day"; time : 0.5 5.5; time_bnds : 0 1 5 6')],
  invalid: [
    { file: old("time : 0.5 1.5; time_bnds : 0 1 1 2"), says: "1 day long" },
    { file: ods('/ frequency="3hrPt"; time bounds=- : 0 0.25; -time_bnds'), says: "6 hours apart" },
  ],
});
