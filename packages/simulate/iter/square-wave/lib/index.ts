import { typeError } from '@numlet/base-check';
import { clockOf, type Iter, type LevelOptions, levels } from '@numlet/base-iter';

/** Yields the samples of a square wave: `max` for half of an even period, then `min`, which is -1 by default. */
function iterSquareWave(options?: LevelOptions): Iter<number> {
  const clock = clockOf('iterSquareWave', options);
  if (clock.period % 2 !== 0) throw typeError('iterSquareWave', 'options.period', 'even', clock.period);
  const { min = -1, max = 1 } = options ?? {};
  return levels('iterSquareWave', clock, clock.period / 2, min, max);
}

export { iterSquareWave as default, iterSquareWave };
