import { UsageError } from "../util/errors.ts";
import { quoted } from "../util/words.ts";

/** A scheme has two letters or more, unlike a drive. A tool that tidies paths leaves `s3:/` of `s3://`. */
const URL_START = /^(?:([a-z][a-z0-9+.-]+):\/\/|(s3):\/)/i;

/** Refuses a URL that was given as a folder, with the command that was probably meant. */
export function assertNoUrl(folder: string, command: string): void {
  const match = URL_START.exec(folder);
  if (!match) return;
  const [scheme, rest] = [(match[1] ?? "s3").toLowerCase(), folder.slice(match[0].length)];
  const run = (target: string) =>
    `headgate ${command} ${/^[\w:/.@%+=-]+$/.test(target) ? target : shellQuoted(target)}`;
  if (/^s3[an]?$/.test(scheme))
    throw new UsageError(
      `${quoted(folder, 1000)} names a bucket, not a folder. Run: ${run(`s3://${rest || "BUCKET"}`)}`,
    );
  // The URL is not repeated, since it may hold a password or a signature.
  const url = /^https?$/.test(scheme) && URL.canParse(folder) ? new URL(folder) : undefined;
  if (!url)
    throw new UsageError(`A ${scheme}:// URL is not a folder. Give a folder's path, or run: ${run("s3://BUCKET")}`);
  const bucket = `s3://${url.pathname.slice(1) || "BUCKET"}`;
  throw new UsageError(
    `A URL is not a folder. For a bucket of the S3 store at that address, run: AWS_ENDPOINT_URL=${url.origin} ${run(bucket)}`,
  );
}

/** The same for a command's target, which may be a bucket. */
export function assertFolderOrBucket(target: string, command: string): void {
  if (!target.startsWith("s3://")) assertNoUrl(target, command);
}

function shellQuoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
