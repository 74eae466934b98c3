import { STATUSES } from "../../../engine/statuses.ts";
import { grouped, listed, plural, printable, shortened } from "../../../util/words.ts";
import type { Batch } from "../schema.ts";
import { linkMarkup, markupBlock, messageOfBlocks, textBlock } from "../slack.ts";
import { withFaults } from "./batch.ts";

const MOST = { faults: 8, keys: 3 };
const LONGEST_KEY = 200;
/** A key that Slack finds no markup in, and that can therefore be the text of a link. */
const PLAIN_KEY = /^(?:[A-Za-z0-9 ./+=,-]|(?<=[A-Za-z0-9])_(?=[A-Za-z0-9]))+$/;

export function slackDigest(batch: Batch): object {
  const { counts, faults, omittedFaults, reasons, archiveUri } = withFaults(batch, MOST.faults).data;
  const present = STATUSES.filter((status) => counts[status] > 0);
  const total = present.reduce((sum, status) => sum + counts[status], 0);
  const shares = present.map((status) => `${grouped(counts[status])} ${status}`).join(", ");
  const headline = `${present[0]?.toUpperCase()}: ${plural(total, "file")} (${shares})`;
  const omitted = `Not shown: ${plural(omittedFaults, "other rule")}. The files' verdicts have every finding.`;
  return messageOfBlocks(headline, [
    ...faults.flatMap((fault) => {
      const { severity, files, rule, message, fix } = fault;
      return paragraph(`${severity} in ${plural(files, "file")} [${rule}]`, `${message}\nFix: ${fix}`, fault);
    }),
    ...(omittedFaults > 0 ? [textBlock(omitted)] : []),
    ...reasons.flatMap((reason) =>
      paragraph(`${plural(reason.files, "file")} not fully checked [${reason.code}]`, reason.message, reason),
    ),
    textBlock(`Archive: ${printable(archiveUri)}`),
  ]);
}

/** `words` are those of the first file, whose values they may quote, so they follow its key. */
function paragraph(
  title: string,
  words: string,
  { files, keys, links = [] }: Pick<Batch["data"]["faults"][number], "files" | "keys" | "links">,
): object[] {
  const shown = keys.slice(0, MOST.keys);
  const rest = files > shown.length ? [`${grouped(files - shown.length)} more`] : [];
  const [first, ...others] = shown.map((key) => shortened(printable(key), LONGEST_KEY));
  const text = `${title}\n${first}: ${words}`;
  const linked = shown.flatMap((key, at) => {
    const url = links[at];
    return url ? linkMarkup(url, key.length <= LONGEST_KEY && PLAIN_KEY.test(key) ? key : undefined) : [];
  });
  const verdicts = linked.length === shown.length && markupBlock(`Verdicts: ${listed([...linked, ...rest])}`);
  if (verdicts) return [textBlock(text), verdicts];
  return [textBlock(files > 1 ? `${text}\nOther files: ${listed([...others, ...rest])}` : text)];
}
