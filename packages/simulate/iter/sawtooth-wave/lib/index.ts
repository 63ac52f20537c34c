import { type AmplitudeOptions, amplitudeOf, clockOf, finished, type Iter, Wave } from '@numlet/base-iter';

class Sawtooth extends Wave<number> {
  next(): IteratorResult<number, undefined> {
    const { clock, settings: amplitude } = this;
    if (clock.left === 0) return finished();
    const { period } = clock;
    const phase = clock.tick();
    const value = amplitude * ((2 * (2 * phase > period ? phase - period : phase)) / period);
    return { value, done: false };
  }
}

/** Yields the samples of a sawtooth wave. */
function iterSawtoothWave(options?: AmplitudeOptions): Iter<number> {
  return new Sawtooth(clockOf('iterSawtoothWave', options, true), amplitudeOf('iterSawtoothWave', options));
}

export { iterSawtoothWave as default, iterSawtoothWave };
