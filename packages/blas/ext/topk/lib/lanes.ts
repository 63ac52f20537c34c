import { View } from '@numlet/base-ndarray';
import { argsortLanes } from '@numlet/base-order';
import { nativeOr, ORDINARY, type Points, SLAB, Slabs, selectionLoops } from '@numlet/base-similarity';

/** From so many elements, and this share of a lane, it is quicker to sort than to keep a heap. */
const MANY = 48;
const SHARE = 1 / 128;

/** The most keys of a lane that are looked at to guess its k-th, and the least of the lane for each. */
const SAMPLE = 4096;
const SPACING = 16;

/** Sets `order` to the positions that sort the first n keys, with ties in their order. */
function argsort(n: number, keys: Float64Array, order: Float64Array): void {
  argsortLanes(1, n, { data: keys, stride1: 0, stride2: 1, offset: 0 }, order);
}

/** What the kernel `select` does, by a stable sort of those keys that a sample says may be among the k least. */
function selectBySort(d: number, x: Points, sign: number, k: number, keys: Float64Array, indices: Int32Array): void {
  const { data, count, stride } = x;
  const [kept, order] = [0, 1].map(() => new Float64Array(d));
  const positions = new Int32Array(d);
  const samples = Math.min(SAMPLE, Math.floor(d / SPACING));
  // Three standard deviations beyond where the k-th should lie in the sample.
  const expected = (samples * k) / d;
  const rank = Math.ceil(expected + 3 * Math.sqrt(expected));
  const keepUpTo = (limit: number, start: number): number => {
    let n = 0;
    for (let j = 0; j < d; j++) {
      // Adding 0 makes the two zeros tie.
      const key = data[start + j] * sign + 0;
      kept[n] = key;
      positions[n] = j;
      n += +(key <= limit) | +Number.isNaN(limit);
    }
    return n;
  };
  for (let i = 0, start = 0; i < count; i++, start += stride) {
    let n = 0;
    if (rank < samples) {
      for (let s = 0; s < samples; s++) kept[s] = data[start + Math.floor(((s + 0.5) * d) / samples)] * sign;
      argsort(samples, kept, order);
      n = keepUpTo(kept[order[rank]], start);
    }
    // A limit of NaN keeps all.
    if (n < k) n = keepUpTo(NaN, start);
    argsort(n, kept, order);
    for (let j = 0; j < k; j++) {
      indices[i * k + j] = positions[order[j]];
      keys[i * k + j] = data[start + positions[order[j]]] * sign;
    }
  }
}

/** Gives the lanes along the last dimension as the rows of matrices, in order, and of as few as the strides allow. */
function eachMatrix(x: View, onMatrix: (matrix: View) => void): void {
  const { shape, strides, offset } = x;
  if (shape.length === 1) onMatrix(new View(x, [1, shape[0]], [0, strides[0]], offset));
  else if (shape.length === 2) onMatrix(x);
  else if (strides[0] === shape[1] * strides[1])
    eachMatrix(new View(x, [shape[0] * shape[1], ...shape.slice(2)], strides.slice(1), offset), onMatrix);
  else
    for (let i = 0; i < shape[0]; i++)
      eachMatrix(new View(x, shape.slice(1), strides.slice(1), offset + i * strides[0]), onMatrix);
}

/** Fills two row-major arrays with the elements of each lane that are least times `sign`, and with their positions. */
export function selectLanes(x: View, sign: number, values: View, indices: View): void {
  const [d, k] = [x, values].map(({ shape }) => shape[shape.length - 1]);
  const sorts = k > MANY && k > SHARE * d;
  const select = sorts ? selectBySort : nativeOr(selectionLoops, x.size).select;
  let done = 0;
  eachMatrix(x, (matrix) => {
    const slabs = new Slabs(ORDINARY, matrix, Math.ceil(SLAB / k));
    const keys = new Float64Array(slabs.rows * k);
    slabs.forEach((slab) => {
      const size = slab.count * k;
      select(d, slab, sign, k, keys, (indices.data as Int32Array).subarray(done, done + size));
      for (let i = 0; i < size; i++) keys[i] *= sign;
      (values.data as Float64Array).set(keys.subarray(0, size), done);
      done += size;
    });
  });
}
