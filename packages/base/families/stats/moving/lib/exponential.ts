// What the statistics with exponential weights share. Each has its own loop, which V8 then optimises for one accumulator.
import { checkInteger, checkNumber, rangeError } from '@numlet/base-check';
import { type Mistakes, readStrictOptions, scalarOf } from '@numlet/base-input';
import { allocateRaw, isNDArrayLike, type NDArray, resolveIndex, wrap } from '@numlet/base-ndarray';
import { type DTypeOfInput, KINDS, numbersOf } from '@numlet/base-operands';
import { fillViews } from './lines.js';
import type { Fill, Job, Series, Shaped } from './types.js';

export interface ExponentialOptions {
  /** The dimension to move along. A negative one counts from the end; the default is -1. */
  dim?: number;
}

export interface Exponential {
  <X extends Shaped>(
    x: X,
    alpha: number,
    options?: ExponentialOptions,
  ): NDArray<DTypeOfInput<X> extends 'float32' ? 'float32' : 'float64'>;
  <X extends Series>(
    x: X,
    alpha: number,
    options?: ExponentialOptions,
  ): DTypeOfInput<X> extends 'float32' ? Float32Array : Float64Array;
}

const MISTAKES: Mistakes = [
  [/^(axis|dims)$/, 'use dim'],
  [/^(span|com|halflife)$/, 'give alpha, which is 2 / (span + 1)'],
  [/^adjust$/, "the weights are those of pandas' adjust=False"],
];

export function exponential(name: string, fillLine: (job: Job, line: number, alpha: number) => void): Exponential {
  const main = (x: unknown, given: number, options?: ExponentialOptions, ...surplus: unknown[]): unknown => {
    const view = numbersOf(name, 'x', x, KINDS.realOrBool);
    const alpha = scalarOf(given);
    checkNumber(name, 'alpha', alpha);
    if (!(alpha >= 0 && alpha <= 1)) throw rangeError(name, 'alpha', 'from 0 to 1', alpha);
    const { dim = -1 } = readStrictOptions(name, options, surplus, ['dim'], MISTAKES) ?? {};
    checkInteger(name, 'dim', dim);
    const along = resolveIndex(name, 'dim', dim, view.shape.length, 'normalize');
    const out = allocateRaw(name, view.dtype === 'float32' ? 'float32' : 'float64', view.shape, view.order);
    const fill: Fill = (M, job) => {
      for (let line = 0; line < M; line++) fillLine(job, line, alpha);
    };
    // Every earlier value counts, so the window is the whole line.
    if (out.size > 0) fillViews({ fill, window: view.shape[along], minCount: 0, correction: 0 }, [out, view], along);
    return isNDArrayLike(x) || view.shape.length > 1 ? wrap(out) : out.data;
  };
  return Object.defineProperty(main, 'name', { value: name }) as Exponential;
}
