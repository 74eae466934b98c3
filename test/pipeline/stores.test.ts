import { readFileSync, symlinkSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { S3Store } from "../../lib/aws/s3-store.ts";
import { FolderStore } from "../../lib/local/folder-store.ts";
import { settle } from "../../lib/pipeline/settle.ts";
import { folderWith } from "../support/command.ts";
import { refuse, startFakeAws } from "../support/fake-aws.ts";
import { memoryPipeline } from "../support/memory-pipeline.ts";
import { GOOD } from "../support/samples.ts";
import { storeContract } from "./contract.ts";

describe("the folder", () => {
  const open = (folder = folderWith()) => new FolderStore(folder.root, () => {});
  storeContract(open);

  test("no link leads a read or a write outside", async () => {
    const [folder, outside] = [folderWith({ "a.fits": GOOD }), folderWith({ "private.fits": GOOD, victim: "kept" })];
    symlinkSync(outside.path("private.fits"), folder.path("link.fits"));
    symlinkSync(outside.path("victim"), folder.path("a.fits.verdict.json"));
    symlinkSync(outside.root, folder.path("out"));
    const pipeline = memoryPipeline(open(folder));
    for (const key of ["link.fits", "a.fits"]) await settle(pipeline, key, { cause: "event" });
    expect([folder.verdict("link.fits").reason.code, folder.verdict("a.fits").status]).toEqual([
      "access-denied",
      "pass",
    ]);
    await expect(pipeline.store.write("out/x", "")).rejects.toThrow("link");
    await expect(pipeline.store.write("../x", "")).rejects.toThrow("outside");
    await pipeline.store.remove("out/victim");
    expect(readFileSync(outside.path("victim"), "utf8")).toBe("kept");
  });
});

// Its clock has steps of a second, which is too slow for `npm run mutate`.
describe.skipIf(process.env.MUTATION_TESTS)("S3", () => {
  async function open(options) {
    const aws = await startFakeAws({ pageSize: 4 });
    onTestFinished(aws.close);
    vi.stubEnv("AWS_ENDPOINT_URL", aws.url);
    return Object.assign(new S3Store("archive", options), { aws });
  }
  storeContract(open);

  test("an object that may not be read gets a verdict that says so", async () => {
    const store = await open();
    store.aws.put("archive/a.fits", GOOD);
    store.aws.intercept = (_, response, path) => path === "archive/a.fits" && refuse(response, 403, "AccessDenied");
    await settle(memoryPipeline(store), "a.fits", { cause: "event" });
    expect(store.aws.json("archive/a.fits.verdict.json")).toMatchObject({
      reason: { code: "access-denied" },
      object: { size: GOOD.length },
    });
  });

  test("a store that takes an ETag only without its quotes is written to all the same", async () => {
    const store = await open();
    store.aws.intercept = ({ method, headers }, response) =>
      method === "PUT" && headers["if-match"]?.includes('"') && refuse(response, 412, "PreconditionFailed");
    await store.write("a", "1");
    await store.write("a", "2", (await store.head("a")).etag);
    expect(store.aws.json("archive/a")).toBe(2);
  });

  test("the status tag keeps the object's other tags", async () => {
    const store = await open({ tagsStatus: true });
    store.aws.put("archive/a.fits", GOOD, {
      tags: "<Tagging><TagSet><Tag><Key>team</Key><Value>eui</Value></Tag></TagSet></Tagging>",
    });
    await settle(memoryPipeline(store), "a.fits", { cause: "event" });
    expect(store.aws.objects.get("archive/a.fits").tags).toMatch(/team.*eui.*headgate-status.*pass/);
  });
});
