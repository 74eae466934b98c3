import { existsSync, mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { MiB } from "../bytes/source.ts";
import { FolderWatcher } from "../local/watcher.ts";
import { errorFacts } from "../pipeline/log.ts";
import { Service } from "../pipeline/service/service.ts";
import { paintFor } from "../report/paint.ts";
import { outcomeText, setOutcomeText, sweepText } from "../report/text.ts";
import { codeOf, messageOf, UsageError } from "../util/errors.ts";
import { printable, quoted } from "../util/words.ts";
import { isLoopback } from "../web/guards.ts";
import { listen } from "../web/server.ts";
import type { Site } from "../web/site.ts";
import { receive } from "../web/upload.ts";
import { EXIT } from "./exit.ts";
import { openFolderArchive, pipelineOver } from "./open-store.ts";
import { parseOptions, wholeNumber } from "./options.ts";
import { allProfiles } from "./rules.ts";
import { textLog } from "./text-log.ts";

const LONGEST_BACKLOG = 8 * MiB;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("serve", args, {
    dir: { type: "string", default: "bucket" },
    port: { type: "string", default: "4680" },
    host: { type: "string", default: "127.0.0.1" },
    "max-upload": { type: "string", default: "2048" },
    root: { type: "string" },
    policy: { type: "string" },
  });
  if (positionals[0] !== undefined) throw new UsageError(`Give the folder as --dir ${quoted(positionals[0])}.`);
  const { dir, host } = values;
  if (host === "") throw new UsageError("--host must not be empty.");
  const port = wholeNumber("--port", values.port, 0, 65_535);
  const largestUpload = wholeNumber("--max-upload", values["max-upload"], 0, 2 ** 30) * MiB;

  const [print, complain] = [lossyWriter(process.stdout), lossyWriter(process.stderr)];
  const log = textLog(complain, true);
  if (!existsSync(dir)) mkdirSync(dir, { recursive: true });
  const archive = await openFolderArchive(dir, values, log);
  const { store, prefix } = archive;
  const paint = paintFor(process.stdout);
  const service = new Service(pipelineOver(archive, log), {
    source: new FolderWatcher(store, prefix, log),
    prefix,
    onOutcome: (key, outcome) => print(outcomeText(key, outcome, paint)),
    onSet: (verdict) => print(setOutcomeText(verdict, paint)),
    onSwept: (report) => print(sweepText(report)),
  });
  const site: Site = {
    host,
    largestUpload,
    receive: (upload) => receive(store, upload, largestUpload),
    profiles: () => allProfiles(archive.policy),
  };
  const url = await listen(service, site, port).catch((error: unknown) => {
    service.close();
    const cause = codeOf(error) === "EADDRINUSE" ? "it is in use. Choose another with --port" : messageOf(error);
    throw new UsageError(`Cannot listen on port ${port} of ${host}: ${cause}.`);
  });
  if (!isLoopback(host))
    log(
      "warn",
      `The page has no login, and listens beyond loopback: anyone who can reach ${host} can read every verdict and upload files.`,
    );
  print(`headgate is watching ${printable(resolve(store.root, prefix))}\nThe page is at ${url}\n`);
  // The work on one file has failed, which the next listing mends. The work on all the others goes on.
  process.on("unhandledRejection", (error) => log("error", "Some work failed. Please report this.", errorFacts(error)));
  void service.start();

  await new Promise((stop) => process.once("SIGINT", stop).once("SIGTERM", stop));
  // Nothing needs finishing: whatever is under way is done again by the sweep at the next start.
  return process.exit(EXIT.ok);
}

/** The log is not the work: what a closed pipe, a full disk or a reader that has stalled cannot take is dropped. */
function lossyWriter(stream: NodeJS.WriteStream): (text: string) => void {
  stream.removeAllListeners("error").on("error", () => {});
  return (text) => {
    if (stream.writableLength < LONGEST_BACKLOG) stream.write(text);
  };
}
