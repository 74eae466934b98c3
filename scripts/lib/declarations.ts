// The package's index.d.ts. It is made from the JSON Schemas, so that it needs no other package's types.
import { readFileSync } from "node:fs";
import { JSON_SCHEMAS, type JsonSchema } from "./json-schemas.ts";

const FUNCTIONS = `
export type Finding = Verdict["findings"][number];

/** The verdict on one file. Whatever is wrong with the file or its store is in the verdict; only a mistake in the arguments rejects. */
export function check(target: Target, options?: Options): Promise<Verdict>;

/** The metadata of one file. If no header can be read, it rejects with an error that has \`code\` and \`verdict\`. */
export function describe(target: Target, options?: Options): Promise<Metadata>;
`;

export function declarations(): string {
  const documents = [...JSON_SCHEMAS].map(([name, schema]) => `export type ${name} = ${typeOf(schema, "")};\n\n`);
  return (
    documents.join("") + readFileSync(new URL("../../lib/cli/library-types.ts", import.meta.url), "utf8") + FUNCTIONS
  );
}

function typeOf(schema: JsonSchema | boolean | undefined, indent: string): string {
  if (typeof schema !== "object") return "unknown";
  const { anyOf = schema.oneOf, items, type, properties = {}, required = [], additionalProperties } = schema;
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return values.map((value) => JSON.stringify(value)).join(" | ");
  if (anyOf) return anyOf.map((each) => typeOf(each, indent)).join(" | ");
  if (Array.isArray(type)) return type.map((each) => typeOf({ ...schema, type: each }, indent)).join(" | ");
  if (Array.isArray(items)) return `[${items.map((each) => typeOf(each, indent)).join(", ")}]`;
  if (type === "array") return `Array<${typeOf(items, indent)}>`;
  if (type !== "object") return type === "integer" ? "number" : (type ?? "unknown");
  const inner = `${indent}  `;
  const lines = Object.entries(properties).map(([name, each]) => {
    const comment = typeof each === "object" && each.description ? `${inner}/** ${each.description} */\n` : "";
    return `${comment}${inner}${name}${required.includes(name) ? "" : "?"}: ${typeOf(each, inner)};\n`;
  });
  if (additionalProperties) lines.push(`${inner}[name: string]: ${typeOf(additionalProperties, inner)};\n`);
  return `{\n${lines.join("")}${indent}}`;
}
