import type { Child } from "hono/jsx";
import type { Metadata } from "../../engine/schemas.ts";
import { folderOf } from "../../pipeline/keys.ts";
import type { State } from "../../pipeline/state.ts";
import { Badge, Fact, VerdictBody } from "../../report/html/verdict.tsx";
import { grouped, printable, shortened } from "../../util/words.ts";
import { filesUrl, ruleUrl, setUrl, urlOf } from "../urls.ts";
import { JsonLink } from "./parts.tsx";
import { ExtentPlot, TimePlot } from "./plots.tsx";
import { type Target, UploadArea } from "./upload.tsx";

/** The page shows this much of the metadata. The rest is behind the link to the JSON. */
const SHOWN = { values: 5000, entries: 300, depth: 6, characters: 1000 };

interface Props {
  fileKey: string;
  /** Undefined if the page is read-only. */
  target: Required<Target> | undefined;
  /** Undefined while the file awaits its verdict. */
  sidecars: State["believed"];
  isInSet: boolean;
}

export function FilePage({ fileKey: key, target, sidecars, isInSet }: Props) {
  const { verdict, metadata } = sidecars ?? {};
  return (
    <>
      <div class="live">
        <h1>
          {verdict && <Badge of={verdict.status} />} {printable(key)}
        </h1>
        {verdict ? (
          <VerdictBody verdict={verdict} ruleUrl={ruleUrl} />
        ) : (
          <p class="card info">There is no verdict yet on the file as it is now.</p>
        )}
      </div>
      {target && <UploadArea target={target} />}
      <div class="live">
        {metadata && <MetadataPart metadata={metadata} />}
        <p class="links">
          <a href={filesUrl({ folder: folderOf(key), subfolders: "no" })}>The files in its folder</a>
          {isInSet && <a href={setUrl(folderOf(key))}>Its data set</a>}
          {verdict && <JsonLink href={urlOf("/api/verdict", { key })}>The verdict as JSON</JsonLink>}
          {metadata && <JsonLink href={urlOf("/api/metadata", { key })}>The metadata as JSON</JsonLink>}
        </p>
      </div>
    </>
  );
}

function MetadataPart({ metadata }: { metadata: Partial<Metadata> }) {
  const { schemaVersion, object, format, summary, dataset, ...structure } = metadata;
  if (!summary) return null;
  const text = (value: string | null | undefined) => value && printable(value);
  return (
    <>
      <h2>Metadata</h2>
      <dl>
        <Fact name="Title" text={text(summary.title)} />
        <Fact name="Mission" text={text(summary.mission)} />
        <Fact name="Instrument" text={text(summary.instrument)} />
      </dl>
      <div class="halves plots">
        {summary.time && <TimePlot time={summary.time} />}
        {summary.extent && <ExtentPlot extent={summary.extent} />}
      </div>
      {tree(structure, 0, { left: SHOWN.values })}
    </>
  );
}

/** Any JSON, with plain values as a list and each nested part folded. */
function tree(node: object, depth: number, budget: { left: number }): Child {
  const all = Object.entries(node).filter(([, value]) => depth > 0 || !/^(\{\}|\[\])$/.test(JSON.stringify(value)));
  const shown = all.slice(0, Math.max(0, Math.min(SHOWN.entries, budget.left)));
  budget.left -= shown.length;
  const isNested = ([, value]: [string, unknown]) =>
    depth < SHOWN.depth &&
    typeof value === "object" &&
    value !== null &&
    Object.values(value).some((inner) => !Array.isArray(value) || typeof inner !== "number");
  const plain = (value: unknown) =>
    printable(shortened(typeof value === "string" ? value || '""' : JSON.stringify(value), SHOWN.characters));
  return (
    <>
      <dl>
        {shown
          .filter((entry) => !isNested(entry))
          .map(([name, value]) => (
            <Fact name={printable(name)} text={plain(value)} />
          ))}
      </dl>
      {shown.filter(isNested).map(([name, value]) => (
        <details class={depth === 0 ? "card" : undefined}>
          <summary>{printable(typeof value.name === "string" ? `${name}: ${value.name}` : name)}</summary>
          {tree(value, depth + 1, budget)}
        </details>
      ))}
      {all.length > shown.length && <p class="faint">And {grouped(all.length - shown.length)} more, in the JSON.</p>}
    </>
  );
}
