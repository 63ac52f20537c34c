// The quantile of a positive variable whose tail has no inverse in closed form.

/** The logarithm of a tail at x, with three parameters. */
export type LnTail = (x: number, a: number, b: number, c: number, upper: boolean) => number;

/** After this many steps every other one halves the bracket, which reaches one ulp in 64 halvings. */
const FREE_STEPS = 24;
const MOST_STEPS = FREE_STEPS + 2 * 66;

/**
 * The x at which a tail is p, for p above 0 and at most 1/2. ln(-ln tail) is nearly straight in ln x, so the secant method
 * solves that, within a bracket.
 */
export function solveTail(
  f: LnTail,
  p: number,
  upper: boolean,
  guess: number,
  a: number,
  b: number,
  c: number,
): number {
  const lnP = Math.log(p);
  let low = 5e-324;
  let high = 1.7976931348623157e308;
  let x = guess > 1e-300 ? Math.min(guess, 1e300) : 1e-300;
  let lastGap = NaN;
  let lastStep = 1;
  for (let count = 0; count < MOST_STEPS; count++) {
    // It is positive where x is too large.
    const gap = (upper ? 1 : -1) * Math.log1p((f(x, a, b, c, upper) - lnP) / lnP);
    if (gap === 0) break;
    if (gap > 0) high = x;
    else low = x;
    const secant = (lastStep * gap) / (lastGap - gap);
    const reach = 0.125 * 4 ** count;
    const step = secant * gap < 0 && Math.abs(secant) < reach ? secant : gap > 0 ? -reach : reach;
    let next = Math.abs(step) < 0.5 ? x + x * Math.expm1(step) : x * Math.exp(step);
    if (Math.abs(gap) < 1e-6 && Math.abs(step * lastStep) < 1e-17) return next;
    if (!(next > low && next < high) || (count > FREE_STEPS && count % 2 === 1))
      next = high < 2 * low ? low + (high - low) / 2 : Math.sqrt(low) * Math.sqrt(high);
    if (next <= low || next >= high) break;
    lastStep = Math.abs(next - x) < 0.5 * x ? Math.log1p((next - x) / x) : Math.log(next) - Math.log(x);
    lastGap = gap;
    x = next;
  }
  return x;
}
