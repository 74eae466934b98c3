import type { Status } from "../engine/schemas.ts";
import { type Convention, DEFAULT_SETTINGS, type Settings } from "../engine/settings.ts";
import type { SubscriberEntry } from "./schema.ts";

/** An endpoint that is told of outcomes. `url` and `secrets` are as the policy has them: references are not resolved. */
export interface Subscriber {
  readonly id: string;
  readonly url: string;
  readonly secrets: readonly string[];
  readonly statuses: readonly Status[];
  readonly format: NonNullable<SubscriberEntry["format"]>;
  readonly allowPrivate: boolean;
}

export interface Policy {
  /** Of all in the policy that can change any verdict. */
  readonly digest: string;
  readonly deepEveryDays: number;
  readonly hasCollections: boolean;
  /** By id. */
  readonly conventions: ReadonlyMap<string, Convention>;
  readonly subscribers: readonly Subscriber[];
  ignores(key: string): boolean;
  /** The globs of the collections that a key is in. */
  collectionsOf(key: string): string[];
  settingsFor(key: string): Settings;
  subscribersFor(key: string): Subscriber[];
}

export const NO_POLICY: Policy = {
  digest: "",
  deepEveryDays: 30,
  hasCollections: false,
  conventions: new Map(),
  subscribers: [],
  ignores: () => false,
  collectionsOf: () => [],
  settingsFor: () => DEFAULT_SETTINGS,
  subscribersFor: () => [],
};
