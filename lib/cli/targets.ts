import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { CheckError } from "../bytes/errors.ts";
import { FileTransport } from "../bytes/file-transport.ts";
import type { Transport } from "../bytes/transport.ts";
import type { Subject } from "../engine/inspect.ts";
import { isFolder, walk } from "../local/walk.ts";
import { isSubmission } from "../pipeline/keys.ts";
import { NO_POLICY, type Policy } from "../policy/policy.ts";
import { messageOf, UsageError } from "../util/errors.ts";
import { quoted } from "../util/words.ts";

export interface Target extends Subject {
  /** What to call it in a report. */
  readonly label: string;
}

/** What decides the key that the policy sees for a file that is not in the archive yet. */
export interface Placing {
  readonly policy: Policy;
  readonly policyPath?: string | undefined;
  /** The folder of the archive that the files are meant for. */
  readonly prefix?: string | undefined;
}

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
export function expand(target: string, placing: Placing): Target | Iterable<Target> | AsyncIterable<Target> {
  if (isRemote(target)) return expandRemote(target, placing);
  const path = pathOf(target);
  return isFolder(path) ? inFolder(path, placing) : fileTarget(path, undefined, placing);
}

async function* expandRemote(target: string, placing: Placing): AsyncGenerator<Target> {
  if (target.startsWith("s3://")) yield* (await import("./s3-targets.ts")).expandS3(target, placing.policy);
  else yield await single(target, placing);
}

export async function single(target: string, placing: Placing): Promise<Target> {
  if (target.startsWith("s3://")) return (await import("./s3-targets.ts")).s3Target(target);
  if (!isRemote(target)) return fileTarget(pathOf(target), undefined, placing);
  const [url, { HttpTransport }] = [new URL(target), await import("../bytes/http-transport.ts")];
  const path = url.pathname
    .slice(1)
    .replace(/(%[0-9a-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString());
  const key = placing.prefix === undefined ? path : under(placing.prefix, path.slice(path.lastIndexOf("/") + 1));
  return { label: `${url.origin}${url.pathname}`, key, connect: () => new HttpTransport(url) };
}

/** A target that stands for what could not be listed, so that it gets its line and does not pass in silence. */
export function unlisted(label: string, error: CheckError): Target {
  const transport: Transport = {
    uri: label,
    get: () => Promise.reject(new CheckError(error.code, error.message)),
    beside: () => transport,
  };
  return { label, key: "", connect: () => transport };
}

function* inFolder(folder: string, placing: Placing): Generator<Target> {
  const unread: Target[] = [];
  const onUnreadable = (key: string, error: unknown) =>
    unread.push(
      unlisted(join(folder, key), new CheckError("access-denied", `The folder cannot be listed: ${messageOf(error)}.`)),
    );
  for (const key of walk(folder, "", { onUnreadable })) {
    const target = isSubmission(key) && fileTarget(join(folder, key), key, placing);
    if (target && !placing.policy.ignores(target.key)) yield target;
  }
  yield* unread;
}

/** The root of the archive may be the folder that was named, the working folder or the policy's. The one that fits the policy best is taken. */
function fileTarget(path: string, inTarget: string | undefined, { policy, policyPath, prefix }: Placing): Target {
  const whole = resolve(path);
  const connect = () => new FileTransport(whole);
  if (prefix !== undefined)
    return { label: path, key: under(prefix, inTarget ?? whole.slice(whole.lastIndexOf(sep) + 1)), connect };
  if (policy === NO_POLICY) return { label: path, key: inTarget ?? whole.replaceAll(sep, "/"), connect };
  const from = (root: string) => {
    const inside = relative(root, whole);
    return inside.startsWith(`..${sep}`) || isAbsolute(inside) ? [] : [inside.replaceAll(sep, "/")];
  };
  const keys = [...(inTarget ? [inTarget] : []), ...from("."), ...(policyPath ? from(dirname(policyPath)) : [])];
  const key = keys.sort((one, other) => policy.collectionsOf(other).length - policy.collectionsOf(one).length)[0];
  return { label: path, key: key ?? whole.replaceAll(sep, "/").replace(/^\//, ""), connect };
}

function under(prefix: string, name: string): string {
  return [...prefix.split("/").filter(Boolean), name].join("/");
}

function pathOf(target: string): string {
  return target.startsWith("file://") ? fileURLToPath(target) : target;
}
