import {
  type Coefficients,
  checkNotExchanged,
  coefficientsOf,
  readFilterOptions,
  streamOf,
} from '@numlet/base-filtering';
import type { Mistakes } from '@numlet/base-input';
import { type ArrayInput, type DimOptions, dimOf } from '@numlet/base-operands';
import {
  allocateLike,
  type Bulk,
  bulkOf,
  countOf,
  eachSheet,
  gather,
  reversed,
  rowsOf,
  SECTION_LENGTH,
  type Sheet,
  sampleOf,
  samplesOf,
} from '@numlet/base-sampled';

export interface FiltfiltOptions extends DimOptions {
  /** The samples that are added at each end. By default 3 times the number of taps, or of the filter's order plus 1. */
  pad?: number;
}

const NAME = 'filtfilt';
const MISTAKES: Mistakes = [
  [/^(padlen|padding)$/, 'use pad'],
  [/^(padtype|method)$/, 'the signal is always turned about its end points'],
];

/** SciPy's, so that the edges agree. */
function defaultPad({ kind, values }: Coefficients): number {
  if (kind === 'taps') return 3 * values.length;
  const zerosAt = (column: number): number =>
    values.filter((value, i) => i % SECTION_LENGTH === column && value === 0).length;
  // A section of the first order has neither b2 nor a2.
  const order = 2 * (values.length / SECTION_LENGTH) - Math.min(zerosAt(2), zerosAt(4));
  return 3 * (order + 1);
}

/** The samples that lead away from the start of each lane: those after its first, turned half a circle about that. */
function extensionOf(x: Sheet, pad: number): Sheet {
  const data = new Float64Array(x.lanes * pad);
  for (let lane = 0; lane < x.lanes; lane++) {
    const pivot = sampleOf(x, lane, 0);
    gather(x, lane, 1, pad + 1, data, lane * pad);
    for (let i = lane * pad; i < (lane + 1) * pad; i++) data[i] = pivot + (pivot - data[i]);
  }
  return rowsOf(data, x.lanes, pad);
}

/** Filters some parts of the same lanes in turn, each from its source to its target, starting from the steady state. */
function pass(coefficients: Coefficients, parts: [source: Sheet, target: Sheet][]): void {
  const stream = streamOf(NAME, coefficients, parts[0][0].lanes);
  let position = 0;
  for (const [source, target] of parts.filter(([{ length }]) => length > 0)) {
    if (position === 0) stream.settle(source, 0);
    stream.run(source, target, 0, position);
    position += source.length;
  }
}

export function filtfilt<X extends ArrayInput>(coefficients: ArrayInput, x: X, options?: FiltfiltOptions): Bulk<X>;
export function filtfilt(given: unknown, x: unknown, settings?: FiltfiltOptions, ...surplus: unknown[]): unknown {
  const coefficients = coefficientsOf(NAME, given);
  checkNotExchanged(NAME, coefficients, x);
  const view = samplesOf(NAME, 'x', x);
  const [options, along] = readFilterOptions(NAME, settings, surplus, ['pad'], MISTAKES);
  const dim = dimOf(NAME, along, view.shape.length, -1);
  const pad = options.pad === undefined ? defaultPad(coefficients) : countOf(NAME, 'pad', options.pad, 0);
  if (view.shape[dim] <= pad) {
    throw new RangeError(
      `${NAME}: x is too short: it must have more samples than the pad of ${pad}, but has ${view.shape[dim]} along dim ${dim}`,
    );
  }
  const result = allocateLike(NAME, view);
  eachSheet(view, result, dim, (source, target) => {
    const head = reversed(extensionOf(source, pad));
    const tail = extensionOf(reversed(source), pad);
    // biome-ignore format: the parts of each pass, on one line
    pass(coefficients, [[head, head], [source, target], [tail, tail]]);
    // biome-ignore format: the same
    pass(coefficients, [[reversed(tail), reversed(tail)], [reversed(target), reversed(target)]]);
  });
  return bulkOf(x, result);
}
