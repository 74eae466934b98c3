import { expect, test } from "vitest";
import { matcherOf } from "../../lib/web/filter.ts";
import { pageOf } from "../../lib/web/paging.ts";
import { sumsOf } from "../../lib/web/sums.ts";
import { image } from "../formats/fits/build.ts";
import { headgate } from "../support/command.ts";
import { BAD, DOUBTFUL, GOOD } from "../support/samples.ts";
import { until } from "../support/servers.ts";
import { linksOf, site, wordsOf } from "../support/site.ts";

const FILES = {
  "a.fits": BAD,
  "notes.txt": "?",
  " odd /a&b.fits": BAD,
  "in/b.fits": image({ BITPIX: -32, BLANK: -1, EPOCH: 2000 }),
  "in/mild/c.fits": BAD,
  "in/set/d.fits": GOOD,
  "in/set/e.fits": BAD,
  "in/set/inner/f.fits": DOUBTFUL,
};
const policy = `version: 1
collections:
  - { match: "in/mild/**", rules: { fits.blank-float: info } }
  - { match: "in/set/**", dataset: { quiet: 0s } }
  - { match: "**/e.fits" }`;

async function archive() {
  const served = await site(FILES, { policy });
  await until(async () => (await served.text("datasets")).includes("2 data sets"));
  return served;
}

test("every link on every view leads somewhere, and every number to a list of that length", async () => {
  const { ask, text } = await archive();
  const views = new Set(["/"]);
  let numbers = 0;
  for (const view of views) {
    const page = await ask(view);
    expect(page.status, view).toBe(200);
    for (const link of linksOf(page.text).filter(({ href }) => /^\/(?!api)/.test(href))) {
      views.add(link.href.replace(/#.*/, ""));
      const [, number] = /^(?:All )?(\d+)\b/.exec(link.text) ?? [];
      if (!number) continue;
      const list = await text(link.href);
      expect(list.split("<tbody>")[1]?.split("<tr>").length - 1, `"${link.text}" on ${view}: ${link.href}`).toBe(
        Number(number),
      );
      numbers += 1;
    }
  }
  expect(numbers).toBeGreaterThan(100);
  expect([...views]).toEqual(
    expect.arrayContaining([
      "/report?subfolders=no",
      "/rule?id=fits.blank-float",
      "/datasets?rule=dataset.member&finding=fault",
      "/files?collection=%28in+no+collection%29&status=fail",
    ]),
  );
});

test("a rule matches notes too, unless the finding says otherwise; stray blanks are dropped, and real ones kept", async () => {
  const { keys, ask } = await archive();
  expect(await keys("rule=fits.blank-float&folder=in")).toEqual(["in/b.fits", "in/mild/c.fits", "in/set/e.fits"]);
  expect(await keys("rule=fits.blank-float&folder=in&finding=fault")).toEqual(["in/b.fits", "in/set/e.fits"]);
  const loose = {
    folder: " in / set ",
    name: " E.f ",
    rule: " fits.blank-float",
    status: "fail ",
    collection: "in/set/** ",
  };
  expect(await keys(new URLSearchParams(loose))).toEqual(["in/set/e.fits"]);
  expect(await keys("folder=+odd+")).toEqual([" odd /a&b.fits"]);
  expect(await ask("api/files?finding=all")).toEqual({
    status: 400,
    text: expect.stringContaining("fault or accepted"),
  });
});

test("the report ranks a folder's faults, and a rule is found by some of its words and explained", async () => {
  const { text, ask } = await archive();
  expect(wordsOf(await text("report?folder=in"))).toMatch(
    /5 files under in\/.*error 2 files fits.blank-float.*BLANK = .*Remove BLANK.*in\/b.fits.*warning 2 files fits.deprecated.*Faults of data sets.*dataset.member/s,
  );
  expect(linksOf(await text("files?rule=Float+blank"))).toContainEqual({
    href: "/files?rule=fits.blank-float",
    text: "fits.blank-float",
  });
  expect(linksOf(await text("file?key=a.fits"))).toContainEqual({
    href: "/rule?id=fits.blank-float",
    text: "fits.blank-float",
  });
  expect(wordsOf(await text("rule?id=fits.blank-float"))).toMatch(
    /Remove BLANK.*4 files with an error.*5 files with any/s,
  );
  expect((await ask("rule?id=fits.none")).status).toBe(404);
});

test("what the baseline accepts leaves the faults, and is listed with its reason", async () => {
  const { folder, text, keys, policyArgs } = await archive();
  await headgate(["baseline", folder.root, "--prefix", "in/set/", "--reason", "Old <data>", ...policyArgs]);
  await until(async () => (await keys("finding=accepted")).length === 2);
  expect(await keys("finding=accepted&rule=fits.blank-float")).toEqual(["in/set/e.fits"]);
  expect(await keys("finding=fault&folder=in")).toEqual(["in/b.fits"]);
  const link = { href: "/files?rule=fits.blank-float&finding=accepted", text: "1 file" };
  expect(linksOf(await text("report"))).toContainEqual(link);
  expect(linksOf(await text("report"))).toContainEqual({ href: "/report#accepted", text: "Accepted findings" });
  expect(linksOf(await text(""))).toContainEqual({ ...link, text: "1" });
  expect(wordsOf(await text("report"))).toMatch(/Accepted findings.*Accepted on .*: Old <data>/s);
  expect(wordsOf(await text("file?key=in/set/e.fits"))).toMatch(/accepted BLANK.*Usually an error.*Old <data>/s);
});

test("an export holds its list, all pages of it, as `headgate report` writes it", async () => {
  const many = Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`many/${n}.fits`, n < 55 ? BAD : GOOD]));
  const { folder, text, ask, keys, policyArgs } = await site(
    { ...many, "a.fits": BAD, "mild/b.fits": BAD },
    {
      policy: 'version: 1\ncollections: [{ match: "mild/**", rules: { fits.blank-float: info } }]',
    },
  );
  for (const format of ["csv", "jsonl", "junit", "text"]) {
    const { stdout } = await headgate([
      "report",
      folder.root,
      "--prefix",
      "many/",
      "--status",
      "fail",
      "--format",
      format,
      ...policyArgs,
    ]);
    expect(await text(`api/export?as=${format}&folder=many&status=fail&page=2`), format).toBe(stdout);
  }
  const lines = async (query) => (await text(`api/export?${query}`)).split("\n").filter(Boolean).map(JSON.parse);
  expect([(await lines("as=jsonl&status=fail")).length, (await lines("as=stac")).length]).toEqual([56, 5]);
  for (const query of [
    "subfolders=no",
    "rule=fits.blank-float&name=b.",
    "collection=mild/**",
    "folder=../..",
    "folder=none",
  ])
    expect(
      (await lines(`as=jsonl&${query}`)).map(({ key }) => key),
      query,
    ).toEqual(await keys(query));
  expect(await text("api/export?as=html&folder=many")).toContain("report on the files under many/");
  expect(await ask("api/export?as=constructor")).toEqual({ status: 400, text: expect.stringContaining("csv") });
});

test("a list of 100,000 files is filtered, paged and summed", () => {
  const rows = Array.from({ length: 100_000 }, (_, n) => {
    const faults = n % 10 === 0 ? ["fits.checksum"] : [];
    const collections = n % 4 === 0 ? ["m0/**"] : [];
    return {
      key: `m${n % 4}/${n}.fits`,
      status: faults[0] ? "fail" : "pass",
      format: "fits",
      rules: faults,
      faults,
      collections,
    };
  });
  const matches = rows.filter(matcherOf({ status: "fail", folder: "/m2", format: "fits", rule: "fits.checksum" }));
  expect(pageOf(matches, "999")).toMatchObject({ total: 5000, page: 100, items: { length: 50 } });
  const { counts, faults, collections, folders } = sumsOf(rows, {});
  expect([counts.fail, faults[0].files]).toEqual([10_000, 10_000]);
  expect([...collections, ...folders].map(([name]) => name)).toEqual(["m0/**", "", "m0/", "m2/", "m1/", "m3/"]);
});
