import type { Algorithm, Digests } from "../bytes/digests.ts";
import { ObjectChanged } from "../bytes/errors.ts";
import { deepBudget, HEADER_BUDGET, Meter } from "../bytes/meter.ts";
import { type OpenObject, openObject } from "../bytes/open.ts";
import { MiB } from "../bytes/source.ts";
import type { Transport } from "../bytes/transport.ts";
import { VERSION } from "../util/build-info.ts";
import { listed } from "../util/words.ts";
import { formatOf, probeOf } from "./choose-format.ts";
import { chooseProfiles } from "./choose-profiles.ts";
import { Companions } from "./companions.ts";
import { requiredIn } from "./conventions.ts";
import type { AnyFormat, FormatEntry, Gap, Input, Signature } from "./format.ts";
import { metadataOf } from "./metadata.ts";
import type { ProfileDescription } from "./profile.ts";
import { Results, reasonOf } from "./results.ts";
import { rulesetOf } from "./ruleset.ts";
import { runRules } from "./run-rules.ts";
import type { Depth, Metadata, Reason, StoredObject, Verdict } from "./schemas.ts";
import type { AnyFile, Settings } from "./settings.ts";
import type { View } from "./view.ts";
import { checkView, viewProfilesFor, watchingParts } from "./view-profiles.ts";
import { gapOfBrokenStart } from "./wrapper.ts";
import { wrongFormatRule } from "./wrong-format.ts";

/** Up to this size `auto` is deep, and a deep check fetches the file in one request. */
export const SMALL_FILE = 16 * MiB;
const ATTEMPTS_ON_A_CHANGING_FILE = 3;

/** Even of a module that is loaded, an import costs more than a small file's rules. */
const loaded = new WeakMap<FormatEntry, AnyFormat>();

/** A file to be checked. */
export interface Subject {
  readonly key: string;
  /** A new transport for each attempt, since one is tied to the version that it first saw. */
  connect(): Transport;
}

export interface Inspection {
  readonly verdict: Verdict;
  /** Present if it was asked for and a header could be read. */
  readonly metadata: Metadata | undefined;
  /** Of what was thrown by an internal error. They are for the log, and not for the submitter. */
  readonly stacks?: readonly string[];
  /** Whether a check at header depth might miss one of the findings. */
  readonly needsData?: boolean;
  /** Those that were asked for, if the file could be read to its end. */
  readonly digests?: Digests | undefined;
}

/** A file that is about to be read. `io` goes on counting. */
export interface Reading {
  readonly size: number;
  readonly isWrapped: boolean;
  readonly depth: Depth;
  readonly io: { readonly bytes: number };
}

export interface InspectOptions {
  readonly describe?: boolean;
  /** The digests to take of the stored bytes, in the same pass. */
  digests?(depth: Depth): readonly Algorithm[];
  /** Runs the reading of a file once its size is known, so that a caller with many can bound their memory. */
  admit?(reading: Reading, work: () => Promise<void>): Promise<void>;
}

/** Checks one file. Whatever is wrong with the file or the store, the answer is a verdict. */
export async function inspect(
  subject: Subject,
  formats: readonly FormatEntry[],
  settings: Settings,
  options: InspectOptions = {},
): Promise<Inspection> {
  for (let attempt = 1; ; attempt++) {
    const current = new Attempt(subject, formats, settings, options);
    try {
      return await current.run();
    } catch (error) {
      if (!(error instanceof ObjectChanged)) throw error;
      if (attempt === ATTEMPTS_ON_A_CHANGING_FILE) {
        return { verdict: uncheckedVerdict(subject.key, current.object, error, settings), metadata: undefined };
      }
    }
  }
}

/** The format of a file, from its first bytes. Throws a `CheckError` if there is none or the file cannot be read. */
export async function identify(
  subject: Subject,
  formats: readonly Signature[],
  settings: Settings,
): Promise<Pick<Verdict, "object" | "format">> {
  const [transport, meter] = [subject.connect(), new Meter(HEADER_BUDGET, settings.deadline)];
  const [file, companions] = [await openObject(transport, meter), new Companions(transport, meter)];
  try {
    const probe = await probeOf(file, baseName(subject.key));
    return { object: file.object, format: (await formatOf(formats, probe, settings, companions)).id };
  } finally {
    await companions.close();
    await file.close();
  }
}

/** The verdict on a file whose check never came to an end. */
export function uncheckedVerdict(
  key: string,
  object: StoredObject,
  reason: Reason,
  settings: Settings,
  format: string | null = null,
): Verdict {
  const results = new Results(settings);
  results.stop(reason);
  return verdictOf(results, settings, { key, object, format, io: { requests: 0, bytes: 0 } });
}

function verdictOf(
  results: Results,
  settings: Settings,
  { key, object, format, companions, io }: Pick<Verdict, "key" | "object" | "format" | "companions" | "io">,
): Verdict {
  const { status, reason, profiles, findings, skipped } = results.close();
  return {
    schemaVersion: 1,
    object,
    key,
    status,
    ...(reason && { reason }),
    format,
    depth: depthFor(settings, object.size),
    profiles,
    findings,
    skipped,
    ...(companions && { companions }),
    checkedAt: new Date().toISOString(),
    validator: { name: "headgate", version: VERSION, ruleset: rulesetOf(format, settings) },
    io: { ...io },
  };
}

export function depthFor({ depth }: Pick<Settings, "depth">, size: number | null): Depth {
  if (depth !== "auto") return depth;
  return size !== null && size <= SMALL_FILE ? "deep" : "header";
}

function baseName(key: string): string {
  return key.slice(key.lastIndexOf("/") + 1);
}

/** One attempt at one version of a file. */
class Attempt {
  object: StoredObject;
  readonly #name: string;
  readonly #transport: Transport;
  readonly #meter: Meter;
  readonly #results: Results;
  readonly #companions: Companions;
  #format: string | null = null;
  #view: View | undefined;
  #metadata: Metadata | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly formats: readonly FormatEntry[],
    private readonly settings: Settings,
    private readonly options: InspectOptions,
  ) {
    this.#name = baseName(subject.key);
    this.#transport = subject.connect();
    this.#meter = new Meter({ ...HEADER_BUDGET, ...settings.budget }, settings.deadline);
    this.#results = new Results(settings);
    this.#companions = new Companions(this.#transport, this.#meter);
    this.object = { uri: this.#transport.uri, size: null, etag: null, versionId: null };
  }

  async run(): Promise<Inspection> {
    let file: OpenObject | undefined;
    let digests: Digests | undefined;
    try {
      const wanted = this.options.digests;
      file = await openObject(
        this.#transport,
        this.#meter,
        wanted && ((size) => wanted(depthFor(this.settings, size))),
      );
      this.object = file.object;
      const entry = await formatOf(this.formats, await probeOf(file, this.#name), this.settings, this.#companions);
      this.#format = entry.id;
      this.#refuseOtherFormats(entry);
      const opened = file;
      const { admit = (_, work) => work() } = this.options;
      const { size } = file.object;
      const reading = {
        size,
        isWrapped: file.wrapper !== undefined,
        depth: depthFor(this.settings, size),
        io: this.#meter.io,
      };
      await admit(reading, () => this.#judge(entry, opened));
      if (file.digests) digests = await this.#digestsOf(file);
    } catch (error) {
      const reason = reasonOf(error);
      this.#results.stop(reason);
      if (file && reason.code === "unknown-format") digests = await this.#digestsOf(file);
    } finally {
      if (!this.#companions.isEmpty) await this.#companions.close();
      await file?.close();
    }
    const viewProfiles = file ? viewProfilesFor(this.#format, this.settings) : [];
    if (viewProfiles.length > 0) checkView(viewProfiles, this.#fileWith(this.#view), this.#results);
    const facts = {
      key: this.subject.key,
      object: this.object,
      format: this.#format,
      companions: this.#companions.list(),
      io: this.#meter.io,
    };
    return {
      verdict: verdictOf(this.#results, this.settings, facts),
      metadata: this.#metadata,
      digests,
      stacks: this.#results.stacks,
      needsData: this.#results.hasDataFinding || file?.wrapper !== undefined,
    };
  }

  /** Whoever asked for them says what it means that there are none. The file's own verdict does not depend on them. */
  async #digestsOf({ object, digests }: OpenObject): Promise<Digests | undefined> {
    this.#meter.budget = { ...deepBudget(object.size), ...this.settings.budget };
    return digests?.().catch((error: unknown) => void reasonOf(error));
  }

  async #judge(entry: FormatEntry, file: OpenObject): Promise<void> {
    const { settings } = this;
    const results = this.#results;
    const format = loaded.get(entry) ?? (await entry.load()).format;
    loaded.set(entry, format);
    const { size } = file.object;
    const depth = depthFor(settings, size);
    const gaps: Gap[] = [];
    const input: Input = {
      object: file.object,
      bytes: file.bytes,
      stored: file.stored,
      wrapper: file.wrapper,
      name: this.#name,
      key: this.subject.key,
      depth,
      clock: this.#meter,
      options: settings.options ?? {},
      policyFiles: settings.policyFiles ?? {},
      companion: (name) => this.#companions.open(name),
      gap: (gap) => void gaps.push(gap),
    };

    const require = requiredIn(entry, settings);
    let model: unknown;
    try {
      if (depth === "deep") this.#meter.budget = { ...deepBudget(size), ...settings.budget };
      if (depth === "deep" && size <= SMALL_FILE && !file.stored.has(0, size)) {
        await file.stored.prefetch([{ start: 0, end: size }]);
      }
      model = await format.read(input);
      const gap = file.wrapper && (await gapOfBrokenStart(input));
      if (gap) gaps.splice(0, gaps.length, gap);
    } catch (error) {
      const due = format.profiles.filter(({ id }) => id === entry.id || require.includes(id));
      for (const { id, rules } of due) {
        results.addProfile(id, id === entry.id ? "format" : "required", rules);
        results.interrupt(rules, error);
      }
      return;
    }

    const profiles = chooseProfiles(format, model, require, results);
    const viewProfiles = viewProfilesFor(entry.id, settings);
    const watching = watchingParts(viewProfiles, () => this.#fileWith(format.view(model)));
    await runRules(format, model, [...profiles, ...watching], { input, gaps, results });
    if (!this.options.describe && viewProfiles.length === 0) return;
    const view = format.view(model);
    this.#view = view;
    const description = view && this.options.describe ? format.describe(model, view) : undefined;
    if (!view || !description) return;
    const additions = new Map<string, ProfileDescription>();
    for (const profile of profiles) {
      try {
        additions.set(profile.id, profile.describe?.(model) ?? {});
      } catch (error) {
        results.stop(reasonOf(error));
      }
    }
    this.#metadata = metadataOf(this.object, entry.id, view, description, additions);
  }

  #refuseOtherFormats(found: Signature): void {
    for (const id of new Set(this.settings.require)) {
      const own = this.settings.conventions?.get(id)?.formats;
      const wanted = this.formats.filter((format) => (own ?? []).includes(format.id) || format.profiles.includes(id));
      if (wanted.length === 0 || wanted.some((format) => format === found)) continue;
      const title = listed(
        wanted.map((format) => format.title),
        "or",
      );
      const rule = wrongFormatRule(id, title);
      this.#results.addProfile(id, "required", [rule]);
      const message = `The profile ${id} is required, which is for ${title} files, but this file is ${found.title}.`;
      if (this.#results.allows(rule)) this.#results.record(rule, { message });
    }
  }

  #fileWith(view: View | undefined): AnyFile {
    return { name: this.#name, key: this.subject.key, view, isOn: (rule) => this.settings.override?.(rule) !== "off" };
  }
}
