import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { formats } from "../formats/index.ts";
import type { OptionValues } from "../policy/errors.ts";
import type { LoadedPolicy, PackedFiles } from "../policy/files.ts";
import { NO_POLICY, type Policy } from "../policy/policy.ts";
import { codeOf, messageOf, UsageError } from "../util/errors.ts";
import { readNamedFiles } from "./named-files.ts";

export const USUAL_POLICY = "headgate.yml";

export async function readPolicy(path: string): Promise<LoadedPolicy> {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(
      `The policy ${path} cannot be read: ${codeOf(error) === "ENOENT" ? "there is no such file" : messageOf(error)}.`,
    );
  }
  const [{ parsePolicy }, { loadCatalogue, PROFILE_IDS }, { POLICY_PROFILE }, { pack }] = await Promise.all([
    import("../policy/parse.ts"),
    import("../formats/catalogue.ts"),
    import("../policy/policy-rules.ts"),
    import("../policy/files.ts"),
  ]);
  const rules = [...(await loadCatalogue()), POLICY_PROFILE].flatMap((profile) => profile.rules.map(({ id }) => id));
  const options = new Map<string, OptionValues>(formats.flatMap((format) => Object.entries(format.options ?? {})));
  const files: Record<string, Record<string, PackedFiles>> = {};
  for (const entry of formats) {
    const { format } = await entry.load();
    for (const [option, kind] of Object.entries(entry.fileOptions ?? {})) {
      options.set(option, (value) => {
        if (Object.hasOwn(files[option] ?? {}, value)) return undefined;
        const place = resolve(dirname(path), value);
        try {
          const named = readNamedFiles(place, kind);
          const [problem] = [...named.values()].flatMap((each) => format.problemWithPolicyFile?.(option, each) ?? []);
          files[option] = { ...files[option], [value]: pack(named) };
          return problem && `${option} names ${place}. ${problem}`;
        } catch (error) {
          if (!(error instanceof UsageError)) throw error;
          return `${option} names ${place}, which ${error.message}`;
        }
      });
    }
  }
  const document = parsePolicy(bytes, path, { profiles: PROFILE_IDS, rules, options });
  return Object.keys(files).length > 0 ? { ...document, files } : document;
}

/** The policy at `path`; without one, the usual file of the working folder if it is there. */
export async function findPolicy(path: string | undefined): Promise<LoadedPolicy | undefined> {
  return path === undefined && !existsSync(USUAL_POLICY) ? undefined : readPolicy(path ?? USUAL_POLICY);
}

export async function policyOf(document: LoadedPolicy | undefined): Promise<Policy> {
  return document ? (await import("../policy/compile.ts")).compilePolicy(document) : NO_POLICY;
}

export async function loadPolicy(path: string | undefined): Promise<Policy> {
  return policyOf(await findPolicy(path));
}
