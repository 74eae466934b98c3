// The page in a real Chromium. Run it with `npm run test:browser`; SCREENSHOTS names a folder for pictures.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { image } from "../formats/fits/build.ts";
import { folderWith, headgate, serve } from "../support/command.ts";
import { BAD, DOUBTFUL, GOOD } from "../support/samples.ts";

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

const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
  ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
);
const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
if (!executablePath)
  throw new Error("Chromium is not installed. Install it (apt-get install chromium), or give its path in CHROMIUM.");
const browser = await chromium.launch({
  executablePath,
  args: ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
});
afterAll(() => browser.close());

/** A page that fails the test on a dialog, a script's error, or a request to anywhere but `url`. */
async function open(url, viewport = { width: 1100, height: 760 }) {
  const page = await browser.newPage({ viewport });
  const trouble = [];
  page.on("dialog", (dialog) => trouble.push(dialog.message()) && dialog.dismiss());
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("request", (request) => request.url().startsWith(url) || trouble.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });
  await page.goto(url);
  return page;
}

async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle(
    (dropped) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of dropped) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, bytes]) => [name, [...bytes]]),
  );
  await page.dispatchEvent("#drop", "drop", { dataTransfer });
}

const picture = (page, name) =>
  process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage: true });
const listed = (page) => page.locator("table.files tbody a").allTextContents();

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
    [() => page.getByLabel("Rule").selectOption("fits.deprecated"), ["solo/old.fits"]],
    [() => page.getByLabel("Status").selectOption("fail"), []],
  ]) {
    await fill();
    await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "Filter" }).click()]);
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
  for (const [name, path] of Object.entries({ overview: "", files: "files", file: "file?key=a.fits" })) {
    await page.goto(url + path);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(360);
    await picture(page, `phone-${name}`);
  }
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
