// The kernels in JavaScript.
import { loopFloat64 } from '@numlet/base-gemm';
import { productError, sumError } from './doubled.js';
import type { Kernels } from './kernels.js';
import type { Matrix } from './matrix.js';
import { reflector } from './reflector.js';

function dot(data: Float64Array, n: number, x: number, y: number): number {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += data[x + i] * data[y + i];
  return sum;
}

/** y += factor x. */
function add(data: Float64Array, n: number, factor: number, x: number, y: number): void {
  for (let i = 0; i < n; i++) data[y + i] += factor * data[x + i];
}

function swap({ data, columns, stride2, offset }: Matrix, i: number, distance: number): void {
  for (let j = 0, at = offset + i; j < columns && distance > 0; j++, at += stride2) {
    const first = data[at];
    data[at] = data[at + distance];
    data[at + distance] = first;
  }
}

/** Adds a times the doubled number at `from` to the one at `to`. Each has its low part so many places further on. */
function accumulate(data: Float64Array, a: number, from: number, lowFrom: number, to: number, lowTo: number): void {
  const product = a * data[from];
  const sum = data[to] + product;
  data[to + lowTo] +=
    sumError(data[to], product, sum) + (productError(a, data[from], product) + a * data[from + lowFrom]);
  data[to] = sum;
}

export const loops: Kernels = {
  product(alpha, a, b, beta, c) {
    // biome-ignore format: the three operands, side by side
    loopFloat64(
      c.rows, c.columns, a.columns, alpha,
      a.data, a.stride1, a.stride2, a.offset,
      b.data, b.stride1, b.stride2, b.offset,
      beta, c.data, c.stride1, c.stride2, c.offset,
    );
  },

  eliminate(a, pivots) {
    const { data, rows, columns, stride2 } = a;
    for (let k = 0, at = a.offset; k < columns; k++, at += stride2 + 1) {
      let distance = 0;
      for (let i = 1; i < rows - k; i++) if (Math.abs(data[at + i]) > Math.abs(data[at + distance])) distance = i;
      data[pivots.offset + k] = distance;
      swap(a, k, distance);
      const pivot = data[at];
      if (pivot === 0) continue;
      for (let i = 1; i < rows - k; i++) data[at + i] /= pivot;
      for (let j = k + 1, top = at + stride2; j < columns; j++, top += stride2)
        add(data, rows - k - 1, -data[top], at + 1, top + 1);
    }
  },

  exchange(a, pivots) {
    for (let i = 0; i < pivots.rows; i++) swap(a, i, a.data[pivots.offset + i] | 0);
  },

  substitute(l, b, unit) {
    const { data, rows, columns, stride1: step } = b;
    const { stride1, stride2 } = l;
    for (let j = 0, column = b.offset; j < columns; j++, column += b.stride2) {
      for (let i = 0, row = l.offset; i < rows; i++, row += stride1) {
        let known = 0;
        let at = row;
        let x = column;
        for (let k = 0; k < i; k++, at += stride2, x += step) known += data[at] * data[x];
        data[x] = unit ? data[x] - known : (data[x] - known) / data[at];
      }
    }
  },

  reflect(a, taus) {
    const { data, rows, columns, stride2 } = a;
    for (let k = 0, v = a.offset; k < taus.rows; k++, v += stride2 + 1) {
      const tau = reflector(a.block(k, k, rows - k, 1));
      data[taus.offset + k] = tau;
      for (let j = k + 1, top = v + stride2; j < columns; j++, top += stride2) {
        const along = tau * (data[top] + dot(data, rows - k - 1, v + 1, top + 1));
        data[top] -= along;
        add(data, rows - k - 1, -along, v + 1, top + 1);
      }
    }
  },

  symmetric(a, vectors) {
    const { data, rows } = a;
    const [v, w, u, y] = [0, 1, 2, 3].map((j) => vectors.index(0, j));
    data.fill(0, y, y + rows);
    for (let j = 0, at = a.offset; j < rows; j++, at += a.stride2) {
      const vj = data[v + j];
      const wj = data[w + j];
      const uj = data[u + j];
      let sum = (data[at + j] -= 2 * vj * wj) * uj;
      for (let i = j + 1; i < rows; i++) {
        const next = (data[at + i] -= data[v + i] * wj + data[w + i] * vj);
        data[y + i] += next * uj;
        sum += next * data[u + i];
      }
      data[y + j] += sum;
    }
  },

  bidiagonal(tau, a, vectors, v) {
    const { data, rows } = a;
    const [x, u, z] = [0, 1, 2].map((j) => vectors.index(0, j));
    data.fill(0, z, z + rows);
    for (let j = 0, at = a.offset; j < a.columns; j++, at += a.stride2) {
      const vj = v.get(j);
      let sum = 0;
      for (let i = 0; i < rows; i++) sum += (data[at + i] -= data[x + i] * vj) * data[u + i];
      const along = tau * sum;
      const top = j > 0 ? data[at] - along * data[u] : 0;
      for (let i = 0; i < rows; i++) data[z + i] += (data[at + i] -= data[u + i] * along) * top;
    }
  },

  rotate(a, sweeps) {
    const { data, rows } = a;
    for (let next = sweeps.offset; next < sweeps.offset + sweeps.rows; ) {
      const first = data[next++] | 0;
      const last = data[next++] | 0;
      const step = last > first ? a.stride2 : -a.stride2;
      for (let count = Math.abs(last - first), column = a.index(0, first); count > 0; count--, column += step) {
        const p = data[next++];
        const q = data[next++];
        for (let at = column; at < column + rows; at++) {
          const x = data[at];
          const y = data[at + step];
          data[at] = x + p * y;
          data[at + step] = y + q * x;
        }
      }
    }
  },

  residual(a, x, r, g) {
    const { data, rows, columns } = a;
    for (let j = 0, at = a.offset; j < columns; j++, at += a.stride2) {
      for (let i = 0; i < rows; i++) accumulate(data, -data[at + i], x.offset + j, x.stride2, r.offset + i, r.stride2);
    }
    // After cancellation the low part may be as large as the high one.
    for (let high = r.offset, low = high + r.stride2; high < r.offset + rows; high++, low++) {
      const sum = data[high] + data[low];
      data[low] = sumError(data[high], data[low], sum);
      data[high] = sum;
    }
    for (let j = 0, at = a.offset; j < columns; j++, at += a.stride2) {
      for (let i = 0; i < rows; i++) accumulate(data, data[at + i], r.offset + i, r.stride2, g.offset + j, g.stride2);
    }
  },

  copy(x, y, down, across) {
    const { data: from, rows, columns, stride1: step } = x;
    const { data: to } = y;
    const { data: factors, stride1: stepDown } = down;
    // A transposition goes by bands, whose cache lines are used up before they are evicted.
    const band = step === 1 ? rows : 64;
    for (let first = 0; first < rows; first += band) {
      const height = Math.min(band, rows - first);
      for (let j = 0; j < columns; j++) {
        const factor = across.get(j);
        let ix = x.index(first, j) - step;
        let id = down.index(first, 0) - stepDown;
        let iy = y.index(first, j);
        const end = iy + height;
        for (; iy + 4 <= end; iy += 4) {
          to[iy] = from[(ix += step)] * factors[(id += stepDown)] * factor + 0;
          to[iy + 1] = from[(ix += step)] * factors[(id += stepDown)] * factor + 0;
          to[iy + 2] = from[(ix += step)] * factors[(id += stepDown)] * factor + 0;
          to[iy + 3] = from[(ix += step)] * factors[(id += stepDown)] * factor + 0;
        }
        for (; iy < end; iy++) to[iy] = from[(ix += step)] * factors[(id += stepDown)] * factor + 0;
      }
    }
  },

  magnitudes(x, weights, sums) {
    const { data, rows, columns, stride1, stride2 } = x;
    const { data: factors, stride1: step } = weights;
    // Columns that lie along memory are taken a few at a time.
    const band = Math.abs(stride1) < Math.abs(stride2) ? 16 : columns;
    sums.fill(0);
    for (let first = 0; first < columns; first += band) {
      const width = Math.min(band, columns - first);
      for (let i = 0; i < rows; i++) {
        let sum = 0;
        for (let j = 0, ix = x.index(i, first), iw = weights.index(first, 0); j < width; j++, ix += stride2, iw += step)
          sum += Math.abs(data[ix]) * factors[iw];
        sums.data[sums.offset + i] += sum;
      }
    }
  },
};
