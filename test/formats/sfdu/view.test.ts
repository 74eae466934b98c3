import { expect, test } from "vitest";
import { viewed } from "../../support/viewed.ts";
import { header, NAME } from "./build.ts";

test("the view gives each parameter with its statement, and the span of the dates", async () => {
  const file = header();
  const { view } = await viewed(file, { name: NAME });
  const [{ attributes, placeOf }] = view.parts;
  expect([attributes.get("Start_date"), view.time.span.start]).toEqual([
    expect.stringMatching(/^1995-01-15T/),
    "1995-01-15T00:00:01",
  ]);
  expect(placeOf("Start_date").where).toEqual({ parameter: "Start_date", offset: file.indexOf("Start_date") });
});
