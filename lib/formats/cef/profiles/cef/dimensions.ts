import { at, wrongValue } from "../../../../engine/place.ts";
import { listed, plural, quoted } from "../../../../util/words.ts";
import { meantName } from "../../../shared/meant-name.ts";
import { NUMBER } from "../../../shared/text/fields.ts";
import type { CefFile, Statement, Variable } from "../../model.ts";
import { rule, section } from "../../rule.ts";

const HEADER = { severity: "error", tier: "header", cites: section("3.3.1") } as const;
const HEADER_WARNING = { ...HEADER, severity: "warning" } as const;

/** A misspelt name is sought only among this many variables, since each search reads them all. */
const MOST_SEARCHED = 500;

interface Dependency {
  readonly variable: Variable;
  readonly statement: Statement;
  /** The dimension, from 1. 0 is the record's time. */
  readonly index: number;
  /** False for Depend_width_i, Depend_start_i and Depend_end_i. */
  readonly isMain: boolean;
  readonly target: Variable | undefined;
}

function* dependenciesOf({ variables, variableNamed }: CefFile): Generator<Dependency> {
  for (const variable of variables) {
    for (const statement of variable.statements) {
      const [, extra, index] = /^DEPEND_(WIDTH_|START_|END_)?(\d+)$/.exec(statement.key) ?? [];
      if (!index) continue;
      const target = variableNamed.get(statement.value.toUpperCase());
      yield { variable, statement, index: Number(index), isMain: !extra, target };
    }
  }
}

/** The variables that describe a dimension of another. */
function dimensionsOf(file: CefFile, mainOnly = false): Set<Variable | undefined> {
  const dependencies = [...dependenciesOf(file)].filter(({ index, isMain }) => index > 0 && (isMain || !mainOnly));
  return new Set(dependencies.map(({ target }) => target));
}

/** The arrays that are neither vectors, tensors nor dimensions. */
function arraysOf(file: CefFile): Variable[] {
  const dimensions = dimensionsOf(file);
  // The widths and errors of a dimension's bins are part of it.
  for (const dimension of [...dimensions]) {
    for (const key of ["DELTA_PLUS", "DELTA_MINUS", "ERROR_PLUS", "ERROR_MINUS"])
      dimensions.add(file.variableNamed.get(dimension?.parameters.get(key)?.value.toUpperCase() ?? ""));
  }
  return file.variables.filter((variable) => {
    const { entries = 1, parameters } = variable;
    const isTensor =
      /^(vector|tensor)/i.test(parameters.get("FRAME")?.value ?? "") ||
      Number(parameters.get("TENSOR_ORDER")?.value) > 0;
    return entries > 1 && !isTensor && !dimensions.has(variable);
  });
}

/** Whether nothing says what it is, and it has the shape of a vector or a tensor. */
function mayBeTensor({ sizes = [], parameters }: Variable): boolean {
  const isDescribed = [...parameters.keys()].some((key) => /^(FRAME$|(DEPEND|LABEL|REPRESENTATION)_[1-9])/.test(key));
  return !isDescribed && sizes.every((size) => size === 2 || size === 3);
}

export const dependTarget = rule({
  id: "cef.depend-target",
  ...HEADER,
  summary: "Depend_i names a variable of the file.",
  fix: "Correct the name, or add a block for that variable.",
  *check(file) {
    const names = file.variables.length <= MOST_SEARCHED ? file.variables.map(({ name }) => name) : [];
    let searches = 0;
    for (const { statement, isMain, target } of dependenciesOf(file)) {
      if (target) continue;
      const hint = searches++ < MOST_SEARCHED ? meantName(statement.value, names) : "";
      const severity = isMain && file.isComplete && !file.isHeader ? "error" : "warning";
      yield wrongValue(statement, `no variable has that name.${hint}`, { severity });
    }
  },
});

export const dependShape = rule({
  id: "cef.depend-shape",
  ...HEADER,
  summary: "The variable that Depend_i names has one dimension, as long as dimension i of the array.",
  fix: "Give one value for each bin, not the edges of the bins, and correct Sizes.",
  *check(file) {
    for (const { variable, statement, index, isMain, target } of dependenciesOf(file)) {
      if (!isMain || index === 0 || !variable.sizes || !target?.sizes) continue;
      const sizes = variable.sizes.length > 0 ? variable.sizes : [1];
      const subject = `${statement.spelling} of ${variable.name} is ${target.name}`;
      const wanted = sizes[index - 1];
      if (wanted === undefined)
        yield at(statement, `${subject}, but ${variable.name} has only ${plural(sizes.length, "dimension")}.`);
      else if (target.sizes.length > 1 || target.entries !== wanted) {
        const shape = target.sizes.join(", ") || "1";
        yield at(statement, `${subject}, whose Sizes are ${shape}, but that dimension has the size ${wanted}.`);
      }
    }
  },
});

export const dependComplete = rule({
  id: "cef.depend-complete",
  ...HEADER_WARNING,
  summary: "An array has Depend_i, LABEL_i or REPRESENTATION_i for each of its dimensions.",
  fix: "Name the variable that holds the bins of the dimension, or label its elements.",
  *check(file) {
    for (const variable of arraysOf(file)) {
      const { name, sizes = [], parameters, inRecords } = variable;
      const isDescribed = (index: number) =>
        ["DEPEND", "LABEL", "REPRESENTATION"].some((key) => parameters.has(`${key}_${index}`));
      const lacking = sizes.flatMap((_, index) => (isDescribed(index + 1) ? [] : [`Depend_${index + 1}`]));
      if (!inRecords || lacking.length === 0) continue;
      const message = `The array ${name} has no ${listed(lacking, "or")}.`;
      if (!mayBeTensor(variable)) yield at(variable, message);
      else {
        const [key, example] = file.dialect === 1 ? ["Frame", "vector>gse_xyz"] : ["TENSOR_ORDER", sizes.length];
        const fix = `For a vector or a tensor, add a line such as "${key} = ${example}". Otherwise name the variable that holds the bins of each dimension${file.dialect === 1 ? ", and add a Bin_description" : ""}.`;
        yield at(variable, `${message} Nor has it the ${key} that would make it a vector or a tensor.`, { fix });
      }
    }
  },
});

export const dependNested = rule({
  id: "cef.depend-nested",
  ...HEADER_WARNING,
  cites: section("3.3.2"),
  summary: "A variable that describes a dimension has no Depend_i of its own.",
  fix: "Remove the line.",
  *check(file) {
    const dimensions = dimensionsOf(file, true);
    for (const { variable, statement, index, isMain } of dependenciesOf(file)) {
      if (!isMain || index === 0 || !dimensions.has(variable)) continue;
      yield at(statement, `${variable.name} describes a dimension, but has a ${statement.spelling} of its own.`);
    }
  },
});

const isFraction = (text: string) => NUMBER.test(text) && Number(text) >= 0 && Number(text) <= 1;
const isScaling = (text: string) => /^(linear|logarithmic|inhomogeneous)$/i.test(text);
const BIN_PARAMETERS = [
  { key: "Bin_location", wanted: "a number from 0 to 1", holds: isFraction },
  { key: "Scaling", wanted: "linear, logarithmic or inhomogeneous", holds: isScaling },
];

export const binMetadata = rule({
  id: "cef.bin-metadata",
  ...HEADER_WARNING,
  cites: section("3.3.2 and 3.4"),
  summary: "In CEF-1 an array has a Bin_description, and the variable of a dimension has Bin_location and Scaling.",
  fix: "Describe the bins: Bin_location is 0 for their starts, 0.5 for their centres and 1 for their ends.",
  applies: ({ dialect }) => dialect === 1,
  *check(file) {
    for (const variable of arraysOf(file)) {
      if (!variable.inRecords || variable.parameters.has("BIN_DESCRIPTION") || mayBeTensor(variable)) continue;
      yield at(variable, `The array ${variable.name} has no Bin_description.`);
    }
    for (const variable of dimensionsOf(file, true)) {
      if (!variable || variable.type === "text") continue;
      for (const { key, wanted, holds } of BIN_PARAMETERS) {
        const given = variable.parameters.get(key.toUpperCase());
        if (!given) yield at(variable, `${variable.name} describes a dimension, but has no ${key}.`);
        else if (!holds(given.value))
          yield at(given, `${key} of ${variable.name} is ${quoted(given.value)}, but it should be ${wanted}.`);
      }
    }
  },
});
