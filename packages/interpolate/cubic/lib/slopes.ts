// A spline's slopes solve a tridiagonal system. Each equation is divided by its widths, so that no unit shows in it.
import { type Chords, eachRun } from '@numlet/base-interpolation';
import { allocateFloats } from '@numlet/base-sampled';

/** The condition at one end. A number is the slope there. */
export type End = 'not-a-knot' | 'natural' | number;

/** The equation `own * (the end's slope) + next * (its neighbour's) = right`. */
type Equation = [own: number, next: number, right: number];

/** `outer` is the chord at this end, and `inner` the one beside it. */
function equationOf({ widths, secants }: Chords, end: End, other: End, outer: number, inner: number): Equation {
  const secant = secants[outer];
  if (typeof end === 'number') return [1, 0, end];
  if (end === 'natural') return [2, 1, 3 * secant];
  if (secants.length === 1) return [1, 0, secant];
  // With three knots the two ends would give one condition twice, so the spline is made a parabola.
  if (secants.length === 2 && other === end) return [1, 1, 2 * secant];
  const total = widths[outer] + widths[inner];
  const [near, far] = [widths[outer] / total, widths[inner] / total];
  return [far, 1, (near + 2) * far * secant + near * near * secants[inner]];
}

/** Thomas's algorithm. The inner equations are diagonally dominant, so it needs no pivots. */
function solve(run: Chords, slopes: Float64Array, start: End, end: End): void {
  const { widths, secants } = run;
  const n = secants.length;
  const upper = allocateFloats('cubic', n);
  const first = equationOf(run, start, end, 0, 1);
  upper[0] = first[1] / first[0];
  slopes[0] = first[2] / first[0];
  for (let i = 1; i < n; i++) {
    const total = widths[i - 1] + widths[i];
    const before = widths[i] / total;
    const after = widths[i - 1] / total;
    const pivot = 2 - before * upper[i - 1];
    upper[i] = after / pivot;
    slopes[i] = (3 * (before * secants[i - 1] + after * secants[i]) - before * slopes[i - 1]) / pivot;
  }
  const [own, next, right] = equationOf(run, end, start, n - 1, n - 2);
  slopes[n] = (right - next * slopes[n - 1]) / (own - next * upper[n - 1]);
  for (let i = n - 1; i >= 0; i--) slopes[i] -= upper[i] * slopes[i + 1];
}

/** Each run between gaps is a spline of its own. Beside a gap it is natural if the ends are, and else not-a-knot. */
export function splineSlopes(chords: Chords, start: End, end: End): Float64Array {
  const slopes = allocateFloats('cubic', chords.secants.length + 1);
  const atGap = start === 'natural' ? start : 'not-a-knot';
  eachRun(chords, slopes, (run, part, isFirst, isLast) =>
    solve(run, part, isFirst ? start : atGap, isLast ? end : atGap),
  );
  return slopes;
}

/** The values from the index `start` on, and then those before it. */
function rotated(values: Float64Array, start: number, out = new Float64Array(values.length)): Float64Array {
  out.set(values.subarray(start));
  out.set(values.subarray(0, start), values.length - start);
  return out;
}

/** A gap cuts the circle open, which leaves an ordinary spline that starts after it. */
function slopesAroundGap({ widths, secants }: Chords, start: number): Float64Array {
  const n = secants.length;
  const opened = { widths: rotated(widths, start), secants: rotated(secants, start) };
  const found = splineSlopes(opened, 'not-a-knot', 'not-a-knot');
  const slopes = rotated(found.subarray(0, n), n - start, new Float64Array(n + 1));
  slopes[n] = slopes[0];
  return slopes;
}

export function periodicSlopes(chords: Chords): Float64Array {
  const { widths, secants } = chords;
  const n = secants.length;
  const gap = secants.findIndex((secant) => !Number.isFinite(secant));
  if (gap >= 0) return slopesAroundGap(chords, gap + 1);
  // It is the spline with level ends, plus the multiple of a spline of zeros that makes the second derivatives meet.
  const slopes = splineSlopes(chords, 0, 0);
  const unit = splineSlopes({ widths, secants: new Float64Array(n) }, 1, 1);
  const total = widths[n - 1] + widths[0];
  const [before, after] = [widths[0] / total, widths[n - 1] / total];
  const right = 3 * (before * secants[n - 1] + after * secants[0]) - before * slopes[n - 1] - after * slopes[1];
  const slope = right / (2 + before * unit[n - 1] + after * unit[1]);
  for (let i = 0; i <= n; i++) slopes[i] += slope * unit[i];
  return slopes;
}
