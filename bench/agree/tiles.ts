// Compares the decoders of FITS tiles with CFITSIO's, on files that fpack makes and on damaged copies of them.
// Usage: npx tsx bench/agree/tiles.ts, with fpack and funpack on the path. It exits 1 if a pixel differs from funpack's,
// if a file that funpack restores is rejected, or if one that it refuses passes.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MemoryTransport } from "../../lib/bytes/memory-transport.ts";
import { ruleFor } from "../../lib/engine/rule.ts";
import { type AnyFile, DEFAULT_SETTINGS } from "../../lib/engine/settings.ts";

Object.assign(globalThis, { HEADGATE_BUILD: { version: "", digests: { engine: "", formats: {} } } });
const { inspect } = await import("../../lib/engine/inspect.ts");
const { formats } = await import("../../lib/formats/index.ts");

const METHODS = ["-r", "-g1", "-g2", "-p", "-h", "-d"];
const FOR_REALS = ["-r -q0 4", "-r -qz7 4", "-h -q9999 16", "-g1 -q 0", "-g2 -q 0"];
const TILES = ["", "-w", "-t 16,9", "-t 5,4"];
const SHAPES = [[37, 22], [130, 101], [20, 12, 3], [75]];
const [BLOCK, CARD] = [2880, 80];

let seed = 1;
function random(): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}

const padded = (bytes: Buffer, fill = 0) =>
  Buffer.concat([bytes, Buffer.alloc((BLOCK - (bytes.length % BLOCK)) % BLOCK, fill)]);

function hdu(keywords: Record<string, string | number>, data = Buffer.alloc(0)): Buffer {
  const field = (value: string) => (value.startsWith("'") ? value : value.padStart(20));
  const cards = Object.entries(keywords).map(([name, value]) => `${name.padEnd(8)}= ${field(String(value))}`);
  const header = Buffer.from([...cards, "END"].map((card) => card.padEnd(CARD)).join(""));
  return Buffer.concat([padded(header, 0x20), padded(data)]);
}

/** Noise, with flat rows, rows over the whole range of the type, zeros, and in reals some NaN. */
function image(
  bitpix: number,
  shape: readonly number[],
  isPositive: boolean,
  BZERO: number,
  hasNulls: boolean,
): Buffer {
  const [count, size] = [shape.reduce((all, length) => all * length), Math.abs(bitpix) / 8];
  const data = Buffer.alloc(count * size);
  const range = 2 ** Math.min(isPositive ? 23 : 31, Math.abs(bitpix) - 1);
  for (let at = 0; at < count; at++) {
    const row = Math.floor(at / (shape[0] as number)) % 7;
    const wide = range * (isPositive ? random() : 2 * random() - 1);
    const value = row === 2 ? 17 : row === 4 && bitpix > 0 ? wide : random() < 0.1 ? 0 : 60 + 40 * random();
    const real = hasNulls && row === 5 && random() < 0.1 ? Number.NaN : value;
    if (bitpix === -32) data.writeFloatBE(real, 4 * at);
    else if (bitpix === -64) data.writeDoubleBE(real, 8 * at);
    else if (bitpix === 64) data.writeBigInt64BE(BigInt(Math.floor(value)), 8 * at);
    else data.writeIntBE(Math.floor(value), size * at, size);
  }
  const axes = Object.fromEntries(shape.map((length, n) => [`NAXIS${n + 1}`, length]));
  return hdu({ SIMPLE: "T", BITPIX: bitpix, NAXIS: shape.length, ...axes, ...(BZERO && { BZERO }) }, data);
}

function table(rows: number): Buffer {
  const forms = ["1B", "1I", "3J", "1K", "2E", "1D", "6A", "1L", "11X"];
  const [width, columns] = [48, forms.map((form, n) => [`TFORM${n + 1}`, `'${form.padEnd(8)}'`])];
  const data = Buffer.from(Uint8Array.from({ length: rows * width }, (_, at) => (at % 3 ? 0 : 70 + 9 * random())));
  const shape = { BITPIX: 8, NAXIS: 2, NAXIS1: width, NAXIS2: rows, PCOUNT: 0, GCOUNT: 1, TFIELDS: forms.length };
  return Buffer.concat([
    hdu({ SIMPLE: "T", BITPIX: 8, NAXIS: 0, EXTEND: "T" }),
    hdu({ XTENSION: "'BINTABLE'", ...shape, ...Object.fromEntries(columns), FZTILELN: 150 }, data),
  ]);
}

function* originals(): Generator<{ group: string; options: string; file: Buffer }> {
  for (const [bitpix, zero = 0] of [[8], [16], [16, 2 ** 15], [32], [64], [-32], [-64]] as [number, number?][]) {
    for (const method of [...METHODS, ...(bitpix < 0 ? FOR_REALS : ["-h -s -6"])]) {
      for (const [n, tile] of TILES.entries()) {
        for (const shape of n < 2 ? SHAPES : SHAPES.slice(0, -1)) {
          // funpack 4.2 garbles the NaN of a tile that is some rows high but not the whole image.
          const file = image(
            bitpix,
            shape,
            method === "-p",
            zero,
            tile === "-w" || (n === 0 && !method.startsWith("-h")),
          );
          yield { group: method.split(" ")[0] as string, options: `${method} ${tile}`, file };
        }
      }
    }
  }
  for (const rows of [150, 301, 1000, 4000]) yield { group: "-table", options: "-table", file: table(rows) };
}

/** What headgate makes of a file, with its pixels by their place. */
async function judged(file: Buffer, wantsPixels = true) {
  const pixels = new Map<unknown, number>();
  const rule = ruleFor<AnyFile, object>()({
    ...{ id: "policy.pixels", severity: "error", tier: "deep", summary: "", cites: "", fix: "" },
    watch: ({ view }) =>
      view?.parts
        .flatMap(({ variables }) => variables)
        .find(({ name }) => name === "data")
        ?.watch?.({
          values(values, whereOf) {
            for (let at = 0; at < values.length; at++) pixels.set(whereOf(at).pixel, values[at] as number);
          },
          skipped() {},
          end() {},
        }) ?? [],
  });
  const policyProfile = wantsPixels ? { id: "policy", title: "", about: "", rules: [rule] } : undefined;
  const subject = { key: "a", connect: () => new MemoryTransport("a", new Map([["a", file]])) };
  const { verdict, metadata } = await inspect(
    subject,
    formats,
    { ...DEFAULT_SETTINGS, depth: "deep", policyProfile },
    { describe: true },
  );
  const finding = verdict.findings.find(({ rule }) => rule === "fits.tile-data");
  const said = finding?.severity ?? (verdict.skipped.length > 0 ? "skipped" : "nothing");
  const last = metadata?.hdus?.at(-1) as { data: { offset: number; bytes: number }; keywords: Record<string, unknown> };
  return { said, why: finding?.message ?? verdict.skipped[0]?.reason, pixels, ...last };
}

/** Copies with a fault in the first column's first tile. */
function* damagedCopies(file: Buffer, { data, keywords }: Awaited<ReturnType<typeof judged>>): Generator<Buffer> {
  const form = String(keywords.TFORM1);
  const [countAt, offsetAt] = form.includes("Q") ? [data.offset + 4, data.offset + 12] : [data.offset, data.offset + 4];
  const count = file.readInt32BE(countAt);
  const heap = data.offset + Number(keywords.THEAP ?? Number(keywords.NAXIS1) * Number(keywords.NAXIS2));
  const [start, length] = [heap + file.readInt32BE(offsetAt), count * (form.includes("I") ? 2 : 1)];
  const somewhere = () => start + Math.floor(random() * length);
  const changes: ((copy: Buffer) => unknown)[] = [
    (copy) => copy.writeInt32BE(0, countAt),
    (copy) => copy.writeInt32BE(count >> 1, countAt),
    (copy) => copy.writeInt32BE(count - 1, countAt),
    (copy) => copy.writeInt32BE(Math.min(count + 3, (data.offset + data.bytes - start) / (length / count)), countAt),
    (copy) => copy.fill(0, start, start + length),
    (copy) => copy.fill(0, somewhere(), start + length),
    (copy) => copy.writeUInt8(Math.floor(256 * random()), somewhere()),
  ];
  for (const change of count > 0 ? changes : []) {
    const copy = Buffer.from(file);
    change(copy);
    yield copy;
  }
}

const folder = mkdtempSync(join(tmpdir(), "tiles-"));

/** Undefined if the tool fails. On some damage funpack never ends. */
function through(tool: string, options: string, file: Buffer): Buffer | undefined {
  const [from, to] = [join(folder, "from.fits"), join(folder, "to.fits")];
  rmSync(to, { force: true });
  writeFileSync(from, file);
  const { status, error } = spawnSync(tool, [...options.split(" ").filter(Boolean), "-C", "-O", to, from], {
    timeout: 1000,
    killSignal: "SIGKILL",
  });
  if (error && !error.message.includes("ETIMEDOUT")) throw error;
  return status === 0 && existsSync(to) ? readFileSync(to) : undefined;
}

const counts = new Map<string, number>();
const count = (what: string, more = 1) => counts.set(what, (counts.get(what) ?? 0) + more);
let [wrong, made] = [0, 0];
function disagree(text: string): void {
  wrong++;
  console.log(text);
}

for (const { group, options, file } of originals()) {
  const packed = through("fpack", options, file);
  const restored = packed && through("funpack", "", packed);
  if (!packed || !restored) {
    count(`fpack ${group}: files that CFITSIO cannot make or read back`);
    continue;
  }
  const [ours, theirs] = [await judged(packed), await judged(restored)];
  const label = `fpack ${options}, ZBITPIX ${ours.keywords.ZBITPIX}, ZNAXIS1 ${ours.keywords.ZNAXIS1}`;
  const differing = [...theirs.pixels].filter(
    ([place, value]) => !Object.is(value + 0, (ours.pixels.get(place) ?? 1e99) + 0),
  );
  if (ours.said !== "nothing") disagree(`${label}: ${ours.why}`);
  else if (differing.length > 0) disagree(`${label}: ${differing.length} pixels differ, first ${differing[0]?.[0]}`);
  count(`fpack ${group}: good files`);
  count("pixels compared", theirs.pixels.size);

  for (const copy of group === "-table" || made++ % 7 === 0 ? damagedCopies(packed, ours) : []) {
    const [unpacked, { said, why }] = [through("funpack", "", copy), await judged(copy, false)];
    const outcome = !unpacked ? "refuses" : unpacked.equals(restored) ? "restores" : "reads wrongly";
    count(`damaged: funpack ${outcome}, headgate gives ${said}`);
    // Without a test of the length, funpack's PLIO and HCOMPRESS read on into whatever follows a tile that is cut short.
    const isLuck = (group === "-p" || group === "-h") && /ends after|header declares/.test(why ?? "");
    if (outcome === "restores" && isLuck) count("of those, cut tiles that funpack restores by reading past their end");
    else if (outcome === "restores" ? said === "error" : outcome === "refuses" && said !== "error")
      disagree(`${label}, damaged: funpack ${outcome}, headgate gives ${said}. ${why ?? ""}`);
  }
}
rmSync(folder, { recursive: true });
for (const what of [...counts.keys()].sort()) console.log(`${String(counts.get(what)).padStart(8)}  ${what}`);
console.log(`${wrong} disagreements.`);
process.exitCode = wrong > 0 ? 1 : 0;
