import { checkInteger, rangeError, typeError } from '@numlet/base-check';
import { type View, wrap } from '@numlet/base-ndarray';
import { KINDS, numbersOf } from '@numlet/base-operands';
import { floatsOf, isArray } from '@numlet/base-order';
import nanmax from '@numlet/stats-nanmax';
import nanmin from '@numlet/stats-nanmin';

const MAX_BINS = 2 ** 26;

function listOf(name: string, list: unknown): Float64Array {
  const view = numbersOf('histogram', name, list, KINDS.real);
  if (view.shape.length !== 1) throw rangeError('histogram', `the rank of ${name}`, '1', view.shape.length);
  return floatsOf('histogram', name, view).slice();
}

function givenEdges(bins: unknown): Float64Array {
  const edges = listOf('bins', bins);
  if (edges.length < 2 || edges.length > MAX_BINS + 1)
    throw rangeError('histogram', 'the number of edges in bins', 'from 2 to 2^26 + 1', edges.length);
  for (const [i, edge] of edges.entries()) {
    if (!(edge >= (edges[i - 1] ?? -Infinity)))
      throw rangeError('histogram', `bins[${i}]`, 'a number that is no less than the edge before it', edge);
  }
  return edges;
}

function givenRange(range: unknown): Float64Array {
  const ends = listOf('range', range);
  if (ends.length !== 2) throw rangeError('histogram', 'the length of range', '2', ends.length);
  if (!(ends.every(Number.isFinite) && ends[0] <= ends[1]))
    throw new RangeError(`histogram: range must be finite and not decrease, but is from ${ends[0]} to ${ends[1]}`);
  return ends;
}

function rangeOf(x: View): number[] {
  const ends = [nanmin, nanmax].map((extreme) => extreme(wrap<'float64'>(x), { dtype: 'float64' }).get());
  if (Number.isNaN(ends[0])) return [0, 1];
  if (!ends.every(Number.isFinite))
    throw new RangeError(`histogram: x runs from ${ends[0]} to ${ends[1]}; give a finite range, or edges as bins`);
  return ends;
}

/** Gives a range of one value a width: 1, unless that is lost in rounding. */
function widened(value: number): number[] {
  const half = Math.abs(value) < 2 ** 52 ? 0.5 : Math.abs(value) * 2 ** -32;
  return [Math.max(value - half, -Number.MAX_VALUE), Math.min(value + half, Number.MAX_VALUE)];
}

/** The least power of ten that makes whole numbers of two short decimals, if there is one. */
function decimalScale(low: number, high: number, bins: number): number | undefined {
  const largest = Math.max(Math.abs(low), Math.abs(high), 1);
  for (let scale = 1; scale * largest * bins < 2 ** 52; scale *= 10) {
    if (Math.round(low * scale) / scale === low && Math.round(high * scale) / scale === high) return scale;
  }
}

function evenEdges(bins: number, low: number, high: number): Float64Array {
  const edges = new Float64Array(bins + 1);
  const tens = decimalScale(low, high, bins);
  if (tens) {
    // Each edge is rounded once, so that of [0, 1] in 20 bins the third is 0.15, as the data's own 0.15 is.
    const [first, last] = [Math.round(low * tens), Math.round(high * tens)];
    for (let i = 0; i <= bins; i++) edges[i] = (first * (bins - i) + last * i) / (bins * tens);
    return edges;
  }
  // Halves, where the width would overflow.
  const scale = Number.isFinite(high - low) ? 1 : 2;
  const step = (high / scale - low / scale) / bins;
  for (let i = 0; i < bins; i++) edges[i] = Math.min((low / scale + i * step) * scale, high);
  edges[bins] = high;
  return edges;
}

/** Checks the options `bins` and `range`, and gives new edges that do not decrease. */
export function edgesOf(x: View, bins: unknown, range: unknown): Float64Array {
  if (isArray(bins)) {
    if (range !== undefined) throw typeError('histogram', 'range', 'absent where bins are the edges', range);
    return givenEdges(bins);
  }
  checkInteger('histogram', 'bins', bins);
  if (bins < 1 || bins > MAX_BINS) throw rangeError('histogram', 'bins', 'from 1 to 2^26', bins);
  const [least, most] = range === undefined ? rangeOf(x) : givenRange(range);
  const [low, high] = least < most ? [least, most] : widened(least);
  return evenEdges(bins, low, high);
}

/** The edges as float32 data has them. Its 0.3 lies above the double 0.3, and would be lost from a range that ends there. */
export function edgesForFloat32(edges: Float64Array): Float64Array {
  // Six digits survive float32, so such an edge is what the data meant. A longer one may lie between two of its values.
  return edges.map((edge, i) => {
    const rounded = Math.fround(edge);
    const keepsOrder = !(rounded < edges[i - 1] || rounded > edges[i + 1]) && Number.isFinite(rounded) && rounded !== 0;
    return keepsOrder && rounded !== edge && Number(edge.toPrecision(6)) === edge ? rounded : edge;
  });
}
