// Each takes the p-values in increasing order and the number of comparisons, and gives the adjusted ones in that order.
// Comparisons with no p-value count as having one of 1.

export function holm(sorted: Float64Array, n: number): number[] {
  const adjusted = new Array<number>(sorted.length);
  for (let i = 0, most = 0; i < sorted.length; i++)
    adjusted[i] = most = Math.min(Math.max(most, (n - i) * sorted[i]), 1);
  return adjusted;
}

export function bh(sorted: Float64Array, n: number): number[] {
  const adjusted = new Array<number>(sorted.length);
  for (let i = sorted.length, least = 1; i > 0; i--) adjusted[i - 1] = least = Math.min(least, (n / i) * sorted[i - 1]);
  return adjusted;
}

const EULER = 0.5772156649015329;

/** 1 + 1/2 + ... + 1/n, for a large n by Euler and Maclaurin's series. */
function harmonic(n: number): number {
  if (n > 200) return Math.log(n) + EULER + (1 / 2 - (1 / 12 - 1 / 120 / n / n) / n) / n;
  let sum = 0;
  for (let i = n; i > 0; i--) sum += 1 / i;
  return sum;
}

export function by(sorted: Float64Array, n: number): number[] {
  return bh(sorted, n * harmonic(n));
}

/**
 * For each t, Simes's p-value of all but the t smallest: n - t times the least of p[j] / (j - t + 1). The j that gives
 * it never falls as t grows, so each halving of the range of t also splits that of j.
 */
function simes(sorted: Float64Array, n: number): number[] {
  const values = new Array<number>(sorted.length + 1).fill(1);
  const solve = (low: number, high: number, from: number, to: number): void => {
    if (low > high) return;
    const t = (low + high) >>> 1;
    let best = to;
    let least = Infinity;
    for (let j = Math.max(from, t); j <= to; j++) {
      const slope = sorted[j] / (j - t + 1);
      if (slope <= least) {
        least = slope;
        best = j;
      }
    }
    values[t] = Math.min((n - t) * least, 1);
    solve(low, t - 1, from, best);
    solve(t + 1, high, best, to);
  };
  solve(0, sorted.length - 1, 0, sorted.length - 1);
  return values;
}

/**
 * The greatest, over t, of the lesser of (n - t) p and that Simes value. The first falls with t and the second rises, so
 * it is where they cross, which moves one way as p grows.
 */
export function hommel(sorted: Float64Array, n: number): number[] {
  const bounds = simes(sorted, n);
  const adjusted = new Array<number>(sorted.length);
  for (let i = 0, t = 0; i < sorted.length; i++) {
    while (t < sorted.length && bounds[t] < (n - t) * sorted[i]) t++;
    adjusted[i] = Math.max(Math.min((n - t) * sorted[i], bounds[t]), t > 0 ? bounds[t - 1] : 0);
  }
  return adjusted;
}
