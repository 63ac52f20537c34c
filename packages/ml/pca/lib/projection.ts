// Between points and their scores. `axes` is d by k.
import { lengthOf, Matrix, Workspace } from '@numlet/base-linalg';
import { allocateRaw } from '@numlet/base-ndarray';
import {
  checkCoordinates,
  type Floats,
  floatOf,
  pointsOf,
  refuseSurplus,
  resultFor,
  SLAB,
} from '@numlet/base-similarity';
import type { Centring, Frame } from './frame.js';
import { Table } from './table.js';

type Mapping = (X: unknown, ...surplus: unknown[]) => unknown;

/** The map that multiplies each point, in a frame, by a matrix. `finish` may then change a slab of results in place. */
function mapping(
  routine: string,
  name: string,
  frame: Frame,
  matrix: Matrix,
  finish?: (results: Float64Array) => void,
): Mapping {
  const { rows: from, columns: to } = matrix;
  return (X, ...surplus) => {
    refuseSurplus(routine, surplus);
    const x = pointsOf(routine, name, X, true);
    checkCoordinates(x, from, name === 'X' ? 'as those that were fitted have' : 'one for each component');
    const n = x.matrix.shape[0];
    const out = allocateRaw(routine, floatOf(x), [n, to]);
    const table = new Table(x.matrix, frame);
    const most = Math.min(table.slabRows, Math.ceil(SLAB / to));
    const ws = new Workspace(routine, n * from * to, table.length + lengthOf(from, to) + lengthOf(most * to, 1));
    const factors = ws.load(matrix);
    const { data, offset } = ws.take(most * to);
    table.forEach(ws, (slab, first) => {
      for (let i = 0; i < slab.rows; i += most) {
        const count = Math.min(most, slab.rows - i);
        ws.kernels.product(1, slab.block(i, 0, count), factors, 0, new Matrix(data, count, to, to, 1, offset));
        const results = data.subarray(offset, offset + count * to);
        finish?.(results);
        (out.data as Floats).set(results, (first + i) * to);
      }
    });
    return resultFor(x, out);
  };
}

export function transformer({ origin, offset, scale }: Centring, axes: Matrix): Mapping {
  return mapping('pca.transform', 'X', { origin, offset, factor: scale.map((stdev) => 1 / stdev) }, axes);
}

export function inverter({ origin, offset, scale }: Centring, axes: Matrix): Mapping {
  const zeros = new Float64Array(axes.columns);
  const unchanged = { origin: zeros, offset: zeros, factor: zeros.map(() => 1) };
  return mapping('pca.inverse', 'Y', unchanged, axes.transposed(), (results) => {
    for (let row = 0; row < results.length; row += scale.length) {
      for (let j = 0; j < scale.length; j++) results[row + j] = origin[j] + (offset[j] + results[row + j] * scale[j]);
    }
  });
}
