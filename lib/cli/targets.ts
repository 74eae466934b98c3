import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { CheckError } from "../bytes/errors.ts";
import { FileTransport } from "../bytes/file-transport.ts";
import { rootsOf } from "../local/root.ts";
import { isFolder, walk } from "../local/walk.ts";
import { isSubmission, samplesUnder } from "../pipeline/keys.ts";
import { NO_POLICY } from "../policy/policy.ts";
import { UsageError } from "../util/errors.ts";
import { quoted } from "../util/words.ts";
import { type Placing, type Target, unlisted } from "./target.ts";

export function isRemote(target: string): boolean {
  return /^(s3|https?):\/\//i.test(target);
}

export function assertTarget(target: string): void {
  const scheme = /^(\w{2,}):\/\//.exec(target)?.[1];
  const isSound =
    scheme === "s3" ? /^s3:\/\/[^/]/.test(target) : /^(https?|file)$/i.test(scheme ?? "") && URL.canParse(target);
  if (scheme && !isSound)
    throw new UsageError(`${quoted(target)} is not a file, a folder, an s3://BUCKET/KEY or an http(s):// URL.`);
}

/** The files that a command's argument stands for. In a folder or a prefix, sidecars and what the policy ignores are left out. */
function expand(target: string, placing: Placing): Iterable<Target> | AsyncIterable<Target> {
  if (isRemote(target)) return expandRemote(target, placing);
  const path = pathOf(target);
  return isFolder(path) ? inFolder(path, placing) : [fileTarget(path, undefined, placing)];
}

/** The files of all the arguments in lists of up to `most`, so that a listing of any length is taken as it comes. */
export async function* listsOf(args: readonly string[], placing: Placing, most: number): AsyncGenerator<Target[]> {
  const list: Target[] = [];
  for (const argument of args) {
    const files = expand(argument, placing);
    if (Symbol.iterator in files) {
      for (const file of files) if (list.push(file) === most) yield list.splice(0);
    } else for await (const file of files) if (list.push(file) === most) yield list.splice(0);
  }
  if (list.length > 0) yield list;
}

async function* expandRemote(target: string, placing: Placing): AsyncGenerator<Target> {
  if (target.startsWith("s3://")) yield* (await import("./s3-targets.ts")).expandS3(target, placing);
  else yield await single(target, placing);
}

export async function single(target: string, placing: Placing): Promise<Target> {
  if (target.startsWith("s3://")) return (await import("./s3-targets.ts")).s3Target(target, placing);
  if (!isRemote(target)) return fileTarget(pathOf(target), undefined, placing);
  const [url, { HttpTransport }] = [new URL(target), await import("../bytes/http-transport.ts")];
  const path = url.pathname
    .slice(1)
    .replace(/(%[0-9a-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString());
  const key = placing.prefix === undefined ? path : under(placing.prefix, path.slice(path.lastIndexOf("/") + 1));
  return { label: `${url.origin}${url.pathname}`, key, connect: () => new HttpTransport(url) };
}

function* inFolder(folder: string, placing: Placing): Generator<Target> {
  for (const found of walk(folder, "")) {
    const key = typeof found === "string" ? found : found.key;
    const isWanted = (each: string) =>
      isSubmission(each) && !placing.policy.ignores(keyOf(resolve(folder, each), each, placing));
    if (typeof found === "string") {
      const target = isSubmission(key) && fileTarget(join(folder, key), key, placing);
      if (target && !placing.policy.ignores(target.key)) yield target;
      else if (target && placing.listsIgnored) yield { ...target, isIgnored: true };
    } else if (samplesUnder(key).some(isWanted)) {
      const label = join(folder, key);
      yield unlisted(label, new CheckError(found.code, found.why), pathToFileURL(label).href);
    }
  }
}

function fileTarget(label: string, inTarget: string | undefined, placing: Placing): Target {
  const path = resolve(label);
  return { label, path, inTarget, key: keyOf(path, inTarget, placing), connect: () => new FileTransport(path) };
}

/** Files come folder by folder, so one answer is kept. */
let lastFolder: { path: string; root: string | undefined } | undefined;

function archiveAround(folder: string): string | undefined {
  if (lastFolder?.path !== folder)
    lastFolder = { path: folder, root: isFolder(folder) ? rootsOf(folder).own : undefined };
  return lastFolder.root;
}

/**
 * The root may be that of the archive which the file is in, the folder that was named, the working folder or the policy's.
 * The first of those that fit the policy best is taken.
 */
function keyOf(path: string, inTarget: string | undefined, { policy, policyPath, prefix }: Placing): string {
  if (prefix !== undefined) return under(prefix, inTarget ?? path.slice(path.lastIndexOf(sep) + 1));
  if (policy === NO_POLICY) return inTarget ?? path.replaceAll(sep, "/");
  const from = (root: string, file = path) => {
    const inside = relative(root, file);
    return inside.startsWith(`..${sep}`) || isAbsolute(inside) ? [] : [inside.replaceAll(sep, "/")];
  };
  const archive = archiveAround(dirname(path));
  const own = archive ? from(archive, join(realpathSync.native(dirname(path)), basename(path))) : [];
  const keys = [
    ...own,
    ...(inTarget ? [inTarget] : []),
    ...from("."),
    ...(policyPath ? from(dirname(policyPath)) : []),
  ];
  const key = keys.sort((one, other) => policy.collectionsOf(other).length - policy.collectionsOf(one).length)[0];
  return key ?? path.replaceAll(sep, "/").replace(/^\//, "");
}

function under(prefix: string, name: string): string {
  return [...prefix.split("/").filter(Boolean), name].join("/");
}

function pathOf(target: string): string {
  return target.startsWith("file://") ? fileURLToPath(target) : target;
}
