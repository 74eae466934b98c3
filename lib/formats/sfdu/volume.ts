// The list of files in a CD-ROM's VOLDESC.SFD (ISTP DFCD 560-1DFD/0190 rev. 2, section D.2).

/** Each path, with its size in bytes if that is given. */
export type VolumeList = readonly (readonly [path: string, size?: number])[];

export const LARGEST_DESCRIPTION = 2 ** 20;

export const isVolumeDescription = (name: string) => name.toUpperCase() === "VOLDESC.SFD";

/** A long name, a path, a size and perhaps two times. */
const ROW = /^[\w-]+\.\w+ ([\w/.-]+\.\w+)(?:;\d+)? (\d{1,15})(?: \d{14}){0,2}$/;

/** The rows of its table of contents, and the short names of its references. */
export function volumeListIn(text: string): VolumeList {
  const sizes = new Map<string, number | undefined>();
  for (const [, path] of text.matchAll(/\$1 ?= ?([\w/.-]+)/g)) sizes.set(path as string, undefined);
  for (const line of text.split(/[\r\n]+/)) {
    const [, path, size] = ROW.exec(line.slice(0, 500).trim().replace(/\s+/g, " ")) ?? [];
    if (path) sizes.set(path, Number(size));
  }
  return Array.from(sizes, ([path, size]) => (size === undefined ? [path] : [path, size]));
}
