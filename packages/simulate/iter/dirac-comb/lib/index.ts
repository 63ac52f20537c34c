import { clockOf, type Iter, levels, type WaveOptions } from '@numlet/base-iter';

/** Yields a Dirac comb: Infinity at the start of each period, and 0 elsewhere. */
function iterDiracComb(options?: WaveOptions): Iter<number> {
  return levels('iterDiracComb', clockOf('iterDiracComb', options), 1, 0, Infinity);
}

export { iterDiracComb as default, iterDiracComb };
