/** Filled in by scripts/lib/bundle.ts when the code is bundled or tested. */
declare const HEADGATE_BUILD: { version: string; rulesDigest: string; builtFolder?: string };

export const VERSION: string = HEADGATE_BUILD.version;

/** A digest of all the code that can change a verdict. */
export const RULES_DIGEST: string = HEADGATE_BUILD.rulesDigest;

/** A file that the build puts beside the code. */
export function builtUrl(name: string): URL {
  return new URL(`./${name}`, HEADGATE_BUILD.builtFolder ?? import.meta.url);
}

/** Where the bundle of `NAME.worker.ts` is. */
export function workerUrl(name: string): URL {
  return builtUrl(`${name}.worker.js`);
}
