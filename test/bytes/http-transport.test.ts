import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { ObjectChanged, TransientError } from "../../lib/bytes/errors.ts";
import { errorOf, HttpTransport } from "../../lib/bytes/http-transport.ts";
import { Meter } from "../../lib/bytes/meter.ts";
import { rangeHeader, totalLength, unquoted } from "../../lib/bytes/transport.ts";

const PIN = { etag: "e", versionId: null };

/** A server that gives these answers, each a status and headers, and then the last again. */
async function serving(...answers) {
  const requests = [];
  const server = createServer(({ url, headers }, response) => {
    const [status, sent] = answers[requests.length] ?? answers.at(-1);
    requests.push({ url, ...headers });
    response.writeHead(status, sent).end("abc");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const transport = new HttpTransport(new URL(`http://127.0.0.1:${server.address().port}/in/a?key=1`));
  const meter = new Meter();
  const get = (pin) => transport.get({ start: 10, end: 13 }, pin, meter);
  return { transport, requests, meter, get };
}

test.each([
  [
    [206, { "content-range": "bytes 10-12/99", etag: '"e"', "last-modified": "Then" }],
    { size: 99, ranged: true, etag: "e", modified: undefined },
    '"e"',
  ],
  [[206, { "content-range": "bytes 10-12/*", etag: 'W/"e"' }], { size: undefined, etag: 'W/"e"' }, undefined],
  [
    [200, { "content-length": 3, "last-modified": "Then" }],
    { size: 3, ranged: false, etag: null, modified: "Then" },
    undefined,
  ],
  [[200, {}], { size: undefined }, undefined],
  [[416, {}], { size: 10, ranged: true, body: [] }, undefined],
])("the answer %j is understood, and only a strong ETag is made a condition", async (answer, reply, condition) => {
  const { get, requests } = await serving(answer);
  expect(await get()).toMatchObject(reply);
  await get();
  expect([requests[1].range, requests[1]["if-match"]]).toEqual(["bytes=10-12", condition]);
});

test("another range than the one asked for is refused", async () => {
  for (const headers of [{ "content-range": "bytes 0-2/99" }, {}])
    await expect((await serving([206, headers])).get()).rejects.toThrow("another part of the file");
});

test("a range past the end is the end, unless the file has become shorter", async () => {
  const past = async (size) => (await serving([416, { "content-range": `bytes */${size}` }])).get(PIN);
  expect(await past(10)).toMatchObject({ size: 10 });
  await expect(past(9)).rejects.toThrow(ObjectChanged);
});

test("five redirects are followed, once, and counted", async () => {
  const hops = [301, 302, 303, 307, 308].map((status) => [status, { location: `/${status}` }]);
  const { get, requests, meter } = await serving(...hops, [200, { location: "/ignored" }]);
  await get();
  await get();
  expect([requests.map(({ url }) => url).slice(4), meter.io.requests]).toEqual([["/307", "/308", "/308"], 5]);
  await expect((await serving(...hops, hops[0], [200, {}])).get()).rejects.toThrow("more than 5 times");
});

test.each(["ftp://127.0.0.1/a", "http://["])("a redirect to %s is refused", async (location) => {
  await expect((await serving([302, { location }])).get()).rejects.toThrow("invalid or less secure");
});

test("a companion is in the same folder, whatever its name holds", async () => {
  expect((await serving()).transport.beside("b?#:c").uri).toMatch(/\/in\/b%3F%23%3Ac$/);
});

test.each([
  ["not-found", [404, 410], false],
  ["access-denied", [401, 403], false],
  ["unreachable", [408, 429, 500, 503], true],
  ["unreachable", [302, 400, 412, 499], false],
])("%s is the meaning of %j", (code, statuses, isTransient) => {
  for (const error of statuses.map((status) => errorOf(status, false)))
    expect([error.code, error instanceof TransientError]).toEqual([code, isTransient]);
});

test("the headers of a range", () => {
  expect(rangeHeader({ start: 5, end: Infinity })).toBe("bytes=5-");
  expect([undefined, "bytes 0-1/12x", "bytes 0-1/12"].map(totalLength)).toEqual([undefined, undefined, 12]);
  expect(['"ab"', '"a"b', 'a"b"'].map(unquoted)).toEqual(["ab", '"a"b', 'a"b"']);
});
