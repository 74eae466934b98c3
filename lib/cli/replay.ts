import { loadPolicy } from "../local/policy-file.ts";
import { UsageError } from "../util/errors.ts";
import { EXIT } from "./exit.ts";
import { assertSecrets, openStore, pipelineOver, textLog } from "./open-store.ts";
import { parseOptions } from "./options.ts";

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("replay", args, { policy: { type: "string" } });
  const [target, extra] = positionals;
  if (target === undefined || extra !== undefined) throw new UsageError("Name one folder, or one s3:// bucket.");
  const policy = await loadPolicy(values.policy);
  if (policy.subscribers.length === 0)
    throw new UsageError("The policy names no endpoint. Give the archive's policy with --policy.");
  await assertSecrets(policy);

  const log = textLog((line) => process.stderr.write(line));
  const { outbox } = pipelineOver((await openStore(target, log)).store, policy, log);
  const replayed = await outbox.replay();
  await outbox.drain();
  const { delivered, "given up": givenUp } = outbox.counts;
  process.stdout.write(`${JSON.stringify({ replayed, delivered, waiting: outbox.waiting, givenUp })}\n`);
  return outbox.waiting + givenUp === 0 ? EXIT.ok : EXIT.unchecked;
}
