// What a check costs and how it bears a store's faults, counted at the server, over S3 and over HTTP.
import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { GiB, KiB, MiB } from "../../lib/bytes/source.ts";
import { check } from "../../lib/cli/library.ts";
import { image, imageExtension, patched, primary, SUMS, summed } from "../formats/fits/build.ts";
import { refuse, startFakeAws } from "../support/fake-aws.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { sparse } from "../support/sparse.ts";

const blocks = (bytes) => Math.ceil(bytes / 2880) * 2880;
const NO_DATA = Buffer.alloc(0);
const LARGER = summed(image({ NAXIS1: 1000, NAXIS2: 500, ...SUMS }, randomBytes(1_000_000)));
let buckets = 0;

describe.each(["s3", "http"])("over %s", (scheme) => {
  async function storing(file, options) {
    const aws = await startFakeAws(options);
    onTestFinished(aws.close);
    vi.stubEnv("AWS_ENDPOINT_URL", aws.url);
    const path = `bucket-${++buckets}/a.fits`;
    if (file) aws.put(path, file);
    return { aws, path, run: (depth) => check(scheme === "s3" ? `s3://${path}` : `${aws.url}/${path}`, { depth }) };
  }

  async function costOf(file, depth) {
    const { aws, run } = await storing(file, { inWaves: true });
    const verdict = await run(depth);
    expect(verdict.status).toBe("pass");
    expect(verdict.io).toEqual({ requests: aws.requests.length, bytes: aws.sent });
    return aws;
  }

  test("a 20 GiB image costs two round trips at header depth", async () => {
    const header = image({ BITPIX: -32, NAXIS1: 65_536, NAXIS2: 81_920 }, NO_DATA);
    const { waves, sent } = await costOf(sparse(2880 + blocks(20 * GiB), [[0, header]]), "header");
    expect(waves).toBeLessThanOrEqual(2);
    expect(sent).toBeLessThanOrEqual(256 * KiB);
  });

  test("a small file costs two round trips at deep depth", async () => {
    expect((await costOf(LARGER, "deep")).waves).toBeLessThanOrEqual(2);
  });

  test.each([
    ["equal headers", () => 100],
    ["headers of different lengths", (n) => 100 + ((n * 37) % 50)],
  ])("a mosaic of 60 HDUs with %s costs at most 8 round trips and 8 MiB", async (_, cardsOf) => {
    const parts = [[0, primary()]];
    let offset = 2880;
    for (let n = 1; n <= 60; n++) {
      const header = imageExtension(
        [{ NAXIS1: 2048, NAXIS2: 4096, EXTNAME: `CCD${n}` }, ...Array(cardsOf(n)).fill("HISTORY")],
        NO_DATA,
      );
      parts.push([offset, header]);
      offset += header.length + blocks(2 * 2048 * 4096);
    }
    const { waves, sent } = await costOf(sparse(offset, parts), "header");
    expect(waves).toBeLessThanOrEqual(8);
    expect(sent).toBeLessThanOrEqual(8 * MiB);
  });

  test("a 503 and a cut connection are retried", async () => {
    const { aws, path, run } = await storing(LARGER);
    aws.intercept = (request, response) => {
      if (aws.requests.length === 1) return refuse(response, 503, "SlowDown");
      if (aws.requests.length !== 3) return false;
      const start = Number(/\d+/.exec(request.headers.range)[0]);
      const range = `bytes ${start}-${LARGER.length - 1}/${LARGER.length}`;
      response.writeHead(206, {
        etag: `"${aws.objects.get(path).etag}"`,
        "content-range": range,
        "content-length": LARGER.length - start,
      });
      return response.write(LARGER.subarray(start, start + 5000), () => response.destroy()) || true;
    };
    expect(await run("deep")).toMatchObject({ status: "pass", io: { requests: 4 } });
  });

  test.each([
    [
      "access-denied",
      (aws) => Object.assign(aws, { intercept: (_, response) => refuse(response, 403, "AccessDenied") }),
    ],
    ["not-found", (aws) => aws.objects.clear()],
    ["unreachable", (aws) => aws.close()],
  ])("a fault of the store is %s, and not the file's", async (code, spoil) => {
    const { aws, run } = await storing(BAD);
    await spoil(aws);
    expect(await run()).toMatchObject({ status: "unchecked", reason: { code }, findings: [] });
  });

  test("a store that fails in the middle does not make the file look cut short", async () => {
    const { aws, run } = await storing(LARGER);
    aws.intercept = (_, response) => aws.requests.length > 1 && refuse(response, 500, "InternalError");
    expect(await run("deep")).toMatchObject({ status: "unchecked", reason: { code: "unreachable" }, findings: [] });
  });

  test("a server that ignores Range gives the same findings", async () => {
    for (const file of [patched(LARGER, 500_000, "rot"), gzipSync(LARGER), GOOD]) {
      const { aws, run } = await storing(file);
      const expected = await run("deep");
      aws.ignoresRange = true;
      expect(await run("deep")).toMatchObject({ status: expected.status, findings: expected.findings });
    }
  });

  test("an object that is replaced while it is read is judged by its new bytes", async () => {
    const { aws, path, run } = await storing(LARGER);
    aws.intercept = () => aws.requests.length === 2 && aws.put(path, BAD);
    expect(await run("deep")).toMatchObject({ status: "fail", object: { size: BAD.length } });
  });

  test("an empty object fails", async () => {
    expect((await (await storing(NO_DATA)).run()).findings[0].rule).toBe("fits.signature");
  });
});
