// The package's index.d.ts. It is made from the JSON Schemas, so that it needs no other package's types.
import { readFileSync } from "node:fs";
import { compile, type JSONSchema } from "json-schema-to-typescript";
import { JSON_SCHEMAS } from "./json-schemas.ts";

const FUNCTIONS = `
export type Finding = Verdict["findings"][number];

/** The verdict on one file. Whatever is wrong with the file or its store is in the verdict; only an error in the arguments rejects. */
export function check(target: Target, options?: Options): Promise<Verdict>;

/** The metadata of one file. If no header can be read, it rejects with an error that has \`code\` and \`verdict\`. */
export function describe(target: Target, options?: Options): Promise<Metadata>;

/** Reads and checks a policy once, for many checks. The paths in one that is given as an object start from the working folder. */
export function loadPolicy(policy: string | Policy): Promise<LoadedPolicy>;
`;

export async function packageTypes(): Promise<string> {
  const options = { additionalProperties: false, bannerComment: "", ignoreMinAndMaxItems: true };
  const documents = await Promise.all(
    [...JSON_SCHEMAS].map(([name, schema]) => compile(schema as JSONSchema, name, options)),
  );
  // Unlike an interface, a type can be passed where a Record is wanted.
  const types = documents.join("\n").replace(/^export interface (\w+)/gm, "export type $1 =");
  const own = readFileSync(new URL("../../lib/cli/library-types.ts", import.meta.url), "utf8");
  return `${types}\n${own.replace(/^import .*\n/gm, "")}${FUNCTIONS}`;
}
