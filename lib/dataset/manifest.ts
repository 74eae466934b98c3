// Reads what md5sum, sha1sum, sha256sum and sha512sum write, in their own style or with --tag.
import type { Algorithm } from "../bytes/digests.ts";
import { MiB } from "../bytes/source.ts";
import type { Reason } from "../engine/schemas.ts";
import { textOf } from "../util/text.ts";
import { byteSize, quoted } from "../util/words.ts";

export const LARGEST_MANIFEST = 64 * MiB;
/** Unreadable lines that are told one by one. */
const MOST_FAULTS = 1000;

export interface ListedFile {
  /** From the manifest's folder. */
  readonly path: string;
  readonly algorithm: Algorithm;
  /** In small letters. */
  readonly digest: string;
  readonly line: number;
}

export interface Manifest {
  readonly name: string;
  readonly files: readonly ListedFile[];
  /** Each continues "Line 3 of NAME". */
  readonly faults: readonly { readonly line: number; readonly text: string; readonly says: string }[];
  /** Why it could not be fetched. */
  readonly unread?: Reason;
}

const BY_LENGTH: Readonly<Record<number, Algorithm>> = { 32: "md5", 40: "sha1", 64: "sha256", 128: "sha512" };
const PLAIN = /^([0-9a-f]+)(?:(?: [ *^]|\t\*?| )(.*))?$/is;
const TAGGED = /^(MD5|SHA2?-?\d+) ?\((.*)\) ?= ?([0-9a-f]+)$/is;
const SIGNATURE = /^-----BEGIN PGP SIGNATURE-----$/;
const ASIDE = /^(#|;|-----BEGIN PGP SIGNED MESSAGE-----$|Hash: \w+$)/;

export function unreadManifest(name: string, unread: Reason): Manifest {
  return { name, files: [], faults: [], unread };
}

export function tooLarge(name: string): Manifest {
  return unreadManifest(name, {
    code: "limit",
    message: `It is larger than the limit of ${byteSize(LARGEST_MANIFEST)}.`,
  });
}

/** The texts that are held already for a path. A manifest uses them where its own are equal, to save memory. */
export type Known = (path: string) => { readonly name: string; readonly sha256?: string | undefined } | undefined;

export function parseManifest(name: string, bytes: Buffer, known?: Known): Manifest {
  const [files, faults]: [ListedFile[], Manifest["faults"][number][]] = [[], []];
  const named = /(md5|sha-?(?:1|256|512))(?!.*(md5|sha))/i.exec(name)?.[1]?.toLowerCase().replace("-", "");
  const content = textOf(bytes);
  for (let [line, at] = [1, 0]; at < content.length && faults.length < MOST_FAULTS; line++) {
    const end = content.indexOf("\n", at) + 1 || content.length + 1;
    const text = content
      .slice(at, end - 1)
      .replace(/^\ufeff/, "")
      .trim();
    at = end;
    if (SIGNATURE.test(text)) break;
    if (text === "" || ASIDE.test(text)) continue;
    const found = entryIn(text, name, named);
    if (typeof found === "string") faults.push({ line, text, says: found });
    else {
      const { name: path = found.path, sha256 } = known?.(found.path) ?? {};
      files.push({ path, algorithm: found.algorithm, digest: sha256 === found.digest ? sha256 : found.digest, line });
    }
  }
  return { name, files, faults };
}

/** A text is what is wrong with the line. */
function entryIn(text: string, name: string, named: string | undefined): Omit<ListedFile, "line"> | string {
  // The programs put a backslash first where they have escaped one, or a line break, in the name.
  const isEscaped = text.startsWith("\\");
  const rest = isEscaped ? text.slice(1) : text;
  const [tagged, plain] = [TAGGED.exec(rest), PLAIN.exec(rest)];
  const digest = (tagged?.[3] ?? plain?.[1])?.toLowerCase();
  // A digest alone is of the file that the manifest is named for.
  const written = tagged?.[2] ?? plain?.[2] ?? /^(.+)\.(md5|sha-?\d+)(sum)?$/is.exec(name)?.[1];
  if (!digest || !written || digest.length < 16) return "is not a digest and a path, with blanks between them";
  const algorithm = BY_LENGTH[digest.length];
  if (!algorithm) {
    const wanted = Object.entries(BY_LENGTH).find(([, each]) => each === named);
    return `has a digest of ${digest.length} digits, but ${wanted ? `one of ${named} has ${wanted[0]}` : "one has 32, 40, 64 or 128"}`;
  }
  const unescaped = isEscaped
    ? written.replace(/\\([\\nr])/g, (_, each) => ({ n: "\n", r: "\r" })[each as string] ?? "\\")
    : written.trim();
  const path = pathOf(isEscaped ? unescaped : unescaped.replaceAll("\\", "/"));
  return path === undefined
    ? `names ${quoted(written, 200)}, which is not in the manifest's folder or under it`
    : { path, algorithm, digest };
}

/** Without `./` and doubled slashes. Undefined if it leads up, or starts from a root. */
export function pathOf(written: string): string | undefined {
  const steps = written.split("/").filter((step) => step !== "" && step !== ".");
  const leadsOut = /^(\/|[A-Za-z]:\/)/.test(written) || steps.includes("..") || written.includes("\0");
  return leadsOut || steps.length === 0 ? undefined : steps.join("/");
}
