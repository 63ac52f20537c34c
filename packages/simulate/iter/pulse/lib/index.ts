import { rangeError } from '@numlet/base-check';
import { scalarOf } from '@numlet/base-input';
import { checkCount, clockOf, type Iter, type LevelOptions, levels } from '@numlet/base-iter';

interface PulseOptions extends LevelOptions {
  /** How many samples of each period are high. By default half of them, rounded down. */
  duration?: number;
}

/** Yields a train of pulses: `max` for the first `duration` samples of a period, then `min`, which is 0 by default. */
function iterPulse(options?: PulseOptions): Iter<number> {
  const clock = clockOf('iterPulse', options);
  const { min = 0, max = 1 } = options ?? {};
  const duration = scalarOf(options?.duration);
  if (duration !== undefined) {
    checkCount('iterPulse', 'options.duration', duration, 1);
    if (duration >= clock.period) {
      throw rangeError('iterPulse', 'options.duration', `below the period of ${clock.period}`, duration);
    }
  }
  return levels('iterPulse', clock, duration ?? Math.floor(clock.period / 2), min, max);
}

export { iterPulse as default, iterPulse };
