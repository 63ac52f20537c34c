import { checkChoice, rangeError } from '@numlet/base-check';
import { Convolver, kaiserWindow, readFilterOptions, windowedSinc } from '@numlet/base-filtering';
import { withLength } from '@numlet/base-fourier';
import type { Mistakes } from '@numlet/base-input';
import { type ArrayInput, type DimOptions, dimOf } from '@numlet/base-operands';
import { allocateLike, type Bulk, bulkOf, countOf, eachSheet, sampleOf, samplesOf } from '@numlet/base-sampled';

export interface ResampleOptions extends DimOptions {
  /** What the signal is beyond its ends: zero, by default, or with `'clamp'` its nearer end's value. */
  outside?: 'zero' | 'clamp';
}

const NAME = 'resample';
const MISTAKES: Mistakes = [
  [/^(padtype|cval|mode)$/, 'use outside'],
  [/^window$/, "the window is always Kaiser's"],
];

/** As in SciPy: the filter reaches over so many samples of the lower rate to each side, in Kaiser's window of this shape. */
const REACH = 10;
const BETA = 5;

/** The filter has 20 taps for each unit of the larger factor. */
const MAX_FACTOR = 2 ** 20;

const divisorOf = (a: number, b: number): number => (b === 0 ? a : divisorOf(b, a % b));

function convolverOf(up: number, down: number): Convolver {
  const factor = Math.max(up, down);
  if (factor === 1) return new Convolver(Float64Array.of(1));
  if (factor > MAX_FACTOR) throw rangeError(NAME, 'each of up and down', 'at most 2^20 in lowest terms', factor);
  const half = REACH * factor;
  const taps = windowedSinc({ type: 'lowpass', edges: [0.5 / factor] }, kaiserWindow(2 * half + 1, BETA), up);
  return new Convolver(taps, half, up, down);
}

export function resample<X extends ArrayInput>(x: X, up: number, down: number, options?: ResampleOptions): Bulk<X>;
export function resample(
  x: unknown,
  up: unknown,
  down: unknown,
  given?: ResampleOptions,
  ...surplus: unknown[]
): unknown {
  const view = samplesOf(NAME, 'x', x);
  const [above, below] = [countOf(NAME, 'up', up, 1), countOf(NAME, 'down', down, 1)];
  const [{ outside = 'zero' }, along] = readFilterOptions(NAME, given, surplus, ['outside'], MISTAKES);
  checkChoice(NAME, 'outside', outside, ['zero', 'clamp']);
  const dim = dimOf(NAME, along, view.shape.length, -1);
  const common = divisorOf(above, below);
  const convolver = convolverOf(above / common, below / common);
  const length = Math.ceil((view.shape[dim] * convolver.up) / convolver.down);
  const result = allocateLike(NAME, view, withLength(view.shape, dim, length));
  eachSheet(view, result, dim, (source, target) => {
    for (let lane = 0; lane < source.lanes; lane++) {
      const [first, last] = [0, source.length - 1].map((j) => (outside === 'clamp' ? sampleOf(source, lane, j) : 0));
      convolver.run(source, target, lane, 0, length, (index) => (index < 0 ? first : last));
    }
  });
  return bulkOf(x, result);
}
