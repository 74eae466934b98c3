import type { Child } from "hono/jsx";
import type { Metadata, Verdict } from "../../engine/schemas.ts";
import { folderOf } from "../../pipeline/keys.ts";
import { Badge, Fact, VerdictBody } from "../../report/html/verdict.tsx";
import { grouped, printable, shortened } from "../../util/words.ts";
import { urlFor } from "../queries.ts";
import { setUrl } from "./dataset.tsx";
import { ExtentPlot, TimePlot } from "./plots.tsx";

/** The page shows this much of the metadata. The rest is behind the link to the JSON. */
const SHOWN = { values: 5000, entries: 300, depth: 6, characters: 1000 };

export function FilePage({
  name,
  verdict,
  metadata,
  isInSet,
}: {
  name: string;
  verdict: Verdict;
  metadata: Partial<Metadata> | undefined;
  isInSet: boolean;
}) {
  const { schemaVersion, object, format, summary, dataset, ...structure } = metadata ?? {};
  const text = (value: string | null | undefined) => value && printable(value);
  return (
    <div id="live">
      <h1>
        <Badge of={verdict.status} /> {printable(name)}
      </h1>
      <VerdictBody verdict={verdict} />
      {summary && (
        <>
          <h2>Metadata</h2>
          <dl>
            <Fact name="Title" text={text(summary.title)} />
            <Fact name="Mission" text={text(summary.mission)} />
            <Fact name="Instrument" text={text(summary.instrument)} />
          </dl>
          <div class="halves">
            {summary.time && <TimePlot time={summary.time} />}
            {summary.extent && <ExtentPlot extent={summary.extent} />}
          </div>
          {tree(structure, 0, { left: SHOWN.values })}
        </>
      )}
      <p class="fields">
        {isInSet && <a href={setUrl(folderOf(name))}>Its data set</a>}
        <a href={urlFor("/api/verdict", name)}>The verdict as JSON</a>
        {summary && <a href={urlFor("/api/metadata", name)}>The metadata as JSON</a>}
      </p>
    </div>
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
