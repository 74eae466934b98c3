/** Filled in by scripts/lib/build-info.ts when the code is bundled or tested. */
declare const HEADGATE_BUILD: { version: string; rulesDigest: string; workerFolder?: string };

export const VERSION: string = HEADGATE_BUILD.version;

/** A digest of all the code that can change a verdict. */
export const RULES_DIGEST: string = HEADGATE_BUILD.rulesDigest;

/** Where the bundle of `NAME.worker.ts` is. The build puts every worker beside the code that starts it. */
export function workerUrl(name: string): URL {
  return new URL(`./${name}.worker.js`, HEADGATE_BUILD.workerFolder ?? import.meta.url);
}
