// Which of the archive's conventions bear on a file.
import type { Signature } from "./format.ts";
import type { Convention, Settings } from "./settings.ts";

export function requiredConventions({ conventions, require }: Pick<Settings, "conventions" | "require">): Convention[] {
  return conventions ? [...new Set(require)].flatMap((id) => conventions.get(id) ?? []) : [];
}

export function isFor({ formats }: Convention, format: string | null): boolean {
  return format !== null && (formats?.includes(format) ?? true);
}

/** What decides the format of a file whose content is not plain. A format's id is that of its base profile. */
export function requiredForChoice(settings: Settings): readonly string[] {
  const { conventions, require } = settings;
  return conventions ? require.flatMap((id) => conventions.get(id)?.formats ?? id) : require;
}

/** The required profiles, with those that run with a convention in this format. */
export function requiredIn(format: Signature, settings: Settings): readonly string[] {
  const conventions = requiredConventions(settings).filter((each) => isFor(each, format.id));
  return conventions.length === 0
    ? settings.require
    : [...settings.require, ...conventions.flatMap(({ requires = [] }) => requires)];
}
