import { loadPolicy } from "../local/policy-file.ts";
import { paintFor } from "../report/paint.ts";
import { explanationText } from "../report/rules-text.ts";
import { UsageError } from "../util/errors.ts";
import { nearest } from "../util/nearest.ts";
import { quoted } from "../util/words.ts";
import { EXIT } from "./exit.ts";
import { parseOptions } from "./options.ts";
import { allProfiles } from "./rules.ts";

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("explain", args, { policy: { type: "string" } });
  const [id, extra] = positionals;
  if (id === undefined || extra !== undefined)
    throw new UsageError("Name one rule, as in `headgate explain fits.checksum`.");
  const rules = (await allProfiles(await loadPolicy(values.policy))).flatMap((profile) =>
    profile.rules.map((rule) => ({ rule, profile })),
  );
  const found = rules.find(({ rule }) => rule.id === id);
  if (!found) {
    const ids = rules.map(({ rule }) => rule.id);
    const meant = nearest(id, ids) ?? ids.find((other) => other.endsWith(`.${id}`));
    const hint = meant ? ` Did you mean "${meant}"?` : "";
    throw new UsageError(`There is no rule ${quoted(id)}.${hint} \`headgate rules\` lists them all.`);
  }
  process.stdout.write(explanationText(found.rule, found.profile, paintFor(process.stdout)));
  return EXIT.ok;
}
