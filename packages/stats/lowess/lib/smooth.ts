// Cleveland, "Robust locally weighted regression and smoothing scatterplots" (1979). The thresholds are those of his program.

/** A distance within this share of its limit has the full weight, and one as near to the limit has none. */
const EDGE = 0.001;

/** Points whose x are in increasing order. */
export interface Points {
  x: Float64Array;
  y: Float64Array;
}

/** The height at point i of the weighted line through the points from `first` on that lie within `radius`. */
function localFit(
  { x, y }: Points,
  trust: Float64Array,
  weights: Float64Array,
  i: number,
  first: number,
  radius: number,
): number {
  const [origin, level] = [x[i], y[i]];
  const [near, far] = [EDGE * radius, (1 - EDGE) * radius];
  let total = 0;
  let xMean = 0;
  let yMean = 0;
  let end = first;
  for (; end < x.length && x[end] - origin <= far; end++) {
    const distance = Math.abs(x[end] - origin);
    const share = distance / radius;
    const cube = distance <= near ? 1 : distance <= far ? 1 - share * share * share : 0;
    const weight = cube * cube * cube * trust[end];
    weights[end] = weight;
    total += weight;
    xMean += weight * (x[end] - origin);
    yMean += weight * (y[end] - level);
  }
  if (total === 0) return level;
  xMean /= total;
  yMean /= total;
  let squares = 0;
  let products = 0;
  for (let j = first; j < end; j++) {
    const deviation = x[j] - origin - xMean;
    squares += weights[j] * deviation * deviation;
    products += weights[j] * deviation * (y[j] - level - yMean);
  }
  // Points that lie close together give no slope.
  const isSpread = Math.sqrt(squares / total) > EDGE * (x[x.length - 1] - x[0]);
  return level + (isSpread ? yMean - xMean * (products / squares) : yMean);
}

/** One pass along x. Points within `delta` of the last that was fitted are interpolated. */
function sweep(points: Points, trust: Float64Array, span: number, delta: number, fitted: Float64Array): void {
  const { x } = points;
  const n = x.length;
  const weights = new Float64Array(n);
  for (let i = 0, done = -1, first = 0; done < n - 1; ) {
    while (first + span < n && x[i] - x[first] > x[first + span] - x[i]) first++;
    const radius = Math.max(x[i] - x[first], x[first + span - 1] - x[i]);
    fitted[i] = localFit(points, trust, weights, i, first, radius);
    for (let j = done + 1; j < i; j++)
      fitted[j] = fitted[done] + (fitted[i] - fitted[done]) * ((x[j] - x[done]) / (x[i] - x[done]));
    for (done = i; x[done + 1] === x[i]; done++) fitted[done + 1] = fitted[i];
    const reach = x[i] + delta;
    for (i = done + 1; i + 1 < n && x[i + 1] <= reach; ) i++;
  }
}

/** Sets each point's weight by the bisquare of its residual, and says whether the residuals had a scale for that. */
function reweigh(y: Float64Array, fitted: Float64Array, trust: Float64Array): boolean {
  const n = y.length;
  const errors = y.map((value, i) => Math.abs(value - fitted[i]));
  const sorted = errors.slice().sort();
  const limit = 3 * (sorted[n >> 1] + sorted[(n - 1) >> 1]);
  // If most points are met exactly, rounding would decide the weights.
  if (limit <= (1e-7 * errors.reduce((sum, error) => sum + error)) / n) return false;
  for (let i = 0; i < n; i++) {
    const share = errors[i] / limit;
    trust[i] = share <= EDGE ? 1 : share <= 1 - EDGE ? (1 - share * share) ** 2 : 0;
  }
  return true;
}

/** The smoothed y. Each line is fitted to `span` points, and `steps` further passes discount the outliers. */
export function smooth(points: Points, span: number, steps: number, delta: number): Float64Array {
  const fitted = new Float64Array(points.x.length);
  const trust = new Float64Array(fitted.length).fill(1);
  sweep(points, trust, span, delta, fitted);
  for (let step = 0; step < steps && reweigh(points.y, fitted, trust); step++)
    sweep(points, trust, span, delta, fitted);
  return fitted;
}
