import { UsageError } from "../util/errors.ts";
import { EXIT } from "./exit.ts";
import { ARCHIVE_OPTIONS, openArchive, pipelineOver } from "./open-store.ts";
import { parseOptions } from "./options.ts";
import { textLog } from "./text-log.ts";
import { assertFolderOrBucket } from "./url-mistake.ts";

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("replay", args, ARCHIVE_OPTIONS);
  const [target, extra] = positionals;
  if (target === undefined || extra !== undefined) throw new UsageError("Name one folder, or one s3:// bucket.");

  const log = textLog((line) => process.stderr.write(line));
  assertFolderOrBucket(target, "replay");
  const archive = await openArchive(target, values, log);
  if (archive.policy.subscribers.length === 0)
    throw new UsageError("The policy names no endpoint. Give the archive's policy with --policy.");
  const { outbox } = pipelineOver(archive, log);
  const replayed = await outbox.replay();
  await outbox.drain();
  const { delivered, "given up": givenUp } = outbox.counts;
  process.stdout.write(`${JSON.stringify({ replayed, delivered, waiting: outbox.waiting, givenUp })}\n`);
  return outbox.waiting + givenUp === 0 ? EXIT.ok : EXIT.unchecked;
}
