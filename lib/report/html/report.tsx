import { raw } from "hono/html";
import type { Verdict } from "../../engine/schemas.ts";
import { STATUSES, type StatusCounts } from "../../engine/statuses.ts";
import { VERSION } from "../../util/build-info.ts";
import { grouped, plural, printable } from "../../util/words.ts";
import { tallyOf, whenOf } from "../phrases.ts";
import { STYLE } from "./style.ts";
import { Badge, VerdictBody } from "./verdict.tsx";

/** One page with no script and nothing to fetch, so that it can be sent by e-mail. The worst files come first. */
export function htmlReport(files: readonly { label: string; verdict: Verdict }[], counts: StatusCounts): string {
  const sorted = STATUSES.flatMap((status) => files.filter(({ verdict }) => verdict.status === status));
  const sets = files.filter(({ verdict }) => verdict.kind).length;
  const title = `headgate report on ${plural(files.length - sets, "file")}${sets > 0 ? ` and ${plural(sets, "data set")}` : ""}`;
  const page = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>{title}</title>
        <style>{raw(STYLE)}</style>
      </head>
      <body>
        <main>
          <h1>{title}</h1>
          <p class="faint">
            {whenOf(new Date().toISOString())} · version {VERSION}
          </p>
          <div class="tiles">
            {STATUSES.map((status) => (
              <p class={`card ${status}`}>
                <b>{grouped(counts[status])}</b> {status}
              </p>
            ))}
          </div>
          {sorted.length > 1 && <Contents files={sorted} />}
          {sorted.map(({ label, verdict }, index) => (
            <section id={`file-${index + 1}`}>
              <h2>
                <Badge of={verdict.status} /> {printable(label)}
              </h2>
              <VerdictBody verdict={verdict} />
            </section>
          ))}
        </main>
      </body>
    </html>
  );
  return `<!doctype html>\n${page}\n`;
}

function Contents({ files }: { files: readonly { label: string; verdict: Verdict }[] }) {
  return (
    <table>
      <thead>
        <tr>
          <th class="tight">Status</th>
          <th>File</th>
          <th>Findings</th>
        </tr>
      </thead>
      <tbody>
        {files.map(({ label, verdict }, index) => (
          <tr>
            <td>
              <Badge of={verdict.status} />
            </td>
            <td>
              <a href={`#file-${index + 1}`}>{printable(label)}</a>
            </td>
            <td>{tallyOf(verdict)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
