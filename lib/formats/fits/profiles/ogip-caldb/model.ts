import { groupedBy } from "../../../../util/lists.ts";
import type { Card } from "../../card.ts";
import { Table } from "../../conventions/table.ts";
import { type Hdu, hduMemos } from "../../hdu.ts";
import { type Keyword, keywordMemos } from "../../keyword.ts";
import { type FitsFile, fileMemos } from "../../model.ts";

export const MEMO = "CAL/GEN/92-003";

/** A header with one or more calibration datasets. */
interface Calibration {
  readonly hdu: Hdu;
  /** Of an image, it has no columns. */
  readonly table: Table;
  /** The four digits of each dataset. */
  readonly numbers: readonly string[];
  /** The cards CBDknnnn, by nnnn. */
  readonly boundaries: ReadonlyMap<string, readonly Card[]>;
}

/** Tools copy some of the other keywords to HDUs that are no dataset, so only these two make one. */
const makesDataset = keywordMemos.remember(({ keyword }: Keyword) => /^CC(LS|NM)\d{4}$/.test(keyword));

export const datasetNumbers = hduMemos.remember((hdu: Hdu): readonly string[] => {
  const cards = hdu.values.filter(({ spelling }) => makesDataset(spelling));
  return cards.length === 0 ? [] : [...new Set(cards.map(({ keyword }) => keyword.slice(4)))].sort();
});

export const calibrationsOf = fileMemos.remember(({ standard }: FitsFile): readonly Calibration[] =>
  standard
    .filter((hdu) => datasetNumbers(hdu).length > 0)
    .map((hdu) => {
      const numbers = datasetNumbers(hdu);
      const cards = hdu.values.filter(({ keyword }) => /^CBD[1-9]\d{4}$/.test(keyword));
      return { hdu, table: new Table(hdu), numbers, boundaries: groupedBy(cards, ({ keyword }) => keyword.slice(4)) };
    }),
);

export const datasetsOf = fileMemos.remember((file: FitsFile) =>
  calibrationsOf(file).flatMap(({ hdu, numbers, boundaries }) =>
    numbers.map((number) => ({ hdu, number, boundaries: boundaries.get(number) ?? [] })),
  ),
);

/** The range of each table's energy grid. gather.ts fills it in. */
export const energiesIn = fileMemos.remember(
  (_: FitsFile) => new Map<Hdu, { low: number; high: number; unit: string | undefined }>(),
);
