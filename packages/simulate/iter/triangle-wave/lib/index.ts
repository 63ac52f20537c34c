import { type AmplitudeOptions, amplitudeOf, clockOf, finished, type Iter, Wave, zigzag } from '@numlet/base-iter';

class Triangle extends Wave<number> {
  next(): IteratorResult<number, undefined> {
    const { clock, settings: amplitude } = this;
    if (clock.left === 0) return finished();
    const { period } = clock;
    const value = amplitude * (zigzag(clock.tick(), period) / period);
    return { value, done: false };
  }
}

/** Yields the samples of a triangle wave. */
function iterTriangleWave(options?: AmplitudeOptions): Iter<number> {
  return new Triangle(clockOf('iterTriangleWave', options, true), amplitudeOf('iterTriangleWave', options));
}

export { iterTriangleWave as default, iterTriangleWave };
