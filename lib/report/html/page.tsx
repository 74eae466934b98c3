import { raw } from "hono/html";
import type { Child } from "hono/jsx";
import { STATUSES, type StatusCounts } from "../../engine/statuses.ts";
import { VERSION } from "../../util/build-info.ts";
import { grouped } from "../../util/words.ts";
import { whenOf } from "../phrases.ts";
import { STYLE } from "./style.ts";

/** One page with no script and nothing to fetch, so that it can be sent by e-mail. */
export function htmlPage(title: string, counts: StatusCounts, content: Child): string {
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
          {content}
        </main>
      </body>
    </html>
  );
  return `<!doctype html>\n${page}\n`;
}
