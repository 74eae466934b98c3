import { expect, test } from "vitest";
import { pageOf } from "../../lib/web/paging.ts";
import { ExtentPlot } from "../../lib/web/views/plots.tsx";
import { IncompleteSweep, SweepPage } from "../../lib/web/views/sweep.tsx";
import { wordsOf } from "../support/site.ts";

function drawn(extent) {
  const html = String(ExtentPlot({ extent }));
  return [
    wordsOf(html.split("</svg>")[1]),
    ...[...html.matchAll(/class="mark".*?width="(.*?)"/g)].map(([, width]) => Number(width)),
  ];
}
const box = (west, east) => drawn({ type: "box", west, east, south: -90, north: 90 });

test("a global box and a map of the whole sky fill their plot, and one longitude is called that", () => {
  for (const [west, east] of [
    [-180, 180],
    [0, 360],
    [180, -180],
  ])
    expect(box(west, east)).toEqual(["All longitudes, latitude -90° to 90°", 360]);
  expect(box(170, -160)).toEqual(["Longitude 170° to -160°, latitude -90° to 90°", 10, 20]);
  expect(box(0, 0)).toEqual(["Longitude 0° only, latitude -90° to 90°", 4]);
  for (const center of [null, [0, 0]])
    expect(drawn({ type: "sky", system: "galactic", allSky: true, center, corners: [] })).toEqual([
      "The whole sky (galactic)",
      360,
    ]);
});

const SWEEP = {
  started: "2026-03-01T03:00:00Z",
  complete: true,
  errors: 0,
  unlisted: [],
  prefix: "",
  changes: [],
  totals: { listed: 9, checked: 0, changed: 0 },
};

test("an incomplete sweep says so, whatever it missed", () => {
  const said = (more) => wordsOf(String(IncompleteSweep({ sweep: { ...SWEEP, complete: false, ...more } })));
  expect(IncompleteSweep({ sweep: SWEEP })).toBeNull();
  expect(said({})).toMatch(/incomplete.*stopped before its end/);
  expect(said({ errors: 2, unlisted: undefined })).toContain("could not read or record 2 files or folders");
  expect(said({ errors: 2, unlisted: [{ key: "in/", why: "No access." }] })).toMatch(
    /in\/ could not be listed. No access.*1 more file or folder/,
  );
});

test("a sweep's view says if its report holds fewer changes than there were, or is of one folder", () => {
  const changes = [{ key: "in/a", from: "pass", to: "fail", why: "`b` is odd." }];
  const sweep = { ...SWEEP, prefix: "in/", changes, totals: { listed: 9, checked: 3, changed: 3 } };
  expect(wordsOf(String(SweepPage({ sweep, changes: pageOf(changes) })))).toMatch(
    /of in\/ only.*3 changed status. Its report holds only 1 of those changes.*pass → fail in\/ab is odd/,
  );
});
