import { divideSum, lost } from '@numlet/base-sums/internal';

/** The compensated sum of a plain array over `divisor`, or NaN if it holds anything but numbers. */
function totalOfNumbers(x: readonly unknown[], divisor: number): number {
  let total = -0;
  let error = 0;
  let i = 0;
  for (const last = x.length - 4; i <= last; i += 4) {
    const a = x[i];
    const b = x[i + 1];
    const c = x[i + 2];
    const d = x[i + 3];
    if (typeof a !== 'number' || typeof b !== 'number' || typeof c !== 'number' || typeof d !== 'number') return NaN;
    const left = a + b;
    const right = c + d;
    const four = left + right;
    error += lost(a, b, left) + lost(c, d, right) + (lost(left, right, four) + lost(total, four, (total += four)));
  }
  for (; i < x.length; i++) {
    const a = x[i];
    if (typeof a !== 'number') return NaN;
    error += lost(total, a, (total += a));
  }
  return divideSum(total, error, divisor);
}

export const sumOfPlainArray = (x: readonly unknown[]): number => totalOfNumbers(x, 1);

export const meanOfPlainArray = (x: readonly unknown[]): number => totalOfNumbers(x, x.length);
