import { type Prefilter, when } from "../../prefilters.ts";
import { coordinatesOf, type Description, descriptionsOf } from "../../wcs/description.ts";

/** Some coordinate keyword has one of these roots, which are separated by blanks. */
export function withRoot(names: string): Prefilter {
  const wanted = names.split(" ");
  return when((file) => wanted.some((root) => coordinatesOf(file).roots.has(root)));
}

export function withDescription(holds: (description: Description) => boolean): Prefilter {
  return when((file) => descriptionsOf(file).some(holds));
}

export const withOldSpellings = when((file) =>
  coordinatesOf(file).cards.some(({ form, i, j }) => form !== "modern" || i === 0 || j === 0),
);
