/** A sum that keeps its rounding errors, by Knuth's TwoSum. */
export class Total {
  high = 0;
  low = 0;

  add(term: number): void {
    const high = this.high;
    const sum = high + term;
    const part = sum - high;
    this.low += high - (sum - part) + (term - part);
    this.high = sum;
  }

  /** `low` is NaN once `high` is infinite. */
  value(): number {
    const low = this.low;
    return low === low ? this.high + low : this.high;
  }

  merge(other: Total): void {
    this.add(other.high);
    this.low += other.low;
  }
}

export function saveTotals(totals: Total[]): number[] {
  return totals.flatMap((total) => [total.high, total.low]);
}

export function loadTotals(totals: Total[], values: number[]): void {
  for (const [i, total] of totals.entries()) [total.high, total.low] = values.slice(2 * i);
}
