// BFGS in its two-loop form (Nocedal, 1980), projected onto the bounds.
import { type Objective, STEP } from './objective.js';

export type Gradient = (x: Float64Array, value: number) => Float64Array;

/** Up to so many variables, each gets a scale of its own and the memory is long. */
export const SMALL = 100;

interface Pair {
  readonly step: Float64Array;
  readonly change: Float64Array;
  readonly product: number;
}

function dot(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

function addTo(y: Float64Array, share: number, x: Float64Array): Float64Array {
  for (let i = 0; i < y.length; i++) y[i] += share * x[i];
  return y;
}

/** The diagonal of the first inverse Hessian: from the curvatures, or else such that a step is of the variable's size. */
function firstScales(objective: Objective, x: Float64Array, slopes: Float64Array): Float64Array {
  if (x.length > SMALL) return x.map(() => 1).fill(Math.sqrt((dot(x, x) || 1) / dot(slopes, slopes)) / 10);
  const { curvatures, steps } = objective;
  const scales = x.map((_, i) => 1 / Math.max(Math.abs(curvatures[i]), (Math.abs(slopes[i]) * STEP) / steps[i]));
  return scales.map((scale, i) =>
    scale < Infinity ? scale : (steps[i] / STEP) ** 2 / (Math.abs(objective.value) || 1),
  );
}

/** Minus the inverse Hessian times the slopes. */
function directionOf(slopes: Float64Array, pairs: readonly Pair[], scales: Float64Array): Float64Array {
  const way = addTo(new Float64Array(slopes.length), -1, slopes);
  const shares: number[] = [];
  for (let k = pairs.length - 1; k >= 0; k--) {
    shares[k] = dot(pairs[k].step, way) / pairs[k].product;
    addTo(way, -shares[k], pairs[k].change);
  }
  const last = pairs.at(-1);
  let weighted = 0;
  for (let i = 0; last && i < way.length; i++) weighted += last.change[i] ** 2 * scales[i];
  const factor = last ? last.product / weighted : 1;
  for (let i = 0; i < way.length; i++) way[i] *= factor * scales[i];
  for (const [k, { step, change, product }] of pairs.entries())
    addTo(way, shares[k] - dot(change, way) / product, step);
  return way;
}

/** A lower point along a direction: nearer by parabolas until f falls enough, or further while it falls as steeply. */
function searchLine(
  objective: Objective,
  x: Float64Array,
  value: number,
  slopes: Float64Array,
  way: Float64Array,
): [Float64Array, number] | undefined {
  for (let share = 1, tries = 0; tries < 40; tries++) {
    let next = objective.moved(x, way, share);
    const promised = dot(addTo(next.slice(), -1, x), slopes);
    if (!(share * -dot(way, slopes) > 1e-17 * Math.abs(value)) || next.every((part, i) => part === x[i])) return;
    let found = objective.at(next);
    if (found < value && found - value <= 1e-4 * promised) {
      for (let grows = tries === 0 && found - value < 0.7 * promised; grows; ) {
        const further = objective.moved(x, way, (share *= 3));
        const lower = objective.at(further);
        grows = lower < found;
        if (grows) [next, found] = [further, lower];
      }
      return [next, found];
    }
    share *= Math.min(Math.max(promised / (2 * (promised - (found - value))) || 0, 0.1), 0.5);
  }
}

/** Descends from the best point so far, until f can tell no more. */
export function quasiNewton(objective: Objective, given?: Gradient): void {
  const { low, high } = objective.box;
  let { x, value } = objective;
  const first = Math.abs(value);
  const gradient = given ?? ((at, height) => objective.differences(at, height));
  let slopes = gradient(x, value);
  if (given && x.length <= SMALL) objective.differences(x, value);
  const scales = firstScales(objective, x, slopes);
  const memory = x.length > SMALL ? 10 : 40;
  const pairs: Pair[] = [];
  for (let idle = 0; idle < 3 && !(Math.abs(value) < 1e-40 * first); ) {
    const held: number[] = [];
    for (let i = 0; i < x.length; i++) if (slopes[i] > 0 ? x[i] <= low[i] : x[i] >= high[i]) held.push(i);
    const free = (vector: Float64Array): Float64Array => {
      for (const i of held) vector[i] = 0;
      return vector;
    };
    const found = searchLine(objective, x, value, slopes, free(directionOf(free(slopes.slice()), pairs, scales)));
    if (!found) return;
    const [next, lower] = found;
    const nextSlopes = gradient(next, lower);
    const step = addTo(next.slice(), -1, x);
    const change = free(addTo(nextSlopes.slice(), -1, slopes));
    const product = dot(step, change);
    if (product > 0 && pairs.push({ step, change, product }) > memory) pairs.shift();
    // So far within the differences' own step, their errors would steer it.
    const isLost = !given && step.every((part, i) => Math.abs(part) <= 1e-5 * objective.steps[i]);
    idle = isLost || value - lower <= 1e-15 * Math.abs(lower) ? idle + 1 : 0;
    [x, value, slopes] = [next, lower, nextSlopes];
  }
}
