import { checkInteger, rangeError } from '@numlet/base-check';

/** Every index into a plan or a work array then fits 32 bits. */
export const MAX_LENGTH = 2 ** 28;

/** Beyond this a pass, whose cost grows with its radix, is slower than Bluestein's method. */
export const MAX_RADIX = 61;

export function checkLength(routine: string, name: string, n: unknown): asserts n is number {
  checkInteger(routine, name, n);
  if (n < 1 || n > MAX_LENGTH) throw rangeError(routine, name, 'from 1 to 2^28', n);
}

/**
 * The radices whose product is n, or undefined if it has too large a prime factor. Even ones come first, so that later
 * passes fill whole vectors; then the largest, as real data of odd length gains most from it.
 */
export function radicesOf(n: number): number[] | undefined {
  const even: number[] = [];
  const odd: number[] = [];
  let left = n;
  for (; left % 4 === 0; left /= 4) even.push(4);
  for (; left % 2 === 0; left /= 2) even.push(2);
  for (let radix = 3; radix <= MAX_RADIX; radix += 2) {
    for (; left % radix === 0; left /= radix) odd.unshift(radix);
  }
  return left === 1 ? [...even, ...odd] : undefined;
}

/** The least multiple of 4 that reaches `least` and has no prime factor above 5. */
export function fastLength(least: number): number {
  let best = Infinity;
  for (let fives = 4; fives < best; fives *= 5) {
    for (let threes = fives; threes < best; threes *= 3) {
      let length = threes;
      while (length < least) length *= 2;
      best = Math.min(best, length);
    }
  }
  return best;
}
