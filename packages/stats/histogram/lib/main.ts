import { type Mistakes, readOptions } from '@numlet/base-input';
import { flatView, sameShape, scalarView, showShape, type View } from '@numlet/base-ndarray';
import { type ArrayInput, KINDS, numbersOf, refuseOutput } from '@numlet/base-operands';
import { floatsOf, isUntyped, type Ordered } from '@numlet/base-order';
import { operand, perLane, traverse } from '@numlet/base-traverse';
import { ALL_DIMS } from '@numlet/base-traverse/internal';
import { countBins, weighBins } from './bins.js';
import { edgesForFloat32, edgesOf } from './edges.js';

interface Options {
  /** The number of even bins, by default 10; or their edges. */
  bins?: number | ArrayInput;
  /** The first and last edge of even bins. The default is the least and the greatest element. */
  range?: ArrayLike<number>;
  /** What each element adds to its bin, in place of 1. It has the shape of `x`. */
  weights?: ArrayInput;
}

interface Histogram {
  counts: Float64Array;
  /** One more than the counts. Bin i holds its lower edge, `edges[i]`, and only the last bin its upper edge. */
  edges: Float64Array;
}

const MISTAKES: Mistakes = [
  [/^(nbins|numbins|bincount|edges|thresholds|breaks|binwidth|step)$/, 'use bins'],
  [/^(domain|extent|limits|min|max)$/, 'use range'],
  [/^weight$/, 'use weights'],
  [/^(density|normed|normali[sz]e|cumulative)$/, 'compute that from the counts and the edges'],
  [/^(axis|dims?)$/, 'all elements are counted together'],
  [/^(right|closed)$/, 'a bin holds its lower edge'],
];

function countAll(view: View, edges: Float64Array, counts: Float64Array): void {
  const x = operand(view, 'float64');
  // A traversal needs an output.
  const unused = perLane(scalarView('float64', 0), 'float64');
  traverse(ALL_DIMS, [unused, x], (lanes) => {
    while (lanes.next()) countBins(lanes.N, x.data, x.stride2, x.offset, edges, counts);
  });
}

/** Counts the elements in each of some bins. NaN, and whatever lies outside the edges, is left out. */
export function histogram<X extends ArrayInput>(x: Ordered<X>, options?: Options): Histogram {
  const view = numbersOf('histogram', 'x', x, KINDS.real);
  refuseOutput('histogram', options);
  const { bins = 10, range } = readOptions('histogram', options, ['bins', 'range', 'weights'], MISTAKES) ?? {};
  // These are an array, even at rank 0.
  const weights = options?.weights;
  const given = weights === undefined ? undefined : numbersOf('histogram', 'weights', weights, KINDS.realOrBool);
  if (given && !sameShape(given.shape, view.shape))
    throw new RangeError(
      `histogram: weights must have shape ${showShape(view.shape)}, but has ${showShape(given.shape)}`,
    );
  const numbers = given || isUntyped(view) ? flatView('histogram', 'x', floatsOf('histogram', 'x', view)) : view;
  const edges = edgesOf(numbers, bins, range);
  const counts = new Float64Array(edges.length - 1);
  const limits = view.dtype === 'float32' ? edgesForFloat32(edges) : edges;
  if (given)
    weighBins(numbers.data as Float64Array, floatsOf('histogram', 'weights', given, view.order), limits, counts);
  else countAll(numbers, limits, counts);
  return { counts, edges };
}
