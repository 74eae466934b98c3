import { describe, expect, test } from "vitest";
import { isIsoDate, written } from "../../../lib/policy/conventions/dates.ts";
import { cdf1 } from "../../formats/netcdf/build.ts";
import { under } from "../../support/conventions.ts";

const MONTHLY = `time = 2; two = 2
  / table="Amon" model="M-1" activity="CMIP Other" member="none"
  double time(time) units="days since 2000-01-01" calendar="360_day" bounds="edges" : 315 345
  double edges(time, two) : 300 330 330 360
  float v(time)`;
const convention = { fields: { version: String.raw`v\d{2}|latest` } };

const judged = (template, key, amendment = "") =>
  under({ a: { [template.includes("/") ? "path" : "name"]: template } }, cdf1(MONTHLY, amendment), { key, convention });

test.each([
  ["{table}_{model}.nc", "x/Amon_M-1.nc"],
  ["{activity}.nc", "CMIP.nc"],
  ["{activity}.nc", "CMIP Other.nc"],
  ["[{member}-]{model}[_a[_b]].nc", "M-1.nc"],
  ["[{member}-]{model}[_a[_b]].nc", "none-M-1_a_b.nc"],
  ["{start}-{end}.nc", "200011-200012.nc"],
  ["{start}-{end}.nc", "20001116-20001216000000.nc"],
  ["{start}-{end}.nc", "20001101-20010101.nc"],
  ["{start:YY-DDD}_{end:DD.MM.YYYY}.nc", "00-316_16.12.2000.nc"],
  ["**/{table}/{version}/*", "Amon/latest/a.nc"],
  ["**/{table}/{version}/*", "a/b/Amon/v01/a.nc"],
  [String.raw`\[{table}\]\*.nc`, "[Amon]*.nc"],
])("%s takes %s", async (template, key) => {
  expect(await judged(template, key)).toMatchObject({ findings: [], skipped: [] });
});

test.each([
  [
    "**/{table}/{model}/*",
    "x/day/M-1/a.nc",
    "The folder says table is day, but the attribute is Amon.",
    "Move the file to x/Amon/M-1/a.nc, or",
  ],
  [
    "[{member}-]{table}.nc",
    "s1990-Amon.nc",
    "The name says member is s1990, but the attribute is none.",
    "Rename the file to none-Amon.nc, or",
  ],
  [
    "[{other}-]{table}.nc",
    "x-Amon.nc",
    "The name says other is x, but the file has no such attribute.",
    "Add the attribute",
  ],
  [
    "**/{version}/*",
    "v001/a.nc",
    String.raw`The folder says version is v001, but that must match v\d{2}|latest`,
    "{version}/a.nc",
  ],
  [
    "{start}-{end}.nc",
    "200011-200102.nc",
    "end is 200102, but the data end at 2000-12-16T00:00:00, and their cells at 2001-01-01T00:00:00.",
    "200011-200012.nc",
  ],
  [
    "{table}[_{start}-{end}].nc",
    "Amon_200011.nc",
    'After "Amon_200011" it has ".nc", where "-" should follow.',
    "Amon[_20001116-20001216].nc",
  ],
  ["a[_b[_c]].nc", "a_c.nc", 'After "a" it has "_c.nc", where', "may be left out"],
  ["in/*.nc", "in/x/a.nc", "does not have the form", "in/*.nc"],
  ["{start}.nc", "20001.nc", "does not have the form", "20001116.nc"],
  ["{other}.nc", "a.nc", "The file has no attribute other", "Add the attribute."],
])("%s refuses %s, and says which part differs", async (template, key, says, fix) => {
  expect((await judged(template, key)).findings).toMatchObject([
    { message: expect.stringContaining(says), fix: expect.stringContaining(fix) },
  ]);
});

test("a time that is not known is not passed in silence, nor held against the file", async () => {
  expect(await judged("{start}.nc", "2000.nc", "-time; -edges")).toMatchObject({
    findings: [],
    skipped: [{ rules: ["own.a"], reason: expect.stringContaining("start of the data is not known") }],
  });
});

test("a long value and a long name are judged like any other", async () => {
  const long = "a".repeat(200_000);
  const { findings } = await judged(`${"*{table}".repeat(6)}[*[*[*]]]b`, "a".repeat(255), `/ table="${long}"`);
  expect([findings.length, findings[0].message.length < 1000, findings[0].fix.length < 1000]).toEqual([1, true, true]);
});

describe("dates", () => {
  test.each([
    "2024",
    "2024-02",
    "2024-02-29",
    "20240229T235960Z",
    "2024-366",
    "2024-03-01T12:00:00.5+01:00",
    "2024-03-01T24:00",
  ])("%s is one", (text) => expect(isIsoDate(text)).toBe(true));

  test.each([
    "2023-02-29",
    "2024-13",
    "2023-366",
    "2024-03-00",
    "2024-03-01 12:00",
    "2024-03-01T25:00",
    "01/03/24",
    "2024-0301",
  ])("%s is none", (text) => expect(isIsoDate(text)).toBe(false));

  test("the day of the year follows the calendar, and what is not known is left open", () => {
    const days = ["standard", "noleap", "360_day"].map((calendar) => written("2000-03-01T00:00:00", "DDD", calendar));
    expect([days, written("2000-03-01", "YYYYMMDDhh")]).toEqual([["061", "060", "061"], "20000301??"]);
  });
});
