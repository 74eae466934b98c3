// Writes schemas/ and docs/profiles/ from the source. With --check it writes nothing, and fails if they are out of date.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./lib/bundle.ts";
import { JSON_SCHEMAS } from "./lib/json-schemas.ts";
import { indexPage, profilePage } from "./lib/profile-pages.ts";

Object.assign(globalThis, { HEADGATE_BUILD: {} });
const profiles = await (await import("../lib/cli/rules.ts")).allProfiles();

const files = new Map([
  ...[...JSON_SCHEMAS].map(
    ([name, schema]) => [`schemas/${name.toLowerCase()}.json`, `${JSON.stringify(schema, null, 2)}\n`] as const,
  ),
  ...profiles.map((profile) => [`docs/profiles/${profile.id}.md`, profilePage(profile)] as const),
  ["docs/profiles/README.md", indexPage(profiles)],
]);
const present = ["schemas", "docs/profiles"].flatMap((folder) => {
  mkdirSync(join(ROOT, folder), { recursive: true });
  return readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
});
const textOf = (path: string) => (existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), "utf8") : undefined);
const stale = [...new Set([...files.keys(), ...present])].filter((path) => textOf(path) !== files.get(path));

if (process.argv.includes("--check")) {
  if (stale.length > 0) console.error(`Out of date: ${stale.join(", ")}. Run \`npm run generate\`.`);
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  for (const path of stale) {
    const text = files.get(path);
    if (text === undefined) rmSync(join(ROOT, path));
    else writeFileSync(join(ROOT, path), text);
  }
}
