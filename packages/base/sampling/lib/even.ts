import type { Engine } from '@numlet/base-random';
import type { IndexedArray } from '@numlet/base-strided';

/** Positions in a population, in the order drawn. */
export type Positions = number[];

/** An integer in [0, n). The product never rounds up to n, and no chance is off by more than 2^-52. */
function below(engine: Engine, n: number): number {
  return Math.floor(engine.unit() * n);
}

export function uniformPositions(engine: Engine, n: number, size: number): Positions {
  const positions = new Array<number>(size);
  for (let i = 0; i < size; i++) positions[i] = below(engine, n);
  return positions;
}

/** The first `steps` of Fisher and Yates's shuffle, in place. They settle that many elements at the front. */
export function permute(engine: Engine, items: IndexedArray<unknown>, steps: number): void {
  const n = items.length;
  for (let i = 0; i < steps; i++) {
    const j = i + below(engine, n - i);
    const item = items[j];
    items[j] = items[i];
    items[i] = item;
  }
}

/** A Map costs about as much for each entry as this many elements of an array. */
const MAP_COST = 32;

/** What `permute` would bring to the front. For a small sample, only the positions that move are held. */
export function distinctPositions(engine: Engine, n: number, size: number): Positions {
  if (size * MAP_COST >= n) {
    const all = new Array<number>(n);
    for (let i = 0; i < n; i++) all[i] = i;
    permute(engine, all, size);
    return size < n ? all.slice(0, size) : all;
  }
  const moved = new Map<number, number>();
  const positions = new Array<number>(size);
  for (let i = 0; i < size; i++) {
    const j = i + below(engine, n - i);
    positions[i] = moved.get(j) ?? j;
    moved.set(j, moved.get(i) ?? i);
  }
  return positions;
}
