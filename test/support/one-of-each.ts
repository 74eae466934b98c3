import { loadCatalogue } from "../../lib/formats/catalogue.ts";
import { formats } from "../../lib/formats/index.ts";
import "./chosen-formats.ts";
import { judge } from "./judge.ts";
import { CASES, fileOf } from "./test-rule.ts";

export const isHdf5 = (bytes) => bytes.includes("\x89HDF\r\n", 0, "latin1");

/** Every case of a format's rules whose file is small, with its `bytes` and its `rule`. */
export async function* casesOf(format, kinds = ["valid", "invalid"]) {
  const rules = (await loadCatalogue())
    .filter((profile) => profile.format === format)
    .flatMap((profile) => profile.rules);
  for (const rule of rules) {
    for (const testCase of kinds.flatMap((kind) => CASES.get(rule.id)?.[kind] ?? [])) {
      const file = await fileOf(testCase);
      if (!testCase.length && file.length <= 2 ** 20) yield { rule, testCase, bytes: Buffer.from(file) };
    }
  }
}

/** A sound file of each format, and of netCDF-4, as `{ name, format, bytes, status }`. Each is recognised without help. */
export async function oneOfEach() {
  const wanted = [...formats.map(({ id }) => [id, id, false]), ["netcdf-4", "netcdf", true]];
  const files = [];
  for (const [label, format, hdf5] of wanted) {
    for await (const { testCase, bytes } of casesOf(format, ["valid"])) {
      if (isHdf5(bytes) !== hdf5) continue;
      const name = `${label}/${testCase.name ?? "sample"}`;
      const { verdict } = await judge(bytes, { name });
      if (verdict.format !== format || verdict.companions || !["pass", "warn"].includes(verdict.status)) continue;
      files.push({ name, format, bytes, status: verdict.status });
      break;
    }
  }
  if (files.length < wanted.length) throw new Error(`There is a sound file only for ${files.map(({ name }) => name)}.`);
  return files;
}
