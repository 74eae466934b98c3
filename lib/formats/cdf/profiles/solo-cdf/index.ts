import { rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import { hasSoloName, parseSoloName, soloVersionOf } from "../../../shared/solo-name.ts";
import { easingsAt, soloNameRules } from "../../../shared/solo-name-rules.ts";
import { firstText, longName, textsOf } from "../../globals.ts";
import type { CdfFile, Watcher } from "../../model.ts";
import * as agreement from "./agreement.ts";
import * as attributes from "./attributes.ts";
import * as globals from "./globals.ts";
import { levelIn } from "./lookup.ts";
import * as times from "./times.ts";
import * as variables from "./variables.ts";

const rules = [...soloNameRules("solo-cdf", ".cdf"), ...rulesOf(globals, agreement, times, variables, attributes)];
const { dataProduct: _, ...ofTheName } = agreement;
/** Between them, these judge what istp.name-form does. */
const NAME_FORM = ["fields", "datetime", "version", "extension"].map((part) => `solo-cdf.name-${part}`);

export const soloCdf: Profile<CdfFile, Watcher> = {
  id: "solo-cdf",
  title: "Solar Orbiter CDF",
  about: `The Solar Orbiter metadata standard, issue 2.6, for the in-situ instruments' CDF files: the name and its agreement with the global attributes, the mandatory attributes, \`EPOCH\` and the quality variables.

A CDF claims it with a name that starts with \`solo_\`, or a \`Source_name\` that starts with \`SOLO>\`. The \`istp\` profile always runs too. A fault that both profiles find is listed once, and counts in the status of both. Where the two conflict, on capitals in the name and on \`unitless\`, this profile decides, unless the policy turns its rule off.

The level comes from the name, or else from \`LEVEL\`. At L0, LL01 to LL03, CAL and ANC only the name and its agreement with the attributes can be errors. A time agrees with the name if it lies within the name's last unit, give or take a second, or an hour for a daily file.

Files from before issue 2.6 fail it: they lack \`Instrument\` and \`SOOP_NAME\`, and many give \`TIME_MIN\` as a Julian day. The example policy \`examples/solar-orbiter.yml\` shows how to ease those rules. Lower case in the names of variables, and the order and naming of further time variables, are warnings, since released products differ.

In a data set, the latest version of a file stands for the earlier ones.

Not checked: whether a variable of three values is a vector, the choice of frame, the meaning of the bits of a mask, the content of \`TEXT\` and \`MODS\`, and the symbols of units. Real EPD, SWA and RPW files of 2020 were tried; files that meet issue 2.6 were made from the specification.`,
  rules,
  requires: ["istp"],
  claims: (file) => hasSoloName(file.name) || /^SOLO *>/i.test(firstText(file, "Source_name") ?? ""),
  *eases(file) {
    yield { rule: "istp.name-form", to: "replaced", by: NAME_FORM };
    yield { rule: "istp.name-case", to: "replaced", by: ["solo-cdf.name-case"] };
    yield {
      rule: "istp.var-recommended",
      to: "replaced",
      by: [attributes.unitless.id],
      at: ({ attribute }) => attribute === "UNITS",
    };
    const level = levelIn(file);
    if (level && !["L1", "L2", "L3"].includes(level))
      yield* easingsAt(level, rules, [...Object.values(ofTheName), times.nameStart]);
  },
  describe(file) {
    const name = parseSoloName(file.name);
    return {
      summary: { instrument: longName(file, "Instrument") },
      version: soloVersionOf(file.name),
      details: {
        level: levelIn(file),
        descriptor: name?.descriptor,
        version: name?.version.slice(1),
        campaign: {
          names: textsOf(file, "SOOP_NAME"),
          types: textsOf(file, "SOOP_TYPE"),
          observations: textsOf(file, "OBS_ID"),
        },
        target: { name: firstText(file, "TARGET_NAME"), region: firstText(file, "TARGET_REGION") },
      },
    };
  },
};
