import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";

const PATIENCE_MS = 60_000;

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

/** A page that fails the test on a dialog, a script's error, or a request to another site. `page.warnings` counts the warnings on leaving it. */
export async function open(url, viewport = { width: 1100, height: 760 }, options = {}) {
  const page = Object.assign(await browser.newPage({ viewport, ...options }), { warnings: 0 });
  const own = url.startsWith("http") ? `${new URL(url).origin}/` : url;
  const trouble = [];
  page.on("dialog", (dialog) => {
    if (dialog.type() === "beforeunload") page.warnings += 1;
    else trouble.push(dialog.message());
    return dialog.accept();
  });
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("request", (request) => request.url().startsWith(own) || trouble.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });
  await page.goto(url);
  return page;
}

export async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle(
    (dropped) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of dropped)
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    },
    Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes).toString("base64")]),
  );
  await page.dispatchEvent("#drop", "drop", { dataTransfer });
}

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });

export const picture = (page, name) =>
  process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage: true });
