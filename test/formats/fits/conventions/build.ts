// Builds sound files of each convention. A change to a table is `{ keywords, columns, rows }`, and `null` leaves it out.
import { AIPS_TABLES } from "../../../../lib/formats/fits/table-definitions/aips.ts";
import { ALMA_TABLES } from "../../../../lib/formats/fits/table-definitions/alma-ti.ts";
import { IDI_TABLES } from "../../../../lib/formats/fits/table-definitions/fits-idi.ts";
import { binaryTable, fits, groups, image, numbers, primary } from "../build.ts";

const DEFINITIONS = { ...AIPS_TABLES, ...IDI_TABLES, ...ALMA_TABLES };
const defined = (object) => Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

/** Keywords for axes from `first` on, each given as [CTYPE, CRVAL, CDELT, length]. */
export function axes(list, first = 1, name = (root, n) => root + n) {
  return Object.fromEntries(
    list.flatMap(([type, value, step, length], at) =>
      Object.entries({ CTYPE: type, CRVAL: value, CRPIX: 1, CDELT: step, LENGTH: length }).flatMap(([root, each]) =>
        each === undefined ? [] : [[name(root, first + at), each]],
      ),
    ),
  );
}

/** A changed row is merged into the row of the same place. */
function changed(name, { keywords = {}, columns = {}, rows = [{}] }, change = {}) {
  return binaryTable(defined({ ...columns, ...change.columns }), {
    keywords: { EXTNAME: name, ...keywords, ...change.keywords },
    rows: change.rows?.map((row, at) => ({ ...rows[at], ...row })) ?? rows,
  });
}

/** A table with all that its definition asks for. `values` are the keywords' values, of which it takes what it needs. */
function fromDefinition(name, values, own = {}, change = {}) {
  const { keywords, expected, columns } = DEFINITIONS[name];
  const listed = Object.entries({ ...keywords, ...expected }).map(([spellings, type]) => {
    const [keyword] = spellings.split("|");
    return [keyword, values[keyword] ?? { text: "X", logical: true }[type] ?? 1];
  });
  const all = { ...Object.fromEntries(listed), ...own.keywords };
  const count = (repeat) =>
    String(repeat)
      .split("*")
      .reduce((product, factor) => product * (Number(factor) || (all[factor] ?? 8)), 1);
  const forms = Object.entries(columns).flatMap(([spellings, { type, repeat = 1, need }]) =>
    need === "optional" ? [] : [[spellings.split("|")[0].replace("#", "1"), `${count(repeat)}${type}`]],
  );
  return changed(
    name,
    { keywords: all, columns: { ...Object.fromEntries(forms), ...own.columns }, rows: own.rows },
    change,
  );
}

/** The usual tables and any further ones in `changes`. A list of changes repeats the table. */
function tables(usual, changes, build) {
  return Object.keys({ ...usual, ...changes }).flatMap((name) =>
    changes[name] === null ? [] : [changes[name]].flat().map((change) => build(name, usual[name], change)),
  );
}

const ANTENNAS = [1, 2].map((n) => ({ ANNAME: `A${n}`, NOSTA: n, POLTYA: "R", POLTYB: "L" }));
const RADIO = {
  RDATE: "2020-01-01",
  NUMORB: 0,
  NOPCAL: 0,
  POLARX: 0,
  POLARY: 0,
  FREQ: 1e9,
  TAPER_FN: "UNIFORM",
  NO_ANT: 2,
};
const AIPS = {
  ...RADIO,
  NO_IF: 2,
  NO_BAND: 2,
  TIMSYS: "UTC",
  DATUTC: 0,
  XYZHAND: "RIGHT",
  FRAME: "ITRF",
  POLTYPE: "VLBI",
  VELDEF: "RADIO",
  NO_NODES: 0,
  MODE: "VLBA",
};
const UV_KEYWORDS = {
  OBJECT: "3C273",
  TELESCOP: "VLA",
  INSTRUME: "VLA",
  "DATE-OBS": "2020-01-01",
  "DATE-MAP": "2020-01-02",
  BUNIT: "JY",
  BSCALE: 1,
  BZERO: 0,
  EQUINOX: 2000,
};
const uvAxes = (bands, complex) => [
  ["COMPLEX", 1, 1, complex],
  ["STOKES", -1, -1, 2],
  ["FREQ", 1e9, 1e6, 2],
  [bands, 1, 1, 2],
  ["RA", 0, 1, 1],
  ["DEC", 0, 1, 1],
];
const lengthsIn = (length) => (root, n) => (root === "LENGTH" ? length : root) + n;

function aipsTables(changes) {
  const usual = {
    "AIPS AN": { rows: ANTENNAS },
    "AIPS FQ": { rows: [{ FRQSEL: 1, "CH WIDTH": [1e6, 1e6], "TOTAL BANDWIDTH": [2e6, 2e6], SIDEBAND: [1, 1] }] },
    "AIPS SU": { rows: [{ "ID. NO.": 1, SOURCE: "3C273", RAEPO: 187.25, DECEPO: 2 }] },
  };
  const named = Object.fromEntries(Object.entries(changes).map(([name, change]) => [`AIPS ${name}`, change]));
  return tables(usual, named, (name, own, change) => fromDefinition(name, AIPS, own, change));
}

/** Random groups. `parameters` gives the two visibilities' values by name; `_DATE` is the second DATE. */
export function uvfits({ keywords, parameters, ...changes } = {}) {
  const all = Object.entries(
    defined({
      UU: 0,
      VV: 0,
      WW: 0,
      DATE: 2458849.5,
      _DATE: [0.25, 0.5],
      BASELINE: 258,
      SOURCE: 1,
      FREQSEL: 1,
      ...parameters,
    }),
  );
  const header = {
    NAXIS: 7,
    ...Object.fromEntries([2, 3, 4, 5, 6, 7].map((n) => [`NAXIS${n}`, 1])),
    ...axes(uvAxes("IF", 3), 2, lengthsIn("NAXIS")),
    ...UV_KEYWORDS,
    ...keywords,
  };
  const count = [2, 3, 4, 5, 6, 7].reduce((product, n) => product * header[`NAXIS${n}`], 1);
  const data = [0, 1].flatMap((row) => [...all.map(([, value]) => value[row] ?? value), ...Array(count).fill(0)]);
  const names = Object.fromEntries(all.map(([name], at) => [`PTYPE${at + 1}`, name]));
  const late = { GROUPS: undefined, PCOUNT: undefined, GCOUNT: undefined };
  return fits(
    groups(
      [
        { ...header, ...late },
        { GROUPS: true, PCOUNT: all.length, GCOUNT: 2, ...names },
      ],
      numbers("E", data),
    ),
    ...aipsTables(changes),
  );
}

export function uvTable(change, keywords) {
  const roots = { CTYPE: "CTYP", CRVAL: "CRVL", CRPIX: "CRPX", CDELT: "CDLT" };
  const described = axes(
    uvAxes("IF", undefined).map((axis) => axis.slice(0, 3)),
    1,
    (root, m) => `${m}${roots[root]}6`,
  );
  const own = {
    keywords: { ...UV_KEYWORDS, TDIM6: "(3,2,2,2,1,1)", ...described },
    columns: { UU: "1E", VV: "1E", WW: "1E", DATE: "1D", BASELINE: "1E", VISIBILITIES: "24E" },
    rows: [{ DATE: 2458849.5, BASELINE: 258 }],
  };
  const last = change === null ? [] : [changed("AIPS UV", own, change)];
  return fits(image({ NAXIS1: 777777701, NAXIS2: 0, ...keywords }), ...aipsTables({}), ...last);
}

export function idi({ keywords, ...changes } = {}) {
  const common = {
    TABREV: 1,
    OBSCODE: "AB1",
    NO_STKD: 2,
    STK_1: -1,
    NO_BAND: 2,
    NO_CHAN: 2,
    REF_FREQ: 1e9,
    CHAN_BW: 1e6,
    REF_PIXL: 1,
  };
  const visibility = { DATE: 2458849.5, BASELINE: 258, SOURCE_ID: 1, FREQID: 1 };
  const usual = {
    ARRAY_GEOMETRY: { rows: ANTENNAS },
    FREQUENCY: { rows: [{ FREQID: 1, CH_WIDTH: [1e6, 1e6], SIDEBAND: [1, -1] }] },
    SOURCE: { rows: [{ SOURCE_ID: 1, SOURCE: "3C273", FREQID: 1, EQUINOX: "J2000", VELTYP: "LSR", VELDEF: "RADIO" }] },
    ANTENNA: { rows: ANTENNAS.map((row) => ({ ...row, ANTENNA_NO: row.NOSTA, ARRAY: 1, NO_LEVELS: 2 })) },
    UV_DATA: {
      keywords: {
        TABREV: 2,
        MAXIS: 6,
        ...axes(uvAxes("BAND", 3), 1, lengthsIn("MAXIS")),
        TMATX4: true,
        TUNIT4: "JY",
        SORT: "T*",
      },
      columns: { FLUX: "24E", UU: "1E", VV: "1E", WW: "1E", SOURCE_ID: "1J", FREQID: "1J" },
      rows: [0.25, 0.5].map((TIME) => ({ ...visibility, TIME })),
    },
  };
  const values = { ...RADIO, TIMESYS: "UTC", FRAME: "GEOCENTRIC" };
  const build = (name, own, change) =>
    fromDefinition(name, values, { ...own, keywords: { ...common, ...own?.keywords } }, change);
  return fits(primary({ GROUPS: true, GCOUNT: 0, PCOUNT: 0, ...keywords }), ...tables(usual, changes, build));
}

export function almaTi({ keywords, ...changes } = {}) {
  const common = { TABLEREV: "v1", "SCAN-NUM": 7, "OBS-NUM": 1, "DATE-OBS": "2001-05-01T12:00:00" };
  const cells = ["COMPLEX", "FREQ-FRQ", "STOKES"].flatMap((type, at) => {
    const m = at + 1;
    return Object.entries({ [`${m}CTYP4`]: type, [`${m}CRPX4`]: 1, [`${m}CRVL4`]: 1, [`${m}${m}CD4`]: 1 });
  });
  const usual = {
    DATAPAR: { keywords: { GLON: 10, GLAT: 20 }, columns: { CORR: "1L" }, rows: [{ INTEGNUM: 1, CORR: "T" }] },
    CALIBR: { rows: [1, 2].map((ANTENNID) => ({ ANTENNID, POLTY: "X" })) },
    CORRDATA: {
      keywords: { TDIM4: "(2,1,1)", ...Object.fromEntries(cells) },
      columns: { DATAUSB1: "2E" },
      rows: [{ INTEGNUM: 1, STARTANT: 1, ENDANT: 2 }],
    },
    MONITOR: { rows: [{ INTEGNUM: 1 }] },
  };
  const values = { NO_ANT: 2, NO_AUTO: 0, NO_HOLO: 0, OBSMODE: "CORR", TIMESYS: "TAI", SOURCE: "Mars" };
  const build = (name, own, change) =>
    fromDefinition(`${name}-ALMATI`, values, { ...own, keywords: { ...common, ...own?.keywords } }, change);
  return fits(
    primary({ ORIGIN: "IRAM", CREATOR: "test", TELESCOP: "VTX-ALMATI", ...keywords }),
    ...tables(usual, changes, build),
  );
}

const TIMING = {
  TELESCOP: "XTE",
  INSTRUME: "PCA",
  OBJECT: "Crab",
  "DATE-OBS": "2000-01-01T00:00:00",
  "DATE-END": "2000-01-01T00:01:40",
  TIMESYS: "TT",
  TIMEUNIT: "s",
  MJDREF: 51544,
  TSTART: 0,
  TSTOP: 100,
  TIMEREF: "LOCAL",
  CLOCKCOR: "YES",
  TIMVERSN: "OGIP/93-003",
  TIMEDEL: 1,
  RA_OBJ: 83.6,
  DEC_OBJ: 22,
  EQUINOX: 2000,
  RADESYS: "FK5",
  ORIGIN: "GSFC",
  DATE: "2000-02-01",
  CREATOR: "test",
  ONTIME: 100,
  TASSIGN: "SATELLITE",
  TIERRELA: 0,
  TIERABSO: 0,
};
const TIME = { form: "1D", unit: "s" };

export function events(change, intervals = {}) {
  const gti = {
    columns: { START: TIME, STOP: TIME },
    rows: [
      { START: 0, STOP: 40 },
      { START: 40, STOP: 100 },
    ],
  };
  const list = changed("EVENTS", { keywords: TIMING, columns: { TIME }, rows: [{ TIME: 1 }, { TIME: 100 }] }, change);
  return fits(primary(), list, ...(intervals ? [changed("GTI", gti, intervals)] : []));
}

export const lightCurve = (change) =>
  fits(primary(), changed("RATE", { keywords: TIMING, columns: { TIME, RATE: "1E", ERROR: "1E" } }, change));

export function calibration(change) {
  const keywords = {
    TELESCOP: "ROSAT",
    INSTRUME: "PSPC",
    CCLS0001: "BCF",
    CDTP0001: "DATA",
    CCNM0001: "EFFAREA",
    CVSD0001: "01/06/90",
    CVST0001: "12:00:00",
    CDES0001: "Effective area",
    CBD10001: "ENERG(0.1-2.4)keV",
    TDIM4: "(2,3)",
    CREF4: "(ENERG_LO:ENERG_HI,THETA)",
    "1CTYP4": "ENERGY",
    "2CTYP4": "COORD-1",
  };
  const [energy, angle, area] = [
    ["2E", "keV"],
    ["3E", "arcmin"],
    ["6E", "cm2"],
  ].map(([form, unit]) => ({ form, unit }));
  const columns = { ENERG_LO: energy, ENERG_HI: energy, THETA: angle, EFFAREA: area };
  return fits(
    primary(),
    changed("AREA", { keywords, columns, rows: [{ ENERG_LO: [1, 2], ENERG_HI: [2, 3] }] }, change),
  );
}

/** An image of 10 by 10 pixels of 0.1 degrees, with its reference point in the middle. */
export function sky(keywords, code = "TAN") {
  const described = axes([
    [`RA---${code}`, 30, -0.1],
    [`DEC--${code}`, 40, 0.1],
  ]);
  return image([
    { NAXIS1: 10, NAXIS2: 10 },
    { WCSAXES: undefined, ...described, CRPIX1: 5.5, CRPIX2: 5.5, RADESYS: "ICRS", ...keywords },
  ]);
}

export const cube = (CTYPE3, keywords) => sky({ WCSAXES: 3, CTYPE3, CRVAL3: 1, CRPIX3: 1, CDELT3: 1, ...keywords });

export const keywords = (values) => ({ keywords: values });
export const columns = (forms) => ({ columns: forms });
export const rows = (...cells) => ({ rows: cells });
