import { checkBoolean, checkChoice, checkInteger, rangeError } from '@numlet/base-check';
import { fillWindow, MAX_LENGTH, optionsOf, WINDOW_NAMES, type WindowName } from '@numlet/base-fourier';
import { scalarOf } from '@numlet/base-input';
import { allocateRaw, type NDArray, wrap } from '@numlet/base-ndarray';

interface WindowOptions {
  /** Whether the last element equals the first, as for a filter. By default the window is periodic, as for a spectrum. */
  symmetric?: boolean;
}

/** The n weights of a Hann, Hamming or Blackman window. */
function window(name: WindowName, n: number, options?: WindowOptions): NDArray<'float64'> {
  checkChoice('window', 'name', name, WINDOW_NAMES);
  n = scalarOf(n);
  checkInteger('window', 'n', n);
  if (n < 0 || n > MAX_LENGTH) throw rangeError('window', 'n', 'from 0 to 2^28', n);
  options = optionsOf('window', options, ['symmetric'], [[/^(sym|periodic|fftbins)$/, 'use symmetric']]);
  const { symmetric = false } = options ?? {};
  checkBoolean('window', 'options.symmetric', symmetric);
  const out = allocateRaw('window', 'float64', [n + 0]);
  fillWindow(name, symmetric ? n - 1 : n, out.data as Float64Array);
  return wrap(out);
}

export { window as default, window };
