// What the packages' benchmarks share. It ships with them, and so uses no outside library.
// BENCH_TIME sets the seconds for each figure; BENCH_SIZES=10,1e4 the sizes.
import { type Backend, setBackend } from '@numlet/base-native';

type Call = () => unknown;

export interface BenchOptions {
  /** An accelerated routine, to be timed on its own back end and on the JavaScript path. */
  routine?: { readonly backend: Backend };
  /** By default the powers of ten from 10 to 10^6. */
  sizes?: readonly number[];
  /** The heading of the sizes. */
  label?: string;
  /** How many elements a call handles, if that is not its size. */
  elements?: (size: number) => number;
}

const SECONDS = Number(process.env.BENCH_TIME ?? 0.25);
const ROUNDS = 7;
const SIZES = [10, 1e2, 1e3, 1e4, 1e5, 1e6];

/** Keeps each result alive, so that the compiler cannot drop the call. */
export let sink: unknown;

const median = (list: readonly number[]): number => list.toSorted((a, b) => a - b)[list.length >> 1];

const SAMPLES = 5;

function secondsFor(call: Call, count: number): number {
  const start = performance.now();
  for (let i = 0; i < count; i++) sink = call();
  return (performance.now() - start) / 1000;
}

/** Nanoseconds for one call: the median of a few batches. Finding the size of a batch also warms the call up. */
export function time(call: Call, seconds: number = SECONDS): number {
  let count = 1;
  while (secondsFor(call, count) < seconds / (2 * SAMPLES)) count *= 2;
  return (median(Array.from({ length: SAMPLES }, () => secondsFor(call, count))) / count) * 1e9;
}

/** The times of two calls, taken in turns so that a drift in the machine's speed leaves their ratio alone. */
export function timeInTurns(first: Call, second: Call, secondOn?: Backend): [number, number] {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const ns = time(first, SECONDS / ROUNDS);
    setBackend(secondOn);
    const other = time(second, SECONDS / ROUNDS);
    setBackend();
    return [ns, other / ns];
  });
  const [ns, ratio] = [0, 1].map((i) => median(rounds.map((round) => round[i])));
  return [ns, ns * ratio];
}

export function formatTime(ns: number): string {
  const [unit, scale] = ns < 999.5 ? ['ns', 1] : ns < 999.5e3 ? ['µs', 1e3] : ns < 999.5e6 ? ['ms', 1e6] : ['s', 1e9];
  return `${(ns / scale).toPrecision(3)} ${unit}`;
}

function print(cells: readonly unknown[]): void {
  console.log(cells.map((cell) => String(cell).padStart(13)).join(''));
}

/** Prints a table of times over sizes. `prepare` makes the data for a size, and returns the call to time. */
export function bench(name: string, prepare: (size: number) => Call, options: BenchOptions = {}): void {
  const { routine, label = 'N', elements = (size: number): number => size } = options;
  const backend = routine?.backend ?? 'js';
  console.log(`\n${name}`);
  print([label, backend, 'per element', ...(backend === 'js' ? [] : ['js', 'speed-up'])]);
  for (const size of process.env.BENCH_SIZES?.split(',').map(Number) ?? options.sizes ?? SIZES) {
    const call = prepare(size);
    const [ns, js] = backend === 'js' ? [time(call)] : timeInTurns(call, call, 'js');
    const cells = [size, formatTime(ns), formatTime(ns / elements(size))];
    if (js) cells.push(formatTime(js), `${(js / ns).toFixed(1)}x`);
    print(cells);
  }
}

/** Prints the time of a call that has no size. */
export function benchCall(name: string, call: Call): void {
  console.log(`${name}: ${formatTime(time(call))} a call`);
}

/** N values spread evenly over [low, high), in no order, and the same in every run. */
export function values(N: number, low = -1, high = 1): Float64Array {
  return Float64Array.from({ length: N }, (_, i) => low + (high - low) * (((i + 1) * Math.SQRT2) % 1));
}
