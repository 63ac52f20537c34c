import { checkChoice, rangeError } from '@numlet/base-check';
import { type BandOptions, bandOf, kaiserWindow, readBandOptions, windowedSinc } from '@numlet/base-filtering';
import { fillWindow, WINDOW_NAMES, type WindowName } from '@numlet/base-fourier';
import type { Mistakes } from '@numlet/base-input';
import type { ArrayInput } from '@numlet/base-operands';
import { checkFinite, countOf, floatsOf, realOf, vectorOf } from '@numlet/base-sampled';

export interface FirwinOptions extends BandOptions {
  /** A name, by default `'hamming'`, or a weight for each tap. */
  window?: WindowName | 'kaiser' | ArrayInput;
  /** The shape of Kaiser's window, which needs it. A larger one stops more, and widens the transition. */
  beta?: number;
}

const NAME = 'firwin';
const MAX_TAPS = 2 ** 24;

/** Beyond this the Bessel function overflows. */
const MAX_BETA = 700;

const MISTAKES: Mistakes = [
  [/^width$/, "use window: 'kaiser' and beta"],
  [/^scale$/, 'the gain in the passband is always 1'],
];

function windowOf({ window = 'hamming', beta }: FirwinOptions, n: number): Float64Array {
  if (window === 'kaiser') {
    const shape = realOf(NAME, "beta, for Kaiser's window,", beta);
    if (!(shape >= 0 && shape <= MAX_BETA)) throw rangeError(NAME, 'beta', `from 0 to ${MAX_BETA}`, shape);
    return kaiserWindow(n, shape);
  }
  if (beta !== undefined) throw new TypeError(`${NAME}: beta needs window: 'kaiser'`);
  if (typeof window !== 'string')
    return checkFinite(NAME, 'window', floatsOf(NAME, vectorOf(NAME, 'window', window, 'the filter', n)));
  checkChoice(NAME, 'window', window, [...WINDOW_NAMES, 'kaiser']);
  return fillWindow(window, n - 1, new Float64Array(n));
}

/** The taps of a filter with linear phase, by the window method. */
export function firwin(taps: number, cutoff: number | ArrayInput, options?: FirwinOptions): number[];
export function firwin(taps: unknown, cutoff: unknown, given?: FirwinOptions, ...surplus: unknown[]): number[] {
  const n = countOf(NAME, 'taps', taps, 1, MAX_TAPS);
  const options = readBandOptions(NAME, given, surplus, ['window', 'beta'], MISTAKES);
  const band = bandOf(NAME, cutoff, options);
  if (n % 2 === 0 && (band.type === 'highpass' || band.type === 'bandstop'))
    throw rangeError(NAME, 'taps', `odd for a ${band.type} filter, as an even number stops half the rate`, n);
  const result = windowedSinc(band, windowOf(options, n));
  if (!result.every(Number.isFinite)) throw new RangeError(`${NAME}: this window of ${n} weights lets nothing pass`);
  return Array.from(result);
}
