import { onTestFinished } from "vitest";
import { serve } from "../support/command.ts";
import { startFakeAws } from "../support/fake-aws.ts";
import { notified } from "../support/notified.ts";
import { answerTo, awsEnvironment } from "../support/servers.ts";

export const TOKEN = "s3cret:é";
const BEARER = `Bearer ${Buffer.from(TOKEN).toString("latin1")}`;

/** A record as Ceph writes it, with the key as it is. */
export const record = (key, { eventName = "ObjectCreated:Put", bucket = "archive", eTag, ...more } = {}) => ({
  eventSource: "ceph:s3",
  eventName,
  s3: { bucket: { name: bucket }, object: { key, eTag } },
  ...more,
});

export async function bucketWith(files = {}, collections = []) {
  const aws = await startFakeAws();
  onTestFinished(aws.close);
  // A file from a while ago is checked without a wait for the store's clock.
  const put = (key, bytes) => aws.put(`archive/${key}`, bytes, { modified: Date.now() - 5000 });
  for (const [key, bytes] of Object.entries(files)) put(key, bytes);
  const told = await notified({}, collections);
  Object.assign(told.options.env, awsEnvironment(aws.url), { HEADGATE_EVENTS_TOKEN: TOKEN });

  /** Unless `args` say otherwise, no listing follows the first. */
  async function start(args = [], { uri = "s3://archive", env, ready } = {}) {
    const server = await serve(uri, ["--poll", "1d", ...args], {
      ...told.options,
      env: { ...told.options.env, ...env },
      ready,
    });
    async function ask(path, options) {
      const { status, text } = await answerTo(server.url + path, options);
      return { status, text, json: text.startsWith("{") && JSON.parse(text) };
    }
    const post = (body, headers = { authorization: BEARER }) =>
      ask("events", {
        method: "POST",
        headers,
        body: Buffer.from(typeof body === "string" ? body : JSON.stringify(body)),
      });
    return Object.assign(server, {
      ask,
      post,
      tell: (...Records) => post({ Records }),
      upload: (key, body, query = "") =>
        ask(`api/files?key=${encodeURIComponent(key)}${query}`, { method: "PUT", body }),
      statuses: async () =>
        Object.fromEntries((await ask("api/files")).json.files.map(({ key, status }) => [key, status])),
    });
  }
  return { ...told, aws, put, start, verdict: (key) => aws.json(`archive/${key}.verdict.json`) };
}
