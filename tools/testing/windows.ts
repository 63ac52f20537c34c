// Exact statistics of windows, and streams that are hard on them.
import { random } from './data.ts';
import { exact, ratio, SCALE } from './exact.ts';

export interface Exact {
  /** How many values count. */
  count: number;
  value: number;
  /** The error that the documented bound allows. */
  bound: number;
}

export interface Settings {
  /** Infinity for a cumulative statistic. */
  window: number;
  means?: readonly number[];
  correction?: number;
  /** Whether a NaN is a missing value that keeps its position, rather than one that spoils the result. */
  gaps?: boolean;
}

const U = 2 ** -53;

export const isPaired = (statistic: string): boolean => /mae|mse|cov|pcorr/.test(statistic);

/** Seeded streams, by name. Each seed gives other values, with the same kind of trouble. */
export function hardStreams(length: number, seed: number): Record<string, number[]> {
  const next = random(seed);
  const make = (value: (i: number) => number): number[] => Array.from({ length }, (_, i) => value(i));
  const rarely = (): boolean => next() < 6 / length;
  let level = 0.1;
  const run = (): number => {
    if (rarely()) level = [0, 1e9 + next(), 1e-8 * next(), 0.1][Math.floor(4 * next())];
    return level;
  };
  return {
    'spikes on an offset': make(() => (rarely() ? 1e15 * (2 * next() - 1) : 1e9 + next())),
    'constant runs': make(run),
    // Windows of 1000 have these first and last in a block, where the pivots come from.
    'spikes at the cuts': make((i) => (i % 2000 === 0 || i % 2000 === 999 ? 1e15 * next() : 0.7)),
    'tiny values': make(() => (rarely() ? 1e15 : 1e-8 * (next() - 0.5))),
    'last bits': make(() => 1e9 + Math.floor(4 * next()) * 2 ** -23),
    'NaN and infinities': make((i) => (rarely() && i < length / 2 ? [NaN, Infinity, -Infinity][i % 3] : next() - 0.5)),
    'at the ends of the range': make((i) => (i < length / 2 ? 1e-130 : 1e139) * (1 + next())),
  };
}

/** Scales doubles to integers by the least power of two that serves them all, which keeps the BigInts short. */
function integers(lists: readonly (readonly number[])[]): [bigint[][], bigint] {
  const scaled = lists.map((list) => list.map((value) => (Number.isFinite(value) ? exact(value) : 0n)));
  const bits = scaled.flat().reduce((all, value) => all | value, SCALE);
  const unit = bits & -bits;
  const shift = BigInt(unit.toString(2).length - 1);
  return [scaled.map((list) => list.map((value) => value >> shift)), SCALE >> shift];
}

/** The result of a window that holds a NaN or an infinity, by the textbook formula in floating point. */
function notFinite(statistic: string, x: number[], y: number[], means: readonly number[]): number {
  const total = (term: (i: number) => number): number =>
    x.reduce((sum, _, i) => sum + (Number.isFinite(term(i)) ? 0 : term(i)), 0);
  if (/sum|mean/.test(statistic)) return total((i) => x[i]);
  if (/mae|mse/.test(statistic)) return total((i) => Math.abs(y[i] - x[i]));
  if (means.length === 0 || /pcorr/.test(statistic)) return NaN;
  return total((i) => (x[i] - means[0]) * (y[i] - (means[1] ?? means[0])));
}

/**
 * Returns a function from a position to the statistic of the window that ends there, by integer arithmetic.
 * For a statistic of one series, pass it as both x and y.
 */
export function exactWindows(
  statistic: string,
  x: readonly number[],
  y: readonly number[],
  { window, means = [], correction = means.length > 0 ? 0 : 1, gaps = false }: Settings,
): (end: number) => Exact {
  const [[X, Y, [meanX = 0n, meanY = meanX]], one] = integers([x, y, means]);
  const present = (i: number): boolean => !(gaps && (Number.isNaN(x[i]) || Number.isNaN(y[i])));
  const running = (term: (i: number) => bigint): bigint[] => {
    const sums = [0n];
    for (let i = 0; i < x.length; i++) sums.push(sums[i] + (present(i) ? term(i) : 0n));
    return sums;
  };
  const abs = (value: bigint): bigint => (value < 0n ? -value : value);
  const a = (i: number): bigint => (/mae|mse/.test(statistic) ? abs(Y[i] - X[i]) : X[i] - meanX);
  const b = (i: number): bigint => Y[i] - meanY;
  const terms: ((i: number) => bigint)[] = [
    () => 1n,
    (i) => BigInt(!Number.isFinite(x[i]) || !Number.isFinite(y[i])),
    (i) => abs(a(i)),
    a,
    b,
    (i) => a(i) ** 2n,
    (i) => b(i) ** 2n,
    (i) => a(i) * b(i),
  ];
  const columns = terms.map(running);

  return (end) => {
    const start = Math.max(0, end + 1 - window);
    const [n, odd, size, sa, sb, saa, sbb, sab] = columns.map((sums) => sums[end + 1] - sums[start]);
    const count = Number(n);
    const held = (list: readonly number[]): number[] => list.slice(start, end + 1).filter((_, i) => present(start + i));
    const within = (value: number, bound = 0): Exact => ({ count, value, bound });
    if (count === 0) return within(statistic === 'sum' ? 0 : NaN);
    if (statistic === 'min' || statistic === 'max') return within(Math[statistic](...held(x)));
    if (odd > 0n) return within(notFinite(statistic, held(x), held(y), means));

    const slack = (window === Infinity ? 4 : Math.min(count, window) + 2) * U;
    if (statistic === 'sum') return within(ratio(sa, one), slack * ratio(size, one));
    if (/mean|mae/.test(statistic)) return within(ratio(sa, one * n), slack * ratio(size, one * n));
    if (/mse/.test(statistic)) {
      const value = ratio(saa, one * one * n) ** (statistic === 'rmse' ? 0.5 : 1);
      return within(value, 2 * slack * value);
    }
    const centre = means.length > 0 ? 0n : 1n;
    const [xx, yy, xy] = [n * saa - centre * sa * sa, n * sbb - centre * sb * sb, n * sab - centre * sa * sb];
    if (/pcorr/.test(statistic)) {
      const r = xx * yy === 0n ? NaN : Math.sqrt(ratio(xy * xy, xx * yy)) * (xy < 0n ? -1 : 1);
      return within(statistic === 'pcorr' ? r : 1 - r, 1e-11);
    }
    if (count <= correction) return within(NaN);
    const [vx, vy, covariance] = [xx, yy, xy].map((sum) => ratio(sum, one * one * n) / (count - correction));
    if (statistic === 'stdev') return within(Math.sqrt(vx), 1e-11 * Math.sqrt(vx));
    return within(covariance, 1e-11 * Math.sqrt(vx) * Math.sqrt(vy));
  };
}

export function agrees(actual: number | null, { value, bound }: Exact): boolean {
  return Object.is(actual, value) || (actual !== null && Number.isFinite(value) && Math.abs(actual - value) <= bound);
}
