interface CodeDigests {
  readonly engine: string;
  /** Of the rules on data sets. */
  readonly dataset: string;
  /** By the format's id. */
  readonly formats: Readonly<Record<string, string>>;
}

/** Filled in by scripts/lib/code-digests.ts when the code is bundled or tested. */
declare const HEADGATE_BUILD: { version: string; digests: CodeDigests; builtFolder?: string };

export const VERSION: string = HEADGATE_BUILD.version;

/** Of the code that can change a verdict. */
export const CODE_DIGESTS: CodeDigests = HEADGATE_BUILD.digests;

/** A file that the build puts beside the code. */
export function builtUrl(name: string): URL {
  return new URL(`./${name}`, HEADGATE_BUILD.builtFolder ?? import.meta.url);
}

/** Where the bundle of `NAME.worker.ts` is. */
export function workerUrl(name: string): URL {
  return builtUrl(`${name}.worker.js`);
}
