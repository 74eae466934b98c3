import { expect, test } from "vitest";
import { shortened } from "../../lib/util/words.ts";

test("a text is shortened between characters", () => {
  expect([4, 5, 6, 7, 9].map((most) => shortened("a𝛼𝛽𝛾𝛿", most))).toEqual(["a...", "a...", "a𝛼...", "a𝛼...", "a𝛼𝛽𝛾𝛿"]);
});
