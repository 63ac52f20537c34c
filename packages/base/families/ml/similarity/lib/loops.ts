// The neighbour kernels in JavaScript, which measure every pair.
import { isFloat32Array } from '@numlet/base-check';
import { distance as distanceFloat32, weightOf as weightFloat32 } from './generated/measure.float32.js';
import { offer, sortHeaps } from './heap.js';
import type { Floats, NeighbourKernels, Points } from './kernels.js';
import { distance as distanceFloat64, SQEUCLIDEAN, weightOf as weightFloat64 } from './measure.js';

/** The elements of a block of prepared points, which stays in the cache. */
const BLOCK = 4096;

const measureFor = (data: Floats) =>
  isFloat32Array(data)
    ? { distance: distanceFloat32, weightOf: weightFloat32 }
    : { distance: distanceFloat64, weightOf: weightFloat64 };

/** Gives each block of y's rows as float64, each times its weight. */
function eachBlock(
  metric: number,
  d: number,
  { data, count, stride }: Points,
  onBlock: (block: Float64Array, first: number, rows: number) => void,
): void {
  const { weightOf } = measureFor(data);
  const most = Math.min(Math.ceil(BLOCK / d), count);
  const block = new Float64Array(most * d);
  for (let first = 0; first < count; first += most) {
    const rows = Math.min(most, count - first);
    for (let i = 0, at = first * stride; i < rows; i++, at += stride) {
      const weight = weightOf(metric, d, data, at);
      for (let j = 0; j < d; j++) block[i * d + j] = data[at + j] * weight;
    }
    onBlock(block, first, rows);
  }
}

export const loops: NeighbourKernels = {
  distances(metric, d, { data, count, stride }, y, _single, stride1, stride2, out) {
    const { distance, weightOf } = measureFor(data);
    eachBlock(metric, d, y, (block, first, rows) => {
      for (let i = 0; i < count; i++) {
        const weight = weightOf(metric, d, data, i * stride);
        for (let j = 0; j < rows; j++)
          out[i * stride1 + (first + j) * stride2] = distance(metric, d, data, i * stride, weight, block, j * d);
      }
    });
  },

  search(metric, d, { data, count, stride }, y, firstIndex, k, keys, indices) {
    const { distance, weightOf } = measureFor(data);
    eachBlock(metric, d, y, (block, first, rows) => {
      for (let i = 0; i < count; i++) {
        const weight = weightOf(metric, d, data, i * stride);
        for (let j = 0, at = first * k; j < rows; j++, at += k) {
          const key = distance(metric, d, data, i * stride, weight, block, j * d);
          if (!(key > keys[at])) offer(k, keys, indices, at, key, firstIndex + i);
        }
      }
    });
  },

  sort: sortHeaps,

  assign(d, { data, stride }, count, rows, k, centers, labels, margins) {
    const { distance } = measureFor(data);
    for (let i = 0; i < count; i++) {
      const row = rows[i];
      const old = labels[row];
      let best = Infinity;
      let second = Infinity;
      for (let c = 0; c < k; c++) {
        const square = distance(SQEUCLIDEAN, d, data, row * stride, 1, centers, c * d);
        second = Math.min(second, Math.max(best, square));
        if (square < best || (square === best && c === old)) {
          best = square;
          labels[row] = c;
        }
      }
      // The factor leaves room for the rounding of both.
      margins[row] = Math.sqrt(second) * (1 - 1e-7) - Math.sqrt(best);
    }
  },

  deviations(d, { data, stride }, count, rows, _k, centers, labels, sums, squares) {
    const { distance } = measureFor(data);
    for (let i = 0; i < count; i++) {
      const at = rows[i] * stride;
      const center = labels[rows[i]] * d;
      for (let j = 0; j < d; j++) sums[center + j] += data[at + j] - centers[center + j];
      squares[rows[i]] = distance(SQEUCLIDEAN, d, data, at, 1, centers, center);
    }
  },
};
