import { onTestFinished } from "vitest";
import { folderWith, headgate } from "./command.ts";
import { SECRET, startEndpoint } from "./servers.ts";

/** A folder with a policy that tells an endpoint of everything. `news` gives what has come since it was last called. */
export async function notified(files, collections = [], more = {}) {
  const endpoint = await startEndpoint();
  onTestFinished(endpoint.close);
  const everything = { match: "**", notify: [{ url: endpoint.url, secret: "env:HOOK", allowPrivate: true }] };
  const policy = { version: 1, ...more, collections: [everything, ...collections] };
  const folder = folderWith({ "headgate.yml": JSON.stringify(policy), ...files });
  const options = { cwd: folder.root, env: { HOOK: SECRET } };
  const run = (...args) => {
    const own = typeof args.at(-1) === "object" ? args.pop() : {};
    return headgate(args, { ...options, ...own });
  };
  return {
    folder,
    options,
    endpoint,
    run,
    sweep: (...args) => run("sweep", ...args),
    news: () =>
      endpoint.received
        .splice(0)
        .map(({ body }) => `${body.type} ${body.data.key} ${body.data.status}`)
        .sort(),
  };
}

/** A script for `--require`, with which the reading of a FITS card that says "Sun" throws. */
export const SABOTAGE = `
const { set } = Map.prototype;
Map.prototype.set = function (key, value) {
  if (key === "OBJECT") throw new TypeError("sabotage");
  return set.call(this, key, value);
};`;
