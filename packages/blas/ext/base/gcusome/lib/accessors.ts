import type { AccessorArray } from '@numlet/base-strided';

export function findInAccessors(
  N: number,
  k: number,
  x: AccessorArray<unknown>,
  stride: number,
  offset: number,
): number {
  for (let i = 0, left = k; i < N; i++) if (x.get(offset + i * stride) && --left === 0) return i;
  return N;
}

export function fillAccessors(
  N: number,
  first: number,
  out: AccessorArray<unknown>,
  stride: number,
  offset: number,
): void {
  for (let i = 0; i < N; i++) out.set(i >= first, offset + i * stride);
}
