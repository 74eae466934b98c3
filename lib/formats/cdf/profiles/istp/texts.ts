// The attributes of variables that hold words.
import { INFO } from "../../../../engine/place.ts";
import { didYouMean } from "../../../../util/nearest.ts";
import { listed, quoted } from "../../../../util/words.ts";
import { inVariable, rule, wrongEntry } from "../../rule.ts";
import { textIn } from "../../variable.ts";
import { isConversion, longerThan } from "./require.ts";
import { CITES, displayOf, has, termsOf } from "./terms.ts";

const LENGTHS = { CATDESC: [80, 120], FIELDNAM: [30, 50], LABLAXIS: [10, 20], UNITS: [10, 20] } as const;

/** With an optional scale factor and repeat count. */
const DESCRIPTOR = /^(?:\d{1,3}P,?)?\d{0,4}(?:(A)\d*|([IZOB])\d+(?:\.\d+)?|(F|D|G|E[SN]?)\d+\.\d+(?:E\d+)?)$/i;
const SUITABLE = {
  text: { letters: /^A/i, example: "A10" },
  signed: { letters: /^[IZOBG]/i, example: "I10" },
  unsigned: { letters: /^[IZOBG]/i, example: "I10" },
  real: { letters: /^[FDGE]/i, example: "E12.4" },
};

const VOCABULARIES = {
  SCALETYP: ["linear", "log"],
  MONOTON: ["INCREASE", "DECREASE"],
  AVG_TYPE: "standard angle_degrees angle_radians angle_hour RMS log decibel cosine none Geometric".split(" "),
};
const DISPLAY_TYPES = ["time_series", "spectrogram", "stack_plot", "image", "no_plot"];

export const textLength = rule({
  id: "istp.text-length",
  severity: "warning",
  summary: "CATDESC, FIELDNAM, LABLAXIS and UNITS are short enough for a plot.",
  cites: CITES.attributes,
  fix: "Shorten the text, and move the detail to VAR_NOTES.",
  *check(file) {
    const { subjects } = termsOf(file);
    for (const [name, [preferred, most]] of Object.entries(LENGTHS)) {
      yield* longerThan(subjects, name, [most], "are allowed");
      yield* longerThan(subjects, name, [preferred, most], "are preferred", INFO);
    }
  },
});

export const formatSyntax = rule({
  id: "istp.format-syntax",
  severity: "warning",
  summary: "FORMAT is a Fortran descriptor that suits the variable's type.",
  cites: CITES.attributes,
  fix: 'Write FORMAT like "I10" for integers, "F10.3" or "E12.4" for reals, and "A10" for text.',
  *check(file) {
    for (const variable of termsOf(file).subjects) {
      const { type } = variable;
      const entry = variable.attributes.get("FORMAT");
      const suitable = type.kind === "time" || type.kind === "unknown" ? undefined : SUITABLE[type.kind];
      if (!entry || entry.type.kind === "unknown" || (entry.text === "" && (!suitable || has(variable, "FORM_PTR"))))
        continue;
      const letters = DESCRIPTOR.exec(entry.text?.replace(/^\((.*)\)$/, "$1") ?? "")
        ?.slice(1)
        .join("");
      if (!letters)
        yield wrongEntry(
          variable,
          "FORMAT",
          `which is not a Fortran descriptor such as ${suitable?.example ?? "I20"}.`,
          { cause: "syntax" },
        );
      else if (suitable && !suitable.letters.test(letters)) {
        yield wrongEntry(variable, "FORMAT", `but ${type.name} needs one like ${suitable.example}.`, {
          cause: suitable.example,
        });
      }
    }
  },
});

export const vocabulary = rule({
  id: "istp.vocabulary",
  severity: "warning",
  summary: "SCALETYP, MONOTON, AVG_TYPE, BIN_LOCATION, SI_CONVERSION and DISPLAY_TYPE have values that software knows.",
  cites: CITES.attributes,
  fix: "Use a value of the form that the message gives, or remove the attribute.",
  *check(file) {
    for (const variable of termsOf(file).subjects) {
      for (const [name, words] of Object.entries(VOCABULARIES)) {
        const text = textIn(variable, name);
        if (text && !words.some((word) => word.toLowerCase() === text.toLowerCase())) {
          yield wrongEntry(variable, name, `but it should be ${listed(words, "or")}.`, { cause: name });
        }
      }
      const bin = variable.attributes.get("BIN_LOCATION");
      if (bin && (bin.text ? [Number(bin.text)] : bin.values).some((place) => !(place >= 0 && place <= 1))) {
        yield wrongEntry(variable, "BIN_LOCATION", "but it should be from 0 to 1.");
      }
      const conversion = textIn(variable, "SI_CONVERSION");
      if (conversion && !isConversion(conversion)) {
        yield wrongEntry(variable, "SI_CONVERSION", 'but it should be number>unit, such as "1.0E-9>T".', {
          cause: "SI_CONVERSION",
        });
      }
      const display = displayOf(variable);
      if (display && !DISPLAY_TYPES.includes(display.toLowerCase())) {
        const problem = `has DISPLAY_TYPE ${quoted(display)}, where the usual ones are ${listed(DISPLAY_TYPES)}.${didYouMean(display, DISPLAY_TYPES)}`;
        yield inVariable(variable, "DISPLAY_TYPE", problem, { ...INFO, cause: problem });
      }
    }
  },
});
