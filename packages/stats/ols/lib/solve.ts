import { type Matrix, refine, triangleInverse, vectorOf } from '@numlet/base-linalg';
import {
  cholesky,
  type Data,
  type Doubled,
  type Factored,
  fitWorkspace,
  gramOf,
  identity,
  problemOf,
  robustSpread,
  scaled,
  solved,
  spreadOf,
  timesDoubled,
  toCoordinates,
  zeros,
} from '@numlet/base-regression';

/** What is this small beside y is below the precision of the doubled sums, and so is 0. */
export const NOISE = 2 ** -90;

/** The coefficients in doubled precision, refined as lstsq's are. */
export function solutionOf(
  { routine, y }: Data,
  { design, r, effects }: Factored,
  roots: Float64Array | undefined,
): Required<Doubled> {
  const ws = fitWorkspace(routine, design);
  const inverse = triangleInverse(ws, ws.load(r));
  const [x] = refine(ws, problemOf(ws, design, roots, y), inverse, inverse.times(ws.load(effects)));
  // The low parts lie in the next column.
  const pair = ws.copy(x.block(0, 0, x.rows, 2), zeros(x.rows, 2));
  for (let k = 0; k < pair.rows; k++) if (pair.get(k) === 0) pair.set(k, 1, 0);
  return { high: pair.column(0), low: pair.column(1) };
}

export function residualsOf(design: Matrix, { high, low }: Required<Doubled>, y: Float64Array): Float64Array {
  const negated = (x: Matrix): Matrix => vectorOf(Float64Array.from({ length: x.rows }, (_, k) => -x.get(k)));
  const { data } = timesDoubled(design, { high: negated(high), low: negated(low) }, undefined, vectorOf(y));
  return data.every((value) => Math.abs(value) < NOISE) ? data.fill(0) : data;
}

/** The weighted sums of squares of the residuals, and of the fitted values about the mean, or about 0. */
export function squaresOf(
  { y, formula }: Data,
  residuals: Float64Array,
  roots: Float64Array | undefined,
): [number, number] {
  let total = 0;
  let sum = 0;
  for (let i = 0; i < y.length; i++) {
    const weight = roots ? roots[i] * roots[i] : 1;
    total += weight;
    sum += weight * y[i];
  }
  const mean = formula.intercept ? sum / total : 0;
  let unexplained = 0;
  let explained = 0;
  for (let i = 0; i < y.length; i++) {
    const root = roots ? roots[i] : 1;
    unexplained += (root * residuals[i]) ** 2;
    explained += (root * (y[i] - mean - residuals[i])) ** 2;
  }
  return [unexplained, explained];
}

/** The spread of the coordinates. It may overwrite the design. */
export function spreadFor(
  data: Data,
  { basis, design }: Factored,
  roots: Float64Array | undefined,
  residuals: Float64Array,
  sigma: number,
): Matrix {
  const rank = design.columns;
  const isRobust = data.robust !== undefined && data.count > rank;
  let bread = identity(rank);
  if (isRobust || basis.isIllConditioned) toCoordinates(basis, design);
  // The coordinates are orthonormal only to within the condition number times the roundoff, and this removes the rest.
  if (basis.isIllConditioned) bread = spreadOf(gramOf(design, roots)) ?? bread;
  if (!isRobust) return scaled(bread, sigma);
  return robustSpread(
    data,
    design,
    bread,
    roots,
    residuals.map((value, i) => (roots ? roots[i] ** 2 * value : value)),
  );
}

/** Wald's statistic that the coordinates from `first` on are 0, which they are just if those coefficients are. */
export function waldOf(effects: Matrix, spread: Matrix, first: number): number {
  const [l, isDefinite] = cholesky(gramOf(spread.block(first, 0).transposed(), undefined));
  return isDefinite ? solved(l, effects.block(first, 0)).data.reduce((sum, value) => sum + value * value, 0) : NaN;
}
