import { setImmediate as nextTurn } from "node:timers/promises";
import { inspect } from "../../lib/engine/inspect.ts";
import { DEFAULT_SETTINGS } from "../../lib/engine/settings.ts";
import { formats } from "../../lib/formats/index.ts";

/**
 * Checks a file in a distant store, at header depth unless told otherwise. `file` is its bytes, or its `length` and a `subarray`
 * that makes them up. Requests that are under way together are one round trip.
 */
export async function judgeRemote(file, { key = "a.nc", digests, ...settings } = {}) {
  let [trips, open] = [0, 0];
  async function get({ start, end }) {
    if (open++ === 0) trips++;
    await nextTurn();
    open--;
    const body = [await file.subarray(start, Math.min(end, file.length))];
    return { etag: null, versionId: null, size: file.length, ranged: true, body, cancel() {} };
  }
  const subject = { key, connect: () => ({ uri: `remote:${key}`, get }) };
  const all = { ...DEFAULT_SETTINGS, depth: "header", ...settings };
  return { ...(await inspect(subject, formats, all, { describe: true, digests })), trips };
}
