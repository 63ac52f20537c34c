import { checkChoice, rangeError } from '@numlet/base-check';
import { addon, checkLength, convolveDirectly, optionsOf, vectorOf } from '@numlet/base-fourier';
import type { Mistakes } from '@numlet/base-input';
import type { Kernel } from '@numlet/base-native';
import { allocateRaw, type NDArray, wrap } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';
import { blocksOf } from './blocks.js';
import { convolveByTransform } from './transformed.js';

export interface ConvolveOptions {
  /** All the terms, the middle ones as many as the longer vector, or those where the two overlap wholly. By default `'full'`. */
  mode?: 'full' | 'same' | 'valid';
  /** By default `'auto'`, which takes whichever should be faster. */
  method?: 'auto' | 'direct' | 'fft';
}

const MISTAKES: Mistakes = [
  [/^(shape|padding)$/, 'use mode'],
  [/^(axis|axes|dims?)$/, 'x and kernel are vectors'],
  [/^(out|output)$/, 'the result is a new array'],
  [/^(boundary|fillvalue|cval)$/, 'beyond its ends a vector counts as zero'],
];

/** How many products of a direct sum take as long as one unit of the cost of blocks. */
const PRODUCTS_PER_UNIT: Record<Kernel, number> = { avx512: 10, avx2: 10, baseline: 6, wasm: 5.5, js: 2.5 };

/** With fewer products than this, setting up transforms takes longer than the sums. */
const FEW_PRODUCTS = 2 ** 14;

function filled(name: string, x: unknown): Float64Array {
  const vector = vectorOf('convolve', name, x);
  if (vector.length === 0) throw rangeError('convolve', `the length of ${name}`, 'at least 1', 0);
  return vector;
}

function isTransformFaster(N: number, K: number, first: number, count: number): boolean {
  const products = Math.min(N, count) * K;
  return products > FEW_PRODUCTS && products > PRODUCTS_PER_UNIT[addon.kernel] * blocksOf(N, K, first, count).cost;
}

export function convolve(x: ArrayInput, kernel: ArrayInput, options?: ConvolveOptions): NDArray<'float64'> {
  const a = filled('x', x);
  const b = filled('kernel', kernel);
  options = optionsOf('convolve', options, ['mode', 'method'], MISTAKES);
  const { mode = 'full', method = 'auto' } = options ?? {};
  checkChoice('convolve', 'options.mode', mode, ['full', 'same', 'valid']);
  checkChoice('convolve', 'options.method', method, ['auto', 'direct', 'fft']);
  const [long, short] = a.length < b.length ? [b, a] : [a, b];
  const [N, K] = [long.length, short.length];
  checkLength('convolve', 'twice the shorter length', 2 * K);
  const first = mode === 'full' ? 0 : mode === 'same' ? (K - 1) >> 1 : K - 1;
  const count = mode === 'same' ? N : N + K - 1 - 2 * first;
  const out = allocateRaw('convolve', 'float64', [count]);
  const transforms = method === 'auto' ? isTransformFaster(N, K, first, count) : method === 'fft';
  (transforms ? convolveByTransform : convolveDirectly)(long, short, first, out.data as Float64Array);
  return wrap(out);
}
