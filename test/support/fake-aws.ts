// As much of S3, SQS and Lambda as headgate uses, in memory. A path is /BUCKET/KEY, so it serves as a web server too.
import { createHash } from "node:crypto";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { startServer } from "./servers.ts";

const md5 = (bytes) => createHash("md5").update(bytes).digest("hex");

/**
 * `latency` delays every answer. With `inWaves`, answers wait until no request has come for a while and then go
 * together, so that `waves` counts round trips. `intercept` may answer a request itself, by returning true.
 */
export async function startFakeAws({ latency = 0, inWaves = false, pageSize = 1000 } = {}) {
  const aws = {
    objects: new Map(),
    requests: [],
    messages: [],
    invocations: [],
    sent: 0,
    waves: 0,
    ignoresRange: false,
    intercept: () => false,
    /** `file` is bytes or a sparse file. `path` is BUCKET/KEY. */
    put(path, file, more) {
      const etag = md5(file.chunks ? String(file.length) : file);
      aws.objects.set(path, {
        file,
        etag,
        modified: Math.floor(Date.now() / 1000) * 1000,
        tags: "<Tagging><TagSet></TagSet></Tagging>",
        ...more,
      });
    },
    json: (path) => aws.objects.has(path) && JSON.parse(aws.objects.get(path).file),
    reset: () => Object.assign(aws, { requests: [], sent: 0, waves: 0 }),
  };

  let wave = [];
  function nextWave() {
    return new Promise((go) => {
      const place = wave.push(go);
      setTimeout(() => {
        if (wave.length !== place || wave.at(-1) !== go) return;
        aws.waves += 1;
        for (const each of wave) each();
        wave = [];
      }, 120);
    });
  }

  const server = await startServer(async (request, response) => {
    const [target, search] = request.url.split("?");
    const [path, query] = [decodeURIComponent(target.slice(1)), new URLSearchParams(search)];
    aws.requests.push(`${query.has("list-type") ? "LIST" : request.method} ${path}`);
    if (inWaves) await nextWave();
    if (latency) await sleep(latency);
    if (await aws.intercept(request, response, path)) return;
    if (request.method === "POST") answerCall(aws, request, response, path);
    else if (query.has("list-type")) response.end(listing(aws, path.replace(/\/$/, ""), query, pageSize));
    else await answerObject(aws, request, response, path, query);
  });
  return Object.assign(aws, server);
}

export function refuse(response, status, code) {
  response
    .writeHead(status, { "content-type": "application/xml" })
    .end(`<Error><Code>${code}</Code><Message>${code}</Message></Error>`);
  return true;
}

function answerCall(aws, request, response, path) {
  const body = JSON.parse(request.body);
  if (path.endsWith("/invocations")) {
    aws.invocations.push({ name: path.split("/").at(-2), payload: body });
    response.writeHead(202).end();
    return;
  }
  for (const { MessageBody, DelaySeconds } of body.Entries)
    aws.messages.push({ queue: body.QueueUrl.split("/").at(-1), body: JSON.parse(MessageBody), delay: DelaySeconds });
  response.end(
    JSON.stringify({
      Successful: body.Entries.map(({ Id, MessageBody }) => ({
        Id,
        MessageId: Id,
        MD5OfMessageBody: md5(MessageBody),
      })),
    }),
  );
}

function listing(aws, bucket, query, pageSize) {
  const prefix = `${bucket}/${query.get("prefix") ?? ""}`;
  const after = `${bucket}/${query.has("continuation-token") ? Buffer.from(query.get("continuation-token"), "hex") : (query.get("start-after") ?? "")}`;
  const paths = [...aws.objects.keys()]
    .filter((path) => path.startsWith(prefix) && path > after)
    .filter((path) => !query.has("delimiter") || !path.includes("/", prefix.length))
    .sort();
  const keys = paths
    .slice(0, Math.min(pageSize, Number(query.get("max-keys") ?? pageSize)))
    .map((path) => path.slice(bucket.length + 1));
  const contents = keys.map((key) => {
    const { file, etag, modified, storageClass = "STANDARD", isRestored } = aws.objects.get(`${bucket}/${key}`);
    const encoded = encodeURIComponent(key).replaceAll("%20", "+");
    const restored = isRestored
      ? "<RestoreStatus><IsRestoreInProgress>false</IsRestoreInProgress></RestoreStatus>"
      : "";
    return `<Contents><Key>${encoded}</Key><Size>${file.length}</Size><ETag>"${etag}"</ETag><LastModified>${new Date(modified).toISOString()}</LastModified><StorageClass>${storageClass}</StorageClass>${restored}</Contents>`;
  });
  const more =
    paths.length > keys.length
      ? `<IsTruncated>true</IsTruncated><NextContinuationToken>${Buffer.from(keys.at(-1)).toString("hex")}</NextContinuationToken>`
      : "";
  return `<ListBucketResult><EncodingType>url</EncodingType>${more}${contents.join("")}</ListBucketResult>`;
}

async function answerObject(aws, { method, headers, body }, response, path, query) {
  const object = aws.objects.get(path);
  const isStale = headers["if-match"] && headers["if-match"].replaceAll('"', "") !== object?.etag;
  if (!object && (method === "GET" || method === "HEAD" || isStale || query.has("tagging")))
    return refuse(response, 404, "NoSuchKey");
  if (isStale || (object && headers["if-none-match"])) return refuse(response, 412, "PreconditionFailed");
  if (query.has("tagging")) {
    if (method === "PUT") object.tags = body.toString();
    return response.end(method === "GET" ? object.tags : "");
  }
  if (method === "PUT") aws.put(path, body);
  if (method === "DELETE") aws.objects.delete(path);
  if (method === "PUT" || method === "DELETE") return response.end();
  if (method === "GET" && /^(GLACIER|DEEP_ARCHIVE)$/.test(object.storageClass) && !object.isRestored)
    return refuse(response, 403, "InvalidObjectState");

  const { file, etag, modified } = object;
  const [, from, to] = (!aws.ignoresRange && /bytes=(\d+)-(\d*)/.exec(headers.range)) || [];
  const [start, end] = [Number(from ?? 0), Math.min(file.length, to ? Number(to) + 1 : file.length)];
  if (from && start >= file.length) return refuse(response, 416, "InvalidRange");
  const range = from && { "content-range": `bytes ${start}-${end - 1}/${file.length}` };
  response.writeHead(from ? 206 : 200, {
    etag: `"${etag}"`,
    "last-modified": new Date(modified).toUTCString(),
    "content-length": end - start,
    ...range,
    ...(object.storageClass && { "x-amz-storage-class": object.storageClass }),
  });
  if (method === "HEAD") return response.end();
  aws.sent += end - start;
  if (!file.chunks) return response.end(file.subarray(start, end));
  return pipeline(Readable.from(file.chunks(start, end)), response).catch(() => {});
}
