// Fuzzing of the parsers that read no science file. `npm run fuzz` runs it for longer; FUZZ_SEED picks other damage.
import { mkdirSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { printable } from "../../lib/util/words.ts";
import { mutated } from "./mutate.ts";
import { seeded } from "./random.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 30);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
/** No input is large, so a run that takes this much of the processor is in a loop. */
const HANG_SECONDS = 10;
const LARGEST_GROWTH = 512 * 2 ** 20;

export const oneOf = (items, random) => items[random(items.length)];

/**
 * A test that calls `act` for each run, with a source of random numbers and a function through which it passes its input. It
 * fails with the first run of each kind of failure, whose input is left in build/fuzz/.
 */
export function fuzz(name, says, act) {
  test(`${name}: ${says}`, { timeout: 0 }, async () => {
    const failures = new Map();
    for (let run = 0; run < RUNS; run++) {
      let input = "";
      const keep = (bytes) => {
        input = bytes;
        return bytes;
      };
      const [cpu, memory] = [process.cpuUsage(), process.memoryUsage.rss()];
      try {
        await act(seeded(SEED * 1_000_003 + run), keep);
        expect(process.cpuUsage(cpu).user / 1e6, "seconds").toBeLessThan(HANG_SECONDS);
        expect(process.memoryUsage.rss() - memory, "memory").toBeLessThan(LARGEST_GROWTH);
      } catch (error) {
        const place = /(lib|test)\/\S+:\d+/.exec(error.stack)?.[0];
        const kind = `${error.name} at ${place}`;
        if (failures.has(kind)) continue;
        const path = `build/fuzz/${name.replaceAll(" ", "-")}-${SEED}-${run}`;
        mkdirSync("build/fuzz", { recursive: true });
        writeFileSync(path, input);
        failures.set(kind, `${path}: ${kind}: ${printable(error.message.slice(0, 400))}`);
      }
    }
    if (failures.size > 0) throw new Error([...failures.values()].join("\n"));
  });
}

/** The words of an error that was not foreseen. */
export const RAW_ERROR = /call stack|Cannot (read|convert|destructure)|is not (a function|iterable)|\[object Object\]/;

/** As JSON, since some of them no value can be written as. */
const ODD_VALUES = [
  ...["null", "true", "false", "[]", "{}", "[null]", "[[]]", "[{}]", '""', '" "', '"0"'],
  ...["0", "-1", "0.5", "4294967296", "9007199254740993", "1e308", "1e999", "-1e999"],
  ...['"__proto__"', '"constructor"', '"\\u0000"', '"\\ud800"', '"../.."', '"%"'],
  ...['{"__proto__":{"polluted":1}}', '{"toString":1,"valueOf":1}', '{"length":1e9}'],
  `${"[".repeat(20_000)}${"]".repeat(20_000)}`,
  `${'{"a":'.repeat(20_000)}1${"}".repeat(20_000)}`,
];
const ODD_KEYS = ["__proto__", "constructor", "toString", "length", "extra", ""];

/** A short text many times over. */
export function longText(random) {
  const unit = oneOf([..."a9 -*/([{\\\né", "[a]", "{a}", "*a", "(a)", "a/", "a|"], random);
  return unit.repeat(oneOf([300, 5000, 70_000], random));
}

/** Each place in a value, as its holder and its key. */
function placesIn(holder) {
  return Object.entries(holder).flatMap(([key, value]) => [
    [holder, key],
    ...(typeof value === "object" && value !== null ? placesIn(value) : []),
  ]);
}

/** The JSON of a value with wrong types, odd values, and missing, extra or moved keys. `more` are further texts to put in. */
export function restructured(value, random, more = []) {
  const [root, texts] = [{ value: structuredClone(value) }, []];
  const verbatim = (text) => `@@${texts.push(text) - 1}@@`;
  for (let rounds = random(3) ? 1 : 2 + random(2); rounds > 0; rounds--) {
    const places = placesIn(root);
    const [[holder, key], [other, otherKey]] = [oneOf(places, random), oneOf(places, random)];
    const odd = () =>
      verbatim(
        random(6) ? oneOf(more.length > 0 && random(2) ? more : ODD_VALUES, random) : JSON.stringify(longText(random)),
      );
    const put = (name, each) =>
      Object.defineProperty(holder, name, { value: each, enumerable: true, writable: true, configurable: true });
    const kind = holder === root ? 4 : random(8);
    if (kind === 0 && Array.isArray(holder)) holder.splice(key, 1);
    else if (kind === 0) delete holder[key];
    else if (kind === 1 && Array.isArray(holder)) holder.push(odd());
    else if (kind === 1) put(oneOf(ODD_KEYS, random), random(2) ? odd() : structuredClone(holder[key]));
    else if (kind === 2) put(Array.isArray(holder) ? key : otherKey, structuredClone(other[otherKey]));
    else if (kind === 3) put(key, random(2) ? [holder[key]] : structuredClone(other[otherKey]));
    else put(key, odd());
  }
  return JSON.stringify(root.value).replace(/"@@(\d+)@@"/g, (_, at) => texts[at]);
}

/** JSON, damaged in its bytes or in its structure. */
export function damagedJson(text, random, more) {
  return random(4) ? Buffer.from(restructured(JSON.parse(text), random, more)) : mutated(Buffer.from(text), random);
}

/** Gzip, damaged as it is or inside, under a right checksum. */
export function damagedGzip(bytes, random, damage = damagedJson) {
  return random(5) ? gzipSync(damage(gunzipSync(bytes), random), { level: 1 }) : mutated(bytes, random);
}

/** A text with some of `tokens`, or a long text, put in it or in place of a part of it. */
export function spliced(text, tokens, random) {
  let result = text;
  for (let rounds = 1 + random(3); rounds > 0; rounds--) {
    const at = random(result.length + 1);
    const token = random(12) ? oneOf(tokens, random) : longText(random);
    result = result.slice(0, at) + token + result.slice(at + (random(2) ? 0 : random(12)));
  }
  return result;
}
