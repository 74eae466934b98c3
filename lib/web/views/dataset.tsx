import type { FullMember } from "../../dataset/members.ts";
import { seriesOf } from "../../dataset/members.ts";
import type { SetSettings } from "../../dataset/settings.ts";
import type { Stretch } from "../../dataset/spacing.ts";
import { type Timeline, timelineOf } from "../../dataset/timeline.ts";
import { timeText } from "../../engine/dataset.ts";
import type { Verdict } from "../../engine/schemas.ts";
import { Badge, VerdictBody } from "../../report/html/verdict.tsx";
import { grouped, plural, printable } from "../../util/words.ts";
import { filesUrl, fileUrl, reportUrl, ruleUrl, setUrl } from "../urls.ts";
import { titleOf } from "./datasets.tsx";
import { JsonLink } from "./parts.tsx";

const SHOWN = { series: 30, bars: 400 };
const WIDTH = 1000;

interface Props {
  folder: string;
  verdict: Verdict;
  members: readonly FullMember[];
  settings: SetSettings;
  /** Whether the folder has changed since the verdict. */
  isDue: boolean;
  /** How many the list has right in the folder. */
  files: number;
}

export function SetPage({ folder, verdict, members, settings, isDue, files }: Props) {
  const strays = members.filter(({ series }) => series === undefined);
  const series = seriesOf(members).filter((each) => each.members.some(({ time }) => time));
  return (
    <div class="live">
      <h1>
        <Badge of={verdict.status} /> Data set {titleOf(folder)}
      </h1>
      {isDue && (
        <p class="card unchecked">The folder has changed. It is judged again once it has been quiet for a while.</p>
      )}
      <VerdictBody verdict={verdict} ruleUrl={ruleUrl} />
      {series.length > 0 && <h2>Timeline</h2>}
      {series.slice(0, SHOWN.series).map((each) => (
        <SeriesPlot
          name={each.name}
          folder={folder}
          timeline={timelineOf(each, strays, settings)}
          allowsGaps={settings.time !== "contiguous"}
        />
      ))}
      {series.length > SHOWN.series && <p class="faint">And {grouped(series.length - SHOWN.series)} more series.</p>}
      <p class="links">
        <a href={filesUrl({ folder, subfolders: "no" })}>{plural(files, "file")} in the folder</a>
        <a href={reportUrl({ folder, subfolders: "no" })}>Their faults</a>
        <JsonLink href={`/api${setUrl(folder)}`}>The verdict as JSON</JsonLink>
      </p>
    </div>
  );
}

/** A bar for each file, with gaps marked in its row and overlaps in a second. */
function SeriesPlot({
  name,
  folder,
  timeline,
  allowsGaps,
}: {
  name: string;
  folder: string;
  timeline: Timeline;
  allowsGaps: boolean;
}) {
  const { stretches, gaps, overlaps, unplaced } = timeline;
  const [first] = stretches;
  if (!first) return null;
  const last = stretches.reduce((latest, { to }) => Math.max(latest, to), first.to);
  const box = (from: number, to: number) => {
    const x = (time: number) => ((time - first.from) / (last - first.from || 1)) * (WIDTH - 4);
    return { x: x(from).toFixed(1), width: Math.max(4, x(to) - x(from)).toFixed(1) };
  };
  const span = (from: number, to: number) => `${timeText(first.time, from)} to ${timeText(first.time, to)}`;
  const bar = ({ member, from, to }: Stretch, kind: string, y: number) => (
    <a href={fileUrl(folder + member.name)}>
      <rect class={kind} {...box(from, to)} y={y} height="22">
        <title>{printable(`${member.name}: ${span(from, to)}`)}</title>
      </rect>
    </a>
  );
  const odd = new Set(overlaps.map((overlap) => overlap.odd));
  const counts = [plural(stretches.length, "file"), plural(gaps.length, "gap"), plural(overlaps.length, "overlap")];
  const rest = unplaced.length > 0 ? `; ${plural(unplaced.length, "file")} without a time to show` : "";
  const caption = printable(`${name}, from ${span(first.from, last)}: ${counts.join(", ")}${rest}`);
  return (
    <figure class="card timeline">
      <svg
        viewBox={`-1 -1 ${WIDTH + 2} ${odd.size > 0 ? 52 : 24}`}
        preserveAspectRatio="none"
        height={odd.size > 0 ? 65 : 30}
        role="img"
        aria-label={caption}
      >
        {stretches.length > SHOWN.bars ? (
          <rect class="mark" {...box(first.from, last)} y="0" height="22" />
        ) : (
          stretches.filter((each) => !odd.has(each)).map((each) => bar(each, `mark ${each.member.status}`, 0))
        )}
        {gaps.slice(0, SHOWN.bars).map(({ before, after, filler }) => (
          <rect
            class={`gap ${allowsGaps ? "info" : filler ? "unchecked" : "fail"}`}
            {...box(before.to, after.from)}
            y="0"
            height="22"
          >
            <title>{`No file from ${span(before.to, after.from)}`}</title>
          </rect>
        ))}
        {[...odd].slice(0, SHOWN.bars).map((each) => bar(each, "overlap fail", 28))}
      </svg>
      <figcaption class="faint">
        {caption}.{gaps.length > 0 && " A dashed box is a gap."}
        {odd.size > 0 && " The lower row has the files that cover a time twice."}
      </figcaption>
    </figure>
  );
}
