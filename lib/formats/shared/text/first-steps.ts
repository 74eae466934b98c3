/** Few enough to be among the rows that header depth reads. */
const COUNT = 7;

/** The usual step of a rising series, from its first values, so that it is the same at both depths. */
export class FirstSteps {
  readonly #steps: number[] = [];

  get isFull(): boolean {
    return this.#steps.length === COUNT;
  }

  add(step: number): void {
    if (!this.isFull && step > 0) this.#steps.push(step);
  }

  /** Undefined if there are none, or if a sample had too few. */
  usual(isWhole: boolean): number | undefined {
    const sorted = this.#steps.toSorted((one, other) => one - other);
    const median = isWhole || this.isFull ? sorted[sorted.length >> 1] : undefined;
    return median && Number(median.toPrecision(6));
  }
}
