import { at } from "../../../../engine/place.ts";
import { listed } from "../../../../util/words.ts";
import { BITPIX, mjdOfDate } from "../../model.ts";
import type { HeaderRecord } from "../../record.ts";
import { DOCUMENT, rule } from "../../rule.ts";

const cites = `${DOCUMENT}, recommended keywords, parts III and IV`;

/** A pattern for a list of keywords, in which n and m stand for numbers. */
const anyOf = (names: string) => new RegExp(`^(${names.split(/\s+/).join("|").replace(/[nm]/g, "\\d+")})$`);

const STANDARD =
  anyOf(`SIMPLE BITPIX NAXIS NAXISn BSCALE BZERO BUNIT BLANK OBJECT DATE DATE-OBS ORIGIN INSTRUME TELESCOP
  OBSERVER CRVALn CRPIXn CDELTn CTYPEn CROTAn DATAMAX DATAMIN EPOCH`);
const TEXTS =
  anyOf(`BUNIT OBJECT DATE DATE-OBS ORIGIN INSTRUME TELESCOP OBSERVER CTYPEn DATATYPE OPERATOR TITLE SBCODE SENSUNIT
  CALMETHO ATMOSSKY POLARTYP PTYn-m`);
const INTEGERS = anyOf("BLANK SCANNUMB REFSCAN NDUMPS NUMSCANS");
const NUMBERS =
  anyOf(`BSCALE BZERO CRVALn CRPIXn CDELTn CROTAn DATAMAX DATAMIN EPOCH VERSNUMB UT-START LST-STRT INTEGTIM SITELONG
  SITELAT SITELEV RESTFREQ SYNFREQ LOADD LOMULT FSSHIFT1 FSSHIFT2 IFFREQn LOFREQn SENSITIV ANTEFFIC CALTEMPn TSCALING ATMOSTAU
  ATMOSTEM ATMOSPP ATMOSPRE ATMOSWIN POINTn FOCUSn BASELINE RA1950 DEC1950 RACURR DECCURR RA2000 DEC2000 LII BII AZIM1 ELEV1
  POLARANG PVLn-m`);

const AXIS_TYPES =
  "RA DEC LL MM GLON GLAT ELON ELAT TIME FREQ LAMBDA VELO VELO-LSR VELO-HEL VELO-OBS PIXEL STOKES COMPLEX DISTANCE ANGLE PHASE SUBSCAN";
const VOCABULARIES = [
  [anyOf("BUNIT"), ["K", "JY/BEAM", "JY/PIX", "MAG/PIX", "M/SEC", "DEGREES"]],
  [anyOf("CTYPEn"), AXIS_TYPES.split(" ")],
  [anyOf("SBCODE"), ["DSB", "USB", "LSB"]],
] as const;

export const pixelType = rule({
  id: "idfits.pixel-type",
  severity: "error",
  summary: "PIXTYPE is INTEGER, or FLOATING with BITPIX 32 or 64.",
  cites: `${DOCUMENT}, part I.B and recommended keywords, part IV`,
  fix: "Write 'INTEGER', or 'FLOATING' with BITPIX = 32 for REAL*4 or 64 for REAL*8.",
  *check({ header }) {
    const record = header.keywords.get("PIXTYPE");
    const [type, bits = 0] = [header.text("PIXTYPE")?.toUpperCase(), header.count("BITPIX")];
    if (!record || !header.value("PIXTYPE") || type === "INTEGER") return;
    if (type !== "FLOATING") yield at(record, `${record.quote}, but it must be 'INTEGER' or 'FLOATING'.`);
    else if (BITPIX.includes(bits) && bits < 32)
      yield at(record, `${record.quote}, but BITPIX = ${bits}: floating-point values have 32 or 64 bits.`);
  },
});

export const standardArray = rule({
  id: "idfits.standard-array",
  severity: "error",
  summary: "A keyword of standard FITS has one value.",
  cites: `${DOCUMENT}, part I.A`,
  fix: "Give one value, and put a slash before a comment. Only keywords that FITS does not define may be arrays.",
  *check({ header }) {
    for (const record of header.keywords.values()) {
      if (record.values.length > 1 && STANDARD.test(record.keyword))
        yield at(record, `${record.quote} has ${record.values.length} values, but a keyword of standard FITS has one.`);
    }
  },
});

export const keywordType = rule({
  id: "idfits.keyword-type",
  severity: "warning",
  summary: "Each recommended keyword has values of its own type, and dates are dd/mm/yy.",
  cites,
  fix: "Write text in single quotes, numbers without them, and dates as 'dd/mm/yy'.",
  *check({ header }) {
    for (const record of header.keywords.values()) {
      const wanted = header.value(record.keyword) && wantedOf(record);
      if (wanted) yield at(record, `${record.quote}, where ${wanted} is expected.`);
    }
  },
});

export const vocabulary = rule({
  id: "idfits.vocabulary",
  severity: "info",
  summary: "BUNIT, CTYPEn and SBCODE have one of the listed values.",
  cites: `${DOCUMENT}, recommended keywords, parts III to V`,
  fix: "Use a listed value if one fits.",
  *check({ header }) {
    for (const [keyword, record] of header.keywords) {
      const text = header.text(keyword)?.toUpperCase();
      const allowed: readonly string[] | undefined = VOCABULARIES.find(([pattern]) => pattern.test(keyword))?.[1];
      if (text && allowed && !allowed.includes(text))
        yield at(record, `${record.quote} is none of ${listed(allowed)}.`);
    }
  },
});

export const phase = rule({
  id: "idfits.phase",
  severity: "warning",
  summary: "Each PVLn-m has a PTYn-m that names it, and belongs to a phase that the data have.",
  cites: `${DOCUMENT}, recommended keywords, part IV`,
  fix: "Add PTYn-m with the keyword that changes in phase n, and give the data an axis PHASE with at least n pixels.",
  *check({ header }) {
    const { shape } = header;
    const phases = shape?.find((_, at) => header.text(`CTYPE${at + 1}`)?.toUpperCase() === "PHASE");
    for (const [keyword, record] of header.keywords) {
      const n = /^PVL(\d+)-\d+$/.exec(keyword)?.[1];
      if (!n) continue;
      const name = keyword.replace("PVL", "PTY");
      if (!header.keywords.has(name)) yield at(record, `${keyword} has no ${name} to say which parameter it is.`);
      if (shape && !(Number(n) >= 1 && Number(n) <= (phases ?? 0))) {
        yield at(
          record,
          `${keyword} is for phase ${n}, but ${phases === undefined ? "no axis has CTYPEn = 'PHASE'" : `the PHASE axis has length ${phases}`}.`,
        );
      }
    }
  },
});

/** What a record should hold, if it does not. */
function wantedOf({ keyword, values }: HeaderRecord): string | undefined {
  const are = (...types: string[]) => values.every(({ type }) => types.includes(type));
  if (keyword === "DATE" || keyword === "DATE-OBS")
    return mjdOfDate(String(values[0]?.value)) === undefined ? "a real day in the form 'dd/mm/yy'" : undefined;
  if (TEXTS.test(keyword) && !are("string")) return "text in quotes";
  if (INTEGERS.test(keyword) && !are("integer")) return "an integer";
  if (NUMBERS.test(keyword) && !are("integer", "real")) return "a number";
  return keyword === "BASELINE" && values.length !== 3 ? "an array of three numbers" : undefined;
}
