// How the views of the text formats hand on values.
import { skip, type Where } from "../../../engine/rule.ts";
import type { ValueListener } from "../../../engine/view.ts";
import type { RowWatcher } from "./watcher.ts";

type Watch = (listener: ValueListener) => Iterable<Pick<RowWatcher, "column" | "value" | "end">>;

/** For the values in the rows. `unpack` gives NaN for what is no measurement. */
export function watchColumn(column: object, whereNow: () => Where, unpack: (value: number) => number): Watch {
  return function* (listener) {
    const one = new Float64Array(1);
    yield {
      column,
      value(value) {
        one[0] = unpack(value);
        listener.values(one, whereNow);
      },
      end(hasLeftOutRows) {
        if (hasLeftOutRows) listener.skipped(skip("The values in rows of the wrong length were left out."));
        listener.end();
      },
    };
  };
}

/** For values that the header holds. */
export function watchStated(
  lists: () => Iterable<{ readonly values: ArrayLike<number>; readonly where: Where }>,
): Watch {
  return function* (listener) {
    yield {
      end() {
        for (const { values, where } of lists()) listener.values(values, () => where);
        listener.end();
      },
    };
  };
}

/** For values that a fault of the header makes unknown. */
export function watchNothing(reason: string): Watch {
  return (listener) => {
    listener.skipped(skip(reason));
    return [];
  };
}
