type Keywords = Readonly<Record<string, unknown>>;

export const GOOD: Buffer;
export const BAD: Buffer;

export const SUMS: Keywords;
export function primary(): Buffer;
export function image(keywords: Keywords | readonly Keywords[], data?: Buffer): Buffer;
export function imageExtension(keywords: Keywords, data?: Buffer): Buffer;
export function binaryTable(
  columns: Keywords,
  options: { rows: unknown[]; heap?: Buffer; keywords?: Keywords },
): Buffer;
export function fits(...hdus: Buffer[]): Buffer;
export function summed(hdu: Buffer): Buffer;
export function numbers(type: string, values: readonly number[]): Buffer;

export const GRID: string;
export function sketch(text: string): object;
export function classicLayout(file: object, version: number): { header: Buffer; size: number };
export function monthly(month: number): Buffer;
export function cdf2(...texts: string[]): Buffer;
export function netcdf4(text: string, options?: { storage: object }): Promise<Buffer>;

export function cdf(description: object): Buffer;
export function compressed(file: Buffer, method: number): Buffer;

export function tiledImage(tiles: readonly Buffer[], keywords: Keywords): Buffer;
export const TIME: string;
export function numeric(name: string, ...lines: string[]): string;
export function cef(parts: object): string;
export function ames(ffi: number, parts: object): string;
export function icartt(parts: object): string;
export function icebridge(parts: object): string;
export function idfits(keywords: Keywords): { file: string };
export function lvo(lead: string, value: string): string;
export function xas(keywords: Keywords): Buffer;
export function df(records: unknown[]): Buffer;
export function dfObject(parts: object): unknown[];

/** The parts of a sound file of any length. */
export function largeFileOf(format: string): Promise<{
  name: string;
  head: Buffer | string;
  tail: Buffer | string;
  block(index: number): Buffer | string;
}>;

export function sparse(length: number, parts: readonly (readonly [offset: number, bytes: Buffer])[]): object;
export function startFakeAws(options?: { latency: number }): Promise<{
  url: string;
  /** The bytes of objects that it has sent. */
  sent: number;
  put(path: string, file: object): void;
  close(): Promise<void>;
}>;
export function seeded(seed: number): (below: number) => number;
export function awsEnvironment(endpoint: string): Record<string, string>;
export function until(probe: () => unknown, seconds?: number): Promise<unknown>;

export const RELEASES: readonly [{ commit: string }, ...{ commit: string }[]];
export function built(commit: string): string;
