import type { Preview } from "../pipeline/sweep/preview.ts";
import { plural } from "../util/words.ts";
import { entryText } from "./overview-text.ts";
import type { Paint } from "./paint.ts";

/** What a sweep would change, by rule. `sets` are the lines on the data sets that would get a new verdict. */
export function previewText({ gained, lost, moves, worsened, webhooks }: Preview, sets: string, paint: Paint): string {
  const section = (title: string, body: string) => body && `${paint("strong", title)}\n${body}\n`;
  const faults = (ranking: Preview["gained"]) =>
    ranking
      .ranked()
      .map((entry) => `\n${entryText("faults", entry, paint)}`)
      .join("");
  const statuses = [
    ...[...moves]
      .sort(([, one], [, other]) => other - one)
      .map(([move, files]) => `  ${move}: ${plural(files, "file")}\n`),
    worsened > 0 ? `  the same status, with a new error: ${plural(worsened, "file")}\n` : "",
  ];
  const body =
    section("Faults that files would gain", faults(gained)) +
    section("Faults that files would lose", faults(lost)) +
    section("Statuses", statuses.join("")) +
    section("Data sets", sets);
  const outcome = body ? `A sweep would send ${plural(webhooks, "webhook")}.` : "No status or fault would change.";
  return `${body}${outcome} This was a dry run: nothing was written or sent.\n`;
}
