// The attributes that name other variables.
import { WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { grouped, plural } from "../../../../util/words.ts";
import { meantName } from "../../../shared/meant-name.ts";
import type { CdfFile } from "../../model.ts";
import { inVariable, inVariables, quotedValue, rule, topicOfValue } from "../../rule.ts";
import { TT2000 } from "../../types.ts";
import { type Entry, isVirtual, textIn, type Variable } from "../../variable.ts";
import { CITES, has, isTime, kindOf, termsOf } from "./terms.ts";

const TEXT_POINTERS = ["LABL_PTR", "UNIT_PTR", "FORM_PTR", "SCAL_PTR"];
const DELTAS = ["DELTA_PLUS_VAR", "DELTA_MINUS_VAR"];
/** A hint costs a look at every name, and no verdict lists more faults than this. */
const MOST_HINTS = 30;

const shapeOf = ({ dimensions }: Variable) =>
  dimensions.length > 0 ? `has the shape [${dimensions.join(", ")}]` : "is a scalar";

export const pointerTarget = rule({
  id: "istp.pointer-target",
  severity: "error",
  summary: "DEPEND_i and the other pointer attributes name a variable of the file.",
  cites: CITES.attributes,
  fix: "Add the variable, correct the name (case matters), or remove the attribute.",
  *check(file) {
    const dangling = termsOf(file).pointers.filter(({ target }) => !target);
    for (const [at, { variable, attribute }] of dangling.entries()) {
      const entry = variable.attributes.get(attribute) as Entry;
      const extras = { ...(attribute === "V_PARENT" && WARNING), topic: topicOfValue(attribute) };
      if (entry.text === undefined) {
        const problem = `has a ${attribute} of type ${entry.type.name}, but it must be text (CDF_CHAR) that names a variable.`;
        const fix =
          "Write the name of the variable as CDF_CHAR. Some writers give an attribute the type of its variable unless told otherwise.";
        yield inVariable(variable, attribute, problem, { ...extras, fix });
        continue;
      }
      const hint = at < MOST_HINTS ? meantName(entry.text, file.variableNamed.keys()) : "";
      const problem = `has ${attribute} = ${quotedValue(entry)}, but the file has no variable of that name.${hint}`;
      yield inVariable(variable, attribute, problem, { ...extras, cause: entry.text });
    }
  },
});

export const depend0Type = rule({
  id: "istp.depend0-type",
  severity: "error",
  summary: "DEPEND_0 names a variable of a time type.",
  cites: CITES.variables,
  fix: "Point DEPEND_0 at a CDF_TIME_TT2000, CDF_EPOCH or CDF_EPOCH16 variable, or give the target such a type.",
  *check(file) {
    const dependants = new Map<Variable, Variable[]>();
    for (const { variable, attribute, target } of termsOf(file).links) {
      if (attribute !== "DEPEND_0" || isTime(target) || isVirtual(variable) || isVirtual(target)) continue;
      if (!dependants.get(target)?.push(variable)) dependants.set(target, [variable]);
    }
    for (const [{ name, type }, variables] of dependants) {
      yield* inVariables(variables, "DEPEND_0", `has the DEPEND_0 ${name}, which is ${type.name} and not a time type.`);
    }
  },
});

export const recordCount = rule({
  id: "istp.record-count",
  severity: "error",
  summary: "A variable has as many records as its DEPEND_0, and a DEPEND_i that varies by record has the same times.",
  cites: CITES.variables,
  fix: "Write one record for each time, with FILLVAL where there is no value.",
  *check(file) {
    const empty: Variable[] = [];
    for (const { variable, attribute, target } of termsOf(file).links) {
      if (attribute !== "DEPEND_0" || variable.records === target.records || variable.sparse) continue;
      if (![variable, target].every((each) => each.isRecordVarying && !isVirtual(each))) continue;
      if (variable.records === 0) empty.push(variable);
      else
        yield inVariable(
          variable,
          attribute,
          `has ${plural(variable.records, "record")}, but its DEPEND_0 ${target.name} has ${grouped(target.records)}.`,
          { cause: target.name },
        );
    }
    yield* onOtherAxes(file);
    yield* inVariables(empty, "DEPEND_0", "has no records, although its DEPEND_0 has some.", WARNING);
  },
});

/** Where the two share their DEPEND_0, a difference in records is a fault against that. */
function* onOtherAxes(file: CdfFile): Generator<Fault> {
  const axisOf = (variable: Variable) => file.variableNamed.get(textIn(variable, "DEPEND_0") ?? "");
  const timesOf = (axis: Variable) => `${axis.times?.first?.iso} ${axis.times?.last?.iso}`;
  for (const { variable, attribute, family, index, target } of termsOf(file).links) {
    const [own, other] = [axisOf(variable), axisOf(target)];
    if (family !== "DEPEND" || index === 0 || !own || own === other || variable.records === 0) continue;
    if (![variable, target].every((each) => each.isRecordVarying && !isVirtual(each) && !each.sparse)) continue;
    if (variable.records === target.records && (!other || timesOf(own) === timesOf(other))) continue;
    const theirs = `${grouped(target.records)}${other ? ` on ${other.name}` : ""}`;
    const problem = `has ${plural(variable.records, "record")} on the time axis ${own.name}, but its ${attribute} ${target.name} has ${theirs}, so they do not match record for record.`;
    const fix =
      "Give the DEPEND_i a record for each time of the variable, and the same DEPEND_0. If it never changes, make it non-record-varying.";
    yield inVariable(variable, attribute, problem, { ...WARNING, fix, cause: target.name });
  }
}

export const pointerSize = rule({
  id: "istp.pointer-size",
  severity: "error",
  summary: "The target of DEPEND_i or LABL_PTR_i has one value for each place along dimension i.",
  cites: CITES.variablesAndAttributes,
  fix: "Give the target the size of that dimension, or check that the index i counts the right dimension.",
  *check(file) {
    for (const { variable, attribute, family, index, target } of termsOf(file).links) {
      if (index === 0 || isVirtual(variable) || isVirtual(target)) continue;
      const sizesOf = ({ dimensions }: Variable) => (dimensions.length > 0 ? dimensions : [1]);
      const pointed = `its ${attribute} ${target.name} ${shapeOf(target)}`;
      const size = index === undefined ? undefined : variable.dimensions[index - 1];
      if (size !== undefined) {
        if (!sizesOf(target).includes(size))
          yield inVariable(
            variable,
            attribute,
            `has ${plural(size, "value")} along dimension ${index}, but ${pointed}.`,
            { cause: `${attribute} ${size} ${shapeOf(target)}` },
          );
      } else if (index !== undefined) {
        yield inVariable(variable, attribute, `has ${attribute}, but no dimension ${index}: it ${shapeOf(variable)}.`, {
          ...WARNING,
          cause: "no such dimension",
        });
      } else if (TEXT_POINTERS.includes(family) && !sizesOf(variable).some((each) => sizesOf(target).includes(each))) {
        yield inVariable(variable, attribute, `${shapeOf(variable)}, but ${pointed}.`, WARNING);
      }
    }
  },
});

export const pointerKind = rule({
  id: "istp.pointer-kind",
  severity: "warning",
  summary:
    "DEPEND_i names support_data, the _PTR attributes name text metadata, and UNITS and UNIT_PTR exclude each other.",
  cites: CITES.attributes,
  fix: "Use DEPEND_i for numeric support_data and the _PTR attributes for CDF_CHAR metadata, and keep one of UNITS and UNIT_PTR.",
  *check(file) {
    const { subjects, links } = termsOf(file);
    const reported = new Set<string>();
    for (const { variable, attribute, family, index, target } of links) {
      const isAxis = family === "DEPEND" && index !== 0;
      if (!isAxis && !TEXT_POINTERS.includes(family)) continue;
      const wanted = isAxis ? "support_data" : "metadata";
      const kind = kindOf(target) ?? wanted;
      const isRight = kind === wanted && (isAxis || target.type.kind === "text");
      if (isRight || reported.has(`${wanted} ${target.name}`)) continue;
      reported.add(`${wanted} ${target.name}`);
      const problem = `has the ${attribute} ${target.name}, which is ${target.type.name} ${kind}, but should be ${isAxis ? "" : "CDF_CHAR "}${wanted}.`;
      yield inVariable(variable, attribute, problem, { cause: wanted });
    }
    const doubled = subjects.filter((each) => textIn(each, "UNITS") && has(each, "UNIT_PTR"));
    yield* inVariables(doubled, "UNIT_PTR", "has both UNITS and UNIT_PTR, but should have only one.");
  },
});

export const delta = rule({
  id: "istp.delta",
  severity: "warning",
  summary: "DELTA_PLUS_VAR and DELTA_MINUS_VAR come as a pair, and their targets match the variable.",
  cites: CITES.attributes,
  fix: "Give both attributes; they may name the same variable. Give it the same shape and type: CDF_INT8 for TT2000, CDF_REAL8 for the other times.",
  *check(file) {
    const { subjects, links } = termsOf(file);
    for (const [given, absent] of [DELTAS, DELTAS.toReversed()] as [string, string][]) {
      const halves = subjects.filter((each) => has(each, given) && !has(each, absent));
      yield* inVariables(halves, absent, `has ${given} but no ${absent}.`);
    }
    for (const { variable, attribute, target } of links) {
      const isRepeat = attribute === "DELTA_MINUS_VAR" && textIn(variable, "DELTA_PLUS_VAR") === target.name;
      if (!DELTAS.includes(attribute) || isRepeat) continue;
      const wanted = isTime(variable) ? (variable.type === TT2000 ? "CDF_INT8" : "CDF_REAL8") : variable.type.base;
      if (target.type.base !== wanted) {
        yield inVariable(
          variable,
          attribute,
          `has the ${attribute} ${target.name}, which is ${target.type.name} but should be ${wanted}.`,
          { cause: "type" },
        );
      }
      if (shapeOf(target) !== shapeOf(variable)) {
        yield inVariable(
          variable,
          attribute,
          `${shapeOf(variable)}, but its ${attribute} ${target.name} ${shapeOf(target)}.`,
          { cause: "shape" },
        );
      }
    }
  },
});
