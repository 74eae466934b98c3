import { createHash } from "node:crypto";
import { CheckError, ObjectChanged } from "../../lib/bytes/errors.ts";
import { formats } from "../../lib/formats/index.ts";
import { compareKeys } from "../../lib/pipeline/keys.ts";
import { Conflict } from "../../lib/pipeline/store.ts";
import { NOTHING_HELD } from "../../lib/pipeline/webhooks/delivery.ts";
import { compilePolicy } from "../../lib/policy/compile.ts";

/** A store in memory. Its clock moves on by one with each write, and `calls` lists what was asked of it. */
export function memoryStore(pageSize = 1000) {
  const objects = new Map();
  const entryOf = (key) => objects.has(key) && { key, ...objects.get(key), body: undefined };
  const store = {
    objects,
    calls: [],
    now: Date.now(),
    clockStep: 0,
    put(key, bytes, more) {
      const body = Buffer.from(bytes);
      objects.set(key, {
        body,
        size: body.length,
        etag: createHash("md5").update(body).digest("hex"),
        modified: ++store.now,
        ...more,
      });
    },
    json: (key) => objects.has(key) && JSON.parse(objects.get(key).body),
    uri: "s3://archive/",
    fingerprint: (etag) => etag,
    isSameUpload: (earlier, later) => earlier === later,
    uriOf: (key) => `s3://archive/${key}`,
    fits: (key) => key.length <= 1024,
    hides: () => false,
    connect: (key) => ({
      uri: store.uriOf(key),
      beside: (name) => store.connect(key.replace(/[^/]*$/, name)),
      async get({ start, end }, pin) {
        store.calls.push(`get ${key}`);
        const object = objects.get(key);
        if (pin && pin.etag !== object?.etag) throw new ObjectChanged();
        if (!object || object.fault) throw new CheckError(object?.fault ?? "not-found", "The file cannot be read.");
        return {
          etag: object.etag,
          versionId: null,
          size: object.size,
          ranged: true,
          body: [object.body.subarray(start, end)],
          cancel() {},
        };
      },
    }),
    async head(key) {
      store.calls.push(`head ${key}`);
      return entryOf(key) || undefined;
    },
    async read(key) {
      store.calls.push(`read ${key}`);
      return objects.get(key);
    },
    async write(key, body, replacing) {
      store.calls.push(`write ${key}`);
      if (replacing !== undefined && (objects.get(key)?.etag ?? null) !== replacing) throw new Conflict();
      store.put(key, body);
      return objects.get(key).etag;
    },
    async remove(key) {
      store.calls.push(`remove ${key}`);
      objects.delete(key);
    },
    async *listFolder(folder) {
      store.calls.push(`list ${folder}`);
      for await (const page of store.list(folder)) yield page.filter(({ key }) => !key.includes("/", folder.length));
    },
    async *list(prefix, after = "") {
      const keys = [...objects.keys()]
        .filter((key) => key.startsWith(prefix) && compareKeys(key, after) > 0)
        .sort(compareKeys);
      for (let at = 0; at < keys.length; at += pageSize)
        yield keys.slice(at, at + pageSize).flatMap((key) => entryOf(key) || []);
    },
  };
  return store;
}

const EVERYONE = { match: "**", notify: [{ url: "https://hooks.example.org/all", secret: "env:SECRET" }] };

/** A pipeline whose webhooks pile up in `sent`, as their bodies with `id`. */
export function memoryPipeline(store = memoryStore(), policy = {}) {
  const [sent, logged] = [[], []];
  const outbox = {
    async hold(deliveries) {
      sent.push(...deliveries.map(({ id, body }) => ({ id, ...JSON.parse(body) })));
      return NOTHING_HELD;
    },
  };
  const compiled = compilePolicy({
    version: 1,
    sweep: { deepEveryDays: 0 },
    ...policy,
    collections: [EVERYONE, ...(policy.collections ?? [])],
  });
  return {
    store,
    outbox,
    formats,
    sent,
    logged,
    policy: compiled,
    log: (level, message, facts) => logged.push({ level, message, ...facts }),
  };
}
