import type { Child } from "hono/jsx";
import type { Extent, TimeSpan } from "../../engine/schemas.ts";
import { printable } from "../../util/words.ts";

const WIDTH = 360;
const LEAST_MARK = 4;
const SKY_LABELS = ["360°", "270°", "180°", "90°", "0°"];
const RADIAN = Math.PI / 180;
type Position = readonly [number, number];

const degrees = (value: number) => `${Number(Number(value).toFixed(4))}°`;

function Plot({ caption, height, children }: { caption: string; height: number; children: Child }) {
  return (
    <figure class="card">
      <svg viewBox={`-20 -6 ${WIDTH + 40} ${height + 24}`} role="img" aria-label={caption}>
        {children}
      </svg>
      <figcaption class="faint">{caption}</figcaption>
    </figure>
  );
}

/** The span within the days, months or years that it touches. */
export function TimePlot({ time: { start, end, scale, calendar } }: { time: TimeSpan }) {
  const span = start && end && start !== end ? `From ${start} to ${end}` : start ? `At ${start}` : `Until ${end}`;
  const caption = printable(`${span} (${[scale, calendar].filter(Boolean).join(", ")})`);
  const [from = 0, to = 0] = [start ?? end, end ?? start]
    .map((iso) => Date.parse(iso?.includes("T") ? `${iso}Z` : (iso ?? "")))
    .sort((one, other) => one - other);
  if (!Number.isFinite(from + to)) return <p class="card">{caption}</p>;
  const days = (to - from) / 86_400_000;
  const unit = days <= 2 ? "day" : days <= 90 ? "month" : "year";
  const boundary = (time: number, next: number) => {
    const date = new Date(time);
    const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()];
    if (unit === "year") return new Date(0).setUTCFullYear(year + next, 0, 1);
    return unit === "month"
      ? new Date(0).setUTCFullYear(year, month + next, 1)
      : new Date(0).setUTCFullYear(year, month, day + next);
  };
  const [left, right] = [boundary(from, 0), boundary(Math.max(from, to - 1), 1)];
  const x = (time: number) => ((time - left) / (right - left)) * WIDTH;
  const label = (time: number) => new Date(time).toJSON()?.split("T")[0];
  return (
    <Plot caption={caption} height={24}>
      <path class="grid" d={`M0 0V24M0 12H${WIDTH}M${WIDTH} 0V24`} />
      <rect class="mark" x={x(from)} y="4" width={Math.max(2, x(to) - x(from))} height="16" />
      <text x="0" y="38">
        {label(left)}
      </text>
      <text x={WIDTH} y="38" text-anchor="end">
        {label(right)}
      </text>
    </Plot>
  );
}

export function ExtentPlot({ extent }: { extent: Extent }) {
  if (extent.type === "box") return <BoxPlot {...extent} />;
  return extent.allSky ? <AllSkyPlot system={extent.system} /> : <SkyPlot {...extent} />;
}

function BoxPlot({ west, east, south, north }: Extract<Extent, { type: "box" }>) {
  const isGlobal = Math.abs(east - west) >= 360;
  const stretches: Position[] = isGlobal
    ? [[-180, 180]]
    : west <= east
      ? [[west, east]]
      : [
          [west, 180],
          [-180, east],
        ];
  const range = (name: string, from: number, to: number) =>
    from === to ? `${name} ${degrees(from)} only` : `${name} ${degrees(from)} to ${degrees(to)}`;
  const longitudes = isGlobal ? "All longitudes" : range("Longitude", west, east);
  /** A box that is too small to see grows about its middle. */
  const side = (from: number, length: number) => [
    from - Math.max(0, LEAST_MARK - length) / 2,
    Math.max(LEAST_MARK, length),
  ];
  const [y, height] = side(90 - north, north - south);
  return (
    <Plot caption={`${longitudes}, ${range("latitude", south, north)}`} height={180}>
      <Graticule labels={["180°W", "90°W", "0°", "90°E", "180°E"]} />
      {stretches.map(([from, to]) => {
        const [x, width] = side(from + 180, to - from);
        return <rect class="mark" x={x} y={y} width={width} height={height} />;
      })}
    </Plot>
  );
}

function AllSkyPlot({ system }: { system: string }) {
  return (
    <Plot caption={printable(`The whole ${/heliographic/i.test(system) ? "Sun" : "sky"} (${system})`)} height={180}>
      <Graticule labels={SKY_LABELS} />
      <rect class="mark" x="0" y="0" width={WIDTH} height="180" />
    </Plot>
  );
}

/** The place on the whole sky, and beside it the footprint as it would look there, with longitude growing to the left. */
function SkyPlot({ system, center, corners }: Extract<Extent, { type: "sky" }>) {
  const middle = center ?? corners[0];
  if (!middle) return null;
  const [longitude, latitude] = middle;
  const offsets = corners.map((corner) => offsetFrom(middle, corner));
  const reach = Math.max(...offsets.flat().map(Math.abs));
  const hasShape = corners.length > 2 && reach > 0;
  const across = hasShape ? `, about ${Number((2 * reach).toPrecision(2))}° across` : "";
  return (
    <Plot
      caption={printable(`At ${degrees(longitude)}, ${degrees(latitude)} (${system})${across}`)}
      height={hasShape ? 120 : 180}
    >
      <g transform={hasShape ? "scale(0.64)" : undefined}>
        <Graticule labels={SKY_LABELS} />
        <circle class="mark" cx={360 - (((longitude % 360) + 360) % 360)} cy={90 - latitude} r="5" />
      </g>
      {hasShape && <rect class="grid" x="250" y="0" width="115" height="115" />}
      {hasShape && (
        <polygon
          class="mark"
          points={offsets
            .map(([east, north]) => `${307.5 - (east / reach) * 50},${57.5 - (north / reach) * 50}`)
            .join(" ")}
        />
      )}
    </Plot>
  );
}

function Graticule({ labels }: { labels: readonly string[] }) {
  const meridians = Array.from({ length: 13 }, (_, step) => `M${step * 30} 0V180`);
  const parallels = Array.from({ length: 7 }, (_, step) => `M0 ${step * 30}H360`);
  return (
    <>
      <path class="grid" d={[...meridians, ...parallels].join("")} />
      {labels.map((label, step) => (
        <text x={step * 90} y="194" text-anchor="middle">
          {label}
        </text>
      ))}
    </>
  );
}

/** Degrees east and north in the azimuthal equidistant projection, which holds at a pole and for any size. */
function offsetFrom([longitude0, latitude0]: Position, [longitude, latitude]: Position): Position {
  const [turn, from, to] = [(longitude - longitude0) * RADIAN, latitude0 * RADIAN, latitude * RADIAN];
  const east = Math.cos(to) * Math.sin(turn);
  const north = Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(turn);
  const sine = Math.hypot(east, north);
  const distance =
    Math.atan2(sine, Math.sin(from) * Math.sin(to) + Math.cos(from) * Math.cos(to) * Math.cos(turn)) / RADIAN;
  return sine === 0 ? [0, 0] : [(east / sine) * distance, (north / sine) * distance];
}
