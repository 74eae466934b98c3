import { judgeSet } from "../../lib/dataset/judge.ts";
import { memberOf, Shared } from "../../lib/dataset/members.ts";
import { DEFAULT_SET_SETTINGS } from "../../lib/dataset/settings.ts";
import { formats } from "../../lib/formats/index.ts";
import { judge } from "./judge.ts";

/**
 * The verdict on files, given by name, as a data set without manifests. `set` changes its settings, and the other options go
 * to `judge`. A name with a slash is no member, but is there. `faults` are the errors and warnings as "RULE FILE".
 */
export async function judgedSet(files, { set, ...options } = {}) {
  const [settings, shared, members] = [{ ...DEFAULT_SET_SETTINGS, ...set }, new Shared(), []];
  const beside = Object.fromEntries(
    await Promise.all(Object.entries(files).map(async ([name, file]) => [name, Buffer.from(await file)])),
  );
  for (const name of Object.keys(beside)
    .sort()
    .filter((each) => !each.includes("/"))) {
    const { verdict, metadata } = await judge(beside[name], { name, beside, ...options });
    members.push(memberOf(name, verdict, metadata, settings, shared));
  }
  const object = { uri: "memory:", size: 0, etag: null, versionId: null };
  const given = { members, settings, manifests: [], sizeOf: async (path) => beside[path]?.length };
  const verdict = await judgeSet(given, { key: "_dataset", object, formats });
  const faults = verdict.findings
    .filter(({ severity }) => severity !== "info")
    .map(({ rule, where }) => `${rule} ${where.file}`);
  return { verdict, faults, members, messages: verdict.findings.map(({ message }) => message) };
}
