import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Fields, NUMBER } from "../../../lib/formats/shared/text/fields.ts";
import { Lines } from "../../../lib/formats/shared/text/lines.ts";
import { faultsOf, judge } from "../../support/judge.ts";
import { large as ames } from "../ames/build.ts";
import { large as cef } from "../cef/build.ts";
import { large as icartt } from "../icartt/build.ts";
import { large as icebridge } from "../icebridge/build.ts";
import { assembled, edit } from "./build.ts";

async function pushed(text, step, visit) {
  const bytes = Buffer.from(text);
  const lines = await Lines.open({ bytes: { read: async () => Buffer.from("text") } });
  const seen = [];
  const drain = () => {
    while (lines.next()) seen.push(visit(lines));
  };
  for (let at = 0; at < bytes.length; at += step) {
    lines.push(bytes.subarray(at, at + step));
    drain();
  }
  lines.finish();
  drain();
  return seen;
}

const textOf = (...characters) =>
  fc.array(fc.constantFrom(...characters), { maxLength: 30 }).map((all) => all.join(""));

test("lines are the same however the bytes are divided", async () => {
  const property = fc.asyncProperty(
    textOf("a", "é", "\r", "\n"),
    fc.integer({ min: 1, max: 9 }),
    async (text, step) => {
      const expected = text.split(/\r{0,2}\n|\r/);
      if (expected.at(-1) === "") expected.pop();
      expect(await pushed(text, step, (lines) => lines.text())).toEqual(expected);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a field is a number just if it has the form of one, and then has its value", async () => {
  const field = fc.oneof(
    textOf(..."0019.+-eE").map((text) => text.slice(0, 6)),
    fc
      .double({ min: -1e200, max: 1e200, noNaN: true })
      .filter((value) => Math.abs(value) > 1e-200)
      .map(String),
  );
  const property = fc.asyncProperty(field, async (text) => {
    const [value] = await pushed(`${text} ,\n`, 99, (lines) => {
      const fields = new Fields(lines);
      fields.splitAtCommas();
      return fields.values[0];
    });
    if (!NUMBER.test(text)) expect(value).toBeNaN();
    else if (value !== Number(text)) expect(value / Number(text)).toBeCloseTo(1, 13);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

describe.each(Object.entries({ ames, cef, icartt, icebridge }))("a long %s file", (format, large) => {
  const { name } = large;
  const file = assembled(large, 3);

  test("is recognised and passes, also inside gzip", async () => {
    for (const bytes of [file, gzipSync(file, { level: 1 })]) {
      for (const depth of ["header", "deep"]) {
        expect((await judge(bytes, { name, depth })).verdict).toMatchObject({ format, status: "pass" });
      }
    }
  });

  test("is judged at both ends in two requests at header depth", async () => {
    const cut = file.subarray(0, file.lastIndexOf(" ", -22));
    const { verdict } = await judge(cut, { name, depth: "header" });
    expect(verdict.io.requests).toBe(2);
    expect(verdict.io.bytes).toBeLessThan(200_000);
    expect(verdict.findings.filter(({ severity }) => severity === "error")).toMatchObject([
      { where: { offset: expect.any(Number) } },
    ]);
  });

  test("has the same time span at both depths", async () => {
    const [shallow, deep] = [await judge(file, { name, depth: "header" }), await judge(file, { name })];
    expect(deep.metadata.summary.time.end).toEqual(expect.any(String));
    expect(shallow.metadata.summary.time).toEqual({ ...deep.metadata.summary.time, sampled: true });
    expect(shallow.metadata.summary.extent?.sampled).toBe(format === "cef" ? undefined : true);
    expect(deep.metadata.summary.extent?.sampled).toBeUndefined();
  });

  test("gives one finding and a count when every row is bad", async () => {
    const rows = file
      .subarray(large.head.length)
      .toString()
      .replace(/^(\S+\s+)\S+?(?=[ ,])/gm, "$1bad");
    const { verdict } = await judge(large.head + rows, { name, require: [format] });
    expect(verdict.findings.filter(({ severity }) => severity !== "info")).toMatchObject([{ count: 30_000 }]);
  });

  test("is unchecked past the limit on a line", async () => {
    const { verdict } = await judge(Buffer.concat([file, Buffer.alloc(5 * 2 ** 20, "1")]), { name });
    expect(verdict.reason).toMatchObject({ code: "limit", message: expect.stringContaining("4 MiB") });
    expect(faultsOf(verdict)).toEqual([]);
  });

  test("keeps the finding on a row that comes before such a line", async () => {
    const short = Buffer.from("7\n");
    const { verdict } = await judge(Buffer.concat([file, short, large.block(3), Buffer.alloc(5 * 2 ** 20, "1")]), {
      name,
      require: [format],
    });
    expect([verdict.reason.code, verdict.status]).toEqual(["limit", "fail"]);
  });
});

test.each([
  ["points.csv", "lat,lon,time\n75.1,-55.2,10\n"],
  ["ids.csv", "id,code\n22,1001\n23,1001\n"],
  ["pairs.txt", "22 1001\n23 1010\n24 1020\n"],
  ["orders.csv", "22,1001\n23,1001\n"],
  ["README.md", "# Latitude and longitude\n\nThis folder has 3 files.\n"],
  ["README.md", "# lat, lon\n\n## Usage\n"],
  ["notes.csv", "# latitude and longitude of the stations, in degrees\nname,lat,lon\nAlert,82.5,-62.3\n"],
  ["settings.ini", "file_name = out.txt\ninclude = other.ini\n"],
  ["events.log", "CEF:0|Vendor|Product|1.0|100|blocked|10|src=10.0.0.1\n"],
])("%s is not taken for a text format", async (name, text) => {
  expect((await judge(text, { name })).verdict.reason.code).toBe("unknown-format");
});

test("a header past its limit leaves the file unchecked", async () => {
  const { verdict } = await judge("! comment\n".repeat(50_001), { name: "long.cef" });
  expect(verdict.reason).toMatchObject({ code: "limit", message: expect.stringContaining("50,000 lines") });
});

test("a number that is misread as a count of header lines fails the file, however long that is", async () => {
  const file = assembled({ ...ames, head: Buffer.from(edit(`${ames.head}`, "0\n1\nPrel", "86400\n1\nPrel")) }, 6);
  expect(faultsOf((await judge(file, { name: ames.name })).verdict)).toEqual(["ames.nlhead"]);
});
