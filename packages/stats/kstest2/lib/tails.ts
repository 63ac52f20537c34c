/** Smaller probabilities are dropped, as arithmetic on subnormal numbers is slow. */
const NEGLIGIBLE = 2 ** -1022;

/**
 * The probability that a random order of m values of x and n of y has i n - j m reach `high` or `low`, where i and j
 * count those so far. It is looked at only where `isEnd` marks the last of a run of ties. The paths that get there are
 * summed, so a small result keeps its digits.
 */
export function crossingProbability(m: number, n: number, isEnd: Uint8Array, low: number, high: number): number {
  // The probability of each i after k values, without having crossed. It is 0 outside of `first` to `last`.
  const inside = new Float64Array(m + 2);
  inside[0] = 1;
  let [first, last, crossed] = [0, 0, 0];
  for (let k = 0; k < m + n && first <= last; k++) {
    const share = 1 / (m + n - k);
    let carried = 0;
    for (let i = first; i <= last; i++) {
      const mass = inside[i] * share;
      inside[i] = carried + mass * (n - k + i);
      carried = mass * (m - i);
    }
    inside[++last] = carried;
    const leaves = (i: number): boolean => {
      const gap = i * n - (k + 1 - i) * m;
      if (isEnd[k] && (gap >= high || gap <= low)) crossed += inside[i];
      else if (inside[i] >= NEGLIGIBLE) return false;
      return true;
    };
    while (first <= last && leaves(last)) last--;
    while (first <= last && leaves(first)) first++;
  }
  return Math.min(crossed, 1);
}

/** The upper tail of Kolmogorov's limiting distribution, by whichever of its two series is quick. */
export function kolmogorovTail(z: number): number {
  let sum = 0;
  if (z >= 1) {
    for (let k = 5; k > 0; k--) sum = Math.exp(-2 * k * k * z * z) - sum;
    return 2 * sum;
  }
  for (let k = 7; k > 0; k -= 2) sum += Math.exp(-((k * Math.PI) ** 2) / (8 * z * z));
  return z === 0 ? 1 : 1 - (Math.sqrt(2 * Math.PI) * sum) / z;
}
