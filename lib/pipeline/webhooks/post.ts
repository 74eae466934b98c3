import type { LookupAddress } from "node:dns";
import http from "node:http";
import https from "node:https";
import type { LookupFunction } from "node:net";
import { VERSION } from "../../util/build-info.ts";

const TIMEOUT_S = 15;

export interface Post {
  readonly url: URL;
  /** Those that the guard has passed. */
  readonly addresses: readonly LookupAddress[];
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

export interface Answer {
  readonly status: number;
  readonly retryAfter?: string | undefined;
}

/** One POST. It follows no redirect, and reads nothing of the answer but its head. */
export function post({ url, addresses, headers, body }: Post): Promise<Answer> {
  const [first] = addresses as [LookupAddress];
  const lookup: LookupFunction = (_, { all }, done) =>
    setImmediate(() => (all ? done(null, [...addresses]) : done(null, first.address, first.family)));
  const allHeaders = {
    ...headers,
    "content-type": "application/json",
    "content-length": Buffer.byteLength(body),
    "user-agent": `headgate/${VERSION}`,
  };
  return new Promise((resolve, reject) => {
    const options = {
      method: "POST",
      headers: allHeaders,
      lookup,
      agent: false,
      signal: AbortSignal.timeout(TIMEOUT_S * 1000),
    };
    const request = (url.protocol === "https:" ? https : http).request(url, options, (response) => {
      resolve({ status: response.statusCode ?? 0, retryAfter: response.headers["retry-after"] });
      response.destroy();
    });
    request.on("error", (error) =>
      reject(error.name === "AbortError" ? new Error(`There was no answer within ${TIMEOUT_S} s.`) : error),
    );
    request.end(body);
  });
}
