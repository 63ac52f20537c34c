import { checkChoice, checkInteger, checkOptions, rangeError } from '@numlet/base-check';
import { host } from '#host';
import type { Kernel, Status } from './types.js';

/** The back end in use, the others available, and why any addon failed to load. */
export function status(): Status {
  return host.status();
}

/**
 * Forces a back end, or with no argument returns to the default. Throws a RangeError if the machine lacks it.
 * With `always`, even the shortest calls go to the kernels, which is of use in tests.
 */
export function setBackend(backend?: Kernel, options?: { always?: boolean }): void {
  if (backend !== undefined)
    checkChoice('setBackend', 'backend', backend, ['avx512', 'avx2', 'baseline', 'wasm', 'js']);
  checkOptions('setBackend', options);
  host.choose(backend, options?.always === true);
}

/** Sets the most threads that one call may use, for the whole process; with no argument, returns to the default. */
export function setThreads(count?: number): void {
  if (count !== undefined) {
    checkInteger('setThreads', 'count', count);
    if (count < 1) throw rangeError('setThreads', 'count', 'at least 1', count);
  }
  host.setThreads(count);
}
