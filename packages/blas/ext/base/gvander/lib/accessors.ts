import { accessorsOf, type Collection } from '@numlet/base-strided';

export function accessors(
  mode: number,
  M: number,
  N: number,
  x: Collection<number>,
  strideX: number,
  offsetX: number,
  out: Collection<number>,
  strideOut1: number,
  strideOut2: number,
  offsetOut: number,
): void {
  const source = accessorsOf(x);
  const target = accessorsOf(out);
  for (let i = 0; i < M; i++) {
    const value = source.get(offsetX + i * strideX) ?? NaN;
    const row = offsetOut + i * strideOut1;
    for (let j = 0, power = 1; j < N; j++, power *= value)
      target.set(power, row + (mode > 0 ? j : N - 1 - j) * strideOut2);
  }
}
