// F, Student's t and beta prime are the odds of a beta distribution, on other scales.
import { HUGE, lnRatio, setFarBetaTail, TINY } from '@numlet/base-special';

/** Half the degrees of freedom, but never 0. More than 1e100 of them, up to Infinity, give the same digits. */
export const shapeOf = (freedom: number): number => Math.min(freedom, 1e100) / 2 || freedom;

/** x a / b, even where a / b is out of range. */
export function timesRatio(x: number, a: number, b: number): number {
  const ratio = a / b;
  return ratio > TINY && ratio < HUGE ? x * ratio : Math.exp(Math.log(x) + lnRatio(a, b));
}

/** Sets the tail of the beta distribution at odds that are out of range, given by their logarithm. */
export function setFarOddsTail(lnOdds: number, a: number, b: number): void {
  if (lnOdds < 0) setFarBetaTail(false, lnOdds, a, b);
  else setFarBetaTail(true, -lnOdds, b, a);
}

/** `setBetaTail`, or `setBetaPrefix` where only the density is wanted. */
export type BetaSetter = (x: number, y: number, a: number, b: number, shortfall: number) => void;

/** Sets the tail of F with 2a and 2b degrees of freedom, or only its prefix. */
export function setFTail(f: number, a: number, b: number, set: BetaSetter): void {
  const odds = timesRatio(f, a, b);
  if (odds > TINY && odds < HUGE) {
    const y = 1 / (1 + odds);
    set(odds * y, y, a, b, a * (y * (1 - f)));
  } else {
    setFarOddsTail(Math.log(f) + lnRatio(a, b), a, b);
  }
}
