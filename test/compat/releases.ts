import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** One commit for each released version of what headgate stores and offers. */
export const RELEASES = [{ commit: "e03c35c", stored: "version 1 of the sidecars, the policy and .headgate/" }];

/** Builds a release from git, with its own dependencies, and gives its folder. A finished build is kept in build/. */
export function built(commit) {
  const folder = resolve("build/releases", commit);
  if (existsSync(join(folder, "built"))) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const run = (command, args, cwd) => execFileSync(command, args, { cwd, stdio: ["ignore", "ignore", "inherit"] });
  try {
    run("git", ["archive", "--output", join(folder, "source.tar"), commit]);
  } catch {
    throw new Error(`The commit ${commit} is not in this clone. Fetch the history: git fetch --unshallow`);
  }
  run("tar", ["-xf", "source.tar"], folder);
  run("npm", ["run", "build", "--silent"], folder);
  writeFileSync(join(folder, "built"), "");
  return folder;
}
