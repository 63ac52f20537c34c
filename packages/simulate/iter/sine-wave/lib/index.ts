import {
  type AmplitudeOptions,
  amplitudeOf,
  clockOf,
  finished,
  type Iter,
  quarterSine,
  Wave,
  zigzag,
} from '@numlet/base-iter';

class Sine extends Wave<number> {
  next(): IteratorResult<number, undefined> {
    const { clock, settings: amplitude } = this;
    if (clock.left === 0) return finished();
    const { period } = clock;
    const value = amplitude * quarterSine(zigzag(clock.tick(), period), period);
    return { value, done: false };
  }
}

/** Yields the samples of a sine wave. */
function iterSineWave(options?: AmplitudeOptions): Iter<number> {
  return new Sine(clockOf('iterSineWave', options, true), amplitudeOf('iterSineWave', options));
}

export { iterSineWave as default, iterSineWave };
