import { describe, expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { ames } from "../ames/build.ts";
import { NAME as CEF, cef, cef1, numeric, second } from "../cef/build.ts";
import { NAME as ICARTT, icartt } from "../icartt/build.ts";
import { NAME as ICEBRIDGE, icebridge } from "../icebridge/build.ts";
import { dataset } from "../idfits/build.ts";
import { savedAsCsv } from "./build.ts";

const VECTOR = numeric("B", "Sizes = 2", "Frame = vector>gse_xy").replaceAll('"', "");
const SAMPLES = {
  Ames: { file: ames(), name: "a.txt", split: /(?<=^[\d. ]+) /g },
  ICARTT: { file: icartt(), name: ICARTT },
  "ICARTT 2110": { file: icartt({ ffi: 2110, v2: true }), name: ICARTT },
  IceBridge: { file: icebridge(), name: ICEBRIDGE },
  "CEF-1": { file: cef1({ variables: [VECTOR], data: [`${second(1)}, 1.5, 2`] }), name: CEF },
  "CEF-2": { file: cef().replace(", of !", " of").replace("1.0, \\\n", "1.0,"), name: CEF },
  IDFITS: dataset({ BASELINE: "1, 2, 3", "DATE-OBS": "'01/04/84'" }),
};

describe.each(Object.entries(SAMPLES))("%s saved by a spreadsheet", (title, { file, split, ...options }) => {
  const saves = [
    ["semicolons", { delimiter: ";" }],
    ["semicolons", { delimiter: ";", hasDecimalCommas: true }],
    ["quotes", { isOneColumn: true, quotesAll: true }],
    ...(title === "IDFITS" ? [] : [["quotes.*semicolons", { delimiter: ";", quotesAll: true }]]),
    ...(title === "IDFITS" || title === "Ames" ? [] : [["quotes", { quotesAll: true }]]),
  ];

  test.each(saves)("has one finding, which names its %s, and the same summary: %j", async (cause, save) => {
    const clean = await judge(file, options);
    const { verdict, metadata } = await judge(savedAsCsv(file, { split, ...save }), options);
    expect([clean.verdict.status, verdict.format]).toEqual(["pass", clean.verdict.format]);
    const said = verdict.findings.filter(({ severity }) => severity !== "info").map(({ message }) => message);
    expect(said).toEqual([expect.stringMatching(new RegExp(cause))]);
    const { time, extent } = clean.metadata.summary;
    expect(metadata.summary).toMatchObject({ time, extent });
  });
});
