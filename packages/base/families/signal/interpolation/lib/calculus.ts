// The derivatives and the areas of a curve's pieces.
import { type Curve, intervalOf, valueIn } from '@numlet/base-sampled';

/** The first or second derivative of piece i, at a point in it or beyond it. */
export function derivativeIn({ x, y, slopes }: Curve, i: number, at: number, order: number): number {
  const width = x[i + 1] - x[i];
  const rise = y[i + 1] - y[i];
  const secant = rise / width;
  if (!Number.isFinite(rise)) return order === 1 ? y[i + 1] / width - y[i] / width : NaN;
  if (slopes.length === 0) return order === 1 ? secant : 0;
  const t = (at - x[i]) / width;
  const [left, right] = [slopes[i] - secant, slopes[i + 1] - secant];
  if (order === 2) return ((6 * t - 4) * left + (6 * t - 2) * right) / width;
  return (1 - t) * slopes[i] + t * slopes[i + 1] - 3 * t * (1 - t) * (left + right);
}

/** How far the two nodes of Gauss's rule lie from the ends, as a fraction. The rule is exact for a cubic. */
const NODE = 0.21132486540518713;

/** The integral of piece i from a to b, which may lie beyond it. */
export function areaIn(curve: Curve, i: number, a: number, b: number): number {
  if (a === b) return 0;
  const { x } = curve;
  const width = x[i + 1] - x[i];
  const inset = (NODE * (b - a)) / width;
  const left = valueIn(curve, i, (a - x[i]) / width + inset);
  const right = valueIn(curve, i, (b - x[i]) / width - inset);
  return (b - a) * (left / 2 + right / 2);
}

/** For n pieces, element n + i is the area of piece i, and each before those is the sum of its two children. */
function treeOf(curve: Curve): Float64Array {
  const { x } = curve;
  const n = x.length - 1;
  const tree = new Float64Array(2 * n);
  for (let i = 0; i < n; i++) tree[n + i] = areaIn(curve, i, x[i], x[i + 1]);
  for (let i = n - 1; i > 0; i--) tree[i] = tree[2 * i] + tree[2 * i + 1];
  return tree;
}

/** Makes the integral from a up to b, both within the knots. */
export function integralWithin(curve: Curve): (a: number, b: number) => number {
  const { x } = curve;
  const n = x.length - 1;
  let tree: Float64Array | undefined;
  return (a, b) => {
    const first = intervalOf(x, a, 0);
    const last = intervalOf(x, b, first);
    if (first === last) return areaIn(curve, first, a, b);
    tree ??= treeOf(curve);
    let sum = areaIn(curve, first, a, x[first + 1]) + areaIn(curve, last, x[last], b);
    for (let low = n + first + 1, high = n + last; low < high; low /= 2, high /= 2) {
      if (low % 2) sum += tree[low++];
      if (high % 2) sum += tree[--high];
    }
    return sum;
  };
}
