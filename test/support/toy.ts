// A format of no substance, for the tests of the engine.
import { MemoryTransport } from "../../lib/bytes/memory-transport.ts";
import { inspect } from "../../lib/engine/inspect.ts";
import { DEFAULT_SETTINGS } from "../../lib/engine/settings.ts";

export const rule = (id, more) => ({
  id,
  severity: "error",
  tier: "header",
  summary: "",
  cites: "A book",
  fix: "Mend it.",
  ...more,
});
export const faulty = (id, more) => rule(id, { check: () => [{ message: "Wrong." }], ...more });

export function toy(id, profiles, more) {
  const format = { profiles, read: async () => ({}), view: () => undefined, wrapperRule: () => `${id}.gzip`, ...more };
  const recognise = ({ head }) => (head.includes(id) ? "certain" : undefined);
  const load = async () => ({ format });
  return { id, title: id, profiles: profiles.map((profile) => profile.id), endings: [`.${id}`], recognise, load };
}

export function subjectOf({ name = "a", content = "toy", beside = {} } = {}) {
  const files = new Map(
    Object.entries({ ...beside, [name]: content }).map(([key, bytes]) => [key, Buffer.from(bytes)]),
  );
  return { key: name, connect: () => new MemoryTransport(name, files) };
}

/** Besides those of `subjectOf` and `options`, which go to `inspect`, anything is taken as `Settings`. */
export function inspected(formats, { name, content, beside, options, subject, ...settings } = {}) {
  return inspect(
    subject ?? subjectOf({ name, content, beside }),
    formats,
    { ...DEFAULT_SETTINGS, ...settings },
    options,
  );
}

export const verdictOf = async (formats, settings) => (await inspected(formats, settings)).verdict;
export const oneProfile = (rules, more) => [toy("toy", [{ id: "toy", rules }], more)];
export const withRules = (rules, settings, more) => verdictOf(oneProfile(rules, more), settings);
