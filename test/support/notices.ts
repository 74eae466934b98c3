import { onTestFinished, vi } from "vitest";
import { settle } from "../../lib/pipeline/settle.ts";
import { StoredOutbox } from "../../lib/pipeline/webhooks/stored-outbox.ts";
import { compilePolicy } from "../../lib/policy/compile.ts";
import { memoryPipeline, memoryStore } from "./memory-pipeline.ts";
import { SECRET } from "./servers.ts";

export const seconds = (count) => vi.advanceTimersByTimeAsync(count * 1000);

export function useFakeClock() {
  vi.useFakeTimers({ toFake: ["Date", "setTimeout", "clearTimeout"] });
  return () => vi.useRealTimers();
}

export const hook = (more) => ({ url: "https://hooks.example.org/a", secret: "env:HOOK", ...more });

/** A store in memory whose times are those of the clock. */
export function timedStore() {
  const store = memoryStore();
  const { put } = store;
  store.put = (key, bytes, more) => put(key, bytes, { modified: Date.now(), ...more });
  store.keysUnder = (prefix) => [...store.objects.keys()].filter((key) => key.startsWith(prefix));
  return store;
}

/** One process with a stored outbox. Nothing leaves it: what it posts piles up in `posts`, and is answered with `answer.status`. */
export function processWith(collections, { store = timedStore(), posts = [] } = {}) {
  const answer = { status: 204 };
  const sender = {
    ...memoryPipeline(store),
    policy: compilePolicy({ version: 1, collections }),
    secrets: async () => SECRET,
    resolve: async () => [{ address: "93.184.215.14", family: 4 }],
    async post({ url, headers, body }) {
      posts.push({ path: url.pathname, id: headers["webhook-id"], at: Date.now(), body: JSON.parse(body) });
      return answer;
    },
  };
  const pipeline = { ...sender, outbox: new StoredOutbox(sender) };
  onTestFinished(() => pipeline.outbox.close());
  async function upload(key, bytes) {
    store.put(key, bytes, { modified: Date.now() - 1 });
    await settle(pipeline, key, { cause: "event" });
  }
  return { ...pipeline, posts, answer, upload };
}

export const told = (...notify) => [{ match: "**", notify: notify.map(hook) }];

/** The text of a Slack message, a block to a paragraph. */
export const slackText = ({ blocks }) => blocks.map(({ text }) => text.text).join("\n\n");
