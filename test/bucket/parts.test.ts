import { expect, test } from "vitest";
import { uploadObject } from "../../lib/aws/s3-upload.ts";

const PART = 8 * 2 ** 20;

/** The requests that a body of these chunks makes. A chunk that is an error breaks the body off. */
async function requestsFor(chunks, more) {
  const requests = [];
  async function send(command) {
    const { Body, IfNoneMatch } = command.input;
    const name = command.constructor.name.replace(/(Multipart.*|Object|Command)+$/, "");
    requests.push([name, Body?.length, IfNoneMatch].filter((part) => part !== undefined).join(" "));
    return { UploadId: "id", ETag: "etag" };
  }
  async function* body() {
    for (const chunk of chunks) {
      if (chunk instanceof Error) throw chunk;
      yield Buffer.alloc(chunk);
    }
  }
  const upload = { bucket: "archive", key: "a", body: body(), length: Number.NaN, beforeCompletion: async () => {} };
  await uploadObject({ send }, { ...upload, ...more }).catch(({ message }) => requests.push(message));
  return requests;
}

test.each([
  [[], ["Put 0 *"]],
  [[PART - 2, 1], [`Put ${PART - 1} *`]],
  [[PART], ["Create", `UploadPart ${PART}`, "Complete *"]],
  [
    [5, 2 * PART],
    ["Create", `UploadPart ${PART}`, `UploadPart ${PART}`, "UploadPart 5", "Complete *"],
  ],
  [[5, new Error("cut")], ["cut"]],
  [
    [PART + 5, new Error("cut")],
    ["Create", `UploadPart ${PART}`, "Abort", "cut"],
  ],
])("a body of the chunks %j appears whole or not at all", async (chunks, requests) => {
  expect(await requestsFor(chunks)).toEqual(requests);
});

test("a key that was taken while the parts went is left as it is", async () => {
  const beforeCompletion = () => Promise.reject(new Error("taken"));
  expect((await requestsFor([PART], { beforeCompletion })).slice(-2)).toEqual(["Abort", "taken"]);
});
