import type { SetSettings } from "../dataset/settings.ts";
import type { Status } from "../engine/schemas.ts";
import { type Convention, DEFAULT_SETTINGS, type Settings } from "../engine/settings.ts";
import type { SubscriberEntry } from "./schema.ts";
import { FREE_CLASSES } from "./storage-classes.ts";

/** What one entry of `notify` asks for. */
export interface Wish {
  readonly events: NonNullable<SubscriberEntry["events"]>;
  readonly statuses: readonly Status[];
  readonly digestMs: number | undefined;
}

/** An endpoint that is told of outcomes. `url` and `secrets` are as the policy has them: references are not resolved. */
export interface Subscriber {
  readonly id: string;
  readonly url: string;
  readonly secrets: readonly string[];
  /** One for each entry that names it, in the policy's order. */
  readonly wishes: readonly Wish[];
  readonly link: string | undefined;
  readonly format: NonNullable<SubscriberEntry["format"]>;
  readonly allowPrivate: boolean;
}

export interface Policy {
  /** Of all in the policy that can change any verdict. */
  readonly digest: string;
  readonly deepEveryDays: number;
  /** The storage classes that the rolling deep check reads. */
  readonly deepClasses: readonly string[];
  readonly hasCollections: boolean;
  /** The globs of the collections, each once. */
  readonly globs: readonly string[];
  /** By id. */
  readonly conventions: ReadonlyMap<string, Convention>;
  readonly subscribers: readonly Subscriber[];
  readonly hasDatasets: boolean;
  /** Whether a file gets no verdict: by `ignore`, or as the manifest of a data set. */
  ignores(key: string): boolean;
  /** `folder` has its final slash. Undefined if its files are no data set. */
  datasetIn(folder: string): SetSettings | undefined;
  /** The globs of the collections that a key is in. */
  collectionsOf(key: string): string[];
  settingsFor(key: string): Settings;
  subscribersFor(key: string): Subscriber[];
}

export const NO_POLICY: Policy = {
  digest: "",
  deepEveryDays: 30,
  deepClasses: FREE_CLASSES,
  hasCollections: false,
  globs: [],
  conventions: new Map(),
  subscribers: [],
  hasDatasets: false,
  ignores: () => false,
  datasetIn: () => undefined,
  collectionsOf: () => [],
  settingsFor: () => DEFAULT_SETTINGS,
  subscribersFor: () => [],
};
