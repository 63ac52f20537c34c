import { input, strided, type Values } from '../data.ts';
import type { Family } from '../family.ts';
import { type Job, job } from '../jobs.ts';

interface FFTJS {
  createComplexArray(): number[];
  transform(out: number[], data: number[]): void;
  realTransform(out: number[], data: number[]): void;
}

const LENGTHS = [256, 1000, 4096, 10_007, 65_536, 2 ** 20];
const ALLOCATED = '65536 points, result allocated';

const vector = (data: ArrayLike<number>, length = data.length): Values => strided(data, [length], [1]);
const dataOf = (result: unknown): Values => vector((result as { data: Float64Array }).data);
const partsOf = (result: unknown): Values => vector(new Float64Array((result as { data: Float64Array }).data.buffer));

/** The terms of a lane of the result. */
const termsOf = ({ name, shape }: Job): number => (name === 'rfft' ? (shape[1] >> 1) + 1 : shape[1]);

export default {
  jobs: [
    ...['fft', 'rfft'].flatMap((name) =>
      LENGTHS.map((n) => job('fourier', `fft/${name}`, `${n} points`, n, { shape: [1, n] })),
    ),
    job('fourier', 'fft/rfft', ALLOCATED, 65_536, { shape: [1, 65_536] }),
    job('fourier', 'fft/rfft', '1000 rows of 1024', 1_024_000, { shape: [1000, 1024] }),
    ...[16, 1000].map((taps) => job('fourier', 'signal/convolve', `100000 with ${taps}`, 100_000, { window: taps })),
    job('fourier', 'signal/welch', '100000 samples', 100_000),
  ],
  peers: ['fft.js'],
  columns: [
    ['NumPy or SciPy', 'NumPy', 'native'],
    ['fft.js', 'fft.js', 'native'],
    ['JS only, fft.js', 'fft.js', 'js'],
  ],
  entry(library, work, load) {
    if (library === 'stdlib') return null;
    if (work.path.startsWith('signal/')) {
      if (library !== 'numlet') return null;
      const x = input(work, work.n, 0);
      return work.name === 'convolve'
        ? { call: [load(work.path), x, input(work, work.window, 7)], read: dataOf }
        : { call: [load(work.path), x], read: (result) => dataOf((result as { power: unknown }).power) };
    }
    const [lanes, n] = work.shape;
    const isReal = work.name === 'rfft';
    const x = input(work, (isReal ? 1 : 2) * work.n, 0);
    if (work.layout === ALLOCATED) return library === 'fft.js' ? null : { call: [load(work.path), x], read: partsOf };
    if (library === 'fft.js') {
      if (lanes > 1 || n & (n - 1)) return null;
      const plan = new (load<new (size: number) => FFTJS>(library))(n);
      const [data, out] = [Array.from(x), plan.createComplexArray()];
      return {
        call: [isReal ? () => plan.realTransform(out, data) : () => plan.transform(out, data)],
        read: () => vector(out, 2 * termsOf(work)),
      };
    }
    const [array, Complex128Array] = [load('ndarray/array'), load('array/complex128')];
    const out = new Float64Array(2 * lanes * termsOf(work)).fill(1);
    const shaped = (data: unknown, length: number) => array(data, { shape: lanes > 1 ? [lanes, length] : [length] });
    return {
      call: [
        load(work.path).assign,
        shaped(isReal ? x : new Complex128Array(x.buffer), n),
        shaped(new Complex128Array(out.buffer), termsOf(work)),
      ],
      read: () => vector(out),
    };
  },
} satisfies Family;
