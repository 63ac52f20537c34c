/** The triangle wave times its period: a number from -period to period, found without rounding. */
export function zigzag(phase: number, period: number): number {
  if (4 * phase <= period) return 4 * phase;
  return 4 * (period - phase) <= period ? 4 * (phase - period) : 2 * period - 4 * phase;
}

/**
 * The sine of a right angle times part / whole, for |part| <= whole. On an eighth of a turn the
 * Taylor series are exact to rounding; they are faster than Math.sin, and give the same bits on every engine.
 */
export function quarterSine(part: number, whole: number): number {
  const size = Math.abs(part);
  const near = 2 * size < whole;
  const x = ((near ? size : whole - size) / whole) * (Math.PI / 2);
  const y = x * x;
  let sine: number;
  if (near) {
    const tail =
      1 / 362880 - y * (1 / 39916800 - y * (1 / 6227020800 - y * (1 / 1307674368e3 - y * (1 / 355687428096e3))));
    // Apart from 0 and 1, a half is the only rational value that the sine takes here.
    sine = whole - size === 2 * size ? 0.5 : x - x * y * (1 / 6 - y * (1 / 120 - y * (1 / 5040 - y * tail)));
  } else {
    const tail = 1 / 40320 - y * (1 / 3628800 - y * (1 / 479001600 - y * (1 / 87178291200 - y * (1 / 20922789888e3))));
    sine = 1 - y * (1 / 2 - y * (1 / 24 - y * (1 / 720 - y * tail)));
  }
  return part < 0 ? -sine : sine;
}
