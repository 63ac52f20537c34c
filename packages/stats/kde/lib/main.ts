import { checkChoice, checkNumber, rangeError } from '@numlet/base-check';
import { type Mistakes, readStrictOptions } from '@numlet/base-input';
import { allocateRaw } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';
import { checkFinite, countOf, floatsOf, mapPoints, type OfPoints, vectorOf } from '@numlet/base-sampled';
import { NAME, type Sample, sampleOf, spreadOf } from './sample.js';
import { gaussTransform } from './transform.js';

export interface KdeOptions {
  /** The kernel's standard deviation, in the units of x, or the rule that gives it. By default `'scott'`. */
  bandwidth?: number | 'scott' | 'silverman';
  /** The weight of each value. Only their ratios matter. */
  weights?: ArrayInput;
}

export interface Density extends OfPoints {
  /** The kernel's standard deviation. */
  readonly bandwidth: number;
  /** The density y at n even points x: by default 512, from 3 bandwidths below the data to 3 above. */
  grid(n?: number, options?: { range?: ArrayInput }): { x: Float64Array; y: Float64Array };
}

const MISTAKES: Mistakes = [
  [/^(bw|bwmethod|bwadjust|h)$/, 'use bandwidth, which is in the units of x'],
  [/^kernel$/, 'the kernel is Gaussian'],
];

/** The bandwidths by which a grid reaches beyond the data. */
const MARGIN = 3;

/** A value is less than this many bandwidths, so that it can be counted in them. */
const MAX_RATIO = 1e300;

function bandwidthOf(sample: Sample, given: unknown): number {
  if (typeof given !== 'string') {
    checkNumber(NAME, 'bandwidth', given);
    return given;
  }
  checkChoice(NAME, 'bandwidth', given, ['scott', 'silverman']);
  if (sample.least === sample.greatest)
    throw new RangeError(`${NAME}: the values of x are all ${sample.least}, so no rule gives a bandwidth; give one`);
  const { stdev, size } = spreadOf(sample);
  return stdev * (given === 'scott' ? size : 0.75 * size) ** -0.2;
}

function rangeOf(given: unknown): Float64Array {
  const range = checkFinite(NAME, 'range', floatsOf(NAME, vectorOf(NAME, 'range', given, '[low, high]', 2)));
  if (range[0] >= range[1]) throw rangeError(NAME, 'range[1]', `above range[0], ${range[0]}`, range[1]);
  return range;
}

/** A Gaussian kernel estimate of the density of a sample. */
export function kde(x: ArrayInput, options?: KdeOptions): Density;
export function kde(x: unknown, given?: KdeOptions, ...surplus: unknown[]): Density {
  const { bandwidth: rule = 'scott', weights } =
    readStrictOptions(NAME, given, surplus, ['bandwidth', 'weights'], MISTAKES) ?? {};
  const sample = sampleOf(x, weights);
  const { least, greatest } = sample;
  const bandwidth = bandwidthOf(sample, rule);
  const smallest = Math.max(-least / MAX_RATIO, greatest / MAX_RATIO, 2 ** -1022);
  if (!(bandwidth >= smallest && bandwidth < Infinity))
    throw rangeError(NAME, 'bandwidth', bandwidth > 0 ? `finite, and at least ${smallest}` : 'positive', bandwidth);
  const sum = gaussTransform(sample.x, sample.shareOf, bandwidth);
  const density = (at: number): number => sum(at) / Math.sqrt(2 * Math.PI) / bandwidth;

  function grid(n: unknown = 512, options?: { range?: unknown }, ...more: unknown[]): ReturnType<Density['grid']> {
    const count = countOf(NAME, 'n', n, 2);
    const { range } = readStrictOptions(NAME, options, more, ['range']) ?? {};
    const [low, high] =
      range === undefined ? [least - MARGIN * bandwidth, greatest + MARGIN * bandwidth] : rangeOf(range);
    const points = allocateRaw(NAME, 'float64', [count]).data as Float64Array;
    for (let i = 0; i < count; i++) points[i] = low + (high - low) * (i / (count - 1));
    points[count - 1] = high;
    return { x: points, y: points.map(density) };
  }

  const f = (at: unknown, ...rest: unknown[]): unknown => mapPoints(NAME, at, rest, density);
  return Object.assign(f, { bandwidth, grid }) as Density;
}
