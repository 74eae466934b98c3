// stages/STAGE.json, which keeps what a stage was deployed with.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { messageOf, UsageError } from "../../lib/util/errors.ts";
import { didYouMean } from "../../lib/util/nearest.ts";
import { listed, quoted } from "../../lib/util/words.ts";
import { checkParams, type Params } from "./params.ts";

const FOLDER = "stages";
const KEYS = ["region", "policy", "params"];

export interface Stage {
  readonly region: string;
  /** Its path. */
  readonly policy?: string | undefined;
  readonly params: Params;
}

export function stageFile(name: string): string {
  if (!/^[A-Za-z0-9-]+$/.test(name))
    throw new UsageError(`A stage's name has only letters, digits and hyphens, unlike ${quoted(name)}.`);
  return `${FOLDER}/${name}.json`;
}

export function knownStages(): string[] {
  return existsSync(FOLDER) ? readdirSync(FOLDER).map((file) => file.replace(/\.json$/, "")) : [];
}

export function readStage(name: string, knownParams: readonly string[]): Stage | undefined {
  const path = stageFile(name);
  if (!existsSync(path)) return undefined;
  const document = objectIn(path);
  const unknown = Object.keys(document).find((key) => !KEYS.includes(key));
  if (unknown !== undefined)
    throw new UsageError(
      `${path}: there is no key ${quoted(unknown)}.${didYouMean(unknown, [...KEYS, ...knownParams])} There are ${listed(KEYS)}, and parameters go under "params".`,
    );
  const { region, policy, params = {} } = document;
  if (typeof region !== "string" || !region)
    throw new UsageError(`${path}: "region" must name one, such as "eu-west-1".`);
  if (policy !== undefined && typeof policy !== "string") throw new UsageError(`${path}: "policy" must be a path.`);
  if (!isObject(params) || Object.values(params).some((value) => typeof value === "object"))
    throw new UsageError(`${path}: "params" must be names with their values, such as { "tagStatus": "true" }.`);
  return { region, policy, params: checkParams(asText(params), knownParams, path) };
}

export function writeStage(name: string, stage: Stage): void {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(stageFile(name), `${JSON.stringify(stage, null, 2)}\n`);
}

/** In JSON and YAML, people write true and 10 without quotes. */
export function asText(values: object): Params {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value ?? "")]));
}

function objectIn(path: string): Record<string, unknown> {
  let document: unknown;
  try {
    document = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new UsageError(
      `${path} could not be read as JSON: ${messageOf(error)}. Mend it, or delete it and give --region.`,
    );
  }
  if (!isObject(document)) throw new UsageError(`${path} must hold an object with ${listed(KEYS)}.`);
  return document;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
