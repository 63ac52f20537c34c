import { checkChoice, rangeError, typeError } from '@numlet/base-check';
import { checkRate, RATE } from '@numlet/base-fourier';
import { type Mistakes, readStrictOptions, scalarOf } from '@numlet/base-input';
import { floatsOf, vectorOf } from '@numlet/base-sampled';

export type BandType = 'lowpass' | 'highpass' | 'bandpass' | 'bandstop';

export interface BandOptions {
  /** By default `'lowpass'` for one cutoff, and `'bandpass'` for two. */
  type?: BandType;
  /** The samples in a unit of time, which gives the cutoff its units. By default 1. */
  rate?: number;
}

export interface Band {
  readonly type: BandType;
  /** One or two, in cycles a sample: above 0 and below a half. */
  readonly edges: readonly number[];
}

const TYPES: readonly BandType[] = ['lowpass', 'highpass', 'bandpass', 'bandstop'];

/** Reads the options of a design that has the `own` ones beside `type` and `rate`. */
export function readBandOptions<T extends BandOptions>(
  routine: string,
  given: T | undefined,
  surplus: readonly unknown[],
  own: readonly string[],
  mistakes: Mistakes,
): Partial<T> {
  const all: Mistakes = [...mistakes, ...RATE, [/^(btype|ftype|passzero|kind)$/, 'use type']];
  return readStrictOptions(routine, given, surplus, ['type', 'rate', ...own], all) ?? {};
}

function cutoffsOf(routine: string, given: unknown): number[] {
  const cutoff = scalarOf(given);
  if (typeof cutoff === 'number') return [cutoff];
  if (typeof cutoff !== 'object' || cutoff === null)
    throw typeError(routine, 'cutoff', 'a number or [low, high]', cutoff);
  const list = vectorOf(routine, 'cutoff', cutoff);
  if (list.size !== 1 && list.size !== 2) throw rangeError(routine, 'the length of cutoff', '1 or 2', list.size);
  return Array.from(floatsOf(routine, list));
}

export function bandOf(routine: string, cutoff: unknown, options: BandOptions): Band {
  const cutoffs = cutoffsOf(routine, cutoff);
  const isPair = cutoffs.length === 2;
  const { type = isPair ? 'bandpass' : 'lowpass', rate = 1 } = options;
  checkChoice(routine, 'type', type, TYPES);
  checkRate(routine, rate);
  if (type.startsWith('band') !== isPair)
    throw new TypeError(`${routine}: a ${type} filter takes ${isPair ? 'one cutoff, not two' : '[low, high]'}`);
  for (const edge of cutoffs) {
    if (!(edge > 0)) throw rangeError(routine, 'cutoff', 'above 0', edge);
    if (edge / rate < 0.5) continue;
    const hint = options.rate === undefined ? '; give rate, the samples in a unit of time, which is 1 by default' : '';
    throw new RangeError(`${routine}: cutoff must be below half the rate, ${rate / 2}, but is ${edge}${hint}`);
  }
  if (isPair && cutoffs[0] >= cutoffs[1])
    throw new RangeError(`${routine}: cutoff must be [low, high] with low below high, but is [${cutoffs.join(', ')}]`);
  return { type, edges: cutoffs.map((edge) => edge / rate) };
}
