import { input, output, scalar, strided } from '../data.ts';
import type { Entry, Routine } from '../entries.ts';
import type { Family } from '../family.ts';
import { type Job, job } from '../jobs.ts';

const SIDE = 1000;
const N = SIDE * SIDE;

const ROWS: [path: string, layout: string, more?: Partial<Job>][] = [
  ['stats/argmax', 'vector'],
  ['stats/argmin', 'vector'],
  ['stats/argmax', 'along dim 0', { dim: 0, shape: [SIDE, SIDE] }],
  ['stats/argmax', 'along dim 1', { dim: 1, shape: [SIDE, SIDE] }],
  ['ndarray/compress', 'random half'],
  ['ndarray/take', 'scattered'],
  ['ndarray/take', 'rows of 10', { shape: [N / 10, 10] }],
  ['ndarray/concat', 'two vectors'],
  ['ndarray/stack', 'four columns'],
  ['ndarray/slice-assign', 'transposed', { shape: [SIDE, SIDE] }],
  ['ndarray/copy', 'transposed', { shape: [SIDE, SIDE] }],
];

function entryOf(work: Job, load: (path: string) => Routine): Entry {
  const { n, name, shape, dtype, dim } = work;
  const routine = load(work.path);
  const view = (data: unknown, lengths: number[], strides = lengths.length > 1 ? [lengths[1], 1] : [1]): unknown =>
    load('ndarray/ctor')(dtype, data, lengths, strides, 0, 'row-major');
  const [data, out] = [input(work, n, 0), output(work)];
  const x = view(data, shape);
  const flat = (values: ArrayLike<unknown>) => strided(values, [values.length], [1]);
  const read = () => flat(out);
  const readResult = (result: unknown) => flat((result as { data: ArrayLike<number> }).data);
  const parts = (count: number): unknown[] =>
    Array.from({ length: count }, (_, k) => view(data.subarray((k * n) / count), [n / count]));
  switch (name) {
    case 'compress': {
      // Whether an element is above another does not depend on how the data are spread.
      const others = input(work, n, 7);
      const bytes = Uint8Array.from(data, (value, i) => +(value > others[i]));
      const mask = new (load('array/bool'))(bytes.buffer);
      const kept = out.subarray(0, bytes.filter(Boolean).length);
      return { call: [routine.assign, x, mask, kept], read: () => flat(kept) };
    }
    case 'take': {
      const indices = new Int32Array(shape[0]).map((_, i) => (i * i * 31 + i * 7919) % shape[0]);
      return { call: [routine.assign, x, indices, view(out, shape)], read };
    }
    case 'concat':
      return { call: [routine.assign, parts(2), out], read };
    case 'stack':
      return { call: [routine.assign, parts(4), view(out, [n / 4, 4]), { dim: 1 }], read };
    case 'slice-assign':
      return { call: [routine, view(data, shape, [1, SIDE]), view(out, shape), null, null], read };
    case 'copy':
      return { call: [routine, view(data, shape, [1, SIDE])], read: readResult };
    default:
      return dim === null ? { call: [routine, data], read: scalar } : { call: [routine, x, { dim }], read: readResult };
  }
}

export default {
  jobs: ROWS.flatMap(([path, layout, more]) =>
    (['float64', 'float32'] as const).map((dtype) =>
      job('selection', path, `${dtype}, ${layout}, 10^6`, N, { dtype, ...more }),
    ),
  ),
  peers: [],
  columns: [
    ['NumPy', 'NumPy', 'native'],
    ['NumPy, one thread', 'NumPy', 'one thread'],
    ['Our JavaScript', 'js', 'native'],
  ],
  entry: (library, work, load) => (library === 'numlet' ? entryOf(work, load) : null),
} satisfies Family;
