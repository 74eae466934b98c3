// The page in a real Chromium. Run it with `npm run test:browser`; SCREENSHOTS names a folder for pictures.
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { image } from "../formats/fits/build.ts";
import { folderWith, headgate, serve } from "../support/command.ts";
import { BAD, DOUBTFUL, GOOD } from "../support/samples.ts";
import { site } from "../support/site.ts";
import { drop, eventually, open, picture } from "./chromium.ts";

const SKY = {
  CTYPE1: "RA---TAN",
  CTYPE2: "DEC--TAN",
  CRVAL1: 83.8,
  CRVAL2: -5.4,
  CRPIX1: 1,
  CRPIX2: 1,
  CDELT1: -0.1,
  CDELT2: 0.06,
  CROTA2: 20,
};
const HOSTILE = {
  name: `<img src=x onerror=alert(1)>"'&.fits`,
  bytes: image([{ OBJECT: "<script>alert(2)</script>" }, "A       = </pre><img src=x onerror=alert(3)>"]),
};

const listed = (page) => page.locator("table.files tbody a").allTextContents();

async function filter(page) {
  const before = page.url();
  await page.getByRole("button", { name: "Filter" }).click();
  await page.waitForURL((url) => url.href !== before);
}

test("drop a good and a bad file, read the findings, and filter", async () => {
  const page = await open((await serve(folderWith({ "solo/old.fits": DOUBTFUL, "solo/notes.txt": "?" }).root)).url);
  await page.getByLabel("Into the folder").fill("eui");
  await drop(page, {
    "good.fits": GOOD,
    "bad.fits": image({
      ...SKY,
      BITPIX: -32,
      BLANK: -32768,
      OBJECT: "M42",
      "DATE-OBS": "2026-03-01T21:30:00",
      EXPTIME: 1800,
    }),
  });
  await page.locator("#uploads .card.pass", { hasText: "eui/good.fits" }).waitFor();
  await page.getByText("The archive: 4 files").waitFor();
  await picture(page, "overview");

  await page.locator("#uploads .card.fail a").click();
  expect(await page.locator(".finding.error").innerText()).toMatch(
    /BLANK = -32768 is set.*BLANK {3}=.*HDU 0, card \d+, keyword BLANK.*Remove BLANK.*section 4.4.2.5/s,
  );
  await page.getByRole("img", { name: /From 2026-03-01T21:30:00 to 2026-03-01T22:00:00/ }).waitFor();
  await page.getByRole("img", { name: /equatorial.*across/ }).waitFor();
  await picture(page, "file");

  await page.getByRole("link", { name: "Files", exact: true }).click();
  for (const [fill, expected] of [
    [() => page.getByLabel("Folder").fill("solo"), ["solo/notes.txt", "solo/old.fits"]],
    [() => page.getByLabel("Format").selectOption("fits"), ["solo/old.fits"]],
    [() => page.getByLabel("Rule").fill("fits.deprecated "), ["solo/old.fits"]],
    [() => page.getByLabel("Status").selectOption("fail"), []],
  ]) {
    await fill();
    await filter(page);
    expect((await listed(page)).sort()).toEqual(expected);
  }
});

test("by keyboard on a phone: choose a file, and replace one only when asked", async () => {
  const folder = folderWith({ "a.fits": GOOD, [`${"long-name-".repeat(12)}.fits`]: BAD });
  const { url } = await serve(folder.root);
  const page = await open(url, { width: 360, height: 700 });
  const tabTo = async (selector) => {
    for (let presses = 0; presses < 30 && !(await page.locator(`${selector}:focus`).count()); presses++)
      await page.keyboard.press("Tab");
    expect(await page.locator(`${selector}:focus`).count(), `Tab reaches ${selector}`).toBe(1);
  };
  // Playwright starts to intercept choosers some time after it is asked to, so ask well before the key is pressed.
  const chooser = page.waitForEvent("filechooser");
  await page.reload();
  await tabTo("#chooser");
  await page.keyboard.press("Space");
  await (await chooser).setFiles({ name: "a.fits", mimeType: "application/fits", buffer: BAD });
  await page.getByText("already there").waitFor();
  expect(folder.verdict("a.fits").status).toBe("pass");
  await tabTo("#uploads button");
  await page.keyboard.press("Enter");
  await page.locator("#uploads .card.fail").waitFor();
});

test("no view is wider than 320 px, and a lone plot is no wider than one of two", async () => {
  const long = "long-name-".repeat(12);
  const files = {
    [`${long}/${long}.fits`]: BAD,
    "set/a.fits": image({ "DATE-OBS": "2026-03-01T12:00:00" }),
    "b.fits": GOOD,
  };
  const policy = `version: 1\ncollections: [{ match: "${long}/**" }, { match: "set/**", dataset: { quiet: 0s, manifest: required } }]`;
  const { url, ask } = await site(files, { policy });
  await eventually(async () => (await ask("dataset?folder=set/")).status).toBe(200);
  const page = await open(url, { width: 320, height: 700 });
  const views = [
    "",
    "report",
    "files",
    "files?rule=blank",
    "datasets",
    "dataset?folder=set/",
    "sweep",
    "rule?id=fits.blank-float",
  ];
  for (const view of [...views, ...Object.keys(files).map((key) => `file?key=${key}`)]) {
    await page.goto(url + view);
    // The widest numbers that an archive of 100,000 files shows.
    await page.locator(".groups td.number").evaluateAll((cells) => cells.map((cell) => cell.replaceChildren("99,999")));
    expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBe(320);
  }
  await page.setViewportSize({ width: 1200, height: 700 });
  const widthIn = async (key) => {
    await page.goto(`${url}file?key=${key}`);
    return page.locator("figure").evaluateAll((plots) => plots.map((plot) => plot.offsetWidth));
  };
  const [one, two] = [await widthIn("set/a.fits"), await widthIn("b.fits")];
  expect([one.length, two.length, one[0]]).toEqual([1, 2, two[0]]);
});

test.each([true, false])("after Back the form says what the list shows (script: %s)", async (javaScriptEnabled) => {
  const { url } = await site({ "a.fits": GOOD, "in/b.fits": BAD });
  const page = await open(`${url}files`, undefined, { javaScriptEnabled });
  const state = async () => [
    await page.getByLabel("Status").inputValue(),
    await page.getByLabel("Folder").inputValue(),
    (await listed(page)).length,
  ];
  await page.getByLabel("Status").selectOption("fail");
  await page.getByLabel("Folder").fill("in");
  await filter(page);
  await page.goBack();
  await eventually(state).toEqual(["", "", 2]);
  await page.goForward();
  await eventually(state).toEqual(["fail", "in", 1]);
});

test("each number on the overview leads to a list of that length", async () => {
  const files = {
    "a.fits": BAD,
    "in/b.fits": BAD,
    "in/strict/c.fits": DOUBTFUL,
    "in/mild/d.fits": BAD,
    "in/e.fits": GOOD,
  };
  const policy =
    'version: 1\ncollections: [{ match: "in/strict/**" }, { match: "in/mild/**", rules: { fits.blank-float: info } }]';
  const page = await open((await site(files, { policy })).url);
  const numbers = page.locator(".tiles a, td.number a");
  const counts = (await numbers.allInnerTexts()).map((text) => Number.parseInt(text, 10));
  expect(counts.length).toBeGreaterThan(10);
  for (const [index, count] of counts.entries()) {
    await numbers.nth(index).click();
    await page.locator("#total").waitFor();
    expect(await listed(page), page.url()).toHaveLength(count);
    await page.goBack();
    await page.locator("#drop").waitFor();
  }
});

test("an incomplete sweep says what it missed, and leads to all its changes", async () => {
  const { url, folder } = await site({ "a.fits": GOOD });
  const page = await open(url);
  const changes = Array.from({ length: 64 }, (_, n) => ({ key: `${n}.fits`, from: "pass", to: "fail", why: null }));
  const unlisted = [{ key: "locked/", why: "Permission denied." }];
  const totals = { listed: 90, checked: 64, changed: 64 };
  const report = { started: "2999-01-01T03:00:00Z", complete: false, errors: 1, totals, changes, unlisted };
  folder.put(".headgate/reports/2999-01-01T030000.000Z.json", JSON.stringify(report));
  await page.reload();
  await page.getByText("locked/ could not be listed. Permission denied.").waitFor();
  await page.getByRole("link", { name: "All 64 changes" }).click();
  await eventually(() => page.locator(".changes li").count()).toBe(50);
  await page.getByRole("link", { name: "Next" }).click();
  await eventually(() => page.locator(".changes li").count()).toBe(14);
});

test("a list is downloaded, and the view stays", async () => {
  const page = await open(`${(await site({ "a.fits": GOOD, "b.fits": BAD })).url}files?status=fail`);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "CSV" }).click(),
  ]);
  const text = Buffer.concat(await (await download.createReadStream()).toArray()).toString();
  expect([download.suggestedFilename().endsWith(".csv"), await listed(page)]).toEqual([true, ["b.fits"]]);
  expect(text).toMatch(/^key,status.*\n"b.fits",fail.*\n$/);
});

test("markup in a name and a header stays text, on the page and in the report", async () => {
  const folder = folderWith();
  const page = await open((await serve(folder.root)).url);
  await drop(page, { [HOSTILE.name]: HOSTILE.bytes });
  await page.locator("#uploads .card.fail a").click();
  await page.locator("h1", { hasText: HOSTILE.name }).waitFor();
  expect(await page.locator("main").innerText()).toContain("<script>alert(2)</script>");
  expect(await page.locator("main img, main script").count()).toBe(0);

  folder.put("b.fits", DOUBTFUL);
  const elsewhere = folderWith({
    "report.html": (await headgate(["check", "--format", "html", "."], { cwd: folder.root })).stdout,
  });
  const report = await open(pathToFileURL(elsewhere.path("report.html")).href);
  expect(await report.locator("main").innerText()).toContain("</pre><img src=x onerror=alert(3)>");
  expect(await report.locator("img, script").count()).toBe(0);
  await picture(report, "report");
});
