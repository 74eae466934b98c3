export interface FileName {
  readonly hasEnding: boolean;
  /** What comes before the dates. */
  readonly stem: string;
  readonly parts: readonly string[];
  readonly range: { readonly start: string; readonly end: string; readonly separator: string } | undefined;
}

export function parseFileName(name: string): FileName {
  const bare = name.replace(/\.(nc\d?|netcdf|cdf)$/i, "");
  const match = /_(\d{4,14})([-_])(\d{4,14})(?:-clim)?$/.exec(bare);
  const stem = bare.slice(0, match?.index);
  const [, start = "", separator = "", end = ""] = match ?? [];
  return {
    hasEnding: name.endsWith(".nc"),
    stem,
    parts: stem.split("_"),
    range: match ? { start, end, separator } : undefined,
  };
}
