import { expect, test } from "vitest";
import { check } from "../../../lib/cli/library.ts";
import { folderWith } from "../../support/command.ts";
import { seeded } from "../../support/random.ts";
import { judgeRemote } from "../../support/remote.ts";
import { imageExtension, primary } from "./build.ts";

function unlike(count, least, most) {
  const random = seeded(1);
  const extensions = Array.from({ length: count }, (_, at) => {
    const length = least + random(most - least);
    return imageExtension({ BITPIX: 8, NAXIS1: length, NAXIS2: 1, EXTNAME: `E${at}` }, Buffer.alloc(length));
  });
  return Buffer.concat([primary(), ...extensions]);
}

test("small HDUs that follow no pattern are read through, and not waited for one by one", async () => {
  const { verdict, metadata, trips } = await judgeRemote(unlike(200, 1000, 290_000), { key: "a.fits" });
  expect([verdict.status, metadata.hdus.length]).toEqual(["pass", 201]);
  expect(trips).toBeLessThanOrEqual(16);
});

test("a local disk has no budget of requests", async () => {
  const folder = folderWith({ "a.fits": unlike(1100, 100_000, 290_000) });
  const verdict = await check(folder.path("a.fits"), { depth: "header" });
  expect([verdict.status, verdict.io.requests > 1000]).toEqual(["pass", true]);
});
