import { loadPolicy } from "../../lib/local/policy-file.ts";
import { folderWith } from "./command.ts";
import { judge } from "./judge.ts";

/** A policy that requires the convention `own` of every file. `convention` is its YAML, or what it has beside id and title. */
export function policyWith(convention, { files = {}, collection = {} } = {}) {
  const text =
    typeof convention === "string" ? convention : JSON.stringify({ id: "own", title: "Ours", ...convention });
  const policy = {
    version: 1,
    conventions: ["c/own.yml"],
    collections: [{ match: "**", require: ["own"], ...collection }],
  };
  const inFolder = Object.entries(files).map(([name, content]) => [
    `c/${name}`,
    typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
  ]);
  const folder = folderWith({
    "headgate.yml": JSON.stringify(policy),
    "c/own.yml": text,
    ...Object.fromEntries(inFolder),
  });
  return Object.assign(loadPolicy(folder.path("headgate.yml")), { folder });
}

/** The verdict under a convention of these rules, with its own `findings` and `skipped`. Other options go to `judge`. */
export async function under(rules, file, { files, collection, convention, ...options } = {}) {
  const policy = await policyWith({ ...convention, rules }, { files, collection });
  const { verdict } = await judge(await file, { ...policy.settingsFor("a"), depth: "deep", ...options });
  const isOwn = (rule) => rule.startsWith("own.");
  const findings = verdict.findings.filter(({ rule }) => isOwn(rule));
  const skipped = verdict.skipped.filter(({ rules }) => rules.some(isOwn));
  return { verdict, findings, skipped, messages: findings.map(({ message }) => message) };
}
