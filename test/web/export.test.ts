import { Hono } from "hono";
import { expect, test, vi } from "vitest";
import { FileList } from "../../lib/pipeline/service/file-list.ts";
import { load } from "../../lib/pipeline/service/survey.ts";
import { exportRoutes } from "../../lib/web/routes/export.ts";
import { memoryPipeline } from "../support/memory-pipeline.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { sweep } from "../support/sweeps.ts";

async function swept() {
  const pipeline = memoryPipeline();
  for (const [key, bytes] of Object.entries({ "a.fits": BAD, "b.fits": BAD, "c.fits": GOOD }))
    pipeline.store.put(key, bytes);
  await sweep(pipeline);
  const [list, app] = [new FileList(pipeline.policy), new Hono()];
  await load(pipeline, "", list);
  exportRoutes(app, { pipeline, prefix: "", list });
  return { ...pipeline, download: async (query) => (await app.request(`/api/export?${query}`)).text() };
}

test("an export reads no sidecar that the index has, but one for each fault's message", async () => {
  const { store, download } = await swept();
  const sample = ["read a.fits.verdict.json"];
  for (const [format, reads] of Object.entries({
    csv: [],
    jsonl: [],
    stac: [],
    text: sample,
    html: sample,
    junit: sample,
  })) {
    store.calls.length = 0;
    expect(await download(`as=${format}`)).toContain(format === "stac" ? "c.fits" : "b.fits");
    expect(
      store.calls.filter((call) => /^(read|get) \w/.test(call)),
      format,
    ).toEqual(reads);
  }
});

test("rows that lack a file of their list break off, and do not pass for the whole", async () => {
  const { store, download, logged } = await swept();
  store.put("b.fits.verdict.json", "{}");
  const { read } = store;
  vi.spyOn(store, "read").mockImplementation((key) =>
    key.startsWith("b.") ? Promise.reject(new Error("No access.")) : read(key),
  );
  await expect(download("as=csv")).rejects.toThrow("No access.");
  expect(logged).toMatchObject([{ level: "error", error: expect.stringContaining("b.fits") }]);
  expect(await download("as=csv&status=pass")).toContain("c.fits");
  expect(await download("as=text")).toContain("incomplete at b.fits");
});
