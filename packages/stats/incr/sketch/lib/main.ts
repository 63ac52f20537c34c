import { checkNumber, rangeError } from '@numlet/base-check';
import type { AccumulatorState } from '@numlet/base-incr';
import { checkIntact, readState, writeState } from '@numlet/base-incr/internal';
import { type Mistakes, numberOf, readOptions } from '@numlet/base-input';
import { Buckets } from './buckets.js';
import type { Sketch, SketchOptions } from './types.js';

const KIND = 'incrsketch';
const MISTAKES: Mistakes = [[/^(alpha|(relative)?accuracy|error|compression)$/, 'use relativeError']];

const isAllowed = (error: number): boolean => error >= 1e-4 && error < 1;

/** The middle of a bucket is within this fraction of all its values. */
const errorOf = (bits: number): number => 0.5 / (1 << bits);

function bucketsFor(error: number): Buckets {
  let bits = 0;
  while (errorOf(bits) > error) bits++;
  return new Buckets(bits);
}

function restore(state: AccumulatorState): [Buckets, error: number] {
  const [args, count, values] = readState(KIND, state);
  const [error] = args;
  checkIntact(KIND, args.length === 1 && isAllowed(error));
  const buckets = bucketsFor(error);
  buckets.merge(count, values);
  // Only a well-formed state is written again as it was read. A NaN is in no bucket.
  const counted = values.reduce((sum, value, i) => (i > 3 && i % 2 === 0 ? sum + value : sum), 0);
  checkIntact(KIND, `${buckets.save()}` === `${values}` && (counted === count || Number.isNaN(buckets.min)));
  return [buckets, error];
}

function wrap(buckets: Buckets, error: number): Sketch {
  const update = (...args: unknown[]): void => {
    if (args.length === 0) throw new TypeError(`${KIND}: give a value, or read a result with quantile(p)`);
    buckets.add(numberOf(args[0]));
  };
  const sketch = Object.assign(update, {
    quantile(p: number): number | null {
      checkNumber(KIND, 'p', p);
      if (!(p >= 0 && p <= 1)) throw rangeError(KIND, 'p', 'from 0 to 1', p);
      // 100 times 0.58 comes to just under 58.
      const rank = Math.floor(p * (buckets.count - 1) * (1 + Number.EPSILON));
      return buckets.count > 0 ? buckets.at(Math.min(rank, buckets.count - 1)) : null;
    },
    toJSON: (): AccumulatorState => writeState(KIND, [error], buckets.count, buckets.save()),
    merge(source: AccumulatorState & { toJSON?(): AccumulatorState }): unknown {
      const [other, theirs] = restore(typeof source?.toJSON === 'function' ? source.toJSON() : source);
      if (theirs !== error) throw rangeError(KIND, 'the relativeError to merge', `${error}`, theirs);
      buckets.merge(other.count, other.save());
      return sketch;
    },
  });
  return Object.defineProperties(sketch, {
    count: { get: () => buckets.count },
    relativeError: { get: () => Math.max(error, errorOf(buckets.bits)) },
  }) as unknown as Sketch;
}

export function incrsketch(options?: SketchOptions): Sketch {
  options = readOptions(KIND, options, ['relativeError'], MISTAKES);
  const { relativeError = 0.01 } = options ?? {};
  checkNumber(KIND, 'relativeError', relativeError);
  if (!isAllowed(relativeError)) throw rangeError(KIND, 'relativeError', 'in [0.0001, 1)', relativeError);
  return wrap(bucketsFor(relativeError), relativeError);
}

export function fromJSON(state: AccumulatorState): Sketch {
  return wrap(...restore(state));
}
