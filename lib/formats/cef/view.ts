import { flatView, type Owner, owner, type View, type Variable as ViewVariable } from "../../engine/view.ts";
import { NUMBER } from "../shared/text/fields.ts";
import { watchColumn, watchNothing, watchStated } from "../shared/text/view.ts";
import type { CefFile, Statement, Variable, Watcher } from "./model.ts";
import { spanOf } from "./time-tags.ts";
import { listOf } from "./values.ts";

/** The attributes are the parameters of the file and its global blocks. Those of a variable have their names in capitals. */
export function view(file: CefFile): View<Watcher> | undefined {
  if (!file.isReadable) return undefined;
  const variables = file.variables.map((variable) => variableOf(variable, file));
  const first = file.variables.findIndex(({ inRecords }) => inRecords);
  const [span, { coverage }] = [spanOf(file), file.data];
  const whole = flatView(rootOf(file), variables, {
    variable: variables[first]?.type === "time" ? variables[first] : undefined,
    span,
    first: file.data.first,
    last: coverage === "start" ? undefined : file.data.last,
    step: file.data.steps?.usual(coverage === "whole"),
    // A file covers the span that it states, though it have no records there. Ranges of time may touch.
    goesBySpan: span?.source === "FILE_TIME_SPAN" || file.variables[first]?.type === "range",
  });
  return { ...whole, ignoresCase: true };
}

function rootOf({ top, metas, metaNamed }: CefFile): Owner {
  const attributes = new Map<string, unknown>(top.map(({ spelling, value }) => [spelling, value]));
  const places = new Map(top.map((statement) => [statement.spelling, statement]));
  for (const block of metas) {
    if (metaNamed.get(block.name.toUpperCase()) !== block) continue;
    const entries = block.statements.filter(({ key }) => key === "ENTRY");
    attributes.set(block.name, entries.length === 1 ? entries[0]?.value : entries.map(({ value }) => value));
    places.set(block.name, entries[0] ?? block.start);
  }
  return owner("The file", {}, attributes, (name) => places.get(name));
}

function variableOf(variable: Variable, file: CefFile): ViewVariable<Watcher> {
  const { name, type, sizes = [], inRecords, parameters, statements, where, excerpt } = variable;
  const stated = statements.filter((each) => each.key !== "DATA" && parameters.get(each.key) === each);
  const attributes = new Map(stated.map((each) => [each.key, jsonValueOf(each)]));
  const dimensionOf = (index: number, length: number | undefined) => ({
    name: parameters.get(`DEPEND_${index}`)?.value,
    length,
  });
  const records = dimensionOf(0, file.data.coverage === "whole" ? file.data.records : undefined);
  return {
    ...owner(`Variable \`${name}\``, where, attributes, (key) => parameters.get(key)),
    excerpt,
    name,
    type: type === "range" ? "time" : (type ?? "other"),
    dimensions: [...(inRecords ? [records] : []), ...sizes.map((size, index) => dimensionOf(index + 1, size))],
    units: parameters.get("UNITS")?.value,
    ...((type === "real" || type === "integer") && { watch: watchOf(variable, file) }),
  };
}

function watchOf(variable: Variable, { lines, layout }: CefFile): ViewVariable<Watcher>["watch"] {
  const numberOf = (text = "") => (NUMBER.test(text.trim()) ? Number(text) : Number.NaN);
  const fill = numberOf(variable.parameters.get("FILLVAL")?.value);
  const unpack = (value: number) => (value === fill ? Number.NaN : value);
  if (!variable.inRecords) {
    const lists = variable.statements.filter(({ key }) => key === "DATA");
    return watchStated(() =>
      lists.map(({ raw, where }) => ({ values: listOf(raw).map((text) => unpack(numberOf(text))), where })),
    );
  }
  if (!layout) return watchNothing("The header does not say what a record holds, so the values could not be read.");
  return watchColumn(variable, () => ({ ...lines.where, variable: variable.name }), unpack);
}

function jsonValueOf({ raw, value }: Statement): string | string[] {
  const isListOfTexts = raw.startsWith('"') && raw === value;
  return isListOfTexts ? listOf(raw) : value;
}
