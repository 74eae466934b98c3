import { MiB } from "../bytes/source.ts";
import type { Log } from "../pipeline/context.ts";
import { errorFacts } from "../pipeline/log.ts";
import { Follower } from "../pipeline/service/follower.ts";
import { StoreHealth } from "../pipeline/service/health.ts";
import { Service } from "../pipeline/service/service.ts";
import { dryStore } from "../pipeline/sweep/dry-store.ts";
import { paintFor } from "../report/paint.ts";
import { outcomeText, setOutcomeText, sweepText } from "../report/text.ts";
import { codeOf, messageOf, UsageError } from "../util/errors.ts";
import { duration, printable } from "../util/words.ts";
import { isLoopback } from "../web/guards.ts";
import { listen } from "../web/server.ts";
import type { Site, Uploads } from "../web/site.ts";
import { EXIT } from "./exit.ts";
import { pipelineOver, silentPipeline, widthOf } from "./open-store.ts";
import { allProfiles } from "./rules.ts";
import { servedFolder } from "./serve-folder.ts";
import { type ServeOptions, serveOptions } from "./serve-options.ts";
import type { Served } from "./served.ts";
import { textLog } from "./text-log.ts";

const LONGEST_BACKLOG = 8 * MiB;
const POLL_MS = 60_000;

export async function run(args: string[]): Promise<number> {
  const options = serveOptions(args);
  const { bucketUri, host, port, "read-only": isReadOnly } = options;
  const [print, complain] = [lossyWriter(process.stdout), lossyWriter(process.stderr)];
  const log = textLog(complain, true);
  const served = bucketUri
    ? await (await import("./serve-bucket.ts")).servedBucket(bucketUri, options, log)
    : await servedFolder(options, log);
  const { archive, reach, events } = served;
  const health = new StoreHealth({ reach, writesTo: isReadOnly ? undefined : archive.store, log });
  const { service, uploads } = (isReadOnly ? reader : writer)(served, options, { health, log, print });
  const hasPage = !options["events-only"];
  const site: Site = { host, hasPage, uploads, events, health, profiles: () => allProfiles(archive.policy) };
  const url = await listen(service, site, port).catch((error: unknown) => {
    service.close();
    const cause = codeOf(error) === "EADDRINUSE" ? "it is in use. Choose another with --port" : messageOf(error);
    throw new UsageError(`Cannot listen on port ${port} of ${host}: ${cause}.`);
  });
  if (hasPage && !isLoopback(host))
    log(
      "warn",
      `The page has no login, and listens beyond loopback: anyone who can reach ${host} can read every verdict${uploads ? " and upload files" : ""}.`,
    );
  print(greeting(served, options, url));
  // The work on one file has failed, which the next listing mends. The work on all the others goes on.
  process.on("unhandledRejection", (error) => log("error", "Some work failed. Please report this.", errorFacts(error)));
  // A folder was tried when it was opened. A bucket's store may start later than headgate does.
  void (bucketUri ? health.untilReachable().then(() => service.start()) : service.start());

  await new Promise((stop) => process.once("SIGINT", stop).once("SIGTERM", stop));
  // Nothing needs finishing: whatever is under way is done again by the sweep at the next start.
  return process.exit(EXIT.ok);
}

interface Tools {
  readonly health: StoreHealth;
  readonly log: Log;
  print(text: string): void;
}

function writer({ archive, source, receive }: Served, options: ServeOptions, { health, log, print }: Tools) {
  const paint = paintFor(process.stdout);
  const service = new Service(pipelineOver(archive, log), {
    source,
    health,
    prefix: archive.prefix,
    pollMs: options.pollMs ?? (archive.bucket ? POLL_MS : undefined),
    sweepWidth: widthOf(archive),
    onOutcome: (key, outcome) => print(outcomeText(key, outcome, paint)),
    onSet: (verdict) => print(setOutcomeText(verdict, paint)),
    onSwept: (report) => print(sweepText(report)),
  });
  const uploads: Uploads = {
    largest: options.largestUpload,
    receive: (upload) => receive(upload).then(() => service.check(upload.key, true)),
  };
  return { service, uploads };
}

function reader({ archive, source }: Served, { pollMs = POLL_MS }: ServeOptions, { health, log }: Tools) {
  // Nothing here means to write. With this store, nothing can.
  const pipeline = silentPipeline({ ...archive, store: dryStore(archive.store, () => false) }, log);
  return { service: new Follower(pipeline, { source, health, prefix: archive.prefix, pollMs }), uploads: undefined };
}

function greeting({ name, events }: Served, options: ServeOptions, url: string): string {
  const { bucketUri, pollMs = POLL_MS, "read-only": isReadOnly } = options;
  const listing = `the bucket is listed every ${duration(pollMs / 1000).replace(/^1 /, "")}`;
  const lines = [
    `headgate is ${isReadOnly ? "showing, and will not change," : "watching"} ${printable(name)}`,
    options["events-only"] ? `There is no page. Its health is at ${url}healthz` : `The page is at ${url}`,
  ];
  if (events) lines.push(`Events are taken at ${url}events, and ${listing}`);
  else if (bucketUri) lines.push(`Events are off, since HEADGATE_EVENTS_TOKEN is not set, so ${listing}`);
  return `${lines.join("\n")}\n`;
}

/** The log is not the work: what a closed pipe, a full disk or a reader that has stalled cannot take is dropped. */
function lossyWriter(stream: NodeJS.WriteStream): (text: string) => void {
  stream.removeAllListeners("error").on("error", () => {});
  return (text) => {
    if (stream.writableLength < LONGEST_BACKLOG) stream.write(text);
  };
}
