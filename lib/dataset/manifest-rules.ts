import { skip } from "../engine/rule.ts";
import { nearest } from "../util/nearest.ts";
import { once } from "../util/once.ts";
import { grouped } from "../util/words.ts";
import { CITES, type FullSet, rule } from "./model.ts";

const MANIFEST = { severity: "error", cites: CITES } as const;
/** A hint takes a look at every name. */
const MOST_HINTS = 20;

const listedPaths = once(
  ({ manifests }: FullSet) => new Set(manifests.flatMap(({ files }) => files.map(({ path }) => path))),
);
const unlistedIn = once((set: FullSet) =>
  set.members.map(({ name }) => name).filter((name) => !listedPaths(set).has(name)),
);

export const manifest = rule({
  id: "dataset.manifest",
  ...MANIFEST,
  summary: "A manifest that the policy requires is there, and every line of a manifest can be read.",
  fix: "Write the manifest in the folder of the files, as with `sha256sum * > ../SHA256SUMS && mv ../SHA256SUMS .`, and send it with them.",
  *check({ manifests, settings }) {
    if (settings.needsManifest && manifests.length === 0)
      yield {
        message:
          "The folder has no manifest, such as SHA256SUMS or a file whose name ends in .md5, but the archive requires one.",
      };
    for (const { name, files, faults, unread } of manifests) {
      if (unread) yield skip(`The manifest ${name} could not be read. ${unread.message}`, unread);
      else if (files.length + faults.length === 0)
        yield { message: `The manifest ${name} lists no file.`, where: { file: name } };
      for (const { line, text, says } of faults)
        yield { message: `Line ${grouped(line)} of ${name} ${says}.`, where: { file: name, line }, excerpt: text };
    }
  },
});

export const missing = rule({
  id: "dataset.missing",
  ...MANIFEST,
  summary: "Every file that a manifest lists is there.",
  fix: "Send the file, or write the manifest again without it.",
  async *check(set) {
    const told = new Set<string>();
    for (const { name, files } of set.manifests) {
      for (const { path } of files) {
        if (told.has(path) || (await set.sizeOf(path)) !== undefined) continue;
        const alike = told.add(path).size <= MOST_HINTS ? nearest(path, unlistedIn(set)) : undefined;
        // Names in a series are a digit apart, so only another spelling is offered.
        const isSpelling = alike && alike.replace(/\D/g, "") === path.replace(/\D/g, "");
        const hint = isSpelling ? ` The folder has ${alike}, which is spelt differently.` : "";
        yield { message: `${path} is listed in ${name}, but is not there.${hint}`, where: { file: path } };
      }
    }
  },
});

export const unlisted = rule({
  id: "dataset.unlisted",
  ...MANIFEST,
  severity: "warning",
  summary: "Where there is a manifest, it lists every file of the set.",
  fix: "Write the manifest again with the file, or remove the file if it does not belong to the delivery.",
  applies: ({ manifests }) => manifests.length > 0,
  *check(set) {
    if (set.manifests.some(({ unread, faults, files }) => unread || faults.length > 0 || files.length === 0))
      return yield skip("A manifest could not be read whole, so it is not known which files it leaves out.");
    for (const name of unlistedIn(set)) yield { message: `${name} is in no manifest.`, where: { file: name } };
  },
});

export const digest = rule({
  id: "dataset.digest",
  ...MANIFEST,
  summary: "Every listed file has the digest that its manifest gives.",
  fix: "Send the file again. If it was changed on purpose, write the manifest again.",
  async *check(set) {
    const told = new Set<string>();
    for (const { name, files } of set.manifests) {
      for (const listed of files) {
        const { path, algorithm, line } = listed;
        // A manifest that was written into its own folder lists itself, half written.
        if (path === name || told.has(path) || (await set.sizeOf(path)) === undefined) continue;
        const taken = set.digestOf(listed);
        if ("why" in taken) yield skip(`The digest of ${path} could not be taken. ${taken.why.message}`, taken.why);
        else if (taken.digest !== listed.digest) {
          told.add(path);
          const message = `${path} is not the file that ${name} lists: its ${algorithm} is ${taken.digest}, but line ${grouped(line)} gives ${listed.digest}.`;
          yield { message, where: { file: path }, cause: name };
        }
      }
    }
  },
});
