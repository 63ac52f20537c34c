/** The data from which tools/tables/signals.py makes its tables. */
export function samples(n: number, seed: number): Float64Array {
  return Float64Array.from({ length: n }, (_, i) => ((i * i * 7919 + (i + 1) * seed * 104729) % 1009) / 1009 - 0.4);
}

/** Whether a vector has the length and the values of a case in such a table. */
export function matches(actual, { length, at, values }, bound: number): boolean {
  return actual.length === length && at.every((index, i) => Math.abs(actual.get(index) - values[i]) <= bound);
}
