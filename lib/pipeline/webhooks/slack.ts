import { plural, printable, shortened } from "../../util/words.ts";
import { folderOf } from "../keys.ts";
import type { Webhook } from "./schema.ts";

const MOST_FINDINGS = 5;
/** Slack refuses a section of more than 3,000 characters, and escaping makes one character up to five. */
const LONGEST_TEXT = 2900;

/** The body for a Slack incoming webhook. It is plain text throughout, so a file cannot mention anyone or make a link. */
export function slackMessage({ type, data }: Webhook): object {
  const { key, status, previousStatus, counts, reason, findings, verdictUri } = data;
  const change = type === "file.status_changed" ? ` (was ${previousStatus})` : "";
  const subject = printable(type === "dataset.validated" ? `the data set in ${folderOf(key) || "the root"}` : key);
  const headline = `${status.toUpperCase()}${change}: ${subject} (${plural(counts.error, "error")}, ${plural(counts.warning, "warning")})`;
  const details = findings
    .filter(({ severity }) => severity !== "info")
    .slice(0, MOST_FINDINGS)
    .map(({ severity, message, fix, rule }) => `${severity}: ${message}\nFix: ${fix} [${rule}]`);
  const paragraphs = [headline, ...(reason ? [reason.message] : []), ...details, `Verdict: ${printable(verdictUri)}`];
  return {
    text: escaped(headline),
    mrkdwn: false,
    unfurl_links: false,
    blocks: paragraphs.map((text) => ({
      type: "section",
      text: { type: "plain_text", text: escaped(text), emoji: false },
    })),
  };
}

function escaped(text: string): string {
  return shortened(text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;"), LONGEST_TEXT);
}
