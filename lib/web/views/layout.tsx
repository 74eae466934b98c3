import type { Child } from "hono/jsx";
import { printable } from "../../util/words.ts";

interface Props {
  title: string;
  path: string;
  /** The page's script loads the parts with the class `live` again when the archive's version is no longer this. */
  version: string;
  isLoading: boolean;
  hasSets: boolean;
  children: Child;
}

export function Layout({ title, path, version, isLoading, hasSets, children }: Props) {
  const link = (href: string, text: string) => (
    <a href={href} aria-current={href === path ? "page" : undefined}>
      {text}
    </a>
  );
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{printable(title)} · headgate</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="/page.css" />
        <script type="module" src="/page.js" />
      </head>
      <body data-version={version}>
        <a class="skip" href="#main">
          Skip to the content
        </a>
        <header class="bar">
          <div>
            <b>headgate</b>
            <nav>
              {link("/", "Overview")}
              {link("/report", "Report")}
              {link("/files", "Files")}
              {hasSets && link("/datasets", "Data sets")}
            </nav>
            <a class="faint" id="batch-link" href="/" hidden>
              Your uploads
            </a>
            <span class="faint" id="state" role="status">
              {isLoading && "Still reading the verdicts…"}
            </span>
          </div>
        </header>
        <main id="main">{children}</main>
      </body>
    </html>
  );
}
