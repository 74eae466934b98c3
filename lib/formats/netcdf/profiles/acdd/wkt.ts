// Geometries in the well-known text of OGC Simple Feature Access, part 1, section 7.

/** How many levels of brackets lie around the points of each kind. */
const DEPTHS = new Map([
  ["POINT", 1],
  ["LINESTRING", 1],
  ["POLYGON", 2],
  ["MULTIPOINT", 1],
  ["MULTILINESTRING", 2],
  ["MULTIPOLYGON", 3],
]);
const DEEPEST_COLLECTION = 20;

/** Why a text is no geometry. */
export class Malformed extends Error {
  /** The character at which that shows. */
  index = 0;
}

/** Every point of a geometry. */
export function pointsOfWkt(text: string): number[][] | Malformed {
  const matches = [...text.matchAll(/[(),]|[^\s(),]+/g)];
  const tokens = matches.map(([token]) => token.toUpperCase());
  const points: number[][] = [];
  let at = 0;

  const take = (...wanted: string[]) => wanted.includes(tokens[at] ?? "") && ++at > 0;
  const fail = (wanted: string): never => {
    throw new Malformed(
      `${wanted} should come ${at < tokens.length ? `where it has "${tokens[at]?.slice(0, 30)}"` : "at its end"}`,
    );
  };
  function list(item: () => void): void {
    if (take("EMPTY")) return;
    if (!take("(")) fail("an opening bracket");
    do item();
    while (take(","));
    if (!take(")")) fail("a comma or a closing bracket");
  }
  function point(): void {
    const numbers: number[] = [];
    while (numbers.length < 3 && Number.isFinite(Number(tokens[at]))) numbers.push(Number(tokens[at++]));
    if (numbers.length < 2) fail("a number");
    points.push(numbers);
  }
  function nested(kind: string, depth: number): void {
    const first = points.length;
    list(() =>
      depth > 1 ? nested(kind, depth - 1) : kind === "MULTIPOINT" && tokens[at] === "(" ? list(point) : point(),
    );
    const count = points.length - first;
    if (depth > 1 || count === 0) return;
    if (kind === "POINT" && count > 1) throw new Malformed("a POINT has one position");
    if (kind.endsWith("LINESTRING") && count < 2) throw new Malformed("a line needs two points");
    if (kind.endsWith("POLYGON") && (count < 4 || points[first]?.join() !== points.at(-1)?.join())) {
      throw new Malformed("a ring needs at least four points, and must end on its first");
    }
  }
  function geometry(level: number): void {
    const kind = tokens[at] ?? "";
    if (!take(...DEPTHS.keys()) && !(level < DEEPEST_COLLECTION && take("GEOMETRYCOLLECTION")))
      fail("a keyword such as POINT or POLYGON");
    take("Z");
    const depth = DEPTHS.get(kind);
    if (depth) nested(kind, depth);
    else list(() => geometry(level + 1));
  }

  try {
    geometry(0);
    if (at < tokens.length) fail("nothing more");
    return points;
  } catch (error) {
    if (error instanceof Malformed) return Object.assign(error, { index: matches[at]?.index ?? text.length });
    throw error;
  }
}
