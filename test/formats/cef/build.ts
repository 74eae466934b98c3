import { largeText, linesOf } from "../shared/build.ts";

export const NAME = "C1_CP_DEMO__20050610_V01.cef";

const blockOf =
  (kind) =>
  (name, ...lines) =>
    [`START_${kind} = ${name}`, ...lines, `END_${kind} = ${name}`].join("\n");
export const meta = blockOf("META");
export const variable = blockOf("VARIABLE");
export const numeric = (name, ...lines) =>
  variable(name, "VALUE_TYPE = FLOAT", 'UNITS = "nT"', 'SI_CONVERSION = "1e-9>T"', ...lines);

export const TIME = variable("time", "VALUE_TYPE = ISO_TIME");
export const FLUX = numeric("flux", "SIZES = 2", "FILLVAL = -1E31", "DEPEND_0 = time", "DEPEND_1 = energy");
export const ENERGY = numeric("energy", "SIZES = 2", "DATA = 1.0, \\", "  2.0");
export const second = (count) => `2005-06-10T00:00:${String(count).padStart(2, "0")}Z`;

/** A valid CEF-2 file. An empty `marker` ends each record with its line. */
export function cef({ marker = "$", until = "END", header = [], variables = [TIME, FLUX, ENERGY], ...rest } = {}) {
  const { data = [`${second(1)}, 1.5, 2 ${marker}`, `${second(2)}, -1E31, 3 ${marker}`] } = rest;
  return linesOf(
    [`FILE_NAME = "${NAME}"`, 'FILE_FORMAT_VERSION = "CEF-2.0"', `END_OF_RECORD_MARKER = "${marker}"`],
    [meta("DATASET_TITLE", 'ENTRY = "Flux, of ! ions"'), ...header, ...variables, `DATA_UNTIL = ${until}`],
    data,
    until === "EOF" ? [] : [until],
  );
}

/** A valid CEF-1 file. */
export function cef1({ header = [], variables = [], data = [second(1), second(2)] } = {}) {
  const time = variable("epoch", "Value_type = epoch", "Time_format = ISO");
  return linesOf(`File_name = ${NAME}`, header, time, variables, "Start_data = 0", data);
}

const DAY_START = Date.UTC(2005, 5, 10);

export const large = largeText(
  NAME,
  cef({
    variables: [TIME, numeric("field", "SIZES = 3", "TENSOR_ORDER = 1"), numeric("size")],
    until: "EOF",
    data: [],
  }),
  (row) =>
    `${new Date(DAY_START + 40 * row).toISOString()}, ${row % 97}.125, -${row % 89}.5, 1.${row % 1000}E-3, 12.75 $`,
);
