// The disciplines, and the codes in file names (ISTP DFCD 560-1DFD/0190 rev. 2, sections 2.4.2.2 and 2.6).

const words = (text: string) => text.split(/\s+/);

/** Each with its subdisciplines. */
export const DISCIPLINES: Readonly<Record<string, readonly string[]>> = {
  "Space Physics": ["Interplanetary Studies", "Ionospheric Science", "Magnetospheric Science"],
  "Solar Physics": ["Gamma Ray", "Infrared", "Microwave", "Radio", "Ultraviolet", "Visible", "X-Ray"].map(
    (band) => `${band} Observations`,
  ),
};

export const DATA_TYPES = words("AN AR AT CD CH K0 K1 K2 K3 K4 K5 K6 K7 K8 K9 LZ OR PA PP QL SD SP SU WA WO");
export const COMMON_DESCRIPTORS = words("DEF LNG NUL PRE");

const SOHO_PACKETS = Array.from({ length: 41 }, (_, at) => `G${String(at + 1).padStart(3, "0")}`).filter(
  (code) => !["G019", "G021", "G040"].includes(code),
);

const BY_MISSIONS = {
  "C1 C2 C3 C4 CL": "ASP AUX CIS DWP EDI EFW FGM PEA RAP STA WHI",
  "CM UL XX": "NUL",
  CN: "ASI BARS MARI MPA",
  DN: "AARC ALPA BARS CTLS GBAY GBST HANK ICEW KAPU PYK SABR SAKA SASK SHAR SYOW",
  "G6 G7 G8 G9": "EP8 EPS MAG",
  GE: "CPI EFD EPI HEP LEP MGF PWI QAF SCR SPHA",
  I8: "MAG MCE PLA",
  IN: "ELE EPI ICD MFI PCI",
  "L0 L1 L9": "MPA SPA",
  PO: "CAM CEP EFI HYD MFE PDC PIX PWI QAF SCR SEPS SPHA TID TIM UVI VIS VLT",
  SE: "AIS FPI MAG RIO VLF",
  SL: "210",
  SN: "GISR",
  SO: `CDS CEL CEP CST EIT ERN FTR GOL LAS MDI SDR SUM SWA TCF UVC VIR ${SOHO_PACKETS.join(" ")}`,
  SX: "30F POF",
  WI: "3DP EPA KON MFI QAF SCR SMS SPHA SWE TGR WAV WIFP",
};

/** The descriptors of each mission. */
export const DESCRIPTORS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries(BY_MISSIONS).flatMap(([missions, codes]) =>
    words(missions).map((mission) => [mission, words(codes)] as const),
  ),
);
