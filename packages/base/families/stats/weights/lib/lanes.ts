// Brings each lane of an array, and its weights, to a callback.
import { rangeError } from '@numlet/base-check';
import { allocateRaw, sameShape, showShape, View } from '@numlet/base-ndarray';
import { type ArrayInput, KINDS, numbersOf } from '@numlet/base-operands';
import { copyInto } from '@numlet/base-traverse';

export interface WeightOptions {
  /** How many times each element counts. It has the shape of `x`, or that of the dimensions that are reduced. */
  weights?: ArrayInput;
}

export function checkWeights(routine: string, weights: Float64Array): Float64Array {
  for (let i = 0; i < weights.length; i++)
    if (!(weights[i] >= 0 && weights[i] < 1e290))
      throw rangeError(routine, 'each of weights', 'from 0 to 1e290', weights[i]);
  return weights;
}

/** A copy in which the lanes lie end to end, each in row-major order. */
function endToEnd(routine: string, view: View, dims: number): Float64Array {
  const strides: number[] = [];
  let step = 1;
  for (const isAlong of [1, 0]) {
    for (let d = view.shape.length - 1; d >= 0; d--) {
      if (((dims >> d) & 1) !== isAlong) continue;
      strides[d] = step;
      step *= view.shape[d];
    }
  }
  const copy = allocateRaw(routine, 'float64', view.shape);
  copyInto(new View(copy, view.shape, strides, 0), view);
  return copy.data as Float64Array;
}

/** Visits `count` lanes of `x`, in row-major order. */
export function eachWeightedLane(
  routine: string,
  x: View,
  dims: number,
  given: unknown,
  count: number,
  visit: (x: Float64Array, weights: Float64Array, lane: number) => void,
): void {
  const view = numbersOf(routine, 'weights', given, KINDS.realOrBool);
  const along = x.shape.filter((_, d) => (dims >> d) & 1);
  const isShared = sameShape(view.shape, along);
  if (!isShared && !sameShape(view.shape, x.shape))
    throw rangeError(routine, 'the shape of weights', `${showShape(along)} or that of x`, showShape(view.shape));
  const weights = checkWeights(routine, endToEnd(routine, view, isShared ? -1 : dims));
  const values = endToEnd(routine, x, dims);
  for (let lane = 0, N = x.size / count; lane < count; lane++) {
    const part = (all: Float64Array): Float64Array => all.subarray(lane * N, (lane + 1) * N);
    visit(part(values), isShared ? weights : part(weights), lane);
  }
}

/** Writes to `out` a weighted statistic of each lane of `x`. */
export function reduceWeighted(
  routine: string,
  out: View,
  x: View,
  dims: number,
  given: unknown,
  statistic: (x: Float64Array, weights: Float64Array) => number,
): void {
  const results = allocateRaw(routine, 'float64', out.shape);
  eachWeightedLane(routine, x, dims, given, out.size, (values, weights, lane) => {
    results.data[lane] = statistic(values, weights);
  });
  copyInto(out, results);
}
