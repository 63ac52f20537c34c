// The folds in JavaScript. `x` holds a tile row by row from `at`, and its element (i, j) belongs to the lane whose value
// and error are at `lane + i * stride1 + j * stride2`.
import { lost } from '@numlet/base-sums/internal';
import type { Floats } from '@numlet/base-wasm';

// biome-ignore format: the tile, then the lanes
export function foldTile(
  sums: boolean, rows: number, columns: number, x: Floats, at: number,
  values: Float64Array, errors: Float64Array, stride1: number, stride2: number, lane: number,
): void {
  // Each lane is taken whole, so that its accumulator stays in a register.
  const byRows = stride2 === 0;
  const n = byRows ? columns : rows;
  const step = byRows ? 1 : columns;
  for (let k = 0; k < (byRows ? rows : columns); k++, lane += byRows ? stride1 : stride2) {
    let index = at + (byRows ? k * columns : k) - step;
    let value = values[lane];
    if (sums) {
      let error = errors[lane];
      for (let left = n; left > 0; left--) {
        const term = x[(index += step)];
        const next = value + term;
        error += lost(value, term, next);
        value = next;
      }
      errors[lane] = error;
    } else {
      for (let left = n; left > 0; left--) value = Math.min(value, x[(index += step)]);
    }
    values[lane] = value;
  }
}
