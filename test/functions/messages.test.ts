import { expect, test } from "vitest";
import { keysOf } from "../../lib/aws/events.ts";
import { failureOf } from "../../lib/aws/failures.ts";

test.each(["", "null", '{"Records": 1}', '{"Records": [{}]}', '{"detail": {"bucket": {"name": "archive"}}}'])(
  "%j is refused as no event",
  (text) => expect(() => keysOf(text, "archive")).toThrow(`The message is not an event of S3: "${text}"`),
);

test.each(["", "a".repeat(1025), "\ud800"])("a key that no store can be asked for is passed over (%#)", (key) => {
  expect(keysOf(JSON.stringify({ key }), "archive")).toEqual([]);
});

test("a failure marks no file unless it names one", () => {
  const record = (requestPayload) =>
    JSON.stringify({ requestContext: { condition: "RetriesExhausted" }, requestPayload });
  expect(failureOf(record({ key: "a" }), "archive").files).toEqual([{ key: "a" }]);
  for (const payload of [1, {}, { key: "a", etag: [] }])
    expect(() => failureOf(record(payload), "archive")).toThrow("The message is not one that has failed");
});
