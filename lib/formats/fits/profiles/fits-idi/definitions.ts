// The tables against their definitions.
import { byId } from "../../../../engine/groups.ts";
import { DATE_FORM, unlessReferenceDay } from "../../conventions/interferometry-tables.ts";
import { eachOf, rule } from "../../rule.ts";
import { rulesOnDefinitions } from "../../table-definitions/rules.ts";
import { CONVENTION, definedIn, MEMO } from "./model.ts";

const dateForm = rule({
  ...DATE_FORM,
  id: "fits-idi.date-form",
  cites: `${MEMO}, section 1`,
  check: eachOf(definedIn, unlessReferenceDay),
});

export const definitions = byId(rulesOnDefinitions(CONVENTION, definedIn), [dateForm]);
