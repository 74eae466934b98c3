import { existsSync, mkdirSync } from "node:fs";
import { MiB } from "../bytes/source.ts";
import { FolderService } from "../local/service.ts";
import { paintFor } from "../report/paint.ts";
import { outcomeText, sweepText } from "../report/text.ts";
import { codeOf, messageOf, UsageError } from "../util/errors.ts";
import { printable, quoted } from "../util/words.ts";
import { isLoopback } from "../web/guards.ts";
import { listen } from "../web/server.ts";
import { EXIT } from "./exit.ts";
import { archivePolicy, openFolder, pipelineOver, textLog } from "./open-store.ts";
import { parseOptions, wholeNumber } from "./options.ts";

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("serve", args, {
    dir: { type: "string", default: "bucket" },
    port: { type: "string", default: "4680" },
    host: { type: "string", default: "127.0.0.1" },
    "max-upload": { type: "string", default: "2048" },
    policy: { type: "string" },
  });
  if (positionals[0] !== undefined) throw new UsageError(`Give the folder as --dir ${quoted(positionals[0])}.`);
  const { dir, host } = values;
  if (host === "") throw new UsageError("--host must not be empty.");
  const port = wholeNumber("--port", values.port, 0, 65_535);
  const largestUpload = wholeNumber("--max-upload", values["max-upload"], 0, 2 ** 30) * MiB;

  const log = textLog((line) => process.stderr.write(line));
  const policy = await archivePolicy(values.policy, dir, log);
  if (!existsSync(dir)) mkdirSync(dir, { recursive: true });
  const paint = paintFor(process.stdout);
  const service = new FolderService(pipelineOver(openFolder(dir, log), policy, log), {
    outcome: (key, outcome) => process.stdout.write(outcomeText(key, outcome, paint)),
    swept: (report) => process.stdout.write(sweepText(report)),
  });
  const url = await listen(service, { host, port, largestUpload }).catch((error: unknown) => {
    service.close();
    const cause = codeOf(error) === "EADDRINUSE" ? "it is in use. Choose another with --port" : messageOf(error);
    throw new UsageError(`Cannot listen on port ${port} of ${host}: ${cause}.`);
  });
  if (!isLoopback(host))
    log(
      "warn",
      `The page has no login, and listens beyond loopback: anyone who can reach ${host} can read every verdict and upload files.`,
    );
  process.stdout.write(`headgate is watching ${printable(service.pipeline.store.root)}\nThe page is at ${url}\n`);
  service.start();

  await new Promise((stop) => process.once("SIGINT", stop).once("SIGTERM", stop));
  // Nothing needs finishing: whatever is under way is done again by the sweep at the next start.
  return process.exit(EXIT.ok);
}
