export const NAME = "WI_LZ_KON_19950115_V01.SFDU";
export const DATA = "WI_LZ_KON_19950115_V01.DAT";

/** A label of version 1 and its value. `lead` is the label's first 12 bytes. */
export const lvo = (lead, value) => `${lead}${String(value.length).padStart(8, "0")}${value}`;

const CIO = {
  Project: '"ISTP>International Solar-Terrestrial Physics"',
  Discipline: '"Space Physics>Interplanetary Studies"',
  Source_name: '"WIND>Wind Interplanetary Plasma Laboratory"',
  Data_type: '"LZ>Level-Zero"',
  Descriptor: '"KON>Konus"',
  Start_date: "1995-01-15T00:00:01.0Z",
  Stop_date: "1995-01-15T00:03:05Z",
  Data_version: "1",
  File_id: "WI_LZ_KON_19950115_V01",
};
const REFERENCE = {
  REFERENCETYPE: "($CCSDS3)",
  LABEL: "NSSD3IE0006500000001",
  REFERENCE: `("$1 = 95011501.DAT, $2 = ${DATA}")`,
};

const linesOf = (parameters) =>
  Object.entries(parameters).flatMap(([name, value]) => (value === undefined ? [] : `${name} = ${value};`));
export const cioLines = (changes = {}) => linesOf({ ...CIO, ...changes });

/** A detached header in 512-byte records. A parameter that is undefined is left out, and `more` are further lines of the CIO. */
export function header(changes = {}, { more = [], reference = {}, lines = cioLines(changes), fill = " " } = {}) {
  const packed = (statements, start) =>
    statements.reduce((text, line) => {
      const room = 512 - ((start + text.length) % 512);
      return `${text}${line.length > room ? fill.repeat(room) : ""}${line}\r\n`;
    }, "\r\n");
  const cio = packed([...lines, ...more], 40);
  const start = 60 + cio.length;
  const references = packed(linesOf({ ...REFERENCE, ...reference }), start);
  const filled = references.padEnd(Math.ceil((start + references.length) / 512) * 512 - start, fill);
  return Buffer.from(lvo("CCSD1Z000001", lvo("NSSD1K000060", cio) + lvo("CCSD1R000003", filled)), "latin1");
}
