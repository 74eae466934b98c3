import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import type { TableFolder } from "../policy/conventions/load.ts";
import { fits, Unreadable } from "../policy/conventions/placeholders.ts";
import { messageOf } from "../util/errors.ts";
import { didYouMean } from "../util/nearest.ts";
import { byteSize, quoted } from "../util/words.ts";
import { LARGEST_NAMED } from "./named-files.ts";

/** A convention's folder, from which nothing leads out: neither a path nor a link. */
export function tableFolder(folder: string): TableFolder {
  const inside = join(realpathSync(folder), sep);
  const outside = (path: string) =>
    new Unreadable(
      `${quoted(path, 200)} is outside the convention's folder. Put the file in it, or in a folder under it.`,
    );
  const namesIn = (path: string) => {
    const place = join(folder, path);
    return statSync(place, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(place).sort() : [];
  };
  let total = 0;
  return {
    find(texts) {
      const shown = texts.join("*");
      if (/^[/\\]|^\w+:|(^|[/\\])\.\.([/\\]|$)/.test(shown)) throw outside(shown);
      if (shown.includes("\\")) throw new Unreadable(`Write the path ${shown} with forward slashes.`);
      let paths = [""];
      for (const level of texts.join("\0").split("/")) {
        const own = level.split("\0");
        const names = paths.flatMap((path) =>
          namesIn(path).map((name) => ({ name, path: path ? `${path}/${name}` : name })),
        );
        paths = names.flatMap(({ name, path }) =>
          fits(name, own) && (own[0] !== "" || !name.startsWith(".")) ? path : [],
        );
        if (paths.length > 0) continue;
        const hint = didYouMean(
          own.join("*"),
          names.map(({ name }) => name),
        );
        throw new Unreadable(`There is no file ${quoted(shown, 200)} in the convention's folder, ${folder}.${hint}`);
      }
      const files = paths.filter((path) => statSync(join(folder, path), { throwIfNoEntry: false })?.isFile());
      if (files.length === 0) throw new Unreadable(`${quoted(shown, 200)} is no file.`);
      return files;
    },
    read(path) {
      const real = realpathSync(join(folder, path));
      if (!real.startsWith(inside)) throw outside(path);
      total += statSync(real).size;
      if (total > LARGEST_NAMED)
        throw new Unreadable(`With ${path} the tables pass the limit of ${byteSize(LARGEST_NAMED)}.`);
      try {
        return readFileSync(real);
      } catch (error) {
        throw new Unreadable(`${path} cannot be read: ${messageOf(error)}.`);
      }
    },
  };
}
