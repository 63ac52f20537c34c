// Powers whose exponent would magnify the rounding of their base.
import { HUGE, lnRatio, productError, TINY, timesExp } from '@numlet/base-special';

/** ((x + rest) / scale)^k, where `rest` is what rounding took from x. */
export function powerOfRatio(x: number, rest: number, scale: number, k: number): number {
  const ratio = x / scale;
  if (!(ratio > TINY && ratio < HUGE && x > TINY)) return Math.exp(k * lnRatio(x, scale));
  if (Math.abs(k) <= 2) return ratio ** k;
  const slip = (x - ratio * scale - productError(ratio, scale) + rest) / x;
  return Math.abs(k) < 1e7 ? ratio ** k * (1 + k * slip) : Math.exp(k * (Math.log(ratio) + slip));
}

/** (1 - p)^n, for a finite n. */
export function powerOfComplement(p: number, n: number): number {
  if (p < 1e-4) return Math.exp(n * Math.log1p(-p));
  const q = 1 - p;
  return p >= 0.5 ? q ** n : q ** n * (1 + n * ((1 - q - p) / q)) + 0;
}

/** scale y^(1 / k), even where the root alone is out of range. */
export function timesRoot(scale: number, y: number, k: number): number {
  const root = y ** (1 / k);
  return root > TINY && root < HUGE ? scale * root : timesExp(scale, Math.log(y) / k);
}
