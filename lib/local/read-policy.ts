// Reads a policy with all that it names: its conventions, their tables, and the files that formats need.
import { readFileSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { loadCatalogue, PROFILE_IDS } from "../formats/catalogue.ts";
import { formats } from "../formats/index.ts";
import { GENERAL_PROFILES } from "../pipeline/general-profiles.ts";
import type { LoadedConvention } from "../policy/conventions/compile.ts";
import { loadConvention } from "../policy/conventions/load.ts";
import type { OptionValues } from "../policy/errors.ts";
import { type LoadedPolicy, type PackedFiles, pack } from "../policy/files.ts";
import { assertMeaning, parsePolicy } from "../policy/parse.ts";
import type { PolicyDocument } from "../policy/schema.ts";
import { objectSource, type Source, yamlSource } from "../policy/source.ts";
import { codeOf, messageOf, UsageError } from "../util/errors.ts";
import { readNamedFiles } from "./named-files.ts";
import { tableFolder } from "./table-folder.ts";

/** `given` is a path, or the policy itself, whose paths then start from the working folder. */
export async function readPolicy(given: string | object): Promise<LoadedPolicy> {
  const unreadable = (cause: string) => new UsageError(`The policy ${given} cannot be read: ${cause}.`);
  const isPath = typeof given === "string";
  const source = isPath ? yamlSource(bytesOf(given, unreadable), given, "policy") : objectSource(given);
  const folder = isPath ? dirname(given) : ".";
  const document = parsePolicy(source);
  const conventions = readConventions(source, document, folder);

  const asked = document.collections ?? [];
  // Most policies change no built-in rule, and then no format need be loaded to know its ids.
  const ownRules = conventions.flatMap(({ document: { id, rules } }) =>
    [...Object.keys(rules), "wrong-format"].map((name) => `${id}.${name}`),
  );
  const needsCatalogue = asked.some(({ rules = {} }) => Object.keys(rules).some((id) => !ownRules.includes(id)));
  const builtIn = [...(needsCatalogue ? await loadCatalogue() : []), ...GENERAL_PROFILES].flatMap(({ rules }) =>
    rules.map(({ id }) => id),
  );
  const { options, files } = await optionsOf(
    new Set(asked.flatMap(({ options = {} }) => Object.keys(options))),
    folder,
  );
  const profiles = [...PROFILE_IDS, ...conventions.map(({ document }) => document.id)];
  assertMeaning(source, document, { profiles, rules: [...builtIn, ...ownRules], options });
  return { ...document, files, loadedConventions: conventions };
}

function bytesOf(path: string, unreadable: (cause: string) => Error): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw unreadable(codeOf(error) === "ENOENT" ? "there is no such file" : messageOf(error));
  }
}

function readConventions(policy: Source, { conventions = [] }: PolicyDocument, folder: string): LoadedConvention[] {
  const loaded: LoadedConvention[] = [];
  for (const [index, given] of conventions.entries()) {
    const path = isAbsolute(given) ? given : join(folder, given);
    const unreadable = (cause: string) =>
      policy.refusal([{ path: ["conventions", index], message: `The convention ${path} cannot be read: ${cause}.` }]);
    const source = yamlSource(bytesOf(path, unreadable), path, "convention");
    const known = {
      formats: new Map(formats.map(({ id, profiles }) => [id, profiles])),
      ids: loaded.map(({ document }) => document.id),
    };
    loaded.push(loadConvention(source, tableFolder(dirname(path)), known));
  }
  return loaded;
}

/** The values that each option takes. `files` fills as the paths among them are checked. */
async function optionsOf(used: ReadonlySet<string>, folder: string) {
  const options = new Map<string, OptionValues>(formats.flatMap((format) => Object.entries(format.options ?? {})));
  const files: Record<string, Record<string, PackedFiles>> = {};
  for (const entry of formats) {
    for (const [option, kind] of Object.entries(entry.fileOptions ?? {})) {
      const format = used.has(option) ? (await entry.load()).format : undefined;
      options.set(option, (value) => {
        if (Object.hasOwn(files[option] ?? {}, value)) return undefined;
        const place = resolve(folder, value);
        try {
          const named = readNamedFiles(place, kind);
          const [problem] = [...named.values()].flatMap((each) => format?.problemWithPolicyFile?.(option, each) ?? []);
          files[option] = { ...files[option], [value]: pack(named) };
          return problem && `${option} names ${place}. ${problem}`;
        } catch (error) {
          if (!(error instanceof UsageError)) throw error;
          return `${option} names ${place}, which ${error.message}`;
        }
      });
    }
  }
  return { options, files };
}
