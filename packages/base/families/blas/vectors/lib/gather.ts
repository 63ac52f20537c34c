import { numberOf } from '@numlet/base-input';
import { accessorsOf, type Collection } from '@numlet/base-strided';

/** N > 0 elements of any collection, side by side. A missing one is NaN. */
export function gather(N: number, x: Collection<number>, stride: number, offset: number): Float64Array {
  const source = accessorsOf(x);
  const values = new Float64Array(N);
  for (let i = 0; i < N; i++) values[i] = numberOf(source.get(offset + i * stride));
  return values;
}
