import type { AccessorArray } from '@numlet/base-strided';
import { sumTerms } from '@numlet/base-sums';

export function accessors(N: number, x: AccessorArray<number>, strideX: number, offsetX: number): number {
  return sumTerms(N, (i) => x.get(offsetX + i * strideX) as number, 1);
}
