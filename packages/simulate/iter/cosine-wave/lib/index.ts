import { type AmplitudeOptions, amplitudeOf, clockOf, finished, type Iter, quarterSine, Wave } from '@numlet/base-iter';

class Cosine extends Wave<number> {
  next(): IteratorResult<number, undefined> {
    const { clock, settings: amplitude } = this;
    if (clock.left === 0) return finished();
    const { period } = clock;
    const phase = clock.tick();
    const value = amplitude * quarterSine(period - 4 * (2 * phase > period ? period - phase : phase), period);
    return { value, done: false };
  }
}

/** Yields the samples of a cosine wave. */
function iterCosineWave(options?: AmplitudeOptions): Iter<number> {
  return new Cosine(clockOf('iterCosineWave', options, true), amplitudeOf('iterCosineWave', options));
}

export { iterCosineWave as default, iterCosineWave };
