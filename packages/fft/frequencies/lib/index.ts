import { checkBoolean } from '@numlet/base-check';
import { checkLength, checkRate, optionsOf, RATE } from '@numlet/base-fourier';
import { scalarOf } from '@numlet/base-input';
import { allocateRaw, type NDArray, wrap } from '@numlet/base-ndarray';

interface FrequenciesOptions {
  /** The samples in a unit of time. By default 1. */
  rate?: number;
  /** Whether the terms are those of `rfft`. By default they are those of `fft`. */
  real?: boolean;
}

/** The frequency of each term of the transform of n samples. */
function frequencies(n: number, options?: FrequenciesOptions): NDArray<'float64'> {
  n = scalarOf(n);
  checkLength('frequencies', 'n', n);
  options = optionsOf('frequencies', options, ['rate', 'real'], [...RATE, [/^(onesided|half)$/, 'use real']]);
  const { rate = 1, real = false } = options ?? {};
  checkRate('frequencies', rate);
  checkBoolean('frequencies', 'options.real', real);
  const out = allocateRaw('frequencies', 'float64', [real ? (n >> 1) + 1 : n]);
  // Dividing last keeps whole frequencies exact, but the product must not overflow.
  const overflows = rate * n === Infinity;
  for (let k = 0; k < out.size; k++) {
    const cycles = real || 2 * k < n ? k : k - n;
    out.data[k] = overflows ? (cycles / n) * rate : (cycles * rate) / n;
  }
  return wrap(out);
}

export { frequencies as default, frequencies };
