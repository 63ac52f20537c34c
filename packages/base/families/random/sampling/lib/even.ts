import type { Engine } from '@numlet/base-random';
import type { IndexedArray } from '@numlet/base-strided';

/** An integer in [0, n). The product never rounds up to n, and no chance is off by more than 2^-52. */
export function below(engine: Engine, n: number): number {
  return Math.floor(engine.unit() * n);
}

export function withReplacement(engine: Engine, items: ArrayLike<unknown>, size: number): unknown[] {
  const n = items.length;
  const out = new Array<unknown>(size);
  for (let i = 0; i < size; i++) out[i] = items[below(engine, n)];
  return out;
}

/** The first `steps` of Fisher and Yates's shuffle, in place. They put that many elements at the front. */
export function permute(engine: Engine, items: IndexedArray<unknown>, steps: number): void {
  const n = items.length;
  for (let i = 0; i < steps; i++) {
    const j = i + below(engine, n - i);
    const item = items[j];
    items[j] = items[i];
    items[i] = item;
  }
}

/** A Map costs about as much for each entry as a copy of this many elements. */
const MAP_COST = 32;

/** What `permute` would bring to the front. For a small sample, only the positions that move are held. */
export function withoutReplacement(engine: Engine, items: ArrayLike<unknown>, size: number): unknown[] {
  const n = items.length;
  if (size * MAP_COST >= n) {
    const all = plainCopy(items);
    permute(engine, all, size);
    return size < n ? all.slice(0, size) : all;
  }
  const moved = new Map<number, number>();
  const out = new Array<unknown>(size);
  for (let i = 0; i < size; i++) {
    const j = i + below(engine, n - i);
    out[i] = items[moved.get(j) ?? j];
    moved.set(j, moved.get(i) ?? i);
  }
  return out;
}

/** `Array.from` would take a typed array through its iterator, which is far slower. */
export function plainCopy(items: ArrayLike<unknown>): unknown[] {
  if (Array.isArray(items)) return [...items];
  const copy = new Array<unknown>(items.length);
  for (let i = 0; i < copy.length; i++) copy[i] = items[i];
  return copy;
}
