import { plural, printable, shortened } from "../../util/words.ts";
import { folderOf } from "../keys.ts";
import type { Webhook } from "./schema.ts";

const MOST_FINDINGS = 5;
/** Slack refuses a section of more than 3,000 characters, and escaping makes one character up to five. */
const LONGEST_TEXT = 2900;

/** The body for a Slack incoming webhook. What comes from a file is plain text, so it cannot mention anyone or make a link. */
export function slackMessage({ type, data }: Webhook): object {
  const { key, status, previousStatus, counts, reason, findings, newErrors = 0, verdictUri, link } = data;
  const gained = newErrors > 0 ? ` (${plural(newErrors, "new error")})` : "";
  const change = type === "file.status_changed" ? ` (was ${previousStatus})` : gained;
  const subject = printable(type === "dataset.validated" ? `the data set in ${folderOf(key) || "the root"}` : key);
  const headline = `${status.toUpperCase()}${change}: ${subject} (${plural(counts.error, "error")}, ${plural(counts.warning, "warning")})`;
  const details = findings
    .filter(({ severity }) => severity !== "info")
    .slice(0, MOST_FINDINGS)
    .map(
      ({ severity, message, fix, rule }, at) =>
        `${at < newErrors ? "new " : ""}${severity}: ${message}\nFix: ${fix} [${rule}]`,
    );
  const verdict =
    (link && markupBlock(linkMarkup(link, "Read the verdict"))) || textBlock(`Verdict: ${printable(verdictUri)}`);
  return messageOfBlocks(headline, [...[...(reason ? [reason.message] : []), ...details].map(textBlock), verdict]);
}

export function messageOfBlocks(headline: string, blocks: readonly object[]): object {
  return { text: fitted(headline), mrkdwn: false, unfurl_links: false, blocks: [textBlock(headline), ...blocks] };
}

export function textBlock(text: string): object {
  return { type: "section", text: { type: "plain_text", text: fitted(text), emoji: false } };
}

/** Undefined if it is too long, since markup cannot be cut. */
export function markupBlock(text: string): object | undefined {
  return text.length > LONGEST_TEXT ? undefined : { type: "section", text: { type: "mrkdwn", text, verbatim: true } };
}

/** A label must hold no markup. Without one the URL is shown. */
export function linkMarkup(url: string, label: string | undefined): string {
  return `<${escaped(url)}${label ? `|${label}` : ""}>`;
}

function fitted(text: string): string {
  return shortened(escaped(text), LONGEST_TEXT);
}

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
