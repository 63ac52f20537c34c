import { input, strided } from '../data.ts';
import type { Family } from '../family.ts';
import { job } from '../jobs.ts';

type Floats = Float64Array;
type Result = Floats & { data?: Floats; widths: Floats; power: Result; grid(n: number): { y: Floats } };
type Call = (...args: unknown[]) => Result;
type Interpolate = (x: Floats, y: Floats) => Call;

/** `x` is noise, `times` are uneven, and `even` and `scattered` are points among those times. */
interface Data {
  x: Floats;
  times: Floats;
  even: Floats;
  scattered: Floats;
}

/** Gives the call to time. Each allocates its result, and an interpolator is made anew. */
type Prepare = (f: Call & Interpolate, data: Data, load: (path: string) => Call) => () => Floats & { data?: Floats };

const N = 1e6;

const interpolating =
  (points: 'even' | 'scattered'): Prepare =>
  (f, data) =>
  () =>
    (f as Interpolate)(data.times, data.x)(data[points]);

const filtering =
  (design: string, order: number, shape?: number[], dim = -1): Prepare =>
  (f, { x }, load) => {
    const coefficients = load(`signal/${design}`)(order, 0.1);
    const samples = shape ? load('ndarray/array')(x, { shape }) : x;
    return () => f(coefficients, samples, { dim });
  };

/** SciPy's side is in signals.py. */
// biome-ignore format: a job on each line
const CALLS: Record<string, Record<string, Prepare>> = {
  'interpolate/linear': { 'sorted points': interpolating('even'), 'scattered points': interpolating('scattered') },
  'interpolate/cubic': { 'sorted points': interpolating('even') },
  'interpolate/pchip': { 'sorted points': interpolating('even') },
  'signal/filter': {
    'order 4': filtering('butter', 4),
    'order 8': filtering('butter', 8),
    'order 8, 16 rows': filtering('butter', 8, [16, N / 16]),
    'order 8, 16 columns': filtering('butter', 8, [N / 16, 16], 0),
    '101 taps': filtering('firwin', 101),
  },
  'signal/filtfilt': { 'order 4': filtering('butter', 4), '101 taps': filtering('firwin', 101) },
  'signal/savgol': { 'window 21, degree 3': (f, { x }) => () => f(x, 21, 3) },
  'signal/resample': {
    'by 160 / 147': (f, { x }) => () => f(x, 160, 147),
    'by 1 / 4': (f, { x }) => () => f(x, 1, 4),
  },
  'signal/find-peaks': {
    'every peak of noise, measured': (f, { x }) => () => f(x).widths,
    'by height, distance and prominence': (f, { x }) => () => f(x, { height: 1.2, distance: 10, prominence: 0.5 }).widths,
  },
  'signal/spectrogram': { 'segments of 256': (f, { x }) => () => f(x).power },
  'stats/kde': { '10^4 values, on a grid of 512': (f, { x }) => () => f(x.subarray(0, 1e4)).grid(512).y },
};

export default {
  jobs: Object.entries(CALLS).flatMap(([path, calls]) =>
    Object.keys(calls).map((layout) => job('signals', path, layout, N)),
  ),
  peers: [],
  columns: [['NumPy or SciPy', 'NumPy', 'native']],
  entry(library, work, load) {
    if (library !== 'numlet') return null;
    const [x, other] = [0, 7].map((skip) => input(work, N, skip) as Floats);
    const data = {
      x,
      times: other.map((value, i) => i + value - 1),
      even: x.map((_, i) => 1 + i * 0.99999),
      scattered: x.map((value) => 1 + (value - 0.5) * (N - 3)),
    };
    return {
      call: [CALLS[work.path][work.layout](load(work.path), data, load)],
      read(result) {
        const values = (result as Result).data ?? (result as Result);
        return strided(values, [values.length], [1]);
      },
    };
  },
} satisfies Family;
