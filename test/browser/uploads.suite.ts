// A batch of uploads in a real Chromium. Uploads are held back by the test, so nothing depends on their speed.
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { cef, NAME, TIME } from "../formats/cef/build.ts";
import { cdf1 } from "../formats/netcdf/build.ts";
import { GRID } from "../formats/netcdf/samples.ts";
import { BAD, DOUBTFUL, GOOD } from "../support/samples.ts";
import { site } from "../support/site.ts";
import { drop, eventually, open } from "./chromium.ts";

const summary = (page) => eventually(() => page.locator("#summary").innerText());
const badges = (page) => page.locator("#uploads .badge").allTextContents();

/** Holds back the uploads whose key matches, until the function that it gives is called. */
async function hold(page, pattern) {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(
    (url) => url.pathname === "/api/files" && pattern.test(url.searchParams.get("key")),
    (route) => released.then(() => route.continue()).catch(() => {}),
  );
  return release;
}

test("30 uploads go on while a failure is read, and the batch outlasts Back and a reload", async () => {
  const { url, keys } = await site();
  const page = await open(url);
  const release = await hold(page, /later/);
  const files = Object.fromEntries(
    Array.from({ length: 30 }, (_, n) => [`${n < 5 ? "first" : "later"}-${n}.fits`, n % 5 > 2 ? BAD : GOOD]),
  );
  await page.getByLabel("Into the folder").fill(" night / 1/");
  await drop(page, files);
  await summary(page).toBe("2 of 30 fail, 25 are uploading, 3 pass");
  await page.locator("#uploads .card.fail a").first().click();
  await page.locator(".finding.error").waitFor();
  await page.getByRole("link", { name: "Files", exact: true }).click();
  await page.getByLabel("Status").selectOption("fail");
  await page.getByRole("button", { name: "Filter" }).click();
  await page.waitForURL(/status=fail/);
  release();
  await page.getByRole("link", { name: "Your uploads: 12 of 30 fail, 18 pass" }).waitFor();
  await eventually(() => keys("folder=night/1")).toHaveLength(30);

  await page.evaluate(() => history.go(-3));
  for (const next of [() => page.reload(), () => page.getByRole("button", { name: "Clear the list" }).click()]) {
    await summary(page).toBe("12 of 30 fail, 18 pass");
    expect(await badges(page)).toEqual([...Array(12).fill("fail"), ...Array(18).fill("pass")]);
    expect(await page.getByLabel("Into the folder").inputValue()).toBe(" night / 1/");
    await next();
  }
  await summary(page).toBe("");
  expect(page.warnings).toBe(0);
});

test("a reload during an upload warns, and the card then says that the file did not arrive", async () => {
  const page = await open((await site()).url);
  await hold(page, /slow/);
  // A browser warns only on a page that the person has touched.
  await page.getByLabel("Into the folder").click();
  await drop(page, { "quick.fits": GOOD, "slow.fits": GOOD });
  await summary(page).toBe("1 of 2 is uploading, 1 passes");
  await page.reload();
  await summary(page).toBe("1 of 2 was cut off, 1 passes");
  expect(await page.locator("#uploads li").first().innerText()).toMatch(/slow.fits.*reloaded.*Choose the file again/s);
  expect(page.warnings).toBe(1);
});

test("uploads that the network cuts off are tried again", async () => {
  const page = await open((await site()).url);
  await page.route("**/api/files?*", (route) => route.abort(), { times: 2 });
  await drop(page, { "a.fits": GOOD, "b.fits": GOOD });
  await summary(page).toBe("2 of 2 were cut off");
  await page.getByRole("button", { name: "Try all again" }).click();
  await summary(page).toBe("2 of 2 pass");
});

test("corrected files take over their cards, and replace nothing until Replace all", async () => {
  const { url, folder } = await site();
  const page = await open(url);
  await drop(page, { "a.fits": BAD, "b.fits": BAD, "c.fits": GOOD });
  await summary(page).toBe("2 of 3 fail, 1 passes");
  await drop(page, { "a.fits": GOOD, "b.fits": DOUBTFUL });
  await summary(page).toBe("2 of 3 are there already, 1 passes");
  expect(readFileSync(folder.path("a.fits")).equals(BAD)).toBe(true);
  await page.getByRole("button", { name: "Replace all" }).click();
  await summary(page).toBe("1 of 3 has warnings, 2 pass");
});

test("a card follows its file through a header that comes later, a chmod, a replacement and a removal", async () => {
  const { url, folder } = await site({}, { policy: 'version: 1\nignore: ["*.ceh"]' });
  const page = await open(url);
  const including = cef({ variables: ['INCLUDE = "time.ceh"'], data: ["2005-06-10T00:00:01Z, 1, 2 $"] });
  await drop(page, { [NAME]: including });
  await summary(page).toBe("1 of 1 has warnings");
  await drop(page, { "time.ceh": TIME });
  await summary(page).toBe("1 of 2 fails, 1 gets no verdict");
  await page.getByRole("button", { name: "Clear the list" }).click();

  // The mode changes before the page has heard of the upload's end, and with it the ETag.
  await page.route("**/api/files?*", async (route) => {
    const response = await route.fetch({ postData: BAD });
    chmodSync(folder.path("a.fits"), 0o600);
    await route.fulfill({ response });
  });
  await drop(page, { "a.fits": BAD });
  await summary(page).toBe("1 of 1 fails");
  folder.put("a.fits", GOOD);
  await summary(page).toBe("1 of 1 passes");
  rmSync(folder.path("a.fits"));
  await summary(page).toBe("1 of 1 has been removed");
});

test("a card shows the names in a message as code", async () => {
  const page = await open((await site()).url);
  await drop(page, { "short.nc": cdf1(GRID).subarray(0, -8) });
  await page.locator("#uploads .card.fail code").first().waitFor();
  expect(await page.locator("#uploads").innerText()).not.toContain("`");
});

test("a file's view takes its replacement, and asks first if that has another name", async () => {
  const { url, keys } = await site({ "deep/in/a.fits": BAD });
  const page = await open(`${url}file?key=deep/in/a.fits`);
  await drop(page, { "a.fits": DOUBTFUL });
  await page.locator("h1 .badge.warn").waitFor();
  await drop(page, { "a (fixed).fits": GOOD });
  await page.getByText("which has another name").waitFor();
  await eventually(() => keys("status=warn")).toEqual(["deep/in/a.fits"]);
  await page.getByRole("button", { name: "Replace it" }).click();
  await page.locator("h1 .badge.pass").waitFor();
  await eventually(() => keys("")).toEqual(["deep/in/a.fits"]);
});
