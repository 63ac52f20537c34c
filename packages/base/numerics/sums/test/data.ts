import { LENGTHS, PARALLEL_LENGTH, random, STRIDES } from '@numlet/testing';

/** The unit roundoff. */
export const U = 2 ** -53;

/** Every length once contiguous and once strided, as [N, stride, pad]. A pad of 0 suits the main form. */
export const LAYOUTS = LENGTHS.flatMap((N, i) => [
  [N, 1, i % 4],
  [N, STRIDES[1 + (i % 4)], i % 3],
]);

/** Calls the main form where the layout allows, and otherwise `.ndarray`. Arrays among the arguments are vectors. */
export function call(routine, pad, ...args) {
  return pad === 0
    ? routine(...args.flatMap((arg) => (Array.isArray(arg) ? arg.slice(0, 2) : arg)))
    : routine.ndarray(...args.flat());
}

/** Values of both signs, over twelve decades. */
export function ragged(N, seed) {
  const next = random(seed);
  return Array.from({ length: N }, () => (next() - 0.5) * 10 ** (12 * next()));
}

/** Enough small whole numbers to be split over threads. Their sums and products are exact in a plain loop. */
export function manyIntegers(seed) {
  const next = random(seed);
  return Array.from({ length: PARALLEL_LENGTH }, () => Math.floor(2000 * next()) - 900);
}

/** `special` at each of several positions among 300 ones: in every lane, and in the tail. */
export function planted(special) {
  return [0, 1, 2, 3, 5, 14, 150, 299].map((at) => new Array(300).fill(1).with(at, special));
}
