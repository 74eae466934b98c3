// A program that was written against a release keeps working. Run it with `npm run test:compat`.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Ajv } from "ajv";
import { beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { folderWith, headgate, serve } from "../support/command.ts";
import { notified } from "../support/notified.ts";
import { BAD, DOUBTFUL, GOOD } from "../support/samples.ts";
import { built, RELEASES } from "./releases.ts";

const FILES = { "A/good.fits": GOOD, "A/bad.fits": BAD, "A/doubtful.fits": DOUBTFUL, "A/notes.txt": "Some notes." };

/** Each path into a JSON value, with the type of what is there. */
function fieldsOf(value, path = "") {
  if (typeof value !== "object" || value === null) return [`${path}: ${value === null ? "null" : typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) =>
    fieldsOf(inner, `${path}.${Array.isArray(value) ? "[]" : key}`),
  );
}

/** Each property and each allowed word of a JSON Schema, by its path. */
function namesIn(schema, path = "") {
  if (typeof schema !== "object" || schema === null) return [];
  const words = (schema.enum ?? []).map((word) => `${path} = ${word}`);
  const named = Object.entries(schema.properties ?? {}).flatMap(([key, inner]) => [
    `${path}.${key}`,
    ...namesIn(inner, `${path}.${key}`),
  ]);
  const inner = [schema.items, schema.additionalProperties, schema.anyOf, schema.oneOf].flat();
  return [...words, ...named, ...inner.flatMap((each) => namesIn(each, path))];
}

describe.each(RELEASES)("$commit", ({ commit }) => {
  let release = "";
  beforeAll(() => {
    release = built(commit);
  }, 600_000);

  /** Whatever `list` gives for the release, it gives today too. */
  async function expectKept(list) {
    const then = await list(release, { command: join(release, "dist/headgate.js") });
    const now = new Set(await list(resolve("."), {}));
    expect([then.length > 0, then.filter((item) => !now.has(item))]).toEqual([true, []]);
  }
  const textIn = (root, path) => readFileSync(join(root, path), "utf8");

  test("commands and their flags", () =>
    expectKept(async (_, options) => {
      const flags = [];
      for (const command of (await headgate(["--help"], options)).stdout.match(/(?<=^ {2})[a-z]+/gm)) {
        const { stdout } = await headgate([command, "--help"], options);
        flags.push(command, ...(stdout.match(/(?<=^ {2})--[a-z-]+/gm) ?? []).map((flag) => `${command} ${flag}`));
      }
      return flags;
    }));

  test.each([
    "check --format jsonl A",
    "check A/good.fits A/doubtful.fits",
    "check --strict A/doubtful.fits",
    "check --format jsonl --depth header --profile fits-wcs --prefix in A/good.fits A/absent",
    "check --format html A/notes.txt",
    "check --unknown",
    "describe A",
    "explain fits.checksum",
    "rules fits --format jsonl",
    "sweep A --all",
    "sweep absent",
    "replay A",
  ])("the exit code and the fields of %s", (line) =>
    expectKept(async (_, options) => {
      const { code, lines } = await (await notified(FILES)).run(...line.split(" "), options);
      return [`exit ${code}`, `${lines.length > 0}`, ...fieldsOf(lines)];
    }),
  );

  test("rule ids", () =>
    expectKept(async (_, options) =>
      (await headgate(["rules", "--format", "jsonl"], options)).lines.map(({ id }) => id),
    ));

  test("exports and types of the package", () =>
    expectKept(async (root) => {
      const { bin, exports } = JSON.parse(textIn(root, "package.json"));
      const types = textIn(root, "dist/index.d.ts").match(
        /(?<=^export (?:declare )?(?:type|interface|function) )\w+/gm,
      );
      return [
        ...Object.keys(await import(pathToFileURL(join(root, "dist/index.js")).href)),
        ...types,
        ...fieldsOf({ bin, exports }),
      ];
    }));

  test.each(["policy", "verdict", "metadata", "webhook"])("the keys and words of schemas/%s.json", (name) =>
    expectKept((root) => namesIn(JSON.parse(textIn(root, `schemas/${name}.json`)))),
  );

  test("the functions and parameters of the deployment", () =>
    expectKept((root) => {
      const { functions, params } = parse(textIn(root, "serverless.yml"), { logLevel: "silent", maxAliasCount: -1 });
      return [...Object.keys(functions), ...Object.keys(params.default)];
    }));

  test("its example policies are accepted", async () => {
    const folder = folderWith(FILES);
    for (const name of readdirSync(join(release, "examples")).filter((each) => each.endsWith(".yml")))
      expect(
        (await headgate(["check", "--policy", join(release, "examples", name), folder.path("A/good.fits")])).code,
      ).toBe(0);
  });

  test("routes", () =>
    expectKept(async (_, options) => {
      const { url } = await serve(folderWith(FILES).path("A"), [], options);
      const gets = ["", "files", "file?key=bad.fits", "file?key=absent", "api/files?status=fail", "api/version"];
      const requests = [
        ...[...gets, "api/verdict?key=bad.fits", "api/metadata?key=good.fits", "api/metadata?key=notes.txt"].map(
          (path) => [path],
        ),
        ...["new.fits", "good.fits", "good.fits&overwrite=true", ".a"].map((key) => [
          `api/files?key=${key}`,
          { method: "PUT", body: GOOD },
        ]),
      ];
      const answers = [];
      for (const [path, init] of requests) {
        const reply = await fetch(url + path, init);
        answers.push(`${path} ${reply.status}`, ...fieldsOf(path.startsWith("api/") ? await reply.json() : {}, path));
      }
      return answers;
    }));

  test("today's webhooks and sidecars have its fields, and are valid by its schemas", () =>
    expectKept(async (_, options) => {
      const { folder, run, endpoint } = await notified(FILES);
      await run("sweep", "A", options);
      const documents = {
        webhook: endpoint.received.map(({ body }) => body),
        verdict: Object.keys(FILES).map(folder.verdict),
        metadata: [folder.json("A/good.fits.metadata.json")],
      };
      const ajv = new Ajv({ strictTuples: false, allowUnionTypes: true });
      for (const [name, all] of Object.entries(documents)) {
        const isValid = ajv.compile(JSON.parse(textIn(release, `schemas/${name}.json`)));
        expect(all.filter((document) => !isValid(document))).toEqual([]);
      }
      const [report] = readdirSync(folder.path("A/.headgate/reports"));
      return fieldsOf({ ...documents, report: folder.json(`A/.headgate/reports/${report}`) });
    }));
});
