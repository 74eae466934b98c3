import { createHash } from "node:crypto";
import type { Readable } from "node:stream";
import {
  DeleteObjectCommand,
  GetObjectCommand,
  GetObjectTaggingCommand,
  HeadObjectCommand,
  ListObjectsV2Command,
  PutObjectCommand,
  PutObjectTaggingCommand,
  type S3Client,
} from "@aws-sdk/client-s3";
import type { Transport } from "../bytes/transport.ts";
import { unquoted } from "../bytes/transport.ts";
import type { Status } from "../engine/schemas.ts";
import type { Log } from "../pipeline/context.ts";
import { formDecoded, LONG_NAMES } from "../pipeline/keys.ts";
import { Conflict, type Entry, LARGEST_DOCUMENT, PARTIAL_LENGTH, type Store, type Stored } from "../pipeline/store.ts";
import { ARCHIVE_CLASSES } from "../policy/storage-classes.ts";
import { type Access, s3Client, statusOf } from "./clients.ts";
import { S3Transport, versionOf } from "./s3-transport.ts";
import { canBeKey } from "./uri.ts";

const STATUS_TAG = "headgate-status";
const MOST_TAGS = 10;
/** MinIO keeps each level of a key as a name in its file system. */
const LONGEST_LEVEL_ON_MINIO = 255;
const CONTENT_TYPES: Readonly<Record<string, string>> = { gz: "application/gzip", html: "text/html; charset=utf-8" };

export class S3Store implements Store {
  readonly clockStep = 1000;
  readonly #client: S3Client;
  /** Reads of a submitter's file are retried, and counted, by the byte source. */
  readonly #reader: S3Client;

  #takesBareEtags = false;
  /** Undefined until `identify` has asked, which the functions on AWS need not. */
  #isMinio: boolean | undefined;

  constructor(
    readonly bucket: string,
    private readonly options: Access & { readonly tagsStatus?: boolean | undefined; readonly log?: Log } = {},
  ) {
    this.#client = s3Client(bucket, 5, options);
    this.#reader = s3Client(bucket, 1, options);
  }

  get uri(): string {
    return `s3://${this.bucket}/`;
  }

  uriOf(key: string): string {
    return this.uri + key;
  }

  fingerprint(etag: string): string {
    return etag;
  }

  isSameUpload(earlier: string, later: string): boolean {
    return earlier === later;
  }

  fits(key: string): boolean {
    const isTooLong = (level: string) => Buffer.byteLength(level) > LONGEST_LEVEL_ON_MINIO;
    return canBeKey(key) && !(this.#isMinio && key.split("/").some(isTooLong));
  }

  /**
   * Learns whether the store is MinIO, which decides where the sidecars of a long name go. Until then it is taken to be
   * like AWS. It asks for a name that only MinIO refuses, since a proxy may hide the Server header.
   */
  async identify(): Promise<void> {
    if (this.#isMinio !== undefined) return;
    try {
      await this.read(LONG_NAMES + "n".repeat(LONGEST_LEVEL_ON_MINIO + 1));
      this.#isMinio ??= false;
    } catch (error) {
      // No answer, or that of a proxy whose store is down, tells nothing.
      if ((statusOf(error) ?? 503) > 501) throw error;
      this.#isMinio = (error as Error).name === "XMinioInvalidObjectName";
    }
  }

  /** Whether any key has this prefix. */
  async hasAny(prefix: string): Promise<boolean> {
    return (await this.#page({ Prefix: prefix, MaxKeys: 1 })).entries.length > 0;
  }

  hides(): boolean {
    return false;
  }

  connect(key: string): Transport {
    return new S3Transport(this.#reader, this.bucket, key);
  }

  async head(key: string): Promise<Entry | undefined> {
    if (!this.fits(key)) return undefined;
    try {
      const head = await this.#client.send(new HeadObjectCommand(this.#object(key)));
      const { etag, versionId } = versionOf(head);
      return {
        key,
        size: head.ContentLength ?? 0,
        etag: etag ?? "",
        versionId,
        modified: head.LastModified?.getTime() ?? 0,
        storageClass: head.StorageClass,
      };
    } catch (error) {
      if (statusOf(error) === 404) return undefined;
      if (statusOf(error) !== 403) throw error;
    }
    // An object that may not be read is still listed, which is enough for a verdict that says so.
    return (await this.#page({ Prefix: key, MaxKeys: 1 })).entries.find((entry) => entry.key === key);
  }

  async read(key: string): Promise<Stored | undefined> {
    if (!this.fits(key)) return undefined;
    try {
      const {
        Body,
        ETag = "",
        LastModified,
        ContentLength = 0,
      } = await this.#client.send(new GetObjectCommand(this.#object(key)));
      const isPartial = ContentLength > LARGEST_DOCUMENT;
      return {
        body: isPartial ? await startOf(Body as Readable) : Buffer.from((await Body?.transformToByteArray()) ?? []),
        isPartial,
        etag: unquoted(ETag),
        modified: LastModified?.getTime() ?? 0,
      };
    } catch (error) {
      if (statusOf(error) === 404 && (error as Error).name !== "NoSuchBucket") return undefined;
      if ((error as Error).name !== "InvalidObjectState") throw error;
    }
    // A lifecycle rule has archived a sidecar along with its file. It reads as empty, so that it can be replaced.
    const entry = await this.head(key);
    return entry && { body: Buffer.alloc(0), etag: entry.etag, modified: entry.modified };
  }

  async write(key: string, body: string | Buffer, replacing?: string | null): Promise<string> {
    // MinIO holds If-Match to be met where there is no object.
    if (replacing && this.#isMinio && !(await this.head(key))) throw new Conflict();
    // Ceph refuses an ETag in its quotes as if it did not match, so the bare form is tried too, and first once it has worked.
    const forms = replacing ? [`"${replacing}"`, replacing] : [undefined];
    const ContentType = CONTENT_TYPES[key.slice(key.lastIndexOf(".") + 1)] ?? "application/json";
    // Under Object Lock's default retention, S3 refuses a write that has no checksum.
    const md5 = createHash("md5").update(body).digest();
    const content = { Body: body, ContentType, ContentMD5: md5.toString("base64") };
    for (const IfMatch of this.#takesBareEtags ? forms.slice(-1) : forms) {
      const condition = { IfMatch, IfNoneMatch: replacing === null ? "*" : undefined };
      try {
        const { ETag } = await this.#client.send(
          new PutObjectCommand({ ...this.#object(key), ...content, ...condition }),
        );
        this.#takesBareEtags ||= IfMatch !== undefined && IfMatch === replacing;
        // If a store gives none, and this is not its ETag, the next sweep reads the object once.
        return ETag ? unquoted(ETag) : md5.toString("hex");
      } catch (error) {
        const status = statusOf(error);
        if (status !== 412) throw status === 409 || (status === 404 && replacing) ? new Conflict() : error;
      }
    }
    throw new Conflict();
  }

  async remove(key: string): Promise<void> {
    await this.#client.send(new DeleteObjectCommand(this.#object(key)));
  }

  list(prefix: string, after?: string): AsyncGenerator<readonly Entry[]> {
    return this.#pages(prefix, after);
  }

  listFolder(folder: string): AsyncGenerator<readonly Entry[]> {
    return this.#pages(folder, undefined, "/");
  }

  async *#pages(prefix: string, after: string | undefined, delimiter?: string): AsyncGenerator<readonly Entry[]> {
    let token: string | undefined;
    do {
      const page = await this.#page({
        Prefix: prefix,
        Delimiter: delimiter,
        ...(token ? { ContinuationToken: token } : { StartAfter: after }),
      });
      token = page.token;
      if (page.entries.length > 0) yield page.entries;
    } while (token);
  }

  /** Ceph gives a tagged object a new time, as if it were uploaded again. That is a `Conflict`, so that the verdict comes after it. */
  async tag(file: Entry, status: Status): Promise<void> {
    const isWritten = this.options.tagsStatus && (await this.#putTag(file, status));
    const mayBeCeph = this.#isMinio === false;
    if (isWritten && mayBeCeph && (await this.head(file.key))?.modified !== file.modified) throw new Conflict();
  }

  /** Says whether the tags were written. */
  async #putTag({ key, versionId }: Entry, status: Status): Promise<boolean> {
    const object = { ...this.#object(key), VersionId: versionId ?? undefined };
    try {
      const { TagSet = [] } = await this.#client.send(new GetObjectTaggingCommand(object));
      const others = TagSet.filter(({ Key }) => Key !== STATUS_TAG);
      if (others.length === MOST_TAGS)
        this.options.log?.("warn", "A file has ten tags already, so it gets none for its status.", { key });
      else if (!TagSet.some(({ Key, Value }) => Key === STATUS_TAG && Value === status)) {
        await this.#client.send(
          new PutObjectTaggingCommand({
            ...object,
            Tagging: { TagSet: [...others, { Key: STATUS_TAG, Value: status }] },
          }),
        );
        return true;
      }
    } catch (error) {
      if (statusOf(error) === 403)
        this.options.log?.("warn", "A file's tags may not be written, so it gets none for its status.", { key });
      else throw statusOf(error) === 404 || statusOf(error) === 405 ? new Conflict() : error;
    }
    return false;
  }

  #object(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.bucket, Key: key };
  }

  async #page(
    request: Omit<ListObjectsV2Command["input"], "Bucket">,
  ): Promise<{ entries: Entry[]; token: string | undefined }> {
    // XML cannot carry every character that a key can.
    const reply = await this.#client.send(
      new ListObjectsV2Command({
        Bucket: this.bucket,
        EncodingType: "url",
        OptionalObjectAttributes: ["RestoreStatus"],
        ...request,
      }),
    );
    const entries = (reply.Contents ?? []).map((object): Entry => {
      const { Key = "", Size = 0, ETag = "", LastModified, StorageClass, RestoreStatus } = object;
      const isRestored = RestoreStatus?.IsRestoreInProgress === false || undefined;
      return {
        key: reply.EncodingType === "url" ? formDecoded(Key) : Key,
        size: Size,
        etag: unquoted(ETag),
        modified: LastModified?.getTime() ?? 0,
        storageClass: StorageClass,
        archived: ARCHIVE_CLASSES.includes(StorageClass ?? "") && !isRestored,
        isRestored,
      };
    });
    return { entries, token: reply.IsTruncated ? reply.NextContinuationToken : undefined };
  }
}

/** Leaving the loop drops the rest. */
async function startOf(body: Readable): Promise<Buffer> {
  let start = Buffer.alloc(0);
  for await (const chunk of body) {
    start = Buffer.concat([start, chunk]);
    if (start.length >= PARTIAL_LENGTH) break;
  }
  return start;
}
