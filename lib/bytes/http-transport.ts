import http, { type IncomingMessage, type OutgoingHttpHeaders } from "node:http";
import https from "node:https";
import { VERSION } from "../util/build-info.ts";
import { httpAgent, httpsAgent } from "./connections.ts";
import { CheckError, ObjectChanged, TransientError } from "./errors.ts";
import type { Meter } from "./meter.ts";
import type { Range } from "./source.ts";
import {
  type Reply,
  rangeHeader,
  SILENCE_MS,
  type Transport,
  totalLength,
  unquoted,
  type Version,
} from "./transport.ts";

const MOST_REDIRECTS = 5;
/** The parameters that make a URL its own password: those of S3, CloudFront, Google, Azure and Swift, and tokens of any kind. */
const SECRET =
  /^(x-(amz|goog)-|sig$|policy$|expires$)|signature|_sig$|token|credential|secret|passw|auth$|authoriz|jwt|(api|access)[-_]?(key|id)|key-pair/i;
/** What a signed address answers once it has expired. */
const EXPIRED = [400, 401, 403, 404, 410];

export class HttpTransport implements Transport {
  readonly uri: string;
  /** Where the redirects ended, so that they are followed once. */
  #location: URL;
  #condition: OutgoingHttpHeaders = {};

  constructor(private readonly url: URL) {
    this.#location = url;
    const shown = url.search
      .slice(1)
      .split("&")
      .filter((pair) => pair !== "" && !SECRET.test([...new URLSearchParams(pair).keys()].join()));
    this.uri = `${url.origin}${url.pathname}${shown.length > 0 ? `?${shown.join("&")}` : ""}`;
  }

  async get(range: Range, pin: Version | undefined, meter: Meter): Promise<Reply> {
    const response = await this.#reach(range, meter);
    const { statusCode: status = 0, headers } = response;
    const version = {
      etag: headers.etag === undefined ? null : unquoted(headers.etag),
      versionId: null,
      modified: headers.etag === undefined ? headers["last-modified"] : undefined,
    };
    const cancel = () => void response.destroy();
    if (status === 200 || status === 206) {
      // A weak ETag never satisfies If-Match. It is still compared with each reply's.
      if (headers.etag?.startsWith('"')) this.#condition = { "if-match": headers.etag };
      const contentRange = headers["content-range"] ?? "";
      if (status === 206 && Number(/^bytes (\d+)-/.exec(contentRange)?.[1]) !== range.start) {
        cancel();
        throw new CheckError("unreachable", "The server answered with another part of the file than was asked for.");
      }
      const length = headers["content-length"] === undefined ? undefined : Number(headers["content-length"]);
      const size = status === 206 ? totalLength(contentRange) : length;
      return { ...version, size, ranged: status === 206, body: response, cancel };
    }
    cancel();
    if (status === 416 && (!pin || totalLength(headers["content-range"]) === range.start)) {
      return { ...version, size: range.start, ranged: true, body: [], cancel };
    }
    throw errorOf(status, pin !== undefined);
  }

  beside(name: string): Transport {
    return new HttpTransport(new URL(`./${encodeURIComponent(name)}`, this.url));
  }

  /** A redirect often leads to an address that is signed for some minutes. If that fails, the redirects are followed afresh. */
  async #reach(range: Range, meter: Meter): Promise<IncomingMessage> {
    const known = this.#location;
    this.#location = this.url;
    const response = await this.#follow(known, range, meter);
    const status = response.statusCode ?? 0;
    if (status >= 400 && status !== 416) this.#location = this.url;
    if (known === this.url || !EXPIRED.includes(status)) return response;
    response.destroy();
    meter.io.requests += 1;
    return this.#follow(this.url, range, meter);
  }

  async #follow(start: URL, range: Range, meter: Meter): Promise<IncomingMessage> {
    const headers = {
      ...this.#condition,
      range: rangeHeader(range),
      "accept-encoding": "identity",
      "user-agent": `headgate/${VERSION}`,
    };
    for (let hops = 0, url = start; hops <= MOST_REDIRECTS; hops++) {
      if (hops > 0) meter.io.requests += 1;
      const response = await request(url, headers, meter.signal);
      const { location } = response.headers;
      if (location === undefined || ![301, 302, 303, 307, 308].includes(response.statusCode ?? 0)) {
        this.#location = url;
        return response;
      }
      response.destroy();
      const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
      if (!next || (next.protocol !== "https:" && next.protocol !== url.protocol)) {
        throw new CheckError("unreachable", "The server redirects to an address that is invalid or less secure.");
      }
      url = next;
    }
    throw new CheckError("unreachable", `The server redirects more than ${MOST_REDIRECTS} times.`);
  }
}

function request(url: URL, headers: OutgoingHttpHeaders, signal: AbortSignal): Promise<IncomingMessage> {
  const [client, agent] = url.protocol === "https:" ? [https, httpsAgent] : [http, httpAgent];
  return new Promise((resolve, reject) => {
    const outgoing = client.get(url, { headers, agent, signal, timeout: SILENCE_MS }, resolve);
    outgoing.on("timeout", () => outgoing.destroy(new TransientError("the server stopped answering")));
    outgoing.on("error", reject);
  });
}

/** What an HTTP status means for a read, from a web server or from S3. */
export function errorOf(status: number, pinned: boolean): CheckError {
  if (pinned && [404, 410, 412, 416].includes(status)) return new ObjectChanged();
  if (status === 404 || status === 410) return new CheckError("not-found", `There is no such file (HTTP ${status}).`);
  if (status === 401 || status === 403) {
    return new CheckError("access-denied", `The store does not allow the file to be read (HTTP ${status}).`);
  }
  if (status >= 500 || status === 408 || status === 429) return new TransientError(`it answered HTTP ${status}`);
  return new CheckError("unreachable", `The store answered HTTP ${status}.`);
}
