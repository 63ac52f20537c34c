import { checkChoice, typeError } from '@numlet/base-check';
import {
  type Coefficients,
  checkNotExchanged,
  coefficientsOf,
  readFilterOptions,
  type Stream,
  streamOf,
} from '@numlet/base-filtering';
import type { Mistakes } from '@numlet/base-input';
import { sameShape, showShape, sizeOf } from '@numlet/base-ndarray';
import { type ArrayInput, type DimOptions, dimOf } from '@numlet/base-operands';
import { allocateLike, type Bulk, bulkOf, eachSheet, samplesOf } from '@numlet/base-sampled';

export interface FilterOptions extends DimOptions {
  /** What came before the first sample: zeros, by default, or with `'steady'` that same sample for ever. */
  initial?: 'zero' | 'steady';
}

/** Filters the next chunk of a stream, or its next sample. */
export interface ChunkFilter {
  <X extends ArrayInput>(chunk: X): Bulk<X>;
  (sample: number): number;
  /** Forgets the stream so far. */
  reset(): void;
}

const NAME = 'filter';
const MISTAKES: Mistakes = [[/^(zi|state|init)$/, 'use initial, or filter.factory to keep the state between calls']];

/** A stream that has begun. */
interface Running {
  readonly stream: Stream;
  /** The shape of its chunks, without `dim`. */
  readonly channels: readonly number[];
  position: number;
}

function open(coefficients: Coefficients, given: FilterOptions | undefined, surplus: unknown[]): ChunkFilter {
  const [{ initial = 'zero' }, along] = readFilterOptions(NAME, given, surplus, ['initial'], MISTAKES);
  checkChoice(NAME, 'initial', initial, ['zero', 'steady']);
  let running: Running | undefined;

  function run(chunk: unknown): unknown {
    const x = samplesOf(NAME, 'x', chunk);
    const dim = dimOf(NAME, along, x.shape.length, -1);
    const channels = x.shape.toSpliced(dim, 1);
    if (running && !sameShape(channels, running.channels)) {
      throw new RangeError(
        `${NAME}: apart from dim, each chunk must have the shape of the first, ${showShape(running.channels)}, but this has ${showShape(channels)}`,
      );
    }
    const y = allocateLike(NAME, x);
    if (y.size === 0) return bulkOf(chunk, y);
    running ??= { stream: streamOf(NAME, coefficients, sizeOf(channels)), channels, position: 0 };
    const { stream, position } = running;
    eachSheet(x, y, dim, (source, target, first) => {
      if (position === 0 && initial === 'steady') stream.settle(source, first);
      stream.run(source, target, first, position);
    });
    running.position += x.shape[dim];
    return bulkOf(chunk, y);
  }

  function next(chunk: unknown, ...rest: unknown[]): unknown {
    // `map` passes an index.
    if (rest.length > 0 && typeof rest[0] !== 'number') throw typeError(NAME, 'an argument after x', 'absent', rest[0]);
    return typeof chunk === 'number' ? (run([chunk]) as Float64Array)[0] : run(chunk);
  }

  function reset(): void {
    running = undefined;
  }

  return Object.assign(next, { reset }) as ChunkFilter;
}

export function filter<X extends ArrayInput>(coefficients: ArrayInput, x: X, options?: FilterOptions): Bulk<X>;
export function filter(given: unknown, x: ArrayInput, options?: FilterOptions, ...surplus: unknown[]): unknown {
  const coefficients = coefficientsOf(NAME, given);
  checkNotExchanged(NAME, coefficients, x);
  if (typeof x === 'number') throw typeError(NAME, 'x', 'an array, as there is no denominator to give', x);
  return open(coefficients, options, surplus)(x);
}

/** Makes a filter that keeps its state from one chunk to the next. */
export function factory(coefficients: ArrayInput, options?: FilterOptions): ChunkFilter;
export function factory(coefficients: unknown, options?: FilterOptions, ...surplus: unknown[]): ChunkFilter {
  return open(coefficientsOf(NAME, coefficients), options, surplus);
}
