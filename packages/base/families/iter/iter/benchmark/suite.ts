import array2iterator from '@numlet/array-to-iterator';
import type { Iter } from '@numlet/base-iter';
import { bench, values } from '@numlet/benchmark';

/** Reads to the end, and uses each value so that none can be skipped. */
export function drain(iterator: Iterator<number | boolean>): number {
  let sum = 0;
  for (let result = iterator.next(); !result.done; result = iterator.next()) sum += +result.value;
  return sum;
}

/** Times a function of a source of N values between -1 and 1. */
export function benchOver(name: string, run: (source: Iter<number>) => unknown): void {
  bench(name, (N) => {
    const x = values(N);
    return () => run(array2iterator(x));
  });
}

/** Times the making and reading of an iterator of N values. BENCH_SIZES may ask for more than a sequence has. */
export function benchSequence(name: string, make: (N: number) => Iter<number>, sizes?: readonly number[]): void {
  const length = (N: number): number => Math.min(N, sizes?.at(-1) ?? N);
  bench(name, (N) => () => drain(make(length(N))), { sizes, elements: length });
}
