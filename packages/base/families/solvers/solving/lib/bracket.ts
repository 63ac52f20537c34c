// Zeros of a function of one variable.

export interface Sample {
  readonly x: number;
  readonly y: number;
}

export interface Crossing extends Sample {
  /** What the change of sign has turned out to be. `gap` is a NaN within the bracket. */
  readonly kind: 'root' | 'pole' | 'jump' | 'gap';
}

/** After so many steps every second one halves the floats in the bracket, of which there are at most 2^64. */
const PATIENCE = 100;

/** The middle of a bracket by orders of magnitude. */
function middleOfScales(a: number, b: number): number {
  if (Math.sign(a) * Math.sign(b) < 0) return 0;
  const [small, large] = [Math.min(Math.abs(a), Math.abs(b)), Math.max(Math.abs(a), Math.abs(b))];
  if (large < 4 * small) return a + (b - a) / 2;
  return Math.sign(a + b) * Math.sqrt(small || Number.MIN_VALUE) * Math.sqrt(large);
}

/**
 * Tells a root from a pole or a jump, by how the values at the bracket's ends have changed since it was a million times as
 * wide. `history` has the width and the two sizes of each bracket.
 */
function kindOf(history: readonly number[]): Crossing['kind'] {
  const last = history.length - 3;
  let wide = last;
  while (wide > 0 && history[wide] < 1e6 * history[last]) wide -= 3;
  const sumAt = (k: number): number => history[k + 1] + history[k + 2];
  const leastAt = (k: number): number => Math.min(history[k + 1], history[k + 2]);
  if (sumAt(last) === Infinity || leastAt(last) > 1e3 * sumAt(wide)) return 'pole';
  if (sumAt(last) < 0.7 * sumAt(wide) || history[wide] < 100 * history[last]) return 'root';
  // Values that no longer shrink are rounding errors if they are far below the others.
  let largest = 0;
  for (let k = 0; k < last; k += 3) if (sumAt(k) < Infinity) largest = Math.max(largest, sumAt(k));
  if (leastAt(last) > 1e3 * leastAt(wide) && sumAt(last) > 100 * sumAt(wide)) return 'pole';
  return sumAt(last) < 1e-7 * largest ? 'root' : leastAt(last) > 2 * leastAt(wide) ? 'pole' : 'jump';
}

/**
 * Narrows a bracket whose values differ in sign until its ends are neighbouring floats, or within the tolerances. It
 * interpolates where Chandrupatla's test (1997) finds that safe, and otherwise bisects.
 */
export function narrow(f: (x: number) => number, first: Sample, second: Sample, rtol = 0, atol = 0): Crossing {
  // a is the newest point, b the other end, and c the point that a has replaced.
  let { x: a, y: fa } = first;
  let { x: b, y: fb } = second;
  let c = NaN;
  let fc = NaN;
  // How many bisections in a row have kept b.
  let kept = 0;
  const history: number[] = [];
  for (let step = 0; ; step++) {
    const isABest = Math.abs(fa) < Math.abs(fb);
    const best = isABest ? a : b;
    const middle = a / 2 + b / 2;
    history.push(Math.abs(b - a), Math.abs(fa), Math.abs(fb));
    if (fa === 0 || fb === 0) return { x: best, y: 0, kind: 'root' };
    const isInside = (x: number): boolean => (a < b ? a < x && x < b : b < x && x < a);
    if (!isInside(middle) || Math.abs(b - a) <= atol + rtol * Math.abs(best))
      return { x: best, y: isABest ? fa : fb, kind: kindOf(history) };

    const place = (a - b) / (c - b);
    const level = (fa - fb) / (fc - fb);
    const interpolates = level * level < place && (1 - level) * (1 - level) < 1 - place;
    let x = middle;
    if (step > PATIENCE && step % 2 === 0) {
      x = middleOfScales(a, b);
    } else if (interpolates) {
      // Inverse quadratic interpolation, as a step from the better end, so that a tiny root keeps its digits.
      const [other, fBest, fOther] = isABest ? [b, fa, fb] : [a, fb, fa];
      x =
        best +
        (other - best) * (fBest / (fOther - fBest)) * (fc / (fOther - fc)) +
        (c - best) * (fBest / (fc - fBest)) * (fOther / (fc - fOther));
      const least = Math.max(
        0.6 * Number.EPSILON * Math.abs(best),
        (atol + rtol * Math.abs(best)) / 2,
        Number.MIN_VALUE,
      );
      if (Math.abs(x - best) < least) x = best + Math.sign(other - best) * least;
    } else if (kept > 2) {
      // The root is near b at some scale, so the steps toward it grow.
      x = b + (a - b) * 2 ** -(kept - 1);
    }
    if (!isInside(x)) x = middle;

    const y = f(x);
    if (Number.isNaN(y)) return { x, y, kind: 'gap' };
    const keepsB = y > 0 === fa > 0;
    kept = keepsB && !interpolates ? kept + 1 : 0;
    if (keepsB) [c, fc] = [a, fa];
    else [c, fc, b, fb] = [b, fb, a, fa];
    [a, fa] = [x, y];
  }
}

/** The smaller part of the golden section. */
const GOLDEN = 0.381966;

/**
 * Looks between two samples for a value of the other sign, or 0, where the sample between them is the nearest to 0. Two
 * roots that lie close together show in no other way. It gives up once the dip is plainly too shallow.
 */
export function searchDip(f: (x: number) => number, first: Sample, middle: Sample, last: Sample): Sample | undefined {
  const sign = Math.sign(middle.y);
  let [a, b, c] = [first, middle, last];
  if (!(sign * a.y > sign * b.y && sign * c.y >= sign * b.y)) return;
  for (let step = 0; step < 200; step++) {
    if (Math.abs(a.x - b.x) > Math.abs(c.x - b.x)) [a, c] = [c, a];
    const x = b.x + GOLDEN * (c.x - b.x);
    const rise = Math.max(sign * a.y, sign * c.y) - sign * b.y;
    if (x === b.x || x === c.x || (step > 2 && rise < 0.01 * sign * b.y)) return;
    const next = { x, y: f(x) };
    if (sign * next.y <= 0) return next;
    if (sign * next.y < sign * b.y) [a, b] = [b, next];
    else c = next;
  }
}

/**
 * The root of a function that rises through 0 once. Steps from `start` double until they pass it, and NaN is the result
 * if they never do.
 */
export function risingRoot(f: (x: number) => number, start: number, step: number): number {
  let near = { x: start, y: f(start) };
  for (let reach = near.y > 0 ? -step : step; Number.isFinite(start + reach) && reach !== 0; reach *= 2) {
    if (near.y === 0) return near.x;
    const far = { x: start + reach, y: f(start + reach) };
    if (Number.isNaN(near.y) || Number.isNaN(far.y)) break;
    if (far.y > 0 !== near.y > 0) return narrow(f, near, far).x;
    near = far;
  }
  return NaN;
}
