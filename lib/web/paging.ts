const PAGE_SIZE = 50;

export interface Page<T> {
  readonly total: number;
  readonly page: number;
  readonly pages: number;
  readonly items: readonly T[];
}

export function pageWith(index: number): number {
  return Math.floor(index / PAGE_SIZE) + 1;
}

/** The nearest page to the one that was asked for. */
export function pageOf<T>(all: readonly T[], asked: string | undefined): Page<T> {
  const pages = Math.max(1, Math.ceil(all.length / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, Math.floor(Number(asked)) || 1));
  return { total: all.length, page, pages, items: all.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE) };
}
