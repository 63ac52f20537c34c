// The angle is reduced in whole numbers, so these are right to about the last bit, and the same on every engine.
import { quarterSine, zigzag } from '@numlet/base-turns';

/** The cosine of k / n turns, for k from 0 to n. */
export function cosineOfTurn(k: number, n: number): number {
  return quarterSine(n - 4 * Math.min(k, n - k), n);
}

/** Stores exp(-2 pi i k / n), for k from 0 to n. */
export function putRoot(table: Float64Array, at: number, k: number, n: number): void {
  table[at] = cosineOfTurn(k, n);
  table[at + 1] = quarterSine(zigzag(n - k, n), n);
}
