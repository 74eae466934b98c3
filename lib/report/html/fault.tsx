import type { Child } from "hono/jsx";
import type { Occurrence, Ranked } from "../../pipeline/archive/ranking.ts";
import { grouped, printable } from "../../util/words.ts";
import { acceptanceOf, placeOf } from "../phrases.ts";
import { isFinding, type SectionName, shownOf } from "../sections.ts";
import { Badge, Fact, withCode } from "./verdict.tsx";

/** Files that are shown without a click. */
const OPEN = 5;

/** Where the page of `serve` leads from a fault. A report that is sent about has no links. */
export interface FaultLinks {
  /** The list of its files. */
  readonly all?: string | undefined;
  readonly rule?: string | undefined;
  file?(key: string): string;
}

/** One fault, with the words of its sample and its first files. */
export function FaultCard(props: { section: SectionName; entry: Ranked; links?: FaultLinks }) {
  const { section, entry, links = {} } = props;
  const { tone, id, count, message, finding, origin } = shownOf(section, entry);
  const { first, files } = entry;
  const items = (occurrences: readonly Occurrence[]) => (
    <ul class="files">
      {occurrences.map((occurrence) => (
        <li>
          <Link href={links.file?.(occurrence.key)}>{printable(occurrence.key)}</Link>
          <OwnWords occurrence={occurrence} said={message} fix={finding?.fix} />
        </li>
      ))}
    </ul>
  );
  return (
    <article class={`card finding ${tone}`}>
      <p>
        <Badge of={section === "accepted" ? section : tone} />{" "}
        <b>
          <Link href={links.all}>{count}</Link>
        </b>{" "}
        {id && (
          <Link href={links.rule}>
            <code>{id}</code>
          </Link>
        )}
      </p>
      {message && <p>{withCode(message)}</p>}
      {finding?.excerpt && <pre>{finding.excerpt}</pre>}
      <dl>
        <Fact name={origin[0] === "at" ? "Where" : "As in"} text={printable(origin[1])} />
        {finding && (
          <>
            <dt>Fix</dt>
            <dd>{withCode(finding.fix)}</dd>
            <Fact name="Source" text={finding.cites} />
            <Fact name="Baseline" text={acceptanceOf(finding)} />
          </>
        )}
        <dt>{section === "setFaults" ? "Folders" : "Files"}</dt>
        <dd>
          {items(first.slice(0, OPEN))}
          {first.length > OPEN && (
            <details>
              <summary>
                {files > first.length ? "The next" : "The other"} {grouped(first.length - OPEN)}
              </summary>
              {items(first.slice(OPEN))}
            </details>
          )}
          {files > first.length && <p class="faint">and {grouped(files - first.length)} more</p>}
        </dd>
      </dl>
    </article>
  );
}

function Link({ href, children }: { href: string | undefined; children: Child }) {
  return href ? <a href={href}>{children}</a> : <span>{children}</span>;
}

/** What a file's own verdict says, where that is at hand and is not what the card has said. */
function OwnWords(props: { occurrence: Occurrence; said: string | undefined; fix: string | undefined }) {
  const { occurrence, said, fix } = props;
  const others = (occurrence.remarks ?? []).filter(({ message }) => message !== said);
  return (
    <>
      {others.map((remark) => (
        <p class="faint">
          {withCode(remark.message)}
          {isFinding(remark) && placeOf(remark) && ` (${placeOf(remark)})`}
          {isFinding(remark) && remark.fix !== fix && withCode(` ${remark.fix}`)}
        </p>
      ))}
    </>
  );
}
